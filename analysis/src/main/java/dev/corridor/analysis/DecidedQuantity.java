package dev.corridor.analysis;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Decision;
import dev.corridor.core.Edge;
import dev.corridor.core.Interval;
import dev.corridor.core.Piece;
import dev.corridor.core.Quantity;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.method.Incumbents.Incumbent;
import dev.corridor.gate.QuantityForm;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Units;
import dev.corridor.solver.Vector;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** One quantity within decisions that are being made: all that is known of it. Thread-safe. */
final class DecidedQuantity {
  /** A quantity that hardly moves counts as spanning this share of its size. */
  private static final double LEAST_SPAN = 1e-3;

  /** A tolerance is kept while it is within this share of what the span gives. */
  private static final double SETTLED = 1e-3;

  final Quantity quantity;
  final QuantityForm form;
  private final DecisionQuestion question;
  final boolean isWhole;
  private final double floor;
  private final double ceiling;

  /** The quantity in the solutions behind the band on f. */
  final Plans plans;

  private final Map<Slot, Edge.Part> parts = new LinkedHashMap<>();
  private final Map<Slot, Edge.Capped> capped = new LinkedHashMap<>();

  /** What the runs have seen plans reach, which tells them the span before they end. */
  private double leastSeen = POSITIVE_INFINITY;

  private double mostSeen = NEGATIVE_INFINITY;
  private int sightings;
  private boolean hasPlans;
  private boolean trustsOnlyPlans;

  /** The edges' tolerance when it was last worked out. */
  private double tolerance;

  /** The size that natural units give the quantity, in case it is 0 throughout. */
  private final double typical;

  /** The place of one part, which a run fills anew as it goes. Slots are told apart by identity. */
  static final class Slot {
    final Sense direction;
    final boolean isOuter;

    Slot(Sense direction, boolean isOuter) {
      this.direction = direction;
      this.isOuter = isOuter;
    }
  }

  /** Takes the natural units of the program. */
  DecidedQuantity(DecisionQuestion question, Quantity quantity, Units units) {
    this.question = question;
    this.quantity = quantity;
    form = new QuantityForm(question.program(), quantity);
    isWhole = form.isWhole();
    floor = form.limit(Side.LOWER, question.range());
    ceiling = form.limit(Side.UPPER, question.range());
    plans = new Plans(form, question.program().sense());
    Vector weights = form.weightsAt(question.range().middle());
    typical =
        Units.TYPICAL
            * Vector.tabulate(weights.size(), j -> weights.get(j) / units.column(j)).norm();
  }

  /** Returns the quantity in a solution. */
  double valueIn(Incumbent solution) {
    return form.weightsAt(solution.lambda()).dot(solution.x());
  }

  /** Returns whether the columns' limits bound the least, or the most. */
  boolean hasLimit(Sense direction) {
    return Double.isFinite(direction == Sense.MIN ? floor : ceiling);
  }

  synchronized void put(Slot slot, Edge.Capped part) {
    capped.put(slot, part);
  }

  synchronized void put(Slot slot, Edge.Part part) {
    parts.put(slot, part);
  }

  /** Keeps only the outer, or the inner, parts that pass a test. */
  synchronized void retain(boolean isOuter, Predicate<Edge.Part> test) {
    parts.entrySet().removeIf(one -> one.getKey().isOuter == isOuter && !test.test(one.getValue()));
  }

  synchronized void reached(double value) {
    leastSeen = Math.min(leastSeen, value);
    mostSeen = Math.max(mostSeen, value);
    sightings++;
  }

  /**
   * Stops counting on what runs have seen, once plans have had their chance to reach it. A value
   * may be reached at a single λ or beside a pole alone, where no plan proves it.
   */
  synchronized void trustOnlyPlans() {
    trustsOnlyPlans = hasPlans;
  }

  /** Returns the tolerance of a run that may use a share of an edge's, or NaN if it is unknown. */
  synchronized double runTolerance(double share) {
    return sightings < 2 ? Double.NaN : share * likelyTolerance();
  }

  /** Returns the tolerance that the edges will have if plans reach all that has been seen. */
  synchronized double likelyTolerance() {
    return trustsOnlyPlans ? tolerance : tolerance(leastSeen, mostSeen);
  }

  private double tolerance(double least, double most) {
    // For a constant quantity the plans' margins put the least above the most.
    double size = Double.isFinite(most - least) ? Math.max(Math.abs(least), Math.abs(most)) : 0;
    double span = Math.max(most - least, LEAST_SPAN * Math.max(typical, size));
    return Math.max(question.gap() * span, Tolerances.AGREEMENT * size);
  }

  /** Returns the decision as it stands. Its tolerance rests on a span that plans have proved. */
  Decision decision(Result optimum) {
    Predicate<Slot> all = slot -> true;
    Decision guessed = decision(optimum, all, optimum.range());
    double least = POSITIVE_INFINITY;
    double most = NEGATIVE_INFINITY;
    for (Result edge : List.of(guessed.least(), guessed.most())) {
      for (Piece piece : edge.pieces(Side.UPPER)) {
        least = Math.min(least, piece.polynomial().min());
      }
      for (Piece piece : edge.pieces(Side.LOWER)) {
        most = Math.max(most, piece.polynomial().max());
      }
    }
    double proved = tolerance(least, most);
    synchronized (this) {
      hasPlans = Double.isFinite(most - least);
      if (least < most) {
        leastSeen = Math.min(leastSeen, least);
        mostSeen = Math.max(mostSeen, most);
      }
      // The plans' margins follow the tolerance, so the span never settles to the last digit.
      if (Math.abs(proved - guessed.grounds().tolerance()) <= SETTLED * proved) {
        return guessed;
      }
      tolerance = proved;
    }
    return decision(optimum, all, optimum.range());
  }

  /** Returns one edge as far as it is known on a stretch, which is quicker than the whole. */
  Result edgeOn(Result optimum, Sense direction, Interval stretch) {
    return decision(optimum, slot -> slot.direction == direction, stretch).edge(direction);
  }

  private Decision decision(Result optimum, Predicate<Slot> isWanted, Interval stretch) {
    List<Decision.Plan> used =
        plans.usedBy(optimum).stream()
            .filter(plan -> plan.objective().interval().intersect(stretch).isPresent())
            .toList();
    Decision.Grounds grounds;
    synchronized (this) {
      grounds =
          new Decision.Grounds(
              quantity,
              isWhole,
              floor,
              ceiling,
              tolerance,
              used,
              edge(isWanted.and(slot -> slot.direction == Sense.MIN), stretch),
              edge(isWanted.and(slot -> slot.direction == Sense.MAX), stretch));
    }
    return new Decision(optimum, question.slack(), grounds);
  }

  private Edge edge(Predicate<Slot> isWanted, Interval stretch) {
    return new Edge(
        those(parts, isWanted.and(slot -> slot.isOuter), Edge.Part::band, stretch),
        those(parts, isWanted.and(slot -> !slot.isOuter), Edge.Part::band, stretch),
        those(capped, isWanted, Edge.Capped::band, stretch));
  }

  private static <T> List<T> those(
      Map<Slot, T> all, Predicate<Slot> isWanted, Function<T, Result> band, Interval stretch) {
    return all.entrySet().stream()
        .filter(one -> isWanted.test(one.getKey()))
        .map(Map.Entry::getValue)
        .filter(part -> band.apply(part).range().intersect(stretch).isPresent())
        .toList();
  }
}
