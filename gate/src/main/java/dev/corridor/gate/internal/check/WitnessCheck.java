package dev.corridor.gate.internal.check;

import dev.corridor.core.Bends;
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
import dev.corridor.solver.Units;
import dev.corridor.solver.Vector;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Checks claims against the user's data on their whole interval, with no solver.
 *
 * <p>A primal curve must stay within every limit. A dual curve y(t) gives the bound k + Σ min yᵢsᵢ
 * + Σ min rⱼxⱼ, each minimum over that row's or column's limits, with r = c − Aᵀy; its signs must
 * leave each minimum finite. The bound that comes out is computed here, and moved outwards by what
 * the witness's small violations could be worth. A ray or a proof of infeasibility has no value to
 * move, so it must gain more than its violations could cost.
 */
public final class WitnessCheck {
  private final ParametricProgram program;
  private final BoundInference inference;
  private final Pencil activities;
  private final Pencil pricing;
  private final double largestLimit;
  private final double pointHorizon;
  private final double priceHorizon;

  /** The limits of all rows or columns at an interval's two ends. */
  private record Frame(boolean ofRows, Limits start, Limits end) {
    double violation(Entries entries, int i) {
      return Math.max(
          entries.violation(i, Side.LOWER, start.low(i), end.low(i)),
          entries.violation(i, Side.UPPER, start.high(i), end.high(i)));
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

  /** Creates the check for claims in a program's natural units. */
  public WitnessCheck(NaturalProgram natural) {
    program = natural.program();
    largestLimit =
        Math.max(
            program.base().columns().largest(), program.rowsAt(natural.range().middle()).largest());
    pointHorizon = natural.pointHorizon();
    priceHorizon = natural.priceHorizon();
    inference = new BoundInference(program);
    Pencil.Both matrices = Pencil.Both.of(program);
    activities = matrices.activities();
    pricing = matrices.pricing();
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
    Limits atStart = program.rowsAt(interval.from());
    Frame rows =
        new Frame(true, atStart, interval.width() == 0 ? atStart : program.rowsAt(interval.to()));
    Limits limits = inference.limits(interval);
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
    Prices prices = Prices.near(program, optima, largestLimit);
    Curve curve = claim.witness().get(0);
    Bends bends = program.bends(interval);
    for (int datum = 0; datum < bends.size(); datum++) {
      require(
          Double.isFinite(bends.error(datum)),
          "the curved data changes too fast for so long an interval");
    }
    return switch (claim.kind()) {
      case UPPER ->
          settle(claim, Side.UPPER, feasible(interval, curve, rows, columns, prices), again);
      case LOWER -> {
        Entries y = Entries.of(curve, Leeway.BOUND);
        Sum sum = dual(interval, y, true, rows, columns, prices);
        sum.addLine(program.constantAt(interval.from()), program.constantAt(interval.to()));
        yield settle(claim, Side.LOWER, sum, again);
      }
      case INFEASIBLE -> {
        Leeway leeway = Leeway.ofRay(curve);

        Entries y = Entries.of(curve, leeway);
        Sum sum =
            dual(
                interval,
                y,
                false,
                rows,
                columns,
                new Prices(program, Map.of(), pointHorizon, pointHorizon, largestLimit));
        double gain = sum.value().min();
        require(
            isDecisive(gain + sum.margin(), sum, leeway),
            "the proof of infeasibility is not decisive");
        if (!isDecisive(gain, sum, leeway)) {
          throw Rejection.outweighed();
        }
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
            isDecisive(-cost.value().max(), cost, leeway), "the ray does not improve decisively");
        yield claim;
      }
    };
  }

  /**
   * Beyond the cost of its violations, a proof must gain more than an opposite witness may cheat
   * by.
   */
  private static boolean isDecisive(double gain, Sum sum, Leeway leeway) {

    return gain - sum.margin() > Tolerances.allowance(Units.TYPICAL * leeway.scale(), sum.terms());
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

  /**
   * Returns the dual bound, less the line of the objective's constant; or that of a zero objective.
   */
  private Sum dual(
      Interval interval,
      Entries multipliers,
      boolean hasObjective,
      Frame rows,
      Frame columns,
      Prices prices)
      throws Rejection {
    Pencil.Section matrix = pricing.on(interval, program.bends(interval));
    double one = hasObjective ? -1 : 0;
    Entries reduced =
        multipliers
            .image(matrix, one)
            .subtractFrom(
                hasObjective ? program.costAt(interval.from()) : Vector.zeros(program.columns()),
                hasObjective ? program.costAt(interval.to()) : Vector.zeros(program.columns()));
    Sum sum = new Sum(reduced.levels());
    if (program.isCurved()) {
      sum.addBent(multipliers.bentSum(matrix, one), -1);
    }
    for (int i = 0; i < multipliers.size(); i++) {
      addMinimum(multipliers, i, rows, prices, !hasObjective, sum);
    }
    for (int j = 0; j < reduced.size(); j++) {
      addMinimum(reduced, j, columns, prices, !hasObjective, sum);
    }
    return sum;
  }

  /** Adds a lower bound on multiplier × value, for any value within the frame's limits. */
  private static void addMinimum(
      Entries multipliers, int i, Frame frame, Prices prices, boolean isProof, Sum sum)
      throws Rejection {
    Limits start = frame.start();
    Limits end = frame.end();
    if (start.low(i) == start.high(i) && end.low(i) == end.high(i)) {
      sum.add(multipliers, i, start.low(i), end.low(i));
      return;
    }
    if (multipliers.terms(i) == 0) {
      return;
    }
    double negative = multipliers.violation(i, Side.LOWER, 0, 0);
    double positive = multipliers.violation(i, Side.UPPER, 0, 0);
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
    } else if (first == start.low(i) && last == end.low(i)) {
      violation = negative;
    } else if (first == start.high(i) && last == end.high(i)) {
      violation = positive;
    }
    sum.add(multipliers, i, first, last);
    if (violation > 0) {
      double fromAnchor = Math.max(Math.abs(first - anchor), Math.abs(last - end.clamp(i, 0)));
      double distance = prices.distance(frame.ofRows(), i, first);
      // What no cancellation explains may be real, and is then worth all the room within the
      // limits.
      if (violation > Tolerances.UNEXPLAINED * multipliers.terms(i)) {
        distance =
            Math.max(
                distance,
                Math.max(prices.room(start.low(i) - first), prices.room(start.high(i) - first)));
      }
      if (isProof) {
        // No point is further off than the other limit. The factor keeps this above the exact
        // check's price.
        distance =
            Math.min(
                distance,
                2
                    * Math.max(
                        Math.abs(start.high(i) - start.low(i)),
                        Math.abs(end.high(i) - end.low(i))));
      }
      sum.charge(violation, fromAnchor + distance);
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

  private static void require(boolean holds, String otherwise) throws Rejection {
    if (!holds) {
      throw new Rejection(otherwise);
    }
  }
}
