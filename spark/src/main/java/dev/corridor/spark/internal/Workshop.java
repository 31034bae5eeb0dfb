package dev.corridor.spark.internal;

import dev.corridor.analysis.Corridor;
import dev.corridor.analysis.internal.Job;
import dev.corridor.core.InputException;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.refinement.internal.Methods;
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

  /** The parts of a job that go by name. */
  record Choices(
      String solver, Selection lower, Selection upper, Selection provers, boolean keepsWitnesses) {}

  private Workshop(byte[] program, byte[] choices, byte[][] plugins) {
    this.program = program;
    this.choices = choices;
    this.plugins = plugins;
  }

  static Workshop of(Job job, List<Path> plugins) {
    Choices choices =
        new Choices(
            job.solver(),
            Selection.of(Objects.requireNonNull(job.methods().get(Side.LOWER))),
            Selection.of(Objects.requireNonNull(job.methods().get(Side.UPPER))),
            Selection.of(job.provers()),
            job.keepsWitnesses());
    return new Workshop(
        ProgramCodec.encode(job.program()),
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
      Solver backEnd = installed(corridor.solvers(), chosen.solver());
      // Falling back to another solver would make the result's record of its solver false.
      Optional<String> obstacle = backEnd.unavailable();
      if (obstacle.isPresent()) {
        throw new InputException(
            "solver '" + chosen.solver() + "' cannot run on an executor (" + obstacle.get() + ")");
      }
      worker =
          new Worker(
              ProgramCodec.decode(program),
              chosen.solver(),
              backEnd,
              Map.of(
                  Side.LOWER,
                  chosen.lower().from(corridor),
                  Side.UPPER,
                  chosen.upper().from(corridor)),
              chosen.provers().from(corridor),
              chosen.keepsWitnesses());
    }
    return worker;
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
