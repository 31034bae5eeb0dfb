package dev.corridor.analysis;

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
  /** Bounds on a whole number that are this close round to the same one. */
  private static final double WITHIN_ONE = 0.99;

  final Quantity quantity;
  final QuantityForm form;
  private final DecisionQuestion question;
  private final boolean isWhole;
  private final double floor;
  private final double ceiling;

  /** The quantity along each solution that has entered the band on f. */
  private final Map<Statement, Polynomial> plans = new ConcurrentHashMap<>();

  private final Map<Slot, Edge.Part> parts = new LinkedHashMap<>();

  /** What the runs have seen plans reach, which tells them the span before they end. */
  private double leastSeen = POSITIVE_INFINITY;

  private double mostSeen = NEGATIVE_INFINITY;
  private int sightings;

  /** The size that the quantity's natural units give it, in case it is 0 throughout. */
  private double typical;

  /** The place of one part, which a run fills anew as it goes. Slots are told apart by identity. */
  static final class Slot {
    final Sense direction;
    final boolean isOuter;

    Slot(Sense direction, boolean isOuter) {
      this.direction = direction;
      this.isOuter = isOuter;
    }
  }

  DecidedQuantity(DecisionQuestion question, Quantity quantity) {
    this.question = question;
    this.quantity = quantity;
    form = new QuantityForm(question.program(), quantity);
    isWhole = form.isWhole();
    floor = form.limit(Side.LOWER, question.range());
    ceiling = form.limit(Side.UPPER, question.range());
  }

  /** Takes note of a claim that has entered the band on f. */
  void addPlan(Evidence evidence) {
    Claim claim = evidence.claim();
    if (claim.kind() == Claim.Kind.UPPER) {
      form.along(claim.interval(), claim.witness().get(0))
          .ifPresent(value -> plans.put(Statement.of(claim), value));
    }
  }

  /** Takes a plan from a file on trust. */
  void addPlan(Decision.Plan plan) {
    plans.put(statement(plan.objective()), plan.value());
  }

  private Statement statement(Piece piece) {
    Sense sense = question.program().sense();
    return Statement.of(piece, BestSolutions.primalSide(sense), sense);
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

  synchronized void typicalSize(double size) {
    typical = Math.max(typical, size);
  }

  /** Returns the tolerance of a run that may use a share of an edge's, or NaN if it is unknown. */
  synchronized double runTolerance(double share) {
    double known = sightings < 2 ? Double.NaN : share * tolerance(leastSeen, mostSeen);
    return isWhole && !(known > WITHIN_ONE) ? WITHIN_ONE : known;
  }

  private double tolerance(double least, double most) {
    double size = least <= most ? Math.max(Math.abs(least), Math.abs(most)) : 0;
    return Math.max(
        question.gap() * Math.max(0, most - least), Tolerances.AGREEMENT * Math.max(typical, size));
  }

  /** Returns the decision as it stands. Its tolerance rests on a span that plans have proved. */
  Decision decision(Result optimum) {
    List<Decision.Plan> used = new ArrayList<>();
    for (Piece piece : optimum.pieces(BestSolutions.primalSide(optimum.sense()))) {
      Polynomial value = plans.get(statement(piece));
      if (value != null) {
        used.add(new Decision.Plan(piece, value));
      }
    }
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
    return new Edge(outer, inner);
  }
}
