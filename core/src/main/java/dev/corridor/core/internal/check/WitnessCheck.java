package dev.corridor.core.internal.check;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.internal.BoundInference;
import dev.corridor.core.internal.Tolerances;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Checks claims against the user's data on their whole interval, with no solver.
 *
 * <p>A primal curve must stay within every limit. A dual curve y(t) gives the bound k + Σ min yᵢsᵢ
 * + Σ min rⱼxⱼ, each minimum over that row's or column's limits, with r = c − Aᵀy; its signs must
 * leave each minimum finite. The bound that comes out is computed here, and moved outwards by what
 * the witness's small violations could be worth.
 */
public final class WitnessCheck {
  /**
   * The share by which a stated value may overstate its witness and still be moved, not refused.
   */
  private static final double OVERSTATEMENT = 1e-5;

  private final ParametricProgram program;
  private final BoundInference inference;
  private final SparseMatrix matrixByRow;
  private final SparseMatrix deltaByRow;

  /** The limits of all rows or columns at an interval's two ends. */
  private record Frame(boolean ofRows, Limits start, Limits end) {
    double violation(Entries entries, int i, Leeway leeway) {
      return Math.max(
          entries.violation(i, Side.LOWER, start.low(i), end.low(i), leeway),
          entries.violation(i, Side.UPPER, start.high(i), end.high(i), leeway));
    }

    /** Returns the directions in which one can go for ever without leaving these limits. */
    Frame cone() {
      Limits cone = new Limits(zeroIfFinite(start.low()), zeroIfFinite(start.high()));
      return new Frame(ofRows, cone, cone);
    }

    private static Vector zeroIfFinite(Vector limits) {
      return Vector.tabulate(
          limits.size(), i -> Double.isFinite(limits.get(i)) ? 0 : limits.get(i));
    }

    boolean crosses() {
      return IntStream.range(0, start.size()).anyMatch(i -> crosses(start, i) && crosses(end, i));
    }

    private static boolean crosses(Limits limits, int i) {
      return limits.low(i) - limits.high(i) > 2 * Tolerances.allowance(1, Math.abs(limits.low(i)));
    }
  }

  /** Creates the check for a program that minimises. */
  public WitnessCheck(ParametricProgram program) {
    this.program = program;
    inference = new BoundInference(program);
    matrixByRow = program.base().matrix().transpose();
    deltaByRow = program.delta().transpose();
  }

  /**
   * Returns the claim as it may enter the band, with its value stated.
   *
   * @param optima solves near the claim, by λ, that price its witness's violations
   */
  public Claim check(Claim claim, Map<Double, Solution> optima) throws Rejection {
    Interval interval = claim.interval();
    Frame rows = new Frame(true, program.rowsAt(interval.from()), program.rowsAt(interval.to()));
    Limits limits = inference.limits(interval);
    Frame columns = new Frame(false, limits, limits);
    if (claim.witness().isEmpty()) {
      return claim.kind() == Claim.Kind.INFEASIBLE && (rows.crosses() || columns.crosses())
          ? claim
          : onSolversWord(claim);
    }
    requireShape(claim);
    Prices prices = new Prices(program, optima);
    Curve curve = claim.witness().get(0);
    return switch (claim.kind()) {
      case UPPER -> settle(claim, Side.UPPER, feasible(interval, curve, rows, columns, prices));
      case LOWER -> {
        Vector start = program.costAt(interval.from());
        Vector end = program.costAt(interval.to());
        Entries y = Entries.of(curve);
        Entries reduced =
            Entries.image(matrixByRow, deltaByRow, interval, y).subtractFrom(start, end);
        Sum sum = dual(y, reduced, rows, columns, new Leeway(costScale(interval), 1), prices);
        sum.addLine(program.constantAt(interval.from()), program.constantAt(interval.to()));
        yield settle(claim, Side.LOWER, sum);
      }
      case INFEASIBLE -> {
        Vector zero = Vector.zeros(program.columns());
        Entries y = Entries.of(curve);
        Entries reduced =
            Entries.image(matrixByRow, deltaByRow, interval, y).subtractFrom(zero, zero);
        Sum sum =
            dual(
                y,
                reduced,
                rows,
                columns,
                new Leeway(scale(curve), Tolerances.RAY),
                new Prices(program, Map.of()));
        require(
            sum.value().min() - sum.margin() > Tolerances.allowance(scale(curve), sum.terms()),
            "the proof of infeasibility is not decisive");
        yield claim;
      }
      case UNBOUNDED -> {
        feasible(interval, curve, rows, columns, prices);
        Curve ray = claim.witness().get(1);
        Sum gain =
            primal(
                interval,
                ray,
                rows.cone(),
                columns.cone(),
                new Leeway(scale(ray), Tolerances.RAY),
                prices);
        require(
            gain.value().max()
                < -Tolerances.allowance(scale(ray) * costScale(interval), gain.terms()),
            "the ray does not improve decisively");
        yield claim;
      }
    };
  }

  private Claim onSolversWord(Claim claim) throws Rejection {
    require(program.hasIntegers(), "a claim about a linear program needs a witness");
    if (claim.kind() == Claim.Kind.INFEASIBLE) {
      return claim;
    }
    require(
        claim.kind() == Claim.Kind.LOWER && claim.value().isPresent(), "the claim needs a witness");
    Polynomial value = claim.value().orElseThrow();
    require(Double.isFinite(value.norm()), "the bound is not finite");
    return claim.stating(value.plus(-Tolerances.SOLVER_WORD * value.norm()));
  }

