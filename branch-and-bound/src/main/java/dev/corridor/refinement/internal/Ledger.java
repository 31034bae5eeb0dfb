package dev.corridor.refinement.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Point;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.internal.Band;
import dev.corridor.core.internal.Evidence;
import dev.corridor.core.internal.IntervalSet;
import dev.corridor.core.internal.Questions;
import dev.corridor.core.internal.Tolerances;
import dev.corridor.core.method.Claim;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * What a run knows of the program that minimises: the band, the exact points and the tolerance.
 * Thread-safe. Claims that contradict each other are taken out again.
 */
final class Ledger {
  private static final double OVERLAP = 0.99;

  private final Interval range;
  private final Goal goal;
  private final OptionalDouble threshold;
  private final boolean hasIntegers;
  private final Notes notes;
  private final List<Entry> entries = new ArrayList<>();
  private final TreeMap<Double, Point> points = new TreeMap<>();
  private final IntervalSet disputed = new IntervalSet();
  private final Spread spread = new Spread();
  private Band band;
  private double tolerance;
  private long setbacks;

  /** How many values the tolerance was last computed from. */
  private int counted = -1;

  /** A claim without its witness; for an infinite f the piece's polynomial is not used. */
  private record Entry(Claim.Kind kind, Piece piece) {}

  Ledger(ParametricProgram program, Interval range, Goal goal, Notes notes) {
    this.range = range;
    this.goal = goal;
    this.notes = notes;
    hasIntegers = program.hasIntegers();
    threshold = goal.threshold().stream().map(value -> program.sense().sign() * value).findAny();
    band = new Band(Sense.MIN, range);
  }

  /** Starts from what an earlier result, in the user's sense, knows of this range. */
  synchronized void restore(Result earlier) {
    boolean flip = earlier.sense() == Sense.MAX;
    for (Side side : Side.values()) {
      Claim.Kind kind = (side == Side.UPPER) != flip ? Claim.Kind.UPPER : Claim.Kind.LOWER;
      earlier.pieces(side).stream()
          .filter(piece -> range.contains(piece.interval()))
          .forEach(piece -> enter(new Entry(kind, flip ? piece.negate() : piece)));
    }
    for (Claim.Kind kind : List.of(Claim.Kind.INFEASIBLE, Claim.Kind.UNBOUNDED)) {
      for (Interval stretch :
          kind == Claim.Kind.INFEASIBLE ? earlier.infeasible() : earlier.unbounded()) {
        stretch
            .intersect(range)
            .ifPresent(
                part ->
                    enter(new Entry(kind, new Piece(part, Polynomial.of(0), "", !hasIntegers))));
      }
    }
    for (Point point : earlier.points()) {
      if (range.contains(point.lambda())) {
        double value = earlier.sense().sign() * point.value();
        solved(
            point.lambda(),
            Solution.of(point.status()).withPrimal(Vector.of(), value).withBound(value));
      }
    }
  }

  /** Enters checked evidence, and returns whether it tells anything new. */
  synchronized boolean add(Evidence evidence) {
    Claim claim = evidence.claim();
    boolean witnessed = !claim.witness().isEmpty() || !hasIntegers;
    if (!enter(
        new Entry(
            claim.kind(),
            new Piece(
                claim.interval(),
                claim.value().orElse(Polynomial.of(0)),
                evidence.method(),
                witnessed)))) {
      return false;
    }
    for (Optional<Interval> clash = band.contradiction(claim.interval());
        clash.isPresent();
        clash = band.contradiction(claim.interval())) {
      withdraw(clash.get());
    }
    return true;
  }

  private boolean enter(Entry entry) {
    boolean isNew = true;
    switch (entry.kind()) {
      case UPPER -> isNew = band.add(Side.UPPER, entry.piece());
      case LOWER -> isNew = band.add(Side.LOWER, entry.piece());
      case INFEASIBLE -> band.addInfeasible(entry.piece().interval());
      case UNBOUNDED -> band.addUnbounded(entry.piece().interval());
    }
    if (isNew) {
      entries.add(entry);
    }
    return isNew;
  }

  /** A witness outweighs a solver's word; between witnesses nothing decides, so all of them go. */
  private void withdraw(Interval clash) {
    Predicate<Entry> involved = entry -> entry.piece().interval().contains(clash);
    if (entries.removeIf(involved.and(entry -> !entry.piece().witnessed()))) {
      notes.warn("a bound from the solver contradicted a checked solution, and was withdrawn");
    } else {
      entries.stream().filter(involved).forEach(entry -> disputed.add(entry.piece().interval()));
      entries.removeIf(entry -> entry.piece().interval().intersect(clash).isPresent());
      notes.warn(
          "checked bounds contradicted each other, and were withdrawn: the model is ill-conditioned there");
    }
    setbacks++;
    List<Entry> kept = List.copyOf(entries);
    entries.clear();
    band = new Band(Sense.MIN, range);
    kept.forEach(this::enter);
  }

