package dev.corridor.bounds.coefwise;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.corridor.core.method.BoundMethod;

/** Registers the method {@code coefwise}. */
public final class CoefwiseModule extends AbstractModule {
  /** Creates the module. */
  public CoefwiseModule() {}

  @Override
  protected void configure() {
    MapBinder.newMapBinder(binder(), String.class, BoundMethod.class)
        .addBinding("coefwise")
        .toInstance(new Coefwise());
  }
}
