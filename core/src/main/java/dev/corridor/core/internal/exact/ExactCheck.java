package dev.corridor.core.internal.exact;

import static dev.corridor.core.internal.exact.Refutation.require;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Verification.Violation;
import dev.corridor.core.internal.Tolerances;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Proves claims from their witnesses and the program's data, taking each double at its exact value.
 * docs/certificates.md states the rules.
 */
final class ExactCheck {
  private final ParametricProgram program;
  private final MovingMatrix rows;
  private final MovingMatrix columns;
  private final ImpliedLimits implied;
  private Worst worst = new Worst();

  /** What a claim that stands rests on. */
  enum Ground {
    PROOF,
    SOLVERS_WORD
  }

  /** Creates the check for a program that minimises. */
  ExactCheck(ParametricProgram program) {
    this.program = program;
    rows = new MovingMatrix(program.base().matrix().transpose(), program.delta().transpose());
    columns = new MovingMatrix(program.base().matrix(), program.delta());
    implied = new ImpliedLimits(program);
  }

  /** Returns the worst violation in the claims that have passed. */
  Optional<Violation> worst() {
    return worst.get();
  }

  Ground check(Claim claim) throws Refutation {
    if (claim.witness().isEmpty()) {
      return withoutWitness(claim);
    }
    requireShape(claim);
    Worst before = worst.copy();
    try {
      prove(claim);
      return Ground.PROOF;
    } catch (Refutation e) {
      worst = before;
      // Where nothing is feasible, every lower bound holds.
      if (!isPrimal(claim) && limitsCross(claim.interval())) {
        return Ground.PROOF;
      }
      throw e;
    } catch (ArithmeticException e) {
      worst = before;
      throw new Refutation("its numbers are too large or not finite");
    }
  }

  private Ground withoutWitness(Claim claim) throws Refutation {
    if (claim.kind() == Claim.Kind.INFEASIBLE && limitsCross(claim.interval())) {
      return Ground.PROOF;
    }
    require(program.hasIntegers(), "a claim about a linear program needs a witness");
    require(!isPrimal(claim), "a claim that a feasible point exists needs a witness");
    return Ground.SOLVERS_WORD;
  }

  private boolean limitsCross(Interval interval) {
    return IntStream.range(0, program.rows())
            .anyMatch(i -> Span.ofRow(program, i, interval).crosses())
        || Arrays.stream(implied.on(interval)).anyMatch(Span::crosses);
  }

  private static boolean isPrimal(Claim claim) {
    return claim.kind() == Claim.Kind.UPPER || claim.kind() == Claim.Kind.UNBOUNDED;
  }

  private void requireShape(Claim claim) throws Refutation {
    int curves = claim.kind() == Claim.Kind.UNBOUNDED ? 2 : 1;
    int size = isPrimal(claim) ? program.columns() : program.rows();
    require(
        claim.witness().size() == curves
            && claim.witness().stream().allMatch(curve -> curve.size() == size),
        "the witness has the wrong shape");
  }

  private void prove(Claim claim) throws Refutation {
    Interval interval = claim.interval();
    Curve curve = claim.witness().get(0);
    Line constant = Line.across(interval, program.base().constant(), program.constantSlope());
    switch (claim.kind()) {
      case UPPER -> {
        Series value = objective(interval, feasible(interval, curve)).plus(Series.of(constant));
        requireSupport(claim, stated(claim).minus(value.bernstein()));
      }
      case LOWER -> {
        DualSum sum = dual(interval, curve, j -> cost(interval, j), costUnit(interval), 1);
        requireSupport(claim, sum.value().plus(Bernstein.of(constant)).minus(stated(claim)));
      }
      case INFEASIBLE -> {
        DualSum sum = dual(interval, curve, j -> Line.ZERO, norm(curve), Tolerances.RAY);
        require(
            isDecisive(sum.value(), norm(curve), sum.size()),
            "the proof of infeasibility is not decisive");
      }
      case UNBOUNDED -> {
        feasible(interval, curve);
        requireImproving(interval, claim.witness().get(1));
      }
    }
  }

  private static Bernstein stated(Claim claim) throws Refutation {
    return Bernstein.of(
        claim.value().orElseThrow(() -> new Refutation("no value is stated")).bernstein());
  }

  /** Requires the room between a stated value and its witness's to be ≥ 0, up to rounding. */
  private void requireSupport(Claim claim, Bernstein room) throws Refutation {
    double size = Math.max(costUnit(claim.interval()), claim.value().orElseThrow().norm());
    if (!room.plus(Bernstein.of(Tolerances.ROUNDING * size)).isNonNegative()) {
      throw new Refutation(
          "the stated value goes beyond what the witness gives, by "
              + Refutation.figure(room.floor().negate()));
    }
  }

