package dev.corridor.refinement.internal.search;

import dev.corridor.core.Interval;

/**
 * An interval that waits to be bounded or split.
 *
 * @param gap what its gap is expected to be, which may be infinite
 * @param bestGap the gap after the last split that helped
 * @param stalls how often the width has been halved since then
 */
record Node(Interval interval, double gap, double bestGap, double stalls) {
  /**
   * A halving has helped if it leaves at most this share of the gap; a first-order method leaves
   * half.
   */
  private static final double HELPED = 0.75;

  /** Creates a node that no split has failed to help. */
  Node(Interval interval, double gap) {
    this(interval, gap, gap, 0);
  }

  /** Returns the node of a part, given the gap that this whole node turned out to have. */
  Node child(Interval part, double found) {
    double halvings = stalls + Math.log(interval.width() / part.width()) / Math.log(2);
    boolean hasHelped = found < Math.pow(HELPED, halvings) * bestGap;
    return hasHelped ? new Node(part, found) : new Node(part, found, bestGap, halvings);
  }
}
