package dev.corridor.gate.internal.exact;

import static dev.corridor.gate.internal.exact.Refutation.require;

import dev.corridor.core.Side;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseVector;
import dev.corridor.solver.Tolerances;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One limit of a row, or a cutoff on the objective, as sign·a·x ≤ limit. It implies a column's
 * limit if every point of a box beyond that breaks it at both ends of the interval, and so
 * throughout.
 */
final class ExactImplication {
  private static final Dyadic LEAST_COEFFICIENT = Dyadic.of(Tolerances.TINY / 2);

  /** A whole number is cut off only by more than a solution may break a row by. */
  private static final Dyadic LEAST_EXCESS = Dyadic.of(Tolerances.ABSOLUTE / 2);

  private final LinearProgram program;
  private final ExactRows.Row row;
  private final Side side;
  private final Line limit;

  /** Takes the limit that the row's activity has on one side. */
  ExactImplication(LinearProgram program, ExactRows.Row row, Side side, Line limit) {
    this.program = program;
    this.row = row;
    this.side = side;
    this.limit =
        (side == Side.UPPER ? limit : limit.negate())
            .plus(Line.constant(row.bends[row.columns.length].stray(side.opposite())));
  }

  /** Requires each of some limits to follow within a box, and returns their sides. */
  Side[] sides(SparseVector limits, Span[] box) throws Refutation {
    Side[] sides = new Side[limits.size()];
    int[] places = new int[limits.size()];
    for (int n = 0; n < places.length; n++) {
      places[n] = Arrays.binarySearch(row.columns, limits.index(n));
      require(places[n] >= 0, "the tree limits a column by a row that does not hold it");
      sides[n] = row.lines[places[n]].start().signum() > 0 ? side : side.opposite();
    }
    for (Function<Line, Dyadic> end : List.<Function<Line, Dyadic>>of(Line::start, Line::end)) {
      @Nullable Dyadic[] least = new Dyadic[row.columns.length];
      Dyadic sum = end.apply(limit).negate();
      int unlimited = 0;
      for (int k = 0; k < least.length; k++) {
        Dyadic term = least(end, k, box[row.columns[k]]);
        least[k] = term;
        unlimited += term == null ? 1 : 0;
        sum = term == null ? sum : sum.plus(term);
      }
      for (int n = 0; n < places.length; n++) {
        Dyadic own = least[places[n]];
        require(
            unlimited == (own == null ? 1 : 0)
                && isBrokenBeyond(
                    end, places[n], sides[n], limits.value(n), own == null ? sum : sum.minus(own)),
            "a column's limit in the tree does not follow from its row");
      }
    }
    return sides;
  }

  /** Takes the least of the other terms, less the limit. */
  private boolean isBrokenBeyond(
      Function<Line, Dyadic> end, int k, Side limited, double value, Dyadic rest) {
    Dyadic lowest = coefficient(end, k, Side.LOWER);
    Dyadic highest = coefficient(end, k, Side.UPPER);
    boolean isInteger = program.isInteger(row.columns[k]);
    Dyadic stated = Dyadic.of(value);
    Dyadic beyond = isInteger ? stated.plus(Dyadic.of(limited.outward())) : stated;
    Dyadic excess = rest.plus(lowest.times(beyond).min(highest.times(beyond)));
    return LEAST_COEFFICIENT.isBelow(limited == Side.UPPER ? lowest : highest.negate())
        && (isInteger ? stated.isInteger() && LEAST_EXCESS.isBelow(excess) : excess.signum() >= 0);
  }

  /** Returns the least or the most that sign × a coefficient counts with at one end. */
  private Dyadic coefficient(Function<Line, Dyadic> end, int k, Side extreme) {
    Dyadic value = side == Side.UPPER ? end.apply(row.lines[k]) : end.apply(row.lines[k]).negate();
    Dyadic stray = row.bends[k].stray(side == Side.UPPER ? extreme : extreme.opposite());
    return extreme == Side.UPPER ? value.plus(stray) : value.minus(stray);
  }

  private @Nullable Dyadic least(Function<Line, Dyadic> end, int k, Span limits) {
    Dyadic first = limits.leastTimes(coefficient(end, k, Side.LOWER));
    Dyadic last = row.isCurved ? limits.leastTimes(coefficient(end, k, Side.UPPER)) : first;
    return first == null || last == null ? null : first.min(last);
  }
}
