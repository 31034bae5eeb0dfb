package dev.corridor.core;

import dev.corridor.core.Comparison.Cause;
import dev.corridor.solver.Sense;
import java.util.List;

/**
 * Where the sign of a {@link Difference} is sure, and why it is not elsewhere. Bounds hold within
 * the gate's tolerances only, so two optima that agree within those never count as different.
 */
final class Preference {
  private final Sense sense;
  private final Interval range;
  private final List<Difference.Pair> pairs;
  private final IntervalSet first = new IntervalSet();
  private final IntervalSet second = new IntervalSet();
  private final IntervalSet decided = new IntervalSet();
  private final IntervalSet onSolversWord = new IntervalSet();

  Preference(Difference difference, Sense sense, Interval range) {
    this.sense = sense;
    this.range = range;
    pairs = difference.pairs();
    Side provesFirst = sense == Sense.MIN ? Side.UPPER : Side.LOWER;
    for (Difference.Pair pair : pairs) {
      for (Side side : Side.values()) {
        List<Interval> sure = clearOfZero(pair, side, difference.doubt(pair, side));
        sure.forEach(side == provesFirst ? first::add : second::add);
        if (difference.isOnWord(pair, side)) {
          sure.stream().filter(part -> !decided.contains(part)).forEach(onSolversWord::add);
        }
        sure.forEach(decided::add);
      }
    }
  }

  /** Returns where the upper side is below −doubt, or the lower side above doubt. */
  private static List<Interval> clearOfZero(Difference.Pair pair, Side side, double doubt) {
    Piece piece = pair.piece(side);
    if (piece == null) {
      return pair.provesInfinite(side) ? List.of(pair.interval()) : List.of();
    }
    Polynomial lead = piece.polynomial().times(-side.outward());
    return pair.first().inside(lead.plus(-doubt - Double.MIN_NORMAL).nonNegative());
  }

  List<Interval> first() {
    return first.toList();
  }

  List<Interval> second() {
    return second.toList();
  }

  List<Interval> onSolversWord() {
    return onSolversWord.toList();
  }

  List<Interval> undecided() {
    return decided.missingFrom(range);
  }

  List<Interval> undecided(Cause cause) {
    IntervalSet stretches = new IntervalSet();
    for (Difference.Pair pair : pairs) {
      if ((pair.interval().width() > 0 || range.width() == 0) && cause(pair) == cause) {
        decided.missingFrom(pair.interval()).forEach(stretches::add);
      }
    }
    return stretches.toList();
  }

  private Cause cause(Difference.Pair pair) {
    double infinite = pair.first().infinite();
    if (infinite != 0 && infinite == pair.second().infinite()) {
      return sense.sign() * infinite > 0 ? Cause.BOTH_INFEASIBLE : Cause.BOTH_UNBOUNDED;
    }
    return pair.first().gap() == null || pair.second().gap() == null
        ? Cause.MISSING_BOUND
        : Cause.TOO_CLOSE;
  }
}
