package dev.corridor.bounds.integer;

import dev.corridor.core.Interval;
import dev.corridor.core.method.Task;

/**
 * How far below the upper bound the relaxations of a run have had solutions, for their intervals'
 * width. That tells what no single assignment does: how finely the range will have to be cut.
 * Thread-safe.
 */
final class Losses {
  private double loss;
  private double width;

  static Losses of(Task task) {
    return task.shared(Losses.class, Losses::new);
  }

  synchronized void add(Interval interval, double found) {
    if (Double.isFinite(found)) {
      loss += Math.max(0, found);
      width += interval.width();
    }
  }

  /** Returns the loss to expect on an interval, which is 0 before the first search. */
  synchronized double on(Interval interval) {
    return width > 0 ? loss / width * interval.width() : 0;
  }
}
