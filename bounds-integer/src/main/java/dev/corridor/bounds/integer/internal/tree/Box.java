package dev.corridor.bounds.integer.internal.tree;

import dev.corridor.core.Side;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;
import java.util.stream.IntStream;

/** The column limits of one node. */
final class Box {
  final double[] low;
  final double[] high;

  /** Starts from some limits, and draws those of integer columns in as a check does. */
  Box(Limits limits, int[] integers) {
    this(limits.low().toArray(), limits.high().toArray());
    for (int j : integers) {
      low[j] = Math.ceil(low[j] - Tolerances.NEARLY_WHOLE) + 0.0;
      high[j] = Math.floor(high[j] + Tolerances.NEARLY_WHOLE) + 0.0;
    }
  }

  private Box(double[] low, double[] high) {
    this.low = low;
    this.high = high;
  }

  /** A new limit for one column. */
  record Change(int column, Side side, double limit) {}

  Box copy() {
    return new Box(low.clone(), high.clone());
  }

  /** Returns a copy with one change. */
  Box with(Change change) {
    Box copy = copy();
    copy.apply(change);
    return copy;
  }

  /** Takes a new limit, unless the present one is tighter. */
  void apply(Change change) {
    int j = change.column();
    if (change.side() == Side.LOWER) {
      low[j] = Math.max(low[j], change.limit());
    } else {
      high[j] = Math.min(high[j], change.limit());
    }
  }

  boolean isEmpty() {
    return IntStream.range(0, low.length).anyMatch(j -> low[j] > high[j]);
  }

  /** Returns other limits, with those of the integer columns taken from this box. */
  Limits ofIntegers(Limits others, int[] integers) {
    double[] least = others.low().toArray();
    double[] most = others.high().toArray();
    for (int j : integers) {
      least[j] = low[j];
      most[j] = high[j];
    }
    return new Limits(Vector.of(least), Vector.of(most));
  }
}
