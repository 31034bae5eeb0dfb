package dev.corridor.solver.highs;

import com.sun.jna.Pointer;
import dev.corridor.solver.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Interrupts HiGHS when a stop is requested, and when a warm simplex circles on an ill-conditioned
 * basis, which it does without counting iterations.
 */
final class Watchdog implements HighsApi.Listener {
  /** A simplex that makes fewer than this many iterations in this many turns is circling. */
  private static final int LEAST_ITERATIONS = 16;

  private static final int TURNS = 128;

  private Cancellation cancellation = new Cancellation();
  private boolean minds;
  private boolean isCircling;
  private int turns;
  private int iterations;

  /** Prepares for a run, in which circling may or may not be a reason to stop. */
  void watch(Cancellation request, boolean mindCircling) {
    cancellation = request;
    minds = mindCircling;
    isCircling = false;
    turns = 0;
    iterations = 0;
  }

  boolean sawCircling() {
    return isCircling;
  }

  @Override
  public void invoke(int type, Pointer message, Pointer out, @Nullable Pointer in, Pointer user) {
    if (minds && ++turns % TURNS == 0) {
      int now = HighsApi.Highs_getCallbackDataOutItem(out, "simplex_iteration_count").getInt(0);
      isCircling |= Math.abs(now - iterations) < LEAST_ITERATIONS;
      iterations = now;
    }
    // The flag is sticky, so it is written on every call.
    if (in != null) {
      in.setInt(0, cancellation.isRequested() || isCircling ? 1 : 0);
    }
  }
}
