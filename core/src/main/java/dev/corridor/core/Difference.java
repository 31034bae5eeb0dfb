package dev.corridor.core;

import dev.corridor.solver.Tolerances;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Subtracts one band from another, on cells where each side of both is one polynomial or absent.
 *
 * <pre>
 * lower₁ − upper₂  ≤  f₁ − f₂  ≤  upper₁ − lower₂
 * </pre>
 */
final class Difference {
  private final Result first;
  private final Result second;
  private final Interval range;
  private final double typicalSize;
  private final IntervalSet infeasibleOnWord = new IntervalSet();
  private final List<Pair> pairs = new ArrayList<>();

  /** The two bands on one cell. */
  record Pair(Band.Cell first, Band.Cell second) {
    Interval interval() {
      return first.interval();
    }

    /** Returns one side of the difference, or null where that is infinite. */
    @Nullable Piece piece(Side side) {
      Piece own = first.piece(side);
      Piece other = second.piece(side.opposite());
      if (own == null || other == null || first.infinite() != 0 || second.infinite() != 0) {
        return null;
      }
      double margin = side.outward() * (rounding(own) + rounding(other));
      return new Piece(
          interval(),
          own.on(interval()).minus(other.on(interval())).plus(margin),
          "difference",
          own.witnessed() && other.witnessed());
    }

    /** Cutting a piece and raising its degree each round once for every coefficient. */
    private static double rounding(Piece piece) {
      return Tolerances.ROUNDING * (piece.polynomial().degree() + 1) * piece.polynomial().norm();
    }

    /** Whether one side is infinite towards the other, which proves the difference infinite. */
    boolean provesInfinite(Side side) {
      // ∞ − ∞ is NaN, and proves nothing.
      return side.outward() * (infinity(first, side) - infinity(second, side.opposite())) < 0;
    }

    private static double infinity(Band.Cell cell, Side side) {
      return cell.infinite() == 0 && cell.piece(side) != null ? 0 : cell.infinity(side);
    }
  }

  Difference(Result first, Result second, Interval range) {
    this.first = first;
    this.second = second;
    this.range = range;
    Band one = first.toBand();
    Band other = second.toBand();
    typicalSize = Math.max(one.typicalSize(0), other.typicalSize(0));
    TreeSet<Double> ends = new TreeSet<>(List.of(range.to()));
    for (Band band : List.of(one, other)) {
      band.cells(range).forEach(cell -> ends.add(cell.interval().from()));
    }
    List<Interval> cells = new ArrayList<>();
    List<Double> ordered = List.copyOf(ends);
    for (int k = 1; k < ordered.size(); k++) {
      cells.add(new Interval(ordered.get(k - 1), ordered.get(k)));
    }
    // At an end, the best of each side may come from either neighbour, or from that λ alone.
    ends.forEach(end -> cells.add(new Interval(end, end)));
    cells.forEach(cell -> pairs.add(new Pair(one.cell(cell), other.cell(cell))));
    first.infeasibleOnWord().forEach(infeasibleOnWord::add);
    second.infeasibleOnWord().forEach(infeasibleOnWord::add);
  }

  List<Pair> pairs() {
    return pairs;
  }

  /** Returns by how much the two optima may seem to differ on a cell when they are equal. */
  double doubt(Pair pair, Side side) {
    return FinitePart.doubt(
        Math.max(size(pair.first().bound(side)), size(pair.second().bound(side.opposite()))),
        typicalSize);
  }

  private static double size(@Nullable Polynomial bound) {
    return bound == null ? 0 : bound.norm();
  }

  /** Whether one side of the difference rests on a solver's word. */
  boolean isOnWord(Pair pair, Side side) {
    return isOnWord(pair.first(), side) || isOnWord(pair.second(), side.opposite());
  }

  private boolean isOnWord(Band.Cell cell, Side side) {
    return cell.infinite() != 0
        ? infeasibleOnWord.contains(cell.interval())
        : Optional.ofNullable(cell.piece(side)).filter(piece -> !piece.witnessed()).isPresent();
  }

  Result.Builder toResult() {
    Band band = new Band(first.sense(), range);
    for (Pair pair : pairs) {
      for (Side side : Side.values()) {
        Piece piece = pair.piece(side);
        if (piece != null) {
          band.add(side, piece);
        } else if (pair.provesInfinite(side) && side.outward() * first.sense().sign() < 0) {
          band.addInfeasible(pair.interval());
        } else if (pair.provesInfinite(side)) {
          band.addUnbounded(pair.interval());
        }
      }
    }
    return Result.builder(first.sense(), range)
        .tolerance(first.tolerance() + second.tolerance())
        .stop(first.stop() == Stop.CONVERGED ? second.stop() : first.stop())
        .pieces(Side.LOWER, band.pieces(Side.LOWER))
        .pieces(Side.UPPER, band.pieces(Side.UPPER))
        .infeasible(band.infeasible())
        .unbounded(band.unbounded());
  }
}
