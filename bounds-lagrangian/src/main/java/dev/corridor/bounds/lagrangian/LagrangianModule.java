package dev.corridor.bounds.lagrangian;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.corridor.core.method.BoundMethod;

/** Registers the methods {@code lagrangian} and {@code lagrangian-coef}. */
public final class LagrangianModule extends AbstractModule {
  /** Creates the module. */
  public LagrangianModule() {}

  @Override
  protected void configure() {
    MapBinder<String, BoundMethod> methods =
        MapBinder.newMapBinder(binder(), String.class, BoundMethod.class);
    methods.addBinding("lagrangian").toInstance(new Lagrangian(false));
    methods.addBinding("lagrangian-coef").toInstance(new Lagrangian(true));
  }
}
