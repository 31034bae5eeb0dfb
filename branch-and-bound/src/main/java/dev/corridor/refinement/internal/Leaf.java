package dev.corridor.refinement.internal;

import dev.corridor.core.Interval;

/**
 * An interval that waits to be bounded or split.
 *
 * @param gap what its gap is expected to be, which may be infinite
 * @param streak how many splits in a row left the trouble in their left part (below 0) or right
 *     part
 */
record Leaf(Interval interval, double gap, int streak) {
  Leaf(Interval interval, double gap) {
    this(interval, gap, 0);
  }
}
