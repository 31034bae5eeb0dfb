package dev.corridor.core;

/** One side of the band. */
public enum Side {
  /** Values that f is not below. */
  LOWER,
  /** Values that f is not above. */
  UPPER;

  /** Returns the other side. */
  public Side opposite() {
    return this == LOWER ? UPPER : LOWER;
  }

  /** Returns the direction in which a bound of this side gets looser: −1 or 1. */
  public double outward() {
    return this == LOWER ? -1 : 1;
  }

  /** Returns "lower" or "upper". */
  public String word() {
    return this == LOWER ? "lower" : "upper";
  }
}
