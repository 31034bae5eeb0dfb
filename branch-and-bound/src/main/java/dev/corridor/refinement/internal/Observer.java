package dev.corridor.refinement.internal;

import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.core.internal.Evidence;
import java.util.function.Supplier;

/** Hears what a refinement does. An exception from it ends the refinement. */
public interface Observer {
  /** Receives each claim that enters the band, from any thread. */
  void accepted(Evidence evidence);

  /** Is called several times a second, on the thread that started the run. */
  void tick(Supplier<Progress> progress, Supplier<Result> soFar);
}
