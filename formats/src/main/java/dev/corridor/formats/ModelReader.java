package dev.corridor.formats;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParameterSet;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.core.Shape;
import dev.corridor.formats.internal.exports.Export;
import dev.corridor.formats.internal.exports.ExportFolder;
import dev.corridor.formats.internal.exports.Exporter;
import dev.corridor.formats.internal.exports.Exports;
import dev.corridor.formats.internal.exports.KeptExports;
import dev.corridor.formats.internal.model.DeltaReader;
import dev.corridor.formats.internal.model.Model;
import dev.corridor.formats.internal.model.Names;
import dev.corridor.formats.internal.model.Scaling;
import dev.corridor.solver.Sense;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a parametric program from files. A model is in free or fixed MPS or in the CPLEX LP format,
 * plain or gzipped; its content tells which. Every method throws {@link InputException}, with one
 * line that names the file and the cause, rather than guess what a file means.
 *
 * <p>A reader is immutable, and may be shared if its consumer of messages may.
 */
public final class ModelReader {
  private Consumer<String> messages;
  private @Nullable Sense sense;
  private String parameter = "λ";
  private boolean takesLines;
  private Consumer<Path> deltaFiles = file -> {};
  private ExportJobs.Allowance allowance = ExportJobs.Allowance.USUAL;
  private Set<Fingerprint> stored = Set.of();

  /**
   * Creates a reader.
   *
   * @param messages gets findings and warnings, one line each; warnings start with "warning: "
   */
  public ModelReader(Consumer<String> messages) {
    this.messages = Objects.requireNonNull(messages);
  }

  /** Returns a changed copy; no reader changes once it has been handed out. */
  private ModelReader with(Consumer<ModelReader> change) {
    ModelReader copy = new ModelReader(messages);
    copy.sense = sense;
    copy.parameter = parameter;
    copy.takesLines = takesLines;
    copy.deltaFiles = deltaFiles;
    copy.allowance = allowance;
    copy.stored = stored;
    change.accept(copy);
    return copy;
  }

  /** Returns a reader that optimises in this direction, whatever a file says. */
  public ModelReader withSense(Sense newSense) {
    return with(copy -> copy.sense = Objects.requireNonNull(newSense));
  }

  /**
   * Returns a reader that calls the parameter by this name in its messages and in a program's
   * assumptions.
   */
  public ModelReader withParameter(String name) {
    return with(copy -> copy.parameter = Objects.requireNonNull(name));
  }

  /**
   * Returns a reader that joins two exports by straight lines, even where their numbers suggest a
   * curve.
   */
  public ModelReader withStraightLines() {
    return with(copy -> copy.takesLines = true);
  }

  /**
   * Returns a reader that reports each delta file that a parameter file names, before it reads that
   * file and before any export. The listener may refuse one with an {@link InputException}.
   */
  public ModelReader onDeltaFile(Consumer<Path> listener) {
    return with(copy -> copy.deltaFiles = Objects.requireNonNull(listener));
  }

  /**
   * Returns a reader that runs an export command up to so many times at once. The program that it
   * finds is the same. The command must not write to any other fixed file.
   */
  public ModelReader withExportJobs(int jobs) {
    if (jobs < 1) {
      throw new InputException("the number of export jobs must be at least 1, not " + jobs);
    }
    return with(copy -> copy.allowance = new ExportJobs.Allowance(jobs, allowance.secondsLeft()));
  }

  /**
   * Returns a reader that stops any export command, and fails, once some time has passed from now.
   */
  public ModelReader withExportTimeLimit(Duration limit) {
    long start = System.nanoTime();
    double seconds = limit.getSeconds() + limit.getNano() / 1e9;
    DoubleSupplier left = () -> seconds - (System.nanoTime() - start) / 1e9;
    return with(copy -> copy.allowance = new ExportJobs.Allowance(allowance.jobs(), left));
  }

  /**
   * Returns a reader for the exports behind some stored results, in order to verify or resume them.
   * Where one was made with the curves that an earlier release fitted, it finds those again.
   */
  public ModelReader forResults(Collection<Result> results) {
    Set<Fingerprint> fingerprints =
        results.stream().map(Result::fingerprint).collect(Collectors.toUnmodifiableSet());
    return with(copy -> copy.stored = fingerprints);
  }

  /** Reads a model in which nothing moves. */
  public ParametricProgram read(Path model) {
    return withinMemory(model, () -> load(model).whole());
  }

  /**
   * Reads a model and a CSV file with the header {@code row,column,delta}, whose lines each add
   * λ·delta to a coefficient. The objective's name addresses the costs. The column {@code RHS}
   * moves both limits of a row; for the objective it is minus the constant, as in MPS. A fourth
   * column {@code shape} may hold a {@link Shape}, and the line then adds shape(λ)·delta.
   */
  public ParametricProgram read(Path model, Path delta) {
    return withinMemory(model, () -> DeltaReader.read(load(model), delta, messages));
  }

  /**
   * Reads a model in which the coefficients that any pattern matches become a·(1 + λ).
   *
   * @param patterns each of the form {@code ROWS:COLUMNS}, where {@code *} is any text and {@code
   *     ?} any one character. Wildcards match neither the objective nor {@code RHS}; name those in
   *     full. A pattern that matches no nonzero is an error.
   */
  public ParametricProgram readScaled(Path model, List<String> patterns) {
    return withinMemory(model, () -> Scaling.apply(load(model), patterns, messages));
  }

