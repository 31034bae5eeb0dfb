package dev.corridor.spark.internal;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.refinement.Methods;
import dev.corridor.refinement.Settings;
import dev.corridor.refinement.Setup;
import dev.corridor.solver.Solver;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that tasks have in common, which is broadcast once. An executor keeps its copy, so the
 * program is decoded and the plugins are loaded by its first task alone.
 */
final class Workshop implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] program;
  private final byte[] choices;
  private final byte[][] plugins;
  private transient @Nullable Worker worker;

  /** The names of a side's methods. */
  record Selection(List<String> names, boolean automatic) {
    static Selection of(Methods methods) {
      return new Selection(List.copyOf(methods.byName().keySet()), methods.automatic());
    }

    Methods from(Corridor corridor) {
      Map<String, BoundMethod> byName = new LinkedHashMap<>();
      names.forEach(name -> byName.put(name, installed(corridor.methods(), name)));
      return new Methods(byName, automatic);
    }
  }

  /** A setup without its program, and with its methods and back ends by name. */
  record Choices(
      Interval range,
      Settings settings,
      List<String> solvers,
      Selection lower,
      Selection upper,
      Selection installed,
      boolean keepsWitnesses) {}

  private Workshop(byte[] program, byte[] choices, byte[][] plugins) {
    this.program = program;
    this.choices = choices;
    this.plugins = plugins;
  }

  static Workshop of(Setup setup, boolean keepsWitnesses, List<Path> plugins) {
    Choices choices =
        new Choices(
            setup.range(),
            setup.settings(),
            List.copyOf(setup.solvers().keySet()),
            Selection.of(setup.lower()),
            Selection.of(setup.upper()),
            Selection.of(setup.installed()),
            keepsWitnesses);
    return new Workshop(
        ProgramCodec.encode(setup.program()),
        Wire.write(choices),
        plugins.stream().map(Workshop::content).toArray(byte[][]::new));
  }

  /** Fills an encoded order on an executor, and returns the encoded reply. */
  byte[] fill(byte[] order, BooleanSupplier isKilled) {
    return Wire.write(worker().fill(Wire.read(order, Order.class), isKilled));
  }

  private synchronized Worker worker() {
    if (worker == null) {
      Corridor corridor = Corridor.withPlugins(Stream.of(plugins).map(Workshop::file).toList());
      Choices chosen = Wire.read(choices, Choices.class);
      Map<String, Solver> solvers = new LinkedHashMap<>();
      chosen.solvers().forEach(name -> solvers.put(name, runnable(corridor, name)));
      worker =
          new Worker(
              new Setup(
                  ProgramCodec.decode(program),
                  chosen.range(),
                  chosen.settings(),
                  solvers,
                  chosen.lower().from(corridor),
                  chosen.upper().from(corridor),
                  chosen.installed().from(corridor)),
              chosen.keepsWitnesses());
    }
    return worker;
  }

  /** Falling back to another solver would make the result's record of its solver false. */
  private static Solver runnable(Corridor corridor, String name) {
    Solver backEnd = installed(corridor.solvers(), name);
    Optional<String> obstacle = backEnd.unavailable();
    if (obstacle.isPresent()) {
      throw new InputException(
          "solver '" + name + "' cannot run on an executor (" + obstacle.get() + ")");
    }
    return backEnd;
  }

  private static <T> T installed(Map<String, T> byName, String name) {
    T found = byName.get(name);
    if (found == null) {
      throw new InputException("'" + name + "' is not installed on an executor");
    }
    return found;
  }

  private static byte[] content(Path jar) {
    try {
      return Files.readAllBytes(jar);
    } catch (IOException e) {
      throw new InputException(jar + ": cannot read: " + e.getMessage(), e);
    }
  }

  private static Path file(byte[] jar) {
    try {
      Path file = Files.createTempFile("corridor-plugin", ".jar");
      file.toFile().deleteOnExit();
      return Files.write(file, jar);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
