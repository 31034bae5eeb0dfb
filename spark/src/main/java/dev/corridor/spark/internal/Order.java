package dev.corridor.spark.internal;

import dev.corridor.core.Interval;
import dev.corridor.gate.Finding;
import dev.corridor.refinement.Settings;
import java.util.List;

/** What one task is asked to do. */
sealed interface Order {
  /** Solve at one λ, to learn the size of f. */
  record Probe(double lambda, double seconds) implements Order {}

  /**
   * Refine a part of the range.
   *
   * @param closed the band on the parts of the span that need no more work
   */
  record Refine(Interval span, Settings settings, List<Finding> closed) implements Order {}
}
