package dev.corridor.gate.internal.check;

import dev.corridor.core.Side;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;
import java.util.ArrayDeque;
import java.util.Deque;

/** The column limits of a tree's current node, with the changes that led to them. */
final class Box {
  private final double[] low;
  private final double[] high;
  private final Deque<Change> trail = new ArrayDeque<>();

  private record Change(int column, double low, double high) {}

  /** Starts from some limits, and draws those of integer columns in to whole numbers. */
  Box(LinearProgram program, Limits limits) {
    low = limits.low().toArray();
    high = limits.high().toArray();
    program.integers().stream()
        .forEach(
            j -> {
              low[j] = Math.ceil(low[j] - Tolerances.NEARLY_WHOLE);
              high[j] = Math.floor(high[j] + Tolerances.NEARLY_WHOLE);
            });
  }

  double low(int column) {
    return low[column];
  }

  double high(int column) {
    return high[column];
  }

  /** Takes a new limit, unless the present one is tighter. */
  void tighten(int column, Side side, double limit) {
    trail.push(new Change(column, low[column], high[column]));
    if (side == Side.LOWER) {
      low[column] = Math.max(low[column], limit);
    } else {
      high[column] = Math.min(high[column], limit);
    }
  }

  int changes() {
    return trail.size();
  }

  /** Undoes all but the first so many changes. */
  void keep(int changes) {
    while (trail.size() > changes) {
      Change last = trail.pop();
      low[last.column()] = last.low();
      high[last.column()] = last.high();
    }
  }

  Frame frame() {
    Limits limits = new Limits(Vector.of(low), Vector.of(high));
    return new Frame(false, limits, limits);
  }
}
