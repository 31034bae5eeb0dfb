package dev.corridor.core;

import java.util.List;

/**
 * The answer to a question on a map, as rectangles that do not overlap.
 *
 * @param holds where the answer is surely yes, edges included
 * @param fails where it is surely no
 * @param undecided the rest
 */
public record Regions(List<Rectangle> holds, List<Rectangle> fails, List<Rectangle> undecided) {
  /** Copies the lists. */
  public Regions {
    holds = List.copyOf(holds);
    fails = List.copyOf(fails);
    undecided = List.copyOf(undecided);
  }
}
