package com.example.reuse;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.corridor.core.method.BoundMethod;

/** Registers the method {@code reuse}. */
public final class ReuseModule extends AbstractModule {
  @Override
  protected void configure() {
    MapBinder.newMapBinder(binder(), String.class, BoundMethod.class)
        .addBinding("reuse")
        .toInstance(new Reuse());
  }
}
