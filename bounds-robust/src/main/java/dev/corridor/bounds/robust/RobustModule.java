package dev.corridor.bounds.robust;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.corridor.core.method.BoundMethod;

/** Registers the six methods whose names start with {@code robust-}. */
public final class RobustModule extends AbstractModule {
  /** Creates the module. */
  public RobustModule() {}

  @Override
  protected void configure() {
    MapBinder<String, BoundMethod> methods =
        MapBinder.newMapBinder(binder(), String.class, BoundMethod.class);
    methods.addBinding("robust-flat").toInstance(new RobustFlat());
    methods.addBinding("robust-left").toInstance(RobustEnd.left());
    methods.addBinding("robust-right").toInstance(RobustEnd.right());
    methods.addBinding("robust-yzflat").toInstance(RobustSlope.of(0));
    methods.addBinding("robust-slope").toInstance(RobustSlope.pairwise());
    methods.addBinding("robust-envelope").toInstance(new RobustEnvelope());
  }
}
