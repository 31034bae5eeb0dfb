package dev.corridor.core;

import dev.corridor.solver.Sense;
import dev.corridor.solver.Tolerances;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Joins all that is proved of the least or the most of a quantity into one band. */
final class EdgeBand {
  /** The share of the tolerance by which a plan's value is moved, for its witness's violations. */
  private static final double PLAN_MARGIN = 1e-3;

  /** A piece that crosses more whole numbers than this gains too little from rounding. */
  private static final int MOST_STEPS = 64;

  private final Decision.Grounds grounds;
  private final Band band;

  /** The side that plans prove. */
  private final Side inner;

  private final List<String> notes = new ArrayList<>();

  private EdgeBand(Sense direction, Interval range, Decision.Grounds grounds) {
    this.grounds = grounds;
    band = new Band(direction, range);
    inner = direction == Sense.MIN ? Side.UPPER : Side.LOWER;
  }

  static Result of(
      Sense direction,
      Result optimum,
      NearOptimum near,
      Decision.Grounds grounds,
      List<Piece> plan) {
    EdgeBand joined = new EdgeBand(direction, optimum.range(), grounds);
    Edge edge = grounds.edge(direction);
    joined.addPlans(plan);
    edge.capped().forEach(part -> joined.addPlans(near.plans(part.band(), part.plans())));
    joined.addInner(edge.inner());
    joined.addOuter(edge.outer());
    edge.capped().forEach(part -> joined.addCap(near.refuted(part.band(), part.cap())));
    List<Interval> withoutPlans =
        Stream.concat(optimum.infeasible().stream(), optimum.unbounded().stream()).toList();
    Result.Builder result =
        Result.builder(direction, optimum.range())
            .parameter(optimum.parameter())
            .assumptions(optimum.assumptions())
            .tolerance(grounds.tolerance())
            .infeasible(withoutPlans)
            .infeasibleOnWord(optimum.infeasibleOnWord())
            .unbounded(joined.band.unbounded());
    for (Side side : Side.values()) {
      result.pieces(side, joined.band.pieces(side));
    }
    withoutPlans.forEach(joined.band::addInfeasible);
    boolean isClosed = joined.band.open(optimum.range(), grounds.tolerance()).isEmpty();
    edge.bands().stream()
        .filter(unused -> !isClosed)
        .forEach(part -> joined.notes.addAll(part.notes()));
    return result
        .stop(isClosed ? Stop.CONVERGED : Stop.RESOLUTION)
        .notes(joined.notes.stream().distinct().toList())
        .build();
  }

  private void addInner(List<Edge.Part> parts) {
    for (Edge.Part part : parts) {
      part.band().pieces(inner).forEach(piece -> add(inner, piece));
      part.band().unbounded().forEach(band::addUnbounded);
    }
  }

  private void addPlans(List<Piece> plan) {
    double margin = inner.outward() * PLAN_MARGIN * grounds.tolerance();
    for (Piece piece : plan) {
      add(inner, new Piece(piece.interval(), piece.polynomial().plus(margin), "plan", true));
    }
  }

  private void addOuter(List<Edge.Part> parts) {
    Side outer = inner.opposite();
    double limit = outer == Side.LOWER ? grounds.floor() : grounds.ceiling();
    if (Double.isFinite(limit)) {
      add(outer, new Piece(band.range(), Polynomial.of(limit), "limits", true));
    }
    parts.forEach(part -> part.band().pieces(outer).forEach(this::addOuter));
  }

  /** No plan keeps the cap, so a whole number lies beyond it by a whole step. */
  private void addCap(List<Piece> refuted) {
    for (Piece cap : refuted) {
      double step = grounds.isWhole() && isLevel(cap) ? inner.outward() : 0;
      addOuter(
          new Piece(cap.interval(), cap.polynomial().plus(step), cap.method(), cap.witnessed()));
    }
  }

  /** Whether a cap is one whole number throughout, but for the rounding of its cuts. */
  private static boolean isLevel(Piece cap) {
    Polynomial line = cap.polynomial();
    return line.plus(-Math.rint(line.at(0))).norm() <= Tolerances.ROUNDING * line.norm();
  }

  private void addOuter(Piece piece) {
    if (isRefuted(piece)) {
      notes.add("a bound of " + piece.method() + " is left out, since a plan goes beyond it");
    } else {
      add(inner.opposite(), piece);
    }
  }

  /** Each part has passed a gate of its own, and no gate has held it against the others. */
  private boolean isRefuted(Piece outer) {
    for (Band.Cell cell : band.cells(outer.interval())) {
      Polynomial reached = cell.bound(inner);
      if (cell.infinite() != 0 && cell.interval().width() > 0) {
        return true;
      }
      if (reached != null
          && outer.on(cell.interval()).minus(reached).times(inner.outward()).max()
              > PLAN_MARGIN * grounds.tolerance() + Tolerances.AGREEMENT * reached.norm()) {
        return true;
      }
    }
    return false;
  }

  private void add(Side side, Piece piece) {
    (grounds.isWhole() ? rounded(side, piece) : List.of(piece))
        .forEach(step -> band.add(side, step));
  }

  /** Returns a bound on a whole number as steps, each at the next whole number inwards. */
  private static List<Piece> rounded(Side side, Piece piece) {
    double inward = -side.outward();
    Polynomial rising = piece.polynomial().times(inward);
    Polynomial sure = rising.plus(-Tolerances.NEARLY_WHOLE * Math.max(1, rising.norm()));
    double first = Math.ceil(sure.min());
    double steps = Math.ceil(sure.max()) - first;
    if (steps > MOST_STEPS || Tolerances.NEARLY_WHOLE * rising.norm() > 0.1) {
      return List.of(piece);
    }
    Band.Cell whole = new Band.Cell(piece.interval(), null, null, 0);
    List<Piece> pieces = new ArrayList<>();
    for (int k = 0; k <= steps; k++) {
      Polynomial level = Polynomial.of(inward * (first + k) + 0.0);
      for (Interval part : whole.inside(sure.plus(1 - first - k).nonNegative())) {
        pieces.add(new Piece(part, level, piece.method(), piece.witnessed()));
      }
    }
    return pieces;
  }
}
