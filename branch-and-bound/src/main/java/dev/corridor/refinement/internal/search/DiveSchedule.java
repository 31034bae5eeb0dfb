package dev.corridor.refinement.internal.search;

/**
 * Spaces out the dives of a {@link StallCheck} while they keep gaining. Thread-safe.
 *
 * <p>On some programs the gap stays the same down to a certain width, and then vanishes. Every node
 * stalls on the way there, and every dive tells the same. So each dive that gains lets more nodes
 * be split without one than the dive before, and a dive that fails ends that.
 */
final class DiveSchedule {
  private static final long GROWTH = 4;

  private long spacing;
  private long left;

  /** Returns whether a stalled node leaves the dive to its children. */
  synchronized boolean postpones() {
    return left-- > 0;
  }

  synchronized void add(boolean hasGained) {
    spacing = hasGained ? Math.max(1, GROWTH * spacing) : 0;
    left = spacing;
  }
}
