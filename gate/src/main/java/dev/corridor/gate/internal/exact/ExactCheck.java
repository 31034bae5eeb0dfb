package dev.corridor.gate.internal.exact;

import static dev.corridor.gate.internal.exact.Refutation.require;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Term;
import dev.corridor.core.Verification.Violation;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Proves claims from their witnesses and the program's data, taking each double at its exact value.
 * docs/certificates.md states the rules.
 */
final class ExactCheck {
  private final NaturalProgram natural;
  private final ParametricProgram program;
  private final MovingMatrix rows;
  private final MovingMatrix columns;
  private final ImpliedLimits implied;
  private Worst worst = new Worst();

  /** What a claim that stands rests on. */
  enum Ground {
    PROOF,
    /** A proof that holds only within the wider tolerances of runs before natural units. */
    EARLIER_PROOF,
    SOLVERS_WORD
  }

  ExactCheck(NaturalProgram natural) {
    this.natural = natural;
    program = natural.program();
    rows = new MovingMatrix(program, true);
    columns = new MovingMatrix(program, false);
    implied = new ImpliedLimits(program);
  }

  Interval range() {
    return natural.range();
  }

  /** Returns the worst violation in the claims that have passed. */
  Optional<Violation> worst() {
    return worst.get();
  }

  /**
   * Checks a claim in the user's units.
   *
   * @param mayBeEarlier whether it may come from a run that did not work in natural units
   */
  Ground check(Claim given, boolean mayBeEarlier) throws Refutation {
    Claim claim = natural.toNatural(given);
    if (claim.tree().isPresent()) {
      attempt(claim, Optional.empty());
      return Ground.PROOF;
    }
    if (claim.witness().isEmpty()) {
      return withoutWitness(claim);
    }
    requireShape(claim);
    try {
      attempt(claim, Optional.empty());
      return Ground.PROOF;
    } catch (Refutation e) {
      // Where nothing is feasible, every lower bound holds.
      if (!claim.kind().isPrimal() && limitsCross(claim.interval())) {
        return Ground.PROOF;
      }
      // Those runs knew no curved data.
      if (!mayBeEarlier || program.isCurved()) {
        throw e;
      }
    }
    attempt(claim, Optional.of(given));
    return Ground.EARLIER_PROOF;
  }

  private void attempt(Claim claim, Optional<Claim> earlier) throws Refutation {
    Worst before = worst.copy();
    try {
      if (claim.tree().isPresent()) {
        Interval root = claim.interval();
        new ExactTree(natural, duals(), root, implied.on(root), claim.tree().get()).check();
      } else {
        prove(claim, earlier);
      }
    } catch (Refutation | ArithmeticException e) {
      worst = before;
      throw e instanceof Refutation refutation
          ? refutation
          : new Refutation("its numbers are too large or not finite");
    }
  }

  private Ground withoutWitness(Claim claim) throws Refutation {
    if (claim.kind() == Claim.Kind.INFEASIBLE && limitsCross(claim.interval())) {
      return Ground.PROOF;
    }
    require(program.hasIntegers(), "a claim about a linear program needs a witness");
    require(!claim.kind().isPrimal(), "a claim that a feasible point exists needs a witness");
    return Ground.SOLVERS_WORD;
  }

  private boolean limitsCross(Interval interval) {
    return IntStream.range(0, program.rows())
            .anyMatch(i -> Span.ofRow(program, i, interval).crosses())
        || Arrays.stream(implied.on(interval)).anyMatch(Span::crosses);
  }

  private void requireShape(Claim claim) throws Refutation {
    int curves = claim.kind() == Claim.Kind.UNBOUNDED ? 2 : 1;
    int size = claim.kind().isPrimal() ? program.columns() : program.rows();
    require(
        claim.witness().size() == curves
            && claim.witness().stream().allMatch(curve -> curve.size() == size),
        "the witness has the wrong shape");
  }

  /** Proves a claim; under the earlier rule if it is also given in the user's units. */
  private void prove(Claim claim, Optional<Claim> earlier) throws Refutation {
    Interval interval = claim.interval();
    Curve curve = claim.witness().get(0);
    Section section = new Section(program, interval);
    Line constant = section.constant();
    Allowance ofPoint = new Allowance(1, 1, earlier.isPresent() ? 1 : 0);
    int last = claim.witness().size() - 1;
    Allowance ofRay =
        Allowance.ofRay(claim.witness().get(last), earlier.map(given -> given.witness().get(last)));
    // Those runs told a sign from noise at other sizes, which moves the sum a little.
    double rounding = earlier.isPresent() ? Tolerances.RELATIVE : Tolerances.ROUNDING;
    double horizon = earlier.isPresent() ? Tolerances.EARLIER_HORIZON : 1;
    switch (claim.kind()) {
      case UPPER -> {
        Quantity[] x = Quantity.entries(curve, 1);
        Line toll = Line.constant(ofPoint.toll(requireFeasible(section, x, ofPoint)));
        Series value = objective(section, x, 1).plus(Series.of(constant.plus(toll)));
        requireSupport(claim, stated(claim).minus(value.bernstein()), rounding);
      }
      case LOWER -> {
        Allowance ofDuals =
            earlier.isPresent()
                ? new Allowance(1, 1, userCostUnit(interval), medianCost(interval))
                : ofPoint;
        Bernstein bound = duals().bound(section, curve, implied.on(interval), ofDuals);
        requireSupport(claim, bound.minus(stated(claim)), rounding);
      }
      case INFEASIBLE ->
          duals().requireInfeasible(section, curve, implied.on(interval), ofRay, horizon);
      case UNBOUNDED -> {
        Dyadic toll = ofPoint.toll(requireFeasible(section, Quantity.entries(curve, 1), ofPoint));
        require(earlier.isEmpty() || toll.signum() == 0, "the witness's point is not feasible");
        Quantity[] ray = Quantity.entries(claim.witness().get(1), ofRay.scale());
        List<Slack> violations = requireWithin(section, ray, true, ofRay);
        require(
            isDecisive(
                objective(section, ray, 0).negate().bernstein(),
                violations,
                horizon * natural.priceHorizon()),
            "the ray does not improve decisively");
      }
    }
  }

