package dev.corridor.core;

import java.util.List;

/**
 * An enclosure of the smallest or the largest f over the range.
 *
 * @param atLeast a value that the extreme is not below
 * @param atMost a value that it is not above
 * @param where the stretches outside which it cannot lie
 */
public record Extreme(double atLeast, double atMost, List<Interval> where) {
  /** Copies the list. */
  public Extreme {
    where = List.copyOf(where);
  }
}
