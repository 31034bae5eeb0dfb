package dev.corridor.refinement;

import dev.corridor.core.Activity;
import dev.corridor.core.Result;
import dev.corridor.gate.Evidence;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Hears what a refinement does. An exception from it ends the refinement. */
public interface Observer {
  /**
   * Returns what is to receive each claim that enters the band, from any thread, if anything is.
   */
  Optional<Consumer<Evidence>> witnesses();

  /** Is called several times a second, on the thread that started the run. */
  void tick(Supplier<Activity> activity, Supplier<Result> soFar);
}
