package dev.corridor.refinement.internal.selection;

/** How far a {@link Portfolio} goes beyond its first choices while an interval stays open. */
public enum Persistence {
  /** It tries others only where there is no bound at all, since a split is likely to help. */
  USUAL(0.08),
  /** It tries others in any case, since the interval will not be split. */
  LAST_CHANCE(0.08),
  /** The same with a large share of the work, since splitting has stopped helping. */
  STALLED(0.4);

  /** The share of all work that such trials may take. */
  final double share;

  Persistence(double share) {
    this.share = share;
  }
}
