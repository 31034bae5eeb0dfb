package dev.corridor.bounds.chord;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.corridor.bounds.integer.IntegerMethods;
import dev.corridor.core.method.BoundMethod;

/** Registers the methods {@code chord}, {@code tilted} and {@code tree}. */
public final class ChordModule extends AbstractModule {
  /** Creates the module. */
  public ChordModule() {}

  @Override
  protected void configure() {
    MapBinder<String, BoundMethod> methods =
        MapBinder.newMapBinder(binder(), String.class, BoundMethod.class);
    BoundMethod chord = new Chord();
    methods.addBinding("chord").toInstance(IntegerMethods.overAssignments(chord));
    methods.addBinding("tilted").toInstance(IntegerMethods.tilted(chord));
    methods.addBinding("tree").toInstance(IntegerMethods.tree(chord));
  }
}
