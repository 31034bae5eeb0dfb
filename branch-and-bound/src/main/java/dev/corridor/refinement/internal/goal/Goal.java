package dev.corridor.refinement.internal.goal;

import dev.corridor.core.Interval;
import dev.corridor.core.Stop;
import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import dev.corridor.toolkit.Cuts;
import java.util.List;
import java.util.Optional;

/**
 * What a run is to find out. The defaults are those of a band that is closed everywhere. Numbers
 * are those of the program that minimises, in natural units.
 */
public interface Goal {
  /** Returns the parts of an interval that need more work under a tolerance. */
  List<Interval> unsettled(Interval interval, double tolerance);

  /** Returns the intervals to start from, given the number of parts that suits a whole band. */
  default List<Interval> firstIntervals(Interval range, int parts) {
    return Cuts.split(range, parts);
  }

  /** Returns whether those intervals are bounded once, and never split. */
  default boolean isFinal() {
    return false;
  }

  /** Returns the gap that an interval with these values of f at its ends may keep at its middle. */
  default double allowedGap(double start, double end, double tolerance) {
    return tolerance;
  }

  /**
   * Returns whether one λ or one sliver can decide the answer, and a rough band elsewhere adds
   * nothing to it.
   */
  default boolean turnsOnSlivers() {
    return false;
  }

  /** Returns whether one finite bound can settle an interval on which f is infinite. */
  default boolean settlesOnOneSide() {
    return false;
  }

  /** Returns whether solutions are of no use beyond some value, so that none need be found. */
  default boolean hasCutoff() {
    return false;
  }

  /**
   * Returns what methods take for the upper bound at a λ. They seek solutions below it, and prove
   * that there is none a tolerance below it. It guides their work, and enters no band.
   */
  default double valueToBeat(double lambda, double upper, double tolerance) {
    return upper;
  }

  /** Takes note of what the gate was offered, and of its verdict. */
  default void note(Submission submission, Verdict verdict) {}

  /** Returns why a run ends, given what cut it short if anything did. */
  default Stop stop(Interval range, double tolerance, Optional<Stop> cutShort) {
    return unsettled(range, tolerance).isEmpty()
        ? Stop.CONVERGED
        : cutShort.orElse(Stop.RESOLUTION);
  }
}
