package dev.corridor.solver.internal;

import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;
import java.util.Optional;

/**
 * Checks a back end's answer against the program: primal residuals, integrality, the duals' signs
 * and the duality gap. The objective and reduced costs that come out are computed from the data.
 */
public final class AnswerCheck {
  private final LinearProgram program;
  private final Vector x;
  private final double[] activity;
  private final double[] activitySize;
  private double gap;
  private double gapTerms;

  private AnswerCheck(LinearProgram program, Vector x) {
    this.program = program;
    this.x = x;
    SparseMatrix matrix = program.matrix();
    activity = new double[matrix.rows()];
    activitySize = new double[matrix.rows()];
    for (int j = 0; j < matrix.columns(); j++) {
      double value = x.get(j);
      for (int k = matrix.start(j); value != 0 && k < matrix.start(j + 1); k++) {
        double term = matrix.value(k) * value;
        activity[matrix.row(k)] += term;
        activitySize[matrix.row(k)] += Math.abs(term);
      }
    }
  }

  /** Returns the answer as checked, or a failure that says what is wrong with it. */
  public static Solution check(LinearProgram program, Solution answer, SolveOptions options) {
    Solution bare = Solution.of(answer.status());
    Solution checked =
        switch (answer.status()) {
          case FAILED -> answer;
          case INFEASIBLE, UNBOUNDED -> bare;
          case OPTIMAL -> checkPoint(program, answer, options);
          case LIMIT, CANCELLED -> {
            if (!program.hasIntegers()) {
              // Whoever asked for a cutoff finds out for itself what the duals prove.
              yield answer
                  .duals()
                  .filter(y -> options.cutoff().isPresent() && y.size() == program.rows().size())
                  .filter(y -> Double.isFinite(y.norm()))
                  .map(bare::withDuals)
                  .orElse(bare);
            }
            yield answer.primal().isPresent()
                ? checkPoint(program, answer, options)
                : bare.withBound(answer.bound().orElse(Double.NaN));
          }
        };
    return checked.withWork(Math.max(0, answer.work()));
  }

  private static Solution checkPoint(LinearProgram program, Solution answer, SolveOptions options) {
    Vector x = answer.primal().orElse(null);
    if (x == null || x.size() != program.columns().size() || !Double.isFinite(x.norm())) {
      return Solution.failed("the back end gave no finite point");
    }
    AnswerCheck check =
        new AnswerCheck(program, program.hasIntegers() ? x : DustRepair.point(program, x));
    Optional<String> fault = check.infeasibility();
    if (fault.isPresent()) {
      return Solution.failed(fault.get());
    }
    Solution point = Solution.of(answer.status()).withPrimal(check.x, program.objective(check.x));
    return program.hasIntegers() ? check.bound(point, answer, options) : check.duals(point, answer);
  }

  private Optional<String> infeasibility() {
    for (int j = 0; j < x.size(); j++) {
      double value = x.get(j);
      if (Math.abs(value - program.columns().clamp(j, value))
          > Tolerances.RESIDUAL * (1 + Math.abs(value))) {
        return Optional.of("the back end's point breaks a column's limit");
      }
      if (program.isInteger(j) && Math.abs(value - Math.rint(value)) > Tolerances.INTEGRALITY) {
        return Optional.of("the back end's point is not integer");
      }
    }
    for (int i = 0; i < activity.length; i++) {
      double residual = Math.abs(activity[i] - program.rows().clamp(i, activity[i]));
      if (!(residual <= Tolerances.RESIDUAL * (1 + activitySize[i]))) {
        return Optional.of("the back end's point breaks a row");
      }
    }
    return Optional.empty();
  }

  private Solution bound(Solution point, Solution answer, SolveOptions options) {
    if (answer.bound().isEmpty()) {
      return point.isOptimal()
          ? Solution.failed("the back end gave an optimum with no bound")
          : point;
    }
    double bound = answer.bound().getAsDouble();
    double distance = program.sense().sign() * (point.objective() - bound);
    double slack = Tolerances.INTEGRALITY * (1 + Math.abs(point.objective()));
    if (distance < -slack) {
      return Solution.failed("the back end's bound excludes its own point");
    }
    if (point.isOptimal() && distance > options.absoluteGap() + slack) {
      return Solution.failed("the back end's optimum is far from its bound");
    }
    return point.withBound(distance < 0 ? point.objective() : bound);
  }

  private Solution duals(Solution point, Solution answer) {
    Vector given = answer.duals().orElse(null);
    if (given == null || given.size() != activity.length || !Double.isFinite(given.norm())) {
      return Solution.failed("the back end gave no finite duals");
    }
    Vector y = DustRepair.duals(program, given);
    SparseMatrix matrix = program.matrix();
    double[] reduced = new double[x.size()];
    boolean signsHold = true;
    for (int j = 0; j < reduced.length; j++) {
      double sum = program.cost().get(j);
      double size = Math.abs(sum);
      double unit = 0;
      for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
        double term = matrix.value(k) * y.get(matrix.row(k));
        sum -= term;
        size += Math.abs(term);
        if (term != 0) {
          double weight =
              Math.abs(matrix.value(k))
                  + Tolerances.DUST / Tolerances.RESIDUAL * Math.abs(y.get(matrix.row(k)));
          unit = weight > unit ? weight : unit;
        }
      }
      reduced[j] = sum;
      // A column that only tiny coefficients price has a tiny reduced cost, and that is no noise.
      signsHold &=
          price(sum, unit > 0 && unit < 1 ? unit : 1, size, x.get(j), program.columns(), j);
    }
    for (int i = 0; i < activity.length; i++) {
      signsHold &= price(y.get(i), 1, Math.abs(y.get(i)), activity[i], program.rows(), i);
    }
    if (!signsHold) {
      return Solution.failed("the back end's duals are infeasible");
    }
    if (!(gap
        <= Tolerances.DUALITY_GAP * (1 + Math.abs(point.objective()))
            + Tolerances.CANCELLATION * gapTerms)) {
      return Solution.failed("the back end's optimum leaves a duality gap");
    }
    Solution optimum =
        point.withBound(point.objective()).withDuals(y).withReducedCosts(Vector.of(reduced));
    return answer
        .basis()
        .filter(
            basis -> basis.rows() == y.size() && basis.columns() == x.size() && basis.isSquare())
        .map(optimum::withBasis)
        .orElse(optimum);
  }

  /**
   * Adds one row's or column's share of the gap, and returns whether its multiplier's sign holds.
   */
  private boolean price(
      double multiplier, double unit, double size, double value, Limits limits, int index) {
    gapTerms += size * Math.abs(value);
    if (multiplier == 0) {
      return true;
    }
    double limit = multiplier * program.sense().sign() > 0 ? limits.low(index) : limits.high(index);
    double distance = Math.abs(value - limit);
    if (Math.abs(multiplier) <= Tolerances.RESIDUAL * (unit + size)) {
      // Noise is not multiplied by the distance to a limit that is far away or absent.
      gap += Math.abs(multiplier) * Math.min(distance, Math.abs(value));
      return true;
    }
    gap += Math.abs(multiplier) * distance;
    return Double.isFinite(limit);
  }
}
