package dev.corridor.refinement;

import dev.corridor.core.Activity;
import dev.corridor.core.Interval;
import dev.corridor.core.Result;
import dev.corridor.core.Stop;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Gate;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import dev.corridor.refinement.internal.goal.TrackedBand;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A {@link Gate}'s band, held against a run's goal, for an {@link Engine} that has the bounds found
 * elsewhere. Unless a method says otherwise, its numbers are those of the program that minimises,
 * in natural units. Thread-safe.
 */
public interface BandTracker {
  /** Returns an empty band, whose gate tells a listener of each claim that enters. */
  static BandTracker of(
      NaturalProgram natural, Settings settings, Optional<Consumer<Evidence>> listener) {
    return new TrackedBand(natural, settings, Optional.empty(), listener);
  }

  /** Returns the gate, to ask about the band. */
  Gate gate();

  /** Offers something to the gate, and learns the size of f from its solves. */
  Verdict offer(Submission submission);

  /** Takes note of two limits on f at one λ, for the tolerance alone. */
  void learn(double lambda, double atLeast, double atMost);

  /** Returns whether the tolerance was given, or rests on at least this many values of f. */
  boolean restsOn(int values);

  /** Returns the gap that counts as closed. */
  double tolerance();

  /** Returns the parts of an interval that need more work under a tolerance. */
  List<Interval> unsettled(Interval interval, double tolerance);

  /** Returns how badly an interval with a gap needs work. */
  double urgency(Interval interval, double gap);

  /** Returns the state of a run, in the user's units. */
  Activity activity(Activity.Phase phase, long solves, double seconds);

  /** Returns why a run ends with this band, given what cut it short if anything did. */
  Stop stop(Optional<Stop> cutShort);

  /** Returns the band in the user's sense and units, with its own warnings before some notes. */
  Result.Builder result(List<String> notes);
}
