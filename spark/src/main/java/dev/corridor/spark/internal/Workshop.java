package dev.corridor.spark.internal;

import dev.corridor.analysis.Corridor;
import dev.corridor.analysis.internal.Job;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.refinement.internal.BackEnds;
import dev.corridor.refinement.internal.Goal;
import dev.corridor.refinement.internal.Methods;
import dev.corridor.refinement.internal.Setup;
import dev.corridor.solver.Solver;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /** A job without its program, and with its methods and back ends by name. */
  record Choices(
      Interval range,
      Goal goal,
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

  static Workshop of(Job job, boolean keepsWitnesses, List<Path> plugins) {
    Choices choices =
        new Choices(
            job.setup().range(),
            job.setup().goal(),
            job.solvers(),
            Selection.of(Objects.requireNonNull(job.setup().methods().get(Side.LOWER))),
            Selection.of(Objects.requireNonNull(job.setup().methods().get(Side.UPPER))),
            Selection.of(job.setup().installed()),
            keepsWitnesses);
    return new Workshop(
        ProgramCodec.encode(job.setup().program()),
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
      List<Solver> solvers =
          chosen.solvers().stream().map(name -> runnable(corridor, name)).toList();
      worker =
          new Worker(
              new Setup(
                  ProgramCodec.decode(program),
                  chosen.range(),
                  chosen.goal(),
                  new BackEnds(solvers.get(0), solvers.stream().skip(1).findFirst()),
                  Map.of(
                      Side.LOWER,
                      chosen.lower().from(corridor),
                      Side.UPPER,
                      chosen.upper().from(corridor)),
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
