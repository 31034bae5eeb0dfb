package dev.corridor.solver.highs;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.corridor.solver.Solver;

/** Registers the back end {@code highs}. */
public final class HighsModule extends AbstractModule {
  /** Creates the module, which loads no native code. */
  public HighsModule() {}

  @Override
  protected void configure() {
    MapBinder.newMapBinder(binder(), String.class, Solver.class)
        .addBinding("highs")
        .toInstance(new HighsSolver());
  }
}