  private static Bernstein stated(Claim claim) throws Refutation {
    return Bernstein.of(
        claim.value().orElseThrow(() -> new Refutation("no value is stated")).bernstein());
  }

  /** Requires the room between a stated value and its witness's to be ≥ 0, up to rounding. */
  private void requireSupport(Claim claim, Bernstein room, double rounding) throws Refutation {
    double size = Tolerances.objectiveSize(claim.value().orElseThrow().norm());
    if (!room.plus(Bernstein.of(rounding * size)).isNonNegative()) {
      throw new Refutation(
          "the stated value goes beyond what the witness gives, by "
              + new Place(() -> "", natural.there().objective()).figure(room.floor().negate()));
    }
  }

  /** Returns whether a gain exceeds what some violations cost, each at a price. */
  private static boolean isDecisive(Bernstein gain, List<Slack> violations, double price) {
    Dyadic total = violations.stream().map(Slack::deficit).reduce(Dyadic.ZERO, Dyadic::plus);

    return total.times(Dyadic.of(price)).isBelow(gain.floor());
  }

  private List<Slack> requireFeasible(Section section, Quantity[] x, Allowance allowance)
      throws Refutation {
    for (int j = 0; j < x.length; j++) {
      if (program.base().isInteger(j) && !x[j].value().isConstantInteger()) {
        throw new Refutation(column(j) + " is not one integer throughout");
      }
    }
    return requireWithin(section, x, false, allowance);
  }

  /** Returns the slacks that may need their allowance. */
  private List<Slack> requireWithin(
      Section section, Quantity[] x, boolean isRay, Allowance allowance) throws Refutation {
    Interval interval = section.interval;
    IntFunction<Quantity> activities = rows.products(section, x, isRay ? 0 : 1);
    List<Slack> tolerated = new ArrayList<>();
    // The columns, and then the rows.
    for (int k = 0; k < x.length + program.rows(); k++) {
      int j = k;
      int i = k - x.length;
      Quantity quantity = i < 0 ? x[j] : activities.apply(i);
      Span limits = i < 0 ? Span.ofColumn(program, j, interval) : section.row(i);
      Span span = isRay ? limits.cone() : limits;
      Place place =
          i < 0
              ? new Place(() -> column(j), natural.there().column(j))
              : new Place(() -> row(i), natural.there().row(i));
      if (span.low() != null) {
        requireSlack(
            new Slack(quantity.minus(span.low()), place, allowance), place, interval, tolerated);
      }
      if (span.high() != null) {
        requireSlack(
            new Slack(quantity.minus(span.high()).negate(), place, allowance),
            place,
            interval,
            tolerated);
      }
    }
    return tolerated;
  }

  private void requireSlack(Slack slack, Place place, Interval interval, List<Slack> tolerated)
      throws Refutation {
    if (!slack.isWithinAllowance()) {
      throw new Refutation(
          "the witness breaks " + place.name().get() + " by " + place.figure(slack.deficit()));
    }
    if (!slack.isMet()) {
      worst.offer(slack, place, interval);
      tolerated.add(slack);
    }
  }

  /** Returns the most that the objective can be, without the line of its constant. */
  private Series objective(Section section, Quantity[] x, double one) {
    Series sum =
        program.isCurved()
            ? rows.products(section, x, one).apply(Term.OBJECTIVE).negate().least().negate()
            : Series.ZERO;
    for (int j = 0; j < x.length; j++) {
      sum = sum.plus(x[j].value().times(section.cost(j)));
    }
    return sum;
  }

  private ExactDual duals() {
    return new ExactDual(natural, columns, worst);
  }

  /** Returns the median size of the costs that are not 0, and at least a typical dual. */
  private double medianCost(Interval interval) {
    double[] sizes =
        DoubleStream.of(program.costAt(interval.middle()).toArray())
            .map(Math::abs)
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    return Math.max(Units.TYPICAL, sizes.length == 0 ? 0 : sizes[sizes.length / 2]);
  }

  /** Returns the user's largest cost, if that is below 1, and otherwise 1. */
  private double userCostUnit(Interval interval) {
    ParametricProgram user = natural.inUserUnits();
    double largest =
        Math.max(user.costAt(interval.from()).norm(), user.costAt(interval.to()).norm());
    return largest == 0 ? 1 : Math.min(1, largest);
  }

  private String row(int i) {
    return "row " + natural.inUserUnits().rowName(i);
  }

  private String column(int j) {
    return "column " + natural.inUserUnits().columnName(j);
  }
}
