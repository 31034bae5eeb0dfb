package dev.corridor.refinement.internal.task;

import dev.corridor.refinement.internal.goal.TrackedBand;
import dev.corridor.solver.SolveOptions;
import java.util.function.Supplier;

/** Gives the limits for a solve that starts now. */
public record SolveLimits(Clock clock, TrackedBand band, boolean hasIntegers)
    implements Supplier<SolveOptions> {
  /** The search nodes for a solve that comes before any tolerance is known, to size f. */
  public static final long SIZING_NODES = 2000;

  /**
   * The share of the tolerance that a search may leave as its gap; the upper side needs the rest.
   */
  private static final double SOLVER_GAP = 0.4;

  /** The share of the remaining time that one search may take, so that others get a turn. */
  private static final double TIME_SHARE = 0.25;

  @Override
  public SolveOptions get() {
    double left = clock.limit() - clock.elapsed();
    SolveOptions options = SolveOptions.unlimited().withCancellation(clock.halt());
    if (!hasIntegers) {
      return options.withSeconds(left);
    }
    options =
        options.withSeconds(
            Math.min(left, TIME_SHARE * Math.max(left, TIME_SHARE * clock.limit())));
    if (band.goal().isFinal()) {
      return options;
    }
    return band.knowsTolerance()
        ? options.withAbsoluteGap(SOLVER_GAP * band.tolerance())
        : options.withNodes(SIZING_NODES);
  }
}
