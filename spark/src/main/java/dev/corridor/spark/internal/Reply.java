package dev.corridor.spark.internal;

import dev.corridor.core.Point;
import dev.corridor.core.Stats;
import dev.corridor.core.Stop;
import dev.corridor.core.internal.Evidence;
import java.util.List;

/** What a task sends back. */
sealed interface Reply {
  /**
   * What one solve says of the program that minimises; either limit may be infinite.
   *
   * @param seconds how long the solve took
   */
  record Value(double lambda, double atLeast, double atMost, double seconds) implements Reply {}

  /**
   * The outcome of refining a span.
   *
   * @param findings all that entered the task's band, in order
   * @param witnesses the evidence for them, if a certificate is written
   * @param tolerance the gap that the task took for closed
   */
  record Refined(
      List<Finding> findings,
      List<Evidence> witnesses,
      List<Point> points,
      Stop stop,
      double tolerance,
      Stats stats,
      List<String> notes)
      implements Reply {}
}
