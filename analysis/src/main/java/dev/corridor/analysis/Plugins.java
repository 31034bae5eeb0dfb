package dev.corridor.analysis;

import com.google.inject.AbstractModule;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.multibindings.OptionalBinder;
import dev.corridor.core.InputException;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.refinement.Engine;
import dev.corridor.refinement.Refinement;
import dev.corridor.solver.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The methods and back ends that Guice modules register, each under one name, and the engine. */
record Plugins(Map<String, BoundMethod> methods, Map<String, Solver> solvers, Engine engine) {
  static Plugins load(List<Module> extra) {
    try {
      List<Module> modules = new ArrayList<>(extra);
      ServiceLoader.load(Module.class, Plugins.class.getClassLoader()).forEach(modules::add);
      // Duplicates are let in here so that they can be reported in one line below.
      modules.add(
          new AbstractModule() {
            @Override
            protected void configure() {
              MapBinder.newMapBinder(binder(), String.class, BoundMethod.class).permitDuplicates();
              MapBinder.newMapBinder(binder(), String.class, Solver.class).permitDuplicates();
              OptionalBinder.newOptionalBinder(binder(), Engine.class)
                  .setDefault()
                  .toInstance(Refinement::run);
            }
          });
      Injector injector = Guice.createInjector(modules);
      return new Plugins(
          unique("method", injector.getInstance(new Key<Map<String, Set<BoundMethod>>>() {})),
          unique("solver", injector.getInstance(new Key<Map<String, Set<Solver>>>() {})),
          injector.getInstance(Engine.class));
    } catch (CreationException e) {
      throw new InputException(
          "a plugin is faulty: "
              + e.getErrorMessages().iterator().next().getMessage().lines().findFirst().orElse(""),
          e);
    } catch (ProvisionException | ServiceConfigurationError | LinkageError e) {
      throw PluginJars.unloadable(e);
    }
  }

  private static <T> Map<String, T> unique(String kind, Map<String, Set<T>> registered) {
    Map<String, T> byName = new TreeMap<>();
    registered.forEach(
        (name, all) -> {
          if (all.size() > 1) {
            throw new InputException(
                "two plugins register the "
                    + kind
                    + " '"
                    + name
                    + "': "
                    + all.stream()
                        .map(one -> one.getClass().getName())
                        .collect(Collectors.joining(" and ")));
          }
          if (name.equals(MethodChoice.AUTO)
              || name.equals(MethodChoice.NONE)
              || name.isBlank()
              || name.contains(",")) {
            throw new InputException("a plugin cannot name a " + kind + " '" + name + "'");
          }
          byName.put(name, all.iterator().next());
        });
    return Collections.unmodifiableMap(byName);
  }

  static <T> T find(String kind, Map<String, T> byName, String name) {
    T found = byName.get(name);
    if (found == null) {
      throw new InputException(
          "unknown " + kind + " '" + name + "'; choose from " + String.join(", ", byName.keySet()));
    }
    return found;
  }
}