  /** A claim enters a band at the whole of this threshold, so half is safe from rounding. */
  private static boolean isDecisive(Bernstein gain, double unit, double size) {
    return Dyadic.of(Tolerances.allowance(unit, size) / 2).isBelow(gain.floor());
  }

  private Quantity[] feasible(Interval interval, Curve curve) throws Refutation {
    Quantity[] x = Quantity.entries(curve);
    for (int j = 0; j < x.length; j++) {
      if (program.base().isInteger(j) && !x[j].value().isConstantInteger()) {
        throw new Refutation(column(j) + " is not one integer throughout");
      }
    }
    requireWithin(interval, x, span -> span, 1, 1);
    return x;
  }

  private void requireImproving(Interval interval, Curve curve) throws Refutation {
    Quantity[] ray = Quantity.entries(curve);
    requireWithin(interval, ray, Span::cone, norm(curve), Tolerances.RAY);
    double size = 0;
    for (int j = 0; j < ray.length; j++) {
      size += ray[j].size() * cost(interval, j).norm().approximate();
    }
    require(
        isDecisive(
            objective(interval, ray).negate().bernstein(), norm(curve) * costUnit(interval), size),
        "the ray does not improve decisively");
  }

  private void requireWithin(
      Interval interval, Quantity[] x, UnaryOperator<Span> shape, double scale, double factor)
      throws Refutation {
    IntFunction<Quantity> activities = rows.products(interval, x);
    // The columns, and then the rows.
    for (int k = 0; k < x.length + program.rows(); k++) {
      int j = k;
      int i = k - x.length;
      Quantity quantity = i < 0 ? x[j] : activities.apply(i);
      Span span =
          shape.apply(
              i < 0 ? Span.ofColumn(program, j, interval) : Span.ofRow(program, i, interval));
      Supplier<String> place = () -> i < 0 ? column(j) : row(i);
      Series value = quantity.value();
      if (span.low() != null) {
        requireSlack(new Slack(value.minus(span.low()), quantity, scale, factor), place, interval);
      }
      if (span.high() != null) {
        requireSlack(
            new Slack(value.minus(span.high()).negate(), quantity, scale, factor), place, interval);
      }
    }
  }

  private void requireSlack(Slack slack, Supplier<String> place, Interval interval)
      throws Refutation {
    if (!slack.isWithinAllowance()) {
      throw new Refutation(
          "the witness breaks " + place.get() + " by " + Refutation.figure(slack.deficit()));
    }
    worst.offer(slack, place, interval);
  }

  private Series objective(Interval interval, Quantity[] x) {
    Series sum = Series.ZERO;
    for (int j = 0; j < x.length; j++) {
      sum = sum.plus(x[j].value().times(cost(interval, j)));
    }
    return sum;
  }

  private DualSum dual(
      Interval interval, Curve curve, IntFunction<Line> cost, double scale, double factor)
      throws Refutation {
    DualSum sum = new DualSum(interval, curve.levels() + 1, scale, factor, worst);
    Quantity[] y = Quantity.entries(curve);
    for (int k = 0; k < y.length; k++) {
      int i = k;
      sum.add(y[i], Span.ofRow(program, i, interval), () -> "the multiplier of " + row(i));
    }
    IntFunction<Quantity> priced = columns.products(interval, y);
    Span[] limits = implied.on(interval);
    for (int k = 0; k < limits.length; k++) {
      int j = k;
      Quantity reduced = priced.apply(j).subtractedFrom(cost.apply(j));
      sum.add(reduced, limits[j], () -> "the reduced cost of " + column(j));
    }
    return sum;
  }

  private Line cost(Interval interval, int j) {
    return Line.across(interval, program.base().cost().get(j), program.costSlope().get(j));
  }

  /** Returns the largest cost, if that is below 1, and otherwise 1. */
  private double costUnit(Interval interval) {
    double largest =
        IntStream.range(0, program.columns())
            .mapToDouble(j -> cost(interval, j).norm().approximate())
            .max()
            .orElse(0);
    return largest == 0 ? 1 : Math.min(1, largest);
  }

  /** Returns the largest entry at a curve's ends. */
  private static double norm(Curve curve) {
    return Math.max(curve.starts().get(0).norm(), curve.ends().get(0).norm());
  }

  private String row(int i) {
    return "row " + program.rowName(i);
  }

  private String column(int j) {
    return "column " + program.columnName(j);
  }
}
