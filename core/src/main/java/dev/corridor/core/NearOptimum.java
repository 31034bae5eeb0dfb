package dev.corridor.core;

import dev.corridor.solver.Sense;
import dev.corridor.solver.Tolerances;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/**
 * Holds a band on a restriction of the model against the band on f, to tell where its solutions are
 * surely within the slack and where none can be.
 */
final class NearOptimum {
  private final Band optimum;
  private final Slack slack;
  private final double sign;

  /** The side that solutions prove. */
  private final Side primal;

  NearOptimum(Result optimum, Slack slack) {
    this.optimum = optimum.toBand();
    this.slack = slack;
    sign = optimum.sense().sign();
    primal = optimum.sense() == Sense.MIN ? Side.UPPER : Side.LOWER;
  }

  /** Returns a quantity in a band's best solutions, where those are surely within the slack. */
  List<Piece> plans(Result restricted, List<Decision.Plan> plans) {
    Map<Piece, Polynomial> values = new HashMap<>();
    plans.forEach(plan -> values.put(plan.objective(), plan.value()));
    Runs within = new Runs();
    pairs(
        restricted,
        (own, shared) -> {
          Piece best = own.piece(primal);
          Polynomial value = best == null || own.infinite() != 0 ? null : values.get(best);
          if (best != null && value != null) {
            Polynomial reached = best.on(shared.interval()).times(sign);
            for (Polynomial budget : slack.floors(lower(shared), upper(shared))) {
              within.add(
                  new Piece(best.interval(), value, "plan", true),
                  clearlyAbove(budget, reached, shared));
            }
          }
        });
    return within.pieces();
  }

  /** Returns a cap where no plan within the slack keeps it. */
  List<Piece> refuted(Result capped, Piece cap) {
    Runs refuted = new Runs();
    for (Interval stretch : capped.infeasible()) {
      boolean isWitnessed = !capped.infeasibleOnWord().contains(stretch);
      refuted.add(
          new Piece(cap.interval(), cap.polynomial(), cap.method(), isWitnessed), List.of(stretch));
    }
    pairs(
        capped,
        (own, shared) -> {
          Piece proved = own.piece(primal.opposite());
          if (proved != null && own.infinite() == 0) {
            Polynomial least = proved.on(shared.interval()).times(sign);
            List<Interval> beyond = List.of(shared.interval());
            for (Polynomial budget : slack.ceilings(lower(shared), upper(shared))) {
              beyond = new IntervalSet(clearlyAbove(least, budget, shared)).within(beyond);
            }
            refuted.add(
                new Piece(cap.interval(), cap.polynomial(), proved.method(), proved.witnessed()),
                beyond);
          }
        });
    return refuted.pieces();
  }

  /** Visits each cell of a band with each finite cell of the optimum's within it. */
  private void pairs(Result restricted, BiConsumer<Band.Cell, Band.Cell> visitor) {
    for (Band.Cell own : restricted.toBand().cells(restricted.range())) {
      for (Band.Cell shared : optimum.cells(own.interval())) {
        if (shared.bound(Side.LOWER) != null && shared.bound(Side.UPPER) != null) {
          visitor.accept(own, shared);
        }
      }
    }
  }

  private Polynomial lower(Band.Cell cell) {
    return Objects.requireNonNull(cell.bound(primal.opposite())).times(sign);
  }

  private Polynomial upper(Band.Cell cell) {
    return Objects.requireNonNull(cell.bound(primal)).times(sign);
  }

  private static List<Interval> clearlyAbove(Polynomial high, Polynomial low, Band.Cell cell) {
    double rounding = Tolerances.ROUNDING * Math.max(high.norm(), low.norm()) + Double.MIN_NORMAL;
    return cell.inside(high.minus(low).plus(-rounding).nonNegative());
  }

  /** The stretches on which each of some pieces holds, joined where they touch. */
  private static final class Runs {
    private final Map<Piece, IntervalSet> stretches = new LinkedHashMap<>();

    void add(Piece whole, List<Interval> parts) {
      parts.forEach(stretches.computeIfAbsent(whole, unused -> new IntervalSet())::add);
    }

    List<Piece> pieces() {
      List<Piece> pieces = new ArrayList<>();
      stretches.forEach(
          (whole, parts) -> parts.toList().forEach(part -> pieces.add(whole.within(part))));
      pieces.sort(Comparator.comparingDouble(piece -> piece.interval().from()));
      return List.copyOf(pieces);
    }
  }
}