  /**
   * Reads one model exported at both ends of a range. A datum follows a power of λ or of 1 ± λ if
   * its two values give that away, and otherwise a straight line; {@link
   * ParametricProgram#assumptions} says which. Rows and columns are matched by name. A column bound
   * that moves becomes a further row. The program stands for the model inside the range only.
   */
  public ParametricProgram readExports(Path atFrom, Path atTo, Interval range) {
    requireWidth(range);
    return join(List.of(atFrom, atTo), List.of(range.from(), range.to()), false);
  }

  /** Reads three exports: at both ends of a range, and at {@code checkAt} strictly inside it. */
  public ParametricProgram readExports(
      Path atFrom, Path atTo, Interval range, Path check, double checkAt) {
    requireWidth(range);
    if (!(range.from() < checkAt && checkAt < range.to())) {
      throw new InputException(
          check
              + ": the check must be at a value strictly inside "
              + range
              + ", not at "
              + checkAt);
    }
    return join(List.of(atFrom, atTo, check), List.of(range.from(), range.to(), checkAt), false);
  }

  /**
   * Reads one model exported at several values, and finds the shape of each datum. With three or
   * more, every shape is confirmed by an export that its fit did not use. The program is defined
   * from the smallest value to the largest.
   *
   * @param values the value of each file, in the files' order
   * @throws InputException also if the exports do not settle a shape, with the values at which to
   *     export next
   */
  public ParametricProgram readExports(List<Path> files, List<Double> values) {
    if (files.size() != values.size() || files.size() < 2) {
      throw new InputException(
          "there must be two or more exports and a value for each, not "
              + Names.count(files.size(), "export")
              + " and "
              + Names.count(values.size(), "value"));
    }
    Set<Double> seen = new HashSet<>();
    for (double value : values) {
      if (!Double.isFinite(value) || !seen.add(value + 0.0)) {
        throw new InputException(
            "the value "
                + value
                + (Double.isFinite(value)
                    ? " is given for two exports"
                    : " is not a finite number"));
      }
    }
    return join(files, values, true);
  }

  /**
   * Has a model exported at as few values of a range as it takes to confirm the shape of each
   * datum. The same model and range always lead to the same values.
   *
   * @param exporter writes the model at a value, and returns its file; an {@link ExportCommand} is
   *     one
   */
  public ParametricProgram readExports(DoubleFunction<Path> exporter, Interval range) {
    return exports()
        .explore(range, (value, earlier) -> Export.of(value, load(exporter.apply(value)), earlier));
  }

  /**
   * Runs an {@link ExportCommand} at as few values of a range as it takes. After a failure the
   * exports so far are kept in any case, and a message says where.
   *
   * @param folder where the exports stay, and are used again if the command still writes the same;
   *     without one they are temporary
   * @param listener is told each value before the command runs at it
   */
  public ParametricProgram readExports(
      String command,
      String extension,
      Optional<Path> folder,
      Interval range,
      DoubleConsumer listener) {
    return ExportFolder.use(
        folder,
        messages,
        place ->
            explore(
                new ExportCommand(command, place, extension),
                folder.map(kept -> new KeptExports(kept.toAbsolutePath(), command)),
                range,
                listener));
  }

  ParametricProgram explore(
      ExportCommand command, Optional<KeptExports> kept, Interval range, DoubleConsumer listener) {
    try (ExportJobs jobs = jobs(command, kept, listener)) {
      return exports()
          .explore(
              range,
              new Exporter() {
                @Override
                public Export at(double value, List<Export> earlier) {
                  return Export.of(value, load(jobs.at(value)), earlier);
                }

                @Override
                public void expect(List<Double> values) {
                  jobs.expect(values);
                }
              });
    }
  }

  ExportJobs jobs(ExportCommand command, Optional<KeptExports> kept, DoubleConsumer listener) {
    return new ExportJobs(command, allowance, kept, listener, messages);
  }

  Consumer<String> messages() {
    return messages;
  }

  ParameterReader parameters(Path table) {
    return new ParameterReader(this, table, messages, deltaFiles, Optional.empty());
  }

  Exports exports() {
    return new Exports(messages, parameter, takesLines, stored);
  }

  /**
   * Reads a model and a CSV file with a line for each parameter to rank. Its columns are {@code
   * name}, {@code from}, {@code to}, and one of {@code scale} with patterns, {@code delta} with a
   * file and {@code export} with a command. Files are found, and commands run, in the folder of the
   * CSV file.
   */
  public ParameterSet readParameters(Path model, Path parameters) {
    return withinMemory(model, () -> parameters(parameters).read(() -> load(model)));
  }

  /**
   * Reads parameters as {@link #readParameters(Path, Path)} does, but runs no command.
   *
   * @param exporter writes the model with a named parameter at a value, and returns its file
   */
  public ParameterSet readParameters(
      Path model, Path parameters, BiFunction<String, Double, Path> exporter) {
    return withinMemory(
        model,
        () ->
            new ParameterReader(this, parameters, messages, deltaFiles, Optional.of(exporter))
                .read(() -> load(model)));
  }

  ModelReader withMessages(Consumer<String> other) {
    return with(copy -> copy.messages = other);
  }

  private static void requireWidth(Interval range) {
    if (range.width() == 0) {
      throw new InputException("two exports need a range with from < to, not " + range);
    }
  }

  private ParametricProgram join(List<Path> files, List<Double> values, boolean confines) {
    return withinMemory(
        files.get(0),
        () -> {
          List<Export> exports = new ArrayList<>();
          for (int k = 0; k < files.size(); k++) {
            exports.add(Export.of(values.get(k), load(files.get(k)), exports));
          }
          return exports().join(exports, confines);
        });
  }

  Model load(Path model) {
    return Model.read(model, sense, messages);
  }

  static <T> T withinMemory(Path model, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (OutOfMemoryError e) {
      throw InputException.outOfMemory(model + ": the input", e);
    }
  }
}
