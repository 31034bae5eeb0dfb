package dev.corridor.gate.internal.check;

import static dev.corridor.gate.internal.check.Rejection.require;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.gate.BoundInference;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;
import java.util.Map;

/**
 * Checks claims against the user's data on their whole interval, with no solver.
 *
 * <p>A primal curve must stay within every limit. A dual curve goes to the {@link DualCheck}, and a
 * tree to the {@link TreeCheck}. The bound that comes out is computed here, and moved outwards by
 * what the witness's small violations could be worth. A ray or a proof of infeasibility has no
 * value to move, so it must gain more than its violations could cost.
 */
public final class WitnessCheck {
  private final ParametricProgram program;
  private final BoundInference inference;
  private final Pencil activities;
  private final DualCheck duals;
  private final double largestLimit;
  private final double priceHorizon;

  /** Creates the check for claims in a program's natural units. */
  public WitnessCheck(NaturalProgram natural) {
    program = natural.program();
    largestLimit =
        Math.max(
            program.base().columns().largest(), program.rowsAt(natural.range().middle()).largest());
    priceHorizon = natural.priceHorizon();
    inference = new BoundInference(program);
    Pencil.Both matrices = Pencil.Both.of(program);
    activities = matrices.activities();
    duals = new DualCheck(program, matrices.pricing(), natural.pointHorizon(), largestLimit);
  }

  /**
   * Returns the claim as it may enter the band, with its value stated.
   *
   * @param optima solves near the claim, by λ, that price its witness's violations
   */
  public Claim check(Claim claim, Map<Double, Solution> optima) throws Rejection {
    return check(claim, optima, false);
  }

  /** Checks a claim that has passed before. Its value has its margins, and stays if it holds. */
  public Claim checkAgain(Claim claim) throws Rejection {
    return check(claim, Map.of(), true);
  }

  private Claim check(Claim claim, Map<Double, Solution> optima, boolean again) throws Rejection {
    Interval interval = claim.interval();
    Limits limits = inference.limits(interval);
    Prices prices = Prices.near(program, optima, largestLimit);
    if (claim.tree().isPresent()) {
      return new TreeCheck(program, duals, prices, interval, limits, claim.tree().get())
          .check(again);
    }
    Frame rows = Frame.ofRows(program, interval);
    Frame columns = new Frame(false, limits, limits);
    require(
        claim.value().map(Polynomial::degree).orElse(0) <= Tolerances.MOST_DEGREE,
        "the bound's degree is too high");
    if (claim.witness().isEmpty()) {
      return claim.kind() == Claim.Kind.INFEASIBLE && (rows.crosses() || columns.crosses())
          ? claim
          : onSolversWord(claim, again);
    }
    requireShape(claim);
    Curve curve = claim.witness().get(0);
    return switch (claim.kind()) {
      case UPPER ->
          settle(claim, Side.UPPER, feasible(interval, curve, rows, columns, prices), again);
      case LOWER ->
          settle(claim, Side.LOWER, duals.on(interval).bound(curve, columns, prices), again);
      case INFEASIBLE -> {
        duals.on(interval).requireInfeasible(curve, columns);
        yield claim;
      }
      case UNBOUNDED -> {
        feasible(interval, curve, rows, columns, prices);
        Curve ray = claim.witness().get(1);
        Leeway leeway = Leeway.ofRay(ray);
        Sum cost =
            primal(
                interval,
                Entries.of(ray, leeway),
                0,
                rows.cone(),
                columns.cone(),
                new Prices(program, Map.of(), priceHorizon, priceHorizon, largestLimit));
        require(
            cost.isDecisive(-cost.value().max(), leeway), "the ray does not improve decisively");
        yield claim;
      }
    };
  }

  private Claim onSolversWord(Claim claim, boolean again) throws Rejection {
    require(program.hasIntegers(), "a claim about a linear program needs a witness");
    if (claim.kind() == Claim.Kind.INFEASIBLE) {
      return claim;
    }
    require(
        claim.kind() == Claim.Kind.LOWER && claim.value().isPresent(), "the claim needs a witness");
    Polynomial value = claim.value().orElseThrow();
    require(Double.isFinite(value.norm()), "the bound is not finite");
    return again
        ? claim
        : claim.stating(
            value.plus(-Tolerances.SOLVER_WORD * Tolerances.objectiveSize(value.norm())));
  }

  private void requireShape(Claim claim) throws Rejection {
    boolean ofRows = !claim.kind().isPrimal();
    require(
        claim.witness().size() == (claim.kind() == Claim.Kind.UNBOUNDED ? 2 : 1),
        "the witness has the wrong number of curves");
    for (Curve curve : claim.witness()) {
      require(
          curve.size() == (ofRows ? program.rows() : program.columns()),
          "the witness has the wrong size");
      require(curve.levels() <= Tolerances.MOST_LEVELS, "the witness has too many levels");
      for (int k = 0; k < curve.levels(); k++) {
        require(
            Double.isFinite(curve.starts().get(k).norm() + curve.ends().get(k).norm()),
            "the witness is not finite");
      }
    }
  }

  private Sum feasible(Interval interval, Curve x, Frame rows, Frame columns, Prices prices)
      throws Rejection {
    Entries values = Entries.of(x, Leeway.BOUND);
    require(
        program.base().integers().stream().allMatch(values::isConstantInteger),
        "the witness is not integer");
    Sum sum = primal(interval, values, 1, rows, columns, prices);
    sum.addLine(program.constantAt(interval.from()), program.constantAt(interval.to()));
    return sum;
  }

  /**
   * Requires a curve to stay within the limits, and returns c(λ)·x(t). For a ray, {@code one} is 0.
   */
  private Sum primal(
      Interval interval, Entries values, double one, Frame rows, Frame columns, Prices prices)
      throws Rejection {
    Sum sum = new Sum(values.levels());
    Pencil.Section matrix = activities.on(interval, program.bends(interval));
    requireWithin(values, columns, prices, sum);
    requireWithin(values.image(matrix, one), rows, prices, sum);
    if (program.isCurved()) {
      sum.addBent(values.bentSum(matrix, one), 1);
    }
    Vector start = program.costAt(interval.from());
    Vector end = program.costAt(interval.to());
    for (int j = 0; j < values.size(); j++) {
      sum.add(values, j, start.get(j), end.get(j));
    }
    return sum;
  }

  private static void requireWithin(Entries entries, Frame frame, Prices prices, Sum sum)
      throws Rejection {
    for (int i = 0; i < entries.size(); i++) {
      double violation = frame.violation(entries, i);

      require(
          Double.isFinite(violation),
          frame.ofRows() ? "the witness breaks a row" : "the witness breaks a column's limit");
      if (violation > 0) {
        sum.charge(violation, prices.multiplier(frame.ofRows(), i));
      }
    }
  }

  private static Claim settle(Claim claim, Side side, Sum sum, boolean again) throws Rejection {
    Polynomial yielded = sum.value();
    Polynomial stated = claim.value().orElse(yielded);
    require(stated.degree() <= Tolerances.MOST_DEGREE, "the bound's degree is too high");
    double excess = yielded.minus(stated).times(side.outward()).max();
    double shortfall = Math.max(0, excess);
    require(Double.isFinite(stated.norm() + shortfall + sum.margin()), "the bound is not finite");
    require(
        shortfall <= Tolerances.OVERSTATEMENT * Tolerances.objectiveSize(yielded.norm()),
        "the witness does not support the stated value");
    return again && excess <= -0.75 * sum.margin()
        ? claim
        : claim.stating(stated.plus(side.outward() * (shortfall + sum.margin())));
  }
}
