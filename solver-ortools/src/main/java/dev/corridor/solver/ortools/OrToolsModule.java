package dev.corridor.solver.ortools;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.corridor.solver.Solver;

/** Registers the back ends {@code ortools} and {@code ortools-clp}. */
public final class OrToolsModule extends AbstractModule {
  /** Creates the module, which loads no native code. */
  public OrToolsModule() {}

  @Override
  protected void configure() {
    MapBinder<String, Solver> solvers =
        MapBinder.newMapBinder(binder(), String.class, Solver.class);
    solvers.addBinding("ortools").toInstance(OrToolsSolver.glop());
    solvers.addBinding("ortools-clp").toInstance(OrToolsSolver.clp());
  }
}