  private void requireShape(Claim claim) throws Rejection {
    boolean ofRows = claim.kind() == Claim.Kind.LOWER || claim.kind() == Claim.Kind.INFEASIBLE;
    require(
        claim.witness().size() == (claim.kind() == Claim.Kind.UNBOUNDED ? 2 : 1),
        "the witness has the wrong number of curves");
    for (Curve curve : claim.witness()) {
      require(
          curve.size() == (ofRows ? program.rows() : program.columns()),
          "the witness has the wrong size");
      for (int k = 0; k < curve.levels(); k++) {
        require(
            Double.isFinite(curve.starts().get(k).norm() + curve.ends().get(k).norm()),
            "the witness is not finite");
      }
    }
  }

  private static double scale(Curve curve) {
    return Math.max(curve.starts().get(0).norm(), curve.ends().get(0).norm());
  }

  private double costScale(Interval interval) {
    double largest =
        Math.max(program.costAt(interval.from()).norm(), program.costAt(interval.to()).norm());
    return largest > 0 && largest < 1 ? largest : 1;
  }

  private Sum feasible(Interval interval, Curve x, Frame rows, Frame columns, Prices prices)
      throws Rejection {
    if (program.hasIntegers()) {
      Entries entries = Entries.of(x);
      require(
          program.base().integers().stream().allMatch(entries::isConstantInteger),
          "the witness is not integer");
    }
    Sum sum = primal(interval, x, rows, columns, new Leeway(1, 1), prices);
    sum.addLine(program.constantAt(interval.from()), program.constantAt(interval.to()));
    return sum;
  }

  /** Requires a curve to stay within the limits, and returns c(λ)·x(t). */
  private Sum primal(
      Interval interval, Curve x, Frame rows, Frame columns, Leeway leeway, Prices prices)
      throws Rejection {
    Entries values = Entries.of(x);
    Sum sum = new Sum(values.levels());
    requireWithin(values, columns, leeway, prices, sum);
    requireWithin(
        Entries.image(program.base().matrix(), program.delta(), interval, values),
        rows,
        leeway,
        prices,
        sum);
    Vector start = program.costAt(interval.from());
    Vector end = program.costAt(interval.to());
    for (int j = 0; j < values.size(); j++) {
      sum.add(values, j, start.get(j), end.get(j));
    }
    return sum;
  }

  private static void requireWithin(
      Entries entries, Frame frame, Leeway leeway, Prices prices, Sum sum) throws Rejection {
    for (int i = 0; i < entries.size(); i++) {
      double violation = frame.violation(entries, i, leeway);
      require(
          Double.isFinite(violation),
          frame.ofRows() ? "the witness breaks a row" : "the witness breaks a column's limit");
      if (violation > 0) {
        sum.charge(violation, prices.multiplier(frame.ofRows(), i));
      }
    }
  }

  private static Sum dual(
      Entries multipliers, Entries reduced, Frame rows, Frame columns, Leeway leeway, Prices prices)
      throws Rejection {
    Sum sum = new Sum(reduced.levels());
    for (int i = 0; i < multipliers.size(); i++) {
      addMinimum(multipliers, i, rows, leeway, prices, sum);
    }
    for (int j = 0; j < reduced.size(); j++) {
      addMinimum(reduced, j, columns, leeway, prices, sum);
    }
    return sum;
  }

  /** Adds a lower bound on multiplier × value, for any value within the frame's limits. */
  private static void addMinimum(
      Entries multipliers, int i, Frame frame, Leeway leeway, Prices prices, Sum sum)
      throws Rejection {
    Limits start = frame.start();
    Limits end = frame.end();
    if (start.low(i) == start.high(i) && end.low(i) == end.high(i)) {
      sum.add(multipliers, i, start.low(i), end.low(i));
      return;
    }
    double negative = multipliers.violation(i, Side.LOWER, 0, 0, leeway);
    double positive = multipliers.violation(i, Side.UPPER, 0, 0, leeway);
    if (Double.isInfinite(negative) && Double.isInfinite(positive)) {
      require(Double.isFinite(start.high(i) - start.low(i)), "the dual witness has a wrong sign");
      sum.addPart(multipliers, i, 1, start.low(i), end.low(i));
      sum.addPart(multipliers, i, -1, start.high(i), end.high(i));
      return;
    }
    // A multiplier that is only noise is taken at the value nearest to 0, not at a distant limit.
    double anchor = start.clamp(i, 0);
    double first = anchor;
    double last = end.clamp(i, 0);
    double violation = Math.max(negative, positive);
    if (Double.isInfinite(violation)) {
      boolean atLow = Double.isFinite(negative);
      first = atLow ? start.low(i) : start.high(i);
      last = atLow ? end.low(i) : end.high(i);
      violation = Math.min(negative, positive);
      require(Double.isFinite(first), "the dual witness has a wrong sign");
    }
    sum.add(multipliers, i, first, last);
    if (violation > 0) {
      double fromAnchor = Math.max(Math.abs(first - anchor), Math.abs(last - end.clamp(i, 0)));
      sum.charge(violation, fromAnchor + prices.distance(frame.ofRows(), i, first));
    }
  }

  private static Claim settle(Claim claim, Side side, Sum sum) throws Rejection {
    Polynomial yielded = sum.value();
    Polynomial stated = claim.value().orElse(yielded);
    double shortfall = Math.max(0, yielded.minus(stated).times(side.outward()).max());
    require(Double.isFinite(stated.norm() + shortfall + sum.margin()), "the bound is not finite");
    require(
        shortfall <= OVERSTATEMENT * Math.max(1, yielded.norm()),
        "the witness does not support the stated value");
    return claim.stating(stated.plus(side.outward() * (shortfall + sum.margin())));
  }

  private static void require(boolean holds, String otherwise) throws Rejection {
    if (!holds) {
      throw new Rejection(otherwise);
    }
  }
}
