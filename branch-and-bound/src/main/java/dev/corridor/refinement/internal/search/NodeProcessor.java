package dev.corridor.refinement.internal.search;

import dev.corridor.core.Interval;
import dev.corridor.refinement.internal.selection.Persistence;
import dev.corridor.refinement.internal.selection.Sampler;
import java.util.List;

/** What is done with one interval: it is bounded as far as seems useful, and the rest handed on. */
interface NodeProcessor {
  Bounding bounding();

  /** Returns the number of equal intervals to start a whole band from. */
  int firstParts();

  /** Returns the steps that give a rough band, which the threads share before any other work. */
  default List<Runnable> roughBand(List<Interval> firstIntervals) {
    return List.of();
  }

  /** Finds f at one of the first points. */
  default void sample(double lambda) {
    Sampler.Sample unused = bounding().sampler().at(lambda);
  }

  /** Works on an interval, and returns the parts of it that need more work. */
  List<Node> process(Node node, Persistence persistence);

  /** Gives a stretch that stays open whatever bounds are cheap, at the end of the run. */
  default void cover(Interval stretch) {}
}
