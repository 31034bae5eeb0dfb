package dev.corridor.analysis;

import dev.corridor.core.method.Incumbents.Incumbent;
import dev.corridor.solver.Units;
import dev.corridor.solver.Vector;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Decision;
import dev.corridor.core.Edge;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Quantity;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.QuantityForm;
import dev.corridor.gate.Statement;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Tolerances;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** One quantity within decisions that are being made: all that is known of it. Thread-safe. */
final class DecidedQuantity {
  /** A quantity that hardly moves counts as spanning this share of its size. */
  private static final double LEAST_SPAN = 1e-3;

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
        Units.TYPICAL * Vector.tabulate(weights.size(), j -> weights.get(j) / units.column(j)).norm();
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

  /** Returns the tolerance of a run that may use a share of an edge's, or NaN if it is unknown. */
  synchronized double runTolerance(double share) {
    return sightings < 2 ? Double.NaN : share * likelyTolerance();
  }

  /** Returns the tolerance that the edges will have if plans reach all that has been seen. */
  synchronized double likelyTolerance() {
    return tolerance(leastSeen, mostSeen);
  }

  private double tolerance(double least, double most) {
    double size = least <= most ? Math.max(Math.abs(least), Math.abs(most)) : 0;
    double span = Math.max(most - least, LEAST_SPAN * Math.max(typical, size));
    return Math.max(question.gap() * span, Tolerances.AGREEMENT * size);
  }

  /** Returns the decision as it stands. Its tolerance rests on a span that plans have proved. */
  Decision decision(Result optimum) {
    List<Decision.Plan> used = plans.usedBy(optimum);
    Decision unsized = new Decision(optimum, question.slack(), grounds(0, used));
    double least = POSITIVE_INFINITY;
    double most = NEGATIVE_INFINITY;
    for (Result edge : List.of(unsized.least(), unsized.most())) {
      for (Piece piece : edge.pieces(Side.UPPER)) {
        least = Math.min(least, piece.polynomial().min());
      }
      for (Piece piece : edge.pieces(Side.LOWER)) {
        most = Math.max(most, piece.polynomial().max());
      }
    }
    synchronized (this) {
      if (least < most) {
        leastSeen = Math.min(leastSeen, least);
        mostSeen = Math.max(mostSeen, most);
      }
      return new Decision(optimum, question.slack(), grounds(tolerance(least, most), used));
    }
  }

  private synchronized Decision.Grounds grounds(double tolerance, List<Decision.Plan> used) {
    return new Decision.Grounds(
        quantity, isWhole, floor, ceiling, tolerance, used, edge(Sense.MIN), edge(Sense.MAX));
  }

  private Edge edge(Sense direction) {
    List<Edge.Part> outer = new ArrayList<>();
    List<Edge.Part> inner = new ArrayList<>();
    parts.forEach(
        (slot, part) -> {
          if (slot.direction == direction) {
            (slot.isOuter ? outer : inner).add(part);
          }
        });
    return new Edge(
        outer,
        inner,
        capped.entrySet().stream()
            .filter(one -> one.getKey().direction == direction)
            .map(Map.Entry::getValue)
            .toList());
  }
}
