package dev.corridor.analysis;

import com.google.inject.Module;
import dev.corridor.core.InputException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;

/** Opens the jars that a user names as plugins. */
final class PluginJars {
  private static final String SERVICE_FILE = "META-INF/services/" + Module.class.getName();

  private PluginJars() {}

  /** Returns the Guice modules that the jars add to those on the class path. */
  static List<Module> modules(List<Path> jars) {
    if (jars.isEmpty()) {
      return List.of();
    }
    ClassLoader loader =
        new URLClassLoader(
            jars.stream().map(PluginJars::location).toArray(URL[]::new),
            PluginJars.class.getClassLoader());
    try {
      return ServiceLoader.load(Module.class, loader).stream()
          .filter(provider -> loader.equals(provider.type().getClassLoader()))
          .map(ServiceLoader.Provider::get)
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw unloadable(e);
    }
  }

  /** Returns the fault to report for a plugin whose classes could not be loaded or made. */
  static InputException unloadable(Throwable e) {
    return new InputException(
        "a plugin could not be loaded: "
            + Objects.requireNonNullElse(e.getCause(), e).toString().lines().findFirst().orElse(""),
        e);
  }

  private static URL location(Path jar) {
    if (!Files.isRegularFile(jar)) {
      throw new InputException(jar + ": no such plugin file");
    }
    try (JarFile opened = new JarFile(jar.toFile())) {
      if (opened.getEntry(SERVICE_FILE) == null) {
        throw new InputException(jar + ": not a plugin, since it has no " + SERVICE_FILE);
      }
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new InputException(jar + ": not a readable jar (" + e.getMessage() + ")", e);
    }
  }
}