  /** Whether bounds on all of an interval were withdrawn, so that finding them again is no use. */
  synchronized boolean isDisputed(Interval interval) {
    return disputed.contains(interval);
  }

  synchronized void solved(double lambda, Solution solution) {
    double value = solution.objective();
    if (solution.status() == Status.INFEASIBLE || solution.status() == Status.UNBOUNDED) {
      points.put(
          lambda,
          new Point(
              lambda,
              solution.status(),
              solution.status() == Status.INFEASIBLE ? POSITIVE_INFINITY : NEGATIVE_INFINITY));
    } else if (Double.isFinite(value) && solution.bound().isPresent()) {
      double bound = solution.bound().getAsDouble();
      spread.add(lambda, bound, value);
      counted = spread.size() == counted ? -1 : counted;
      if (value - bound <= Tolerances.ABSOLUTE * Math.max(1, Math.abs(value))) {
        points.put(lambda, new Point(lambda, Status.OPTIMAL, value));
      }
    }
  }

  /** Whether the tolerance rests on enough values to guide a solver's effort. */
  synchronized boolean knowsTolerance() {
    return goal.absoluteGap().isPresent() || spread.size() >= 2;
  }

  synchronized double tolerance() {
    // Sorting the values anew after every one of many thousands would cost more than it tells.
    if (spread.size() - counted > counted / 100) {
      double fresh = goal.absoluteGap().orElseGet(() -> spread.tolerance(goal.gap()));
      setbacks += fresh < tolerance ? 1 : 0;
      tolerance = fresh;
      counted = spread.size();
    }
    return tolerance;
  }

  /** Counts the events that can open a closed stretch: a smaller tolerance, or a withdrawal. */
  synchronized long setbacks() {
    double unused = tolerance();
    return setbacks;
  }

  OptionalDouble threshold() {
    return threshold;
  }

  synchronized double known(Side side, double lambda) {
    return band.at(side, lambda);
  }

  synchronized List<Band.Cell> cells(Interval interval) {
    return band.cells(interval);
  }

  synchronized double largestGap(Interval interval) {
    return band.largestGap(interval);
  }

  /** Returns the parts of an interval that need more work to meet the goal. */
  List<Interval> unsettled(Interval interval) {
    return unsettled(interval, 1);
  }

  /**
   * Returns the same parts, each reaching a little into what is closed. Cut exactly where the gap
   * equals the tolerance, they would leave slivers of rounding size open.
   */
  synchronized List<Interval> toRefine(Interval interval) {
    return unsettled(interval, OVERLAP).stream()
        .filter(part -> !unsettled(part).isEmpty())
        .toList();
  }

  private synchronized List<Interval> unsettled(Interval interval, double share) {
    List<Interval> open = band.open(interval, share * tolerance());
    if (threshold.isEmpty()) {
      return open;
    }
    return open.stream()
        .flatMap(
            stretch ->
                Questions.compare(band, stretch, Side.UPPER, threshold.getAsDouble())
                    .undecided()
                    .stream())
        .toList();
  }

  synchronized Progress progress(double seconds) {
    double[] gaps =
        range.split(101).stream()
            .mapToDouble(part -> band.largestGap(new Interval(part.middle(), part.middle())))
            .sorted()
            .toArray();
    return new Progress(
        seconds, band.largestGap(range), gaps[gaps.length / 2], band.closedShare(tolerance()));
  }

  /** Returns the band in the user's sense. */
  synchronized Result.Builder result(Sense sense) {
    Result.Builder result =
        Result.builder(sense, range)
            .tolerance(tolerance())
            .infeasible(band.infeasible())
            .unbounded(band.unbounded());
    for (Side side : Side.values()) {
      List<Piece> pieces = band.pieces(side);
      result.pieces(
          sense == Sense.MIN ? side : side.opposite(),
          sense == Sense.MIN ? pieces : pieces.stream().map(Piece::negate).toList());
    }
    return result.points(
        points.values().stream()
            .filter(this::isConfirmed)
            .map(
                point ->
                    new Point(point.lambda(), point.status(), sense.sign() * point.value() + 0.0))
            .toList());
  }

  /**
   * A solver's "infeasible" or "unbounded" for a linear program is reported only where it was
   * proved.
   */
  private boolean isConfirmed(Point point) {
    double lower = band.at(Side.LOWER, point.lambda());
    double upper = band.at(Side.UPPER, point.lambda());
    double value = point.value();
    if (Double.isInfinite(value)) {
      return hasIntegers ? lower <= value && value <= upper : lower == value && upper == value;
    }
    double slack = Tolerances.ABSOLUTE * Math.max(1, Math.abs(value));
    return lower - slack <= value && value <= upper + slack;
  }
}
