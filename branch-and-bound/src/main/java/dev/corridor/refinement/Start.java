package dev.corridor.refinement;

import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import java.util.function.Function;

/** What a run takes over from before. */
@FunctionalInterface
public interface Start {
  /** Nothing. */
  Start EMPTY = gate -> {};

  /** Offers each part to the run's gate, and may act on the verdict. */
  void offerTo(Function<Submission, Verdict> gate);
}
