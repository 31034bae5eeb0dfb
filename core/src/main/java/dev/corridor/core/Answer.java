package dev.corridor.core;

import java.util.List;

/**
 * Where a condition on f holds. A λ at which two stretches meet belongs to the decided one.
 *
 * @param holds where it surely holds
 * @param fails where it surely fails
 * @param undecided where the band is too wide to tell
 */
public record Answer(List<Interval> holds, List<Interval> fails, List<Interval> undecided) {
  /** Copies the lists. */
  public Answer {
    holds = List.copyOf(holds);
    fails = List.copyOf(fails);
    undecided = List.copyOf(undecided);
  }
}
