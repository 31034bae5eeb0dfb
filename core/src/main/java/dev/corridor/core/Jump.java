package dev.corridor.core;

/**
 * A change of f, larger than the tolerance, across a narrow stretch.
 *
 * @param place the stretch that holds it
 * @param before f at the stretch's left end, to within the tolerance
 * @param after f at its right end, likewise
 */
public record Jump(Interval place, double before, double after) {
  /** Returns after − before. */
  public double size() {
    return after - before;
  }
}
