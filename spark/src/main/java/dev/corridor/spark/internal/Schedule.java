package dev.corridor.spark.internal;

import dev.corridor.refinement.BandTracker;
import java.util.List;
import java.util.OptionalDouble;

/** Decides what tasks do. Only the driver's thread uses it. */
interface Schedule {
  /**
   * Returns at most a number of new orders. None, with none out, means that the work is done.
   *
   * @param secondsLeft what remains of the time limit, which may be infinite
   */
  List<Order> next(int count, double secondsLeft);

  /** Takes note of a reply, whose findings are in the band already. */
  void done(Order order, Reply reply);

  /**
   * Returns the tolerance for a task, in the user's units. While f's spread is unknown, the task
   * must find its own.
   *
   * @param scale the factor from those units to the band's
   */
  static OptionalDouble sharedTolerance(BandTracker band, double scale) {
    return band.restsOn(2) ? OptionalDouble.of(band.tolerance() / scale) : OptionalDouble.empty();
  }
}
