package dev.corridor.solver.ojalgo;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.corridor.solver.Solver;

/** Registers the back end {@code ojalgo}. */
public final class OjAlgoModule extends AbstractModule {
  /** Creates the module, which loads nothing of ojAlgo. */
  public OjAlgoModule() {}

  @Override
  protected void configure() {
    MapBinder.newMapBinder(binder(), String.class, Solver.class)
        .addBinding("ojalgo")
        .toInstance(new OjAlgoSolver());
  }
}
