package dev.corridor.bounds.chord;

import dev.corridor.core.method.Task;
import dev.corridor.solver.Basis;
import dev.corridor.solver.Basis.Position;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Solves repair problems at one end of an interval, each with a small δ: a series shrinks only
 * then. First comes δ = B⁻¹g on the end's own factorisation, which mostly suffices, and then an
 * {@link Adjustment}.
 *
 * <p>An adjustment first uses only half of each entry's room, since the next level needs the rest.
 */
final class Corrector {
  /**
   * An LP leaves out distant limits and overlooks tiny violations, so it may need further rounds.
   */
  private static final int ROUNDS = 7;

  /** The least and the most that moving a non-basic entry costs, in typical multipliers. */
  private static final double LEAST_WEIGHT = 0.1;

  private static final double MOST_WEIGHT = 1e4;

  /** A multiplier below this share of the largest counts as 0. */
  private static final double NOISE = 1e-9;

  private final Task task;
  private final IncrementalSolver solver;
  private final double lambda;
  private final Solution optimum;
  private Solution last;
  private double @Nullable [] weights;

  Corrector(Task task, IncrementalSolver solver, double lambda, Solution optimum) {
    this.task = task;
    this.solver = solver;
    this.lambda = lambda;
    this.optimum = optimum;
    last = optimum;
    // The lent solver holds the run's own optimum, which need not be this one.
    optimum.basis().ifPresent(solver::setBasis);
  }

  /** Returns the number of pivots beyond which splitting the interval is the cheaper way. */
  static long pivotBudget(Task task) {
    return 200 + Math.min(2L * task.program().rows(), 20_000);
  }

  Optional<Step> correct(Repair repair) {
    Step step =
        new Step(
            repair,
            lambda,
            solver
                .basisSolve(repair.residual.at(lambda))
                .orElseGet(() -> Vector.zeros(repair.columns)));
    Iterator<Adjustment.Mode> modes = List.of(Adjustment.Mode.values()).iterator();
    Adjustment.Mode mode = modes.next();
    for (int round = 0; step.violation > 0; round++) {
      if (round == ROUNDS) {
        return Optional.empty();
      }
      double scale = 1 / step.violation;
      new Adjustment(repair, step, positions(), weights(), scale, mode).loadInto(solver, lambda);

      Solution solution = solver.solve(task.options().withIterations(pivotBudget(task)));
      if (solution.isOptimal()) {
        last = solution;
        step =
            new Step(repair, lambda, step.delta.plus(1 / scale, solution.primal().orElseThrow()));
      } else if (!modes.hasNext() || solution.status() == Status.LIMIT) {
        return Optional.empty();
      } else {
        mode = modes.next();
        last.basis().ifPresent(solver::setBasis);
      }
    }
    return Optional.of(step);
  }

  /**
   * Returns where the columns and then the rows stand, by the basis or else by their multipliers.
   */
  private IntFunction<Position> positions() {
    int columns = task.program().columns();
    Basis basis = last.basis().orElse(null);
    if (basis != null) {
      return i -> i < columns ? basis.column(i) : basis.row(i - columns);
    }
    double[] multipliers = multipliers(optimum);
    double noise = noise(multipliers);
    return i ->
        multipliers[i] > noise
            ? Position.LOW
            : multipliers[i] < -noise ? Position.HIGH : Position.BASIC;
  }

  private double[] weights() {
    if (weights == null) {
      double[] sizes = multipliers(optimum);
      double noise = noise(sizes);
      double typical =
          Math.scalb(
              1.0,
              (int)
                  Arrays.stream(sizes)
                      .filter(size -> Math.abs(size) > noise)
                      .mapToInt(Math::getExponent)
                      .average()
                      .orElse(0));
      Arrays.setAll(sizes, i -> LEAST_WEIGHT + Math.min(MOST_WEIGHT, Math.abs(sizes[i]) / typical));
      weights = sizes;
    }
    return weights;
  }

  private static double[] multipliers(Solution solution) {
    double[] rows = solution.duals().orElseThrow().toArray();
    Vector columns = solution.reducedCosts().orElseThrow();
    double[] all = Arrays.copyOf(columns.toArray(), columns.size() + rows.length);
    System.arraycopy(rows, 0, all, columns.size(), rows.length);
    return all;
  }

  private static double noise(double[] multipliers) {
    return NOISE * Vector.of(multipliers).norm();
  }
}
