package dev.corridor.spark.internal;

import dev.corridor.core.Interval;
import java.util.List;

/** Decides what tasks do. Only the driver's thread uses it. */
interface Schedule {
  /**
   * Returns at most a number of new orders. None, with none out, means that the work is done.
   *
   * @param secondsLeft what remains of the time limit, which may be infinite
   */
  List<Order> next(int count, double secondsLeft);

  /** Takes note of a reply, whose findings are in the tally already. */
  void done(Order order, Reply reply);

  /** Takes note of a stretch on which checked bounds contradicted each other. */
  default void dispute(Interval stretch) {}
}
