package dev.corridor.refinement.internal;

import dev.corridor.core.Interval;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What to do with one interval: bound it as far as seems useful, and say what is left. */
abstract class Strategy {
  /** A gap that is still this share of its parent's has not been helped by the split. */
  private static final double STALLED = 0.9;

  final Context context;
  final Frontier frontier;
  final Portfolio lower;
  final Portfolio upper;
  final Prover prover;

  Strategy(Context context, Frontier frontier, Portfolio lower, Portfolio upper, Prover prover) {
    this.context = context;
    this.frontier = frontier;
    this.lower = lower;
    this.upper = upper;
    this.prover = prover;
  }

  /** Returns the number of equal intervals to start from. */
  abstract int firstIntervals();

  /** Works on an interval, and returns the parts of it that need more work. */
  abstract List<Leaf> process(Leaf leaf);

  final boolean isSettled(Interval interval) {
    return context.goal.refines() && context.ledger.unsettled(interval).isEmpty();
  }

  final boolean canSplit(Interval interval) {
    return context.goal.refines()
        && interval.width() > context.resolution()
        && !context.ledger.isDisputed(interval);
  }

  /** Tries to prove an interval infeasible or unbounded, if the solves at both its ends say so. */
  final boolean prove(Interval interval, Solution start, Solution end) {
    Set<Status> statuses = EnumSet.of(start.status(), end.status());
    // Solvers often fail on infeasible programs, and the proof does not depend on them.
    if (EnumSet.of(Status.INFEASIBLE, Status.FAILED).containsAll(statuses)) {
      return prover.proveInfeasible(interval);
    }
    return statuses.equals(EnumSet.of(Status.UNBOUNDED)) && prover.proveUnbounded(interval);
  }

  static boolean hasStalled(Leaf leaf, double gap) {
    return !(gap < STALLED * leaf.gap());
  }

  /** Whether to go on with an interval; too many that splitting does not help are given up. */
  final boolean isWorthSplitting(Leaf leaf, double gap) {
    if (!hasStalled(leaf, gap) || frontier.tolerateStall(leaf.interval())) {
      return true;
    }
    context.notes.add(
        "splitting further did not narrow the band, and was given up", leaf.interval());
    return false;
  }
}
