package dev.corridor.refinement.internal.search;

import dev.corridor.core.Interval;
import dev.corridor.refinement.internal.goal.TrackedBand;
import dev.corridor.refinement.internal.selection.Portfolio;
import dev.corridor.refinement.internal.selection.Sampler;
import dev.corridor.solver.Status;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** The ways to bound an interval or prove f infinite on it, and the limits to splitting it. */
record Bounding(
    Portfolio lower, Portfolio upper, Prover prover, Sampler sampler, TrackedBand band) {
  boolean canSplit(Interval interval) {
    return interval.width() > band.resolution() && !band.gate().isDisputed(interval);
  }

  boolean isOneSided() {
    return lower.isEmpty() || upper.isEmpty();
  }

  /** Tries to prove an interval infeasible or unbounded, if the solves at both its ends say so. */
  boolean prove(Interval interval) {
    Set<Status> ends =
        sampler.atEnds(interval).stream().map(Sampler.Sample::status).collect(Collectors.toSet());
    // Solvers often fail on infeasible programs, and the proof does not depend on them.
    if (EnumSet.of(Status.INFEASIBLE, Status.FAILED).containsAll(ends)) {
      return prover.proveInfeasible(interval);
    }
    return ends.equals(Set.of(Status.UNBOUNDED)) && prover.proveUnbounded(interval);
  }

  /** With integers the ends are not solved unless the lower side finds nothing at the middle. */
  void proveIfUnbound(Interval interval, boolean hasLower) {
    if (!hasLower
        && lower.bounder().lacksBound(new Interval(interval.middle(), interval.middle()))) {
      boolean unused = prove(interval);
    }
  }
}
