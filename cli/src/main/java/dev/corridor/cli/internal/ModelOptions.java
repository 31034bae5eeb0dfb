package dev.corridor.cli.internal;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.formats.ModelReader;
import dev.corridor.report.Figures;
import dev.corridor.solver.Sense;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where λ is in a model. */
public final class ModelOptions {
  @Option(
      names = "--delta",
      paramLabel = "D.csv",
      description = "Coefficients that move: a CSV file of row,column,delta and perhaps shape.")
  private @Nullable Path delta;

  @Option(
      names = "--scale",
      paramLabel = "ROWS:COLUMNS",
      description = "Multiply matching coefficients by 1 + λ; * and ? are wildcards. Repeatable.")
  private List<String> scales = new ArrayList<>();

  @Option(
      names = "--values",
      split = ",",
      paramLabel = "λ",
      description = "The value of each export, in the files' order.")
  private List<Double> values = new ArrayList<>();

  @Mixin private ExportOptions export = new ExportOptions();

  @Option(
      names = "--linear",
      description = "Join two exports by straight lines, whatever their numbers suggest.")
  private boolean linear;

  @Option(
      names = "--check",
      paramLabel = "MODEL",
      description = "A third export, to find and confirm the shape between two.")
  private @Nullable Path check;

  @Option(
      names = "--check-at",
      paramLabel = "λ",
      description = "The value at which --check was exported.")
  private @Nullable Double checkAt;

  @Option(
      names = "--sense",
      paramLabel = "min|max",
      description = "Overrides the file's direction of optimisation.")
  private @Nullable Sense sense;

  @Mixin private FixOptions fix = new FixOptions();

  /** The values at which the export command was run. */
  private final List<Double> exported = new ArrayList<>();

  private List<Result> stored = List.of();
  private double seconds = Double.POSITIVE_INFINITY;
  private double exportSeconds;

  /** Says which stored result the model is read for. */
  void readFor(Result result) {
    stored = List.of(result);
  }

  /** Has an export command stopped after some time. */
  void limitTime(double limit) {
    seconds = limit;
  }

  /** Returns what an export command has left of that time. */
  double secondsLeft() {
    return Math.max(0, seconds - exportSeconds);
  }

  /** Whether the options or a second model say how λ enters. */
  boolean isParametric(List<Path> models) {
    return delta != null || !scales.isEmpty() || models.size() > 1 || hasCommand();
  }

  /** Has {@code --export} ask another program for its files. */
  void askOf(Dialogue exporter) {
    export.askOf(exporter);
  }

  /** Returns what these options say of a model with two parameters. */
  PairInput forMap(List<Path> models, Optional<Path> parameters) {
    if (delta != null || !scales.isEmpty() || !values.isEmpty() || linear || check != null) {
      throw new InputException(
          "a map's model is given with --parameters P.csv, as it was to 'map'");
    }
    return new PairInput(models, parameters, export, fix, Optional.ofNullable(sense));
  }

  boolean fixesColumns() {
    return fix.isGiven();
  }

  /** Returns the user's own names of the columns, which are known once the model is read. */
  Map<String, String> aliases() {
    return fix.aliases();
  }

  boolean hasCommand() {
    return export.command().isPresent();
  }

  /** Whether nothing but two exports says how λ enters, so that their shapes may be guessed. */
  boolean guesses(List<Path> models) {
    return models.size() == 2 && check == null && !linear;
  }

  /** Has two exports joined by straight lines from now on. */
  void takeLines() {
    linear = true;
  }

  /** Returns the range from the smallest of {@code --values} to the largest, if they are given. */
  Optional<Interval> span() {
    return values.isEmpty()
        ? Optional.empty()
        : Optional.of(new Interval(Collections.min(values), Collections.max(values)));
  }

  /** Reads a program in which λ must have been given a place, and which must serve a range. */
  ParametricProgram readParametric(
      List<Path> models, Interval range, String parameter, PrintWriter messages) {
    if (!isParametric(models) && !models.isEmpty() && values.isEmpty()) {
      throw new InputException(
          "say where the parameter is: give --delta D.csv, --scale ROWS:COLUMNS, more exports of the model or --export COMMAND");
    }
    requireWithinValues(range);
    ParametricProgram program = read(models, () -> range, parameter, messages);
    requireDefined(program, range);
    return program;
  }

  private void requireWithinValues(Interval range) {
    if (values.size() > 1 && !span().orElseThrow().contains(range)) {
      throw new InputException(
          "the exports say nothing outside "
              + span().orElseThrow()
              + ", and the range is "
              + range);
    }
  }

  /** Refuses a range on which a program has no value, naming the delta file that it came from. */
  void requireDefined(ParametricProgram program, Interval range) {
    try {
      program.requireDefinedOn(range);
    } catch (InputException e) {
      throw delta == null ? e : new InputException(delta + ": " + e.getMessage(), e);
    }
  }

  /**
   * Reads the program; the range is asked for only where it says at which values the model is
   * exported.
   */
  ParametricProgram read(
      List<Path> models, Supplier<Interval> range, String parameter, PrintWriter messages) {
    requireOneWayIn(models);
    fix.check();
    ParametricProgram free = readUnfixed(models, range, parameter, messages);
    ParametricProgram program = fix.applyTo(free, models);
    for (Result result : stored) {
      if (!Fingerprint.of(program).equals(result.fingerprint())) {
        fix.requireSameAs(result.options(), "the result");
      }
    }
    return program;
  }

  private ParametricProgram readUnfixed(
      List<Path> models, Supplier<Interval> range, String parameter, PrintWriter messages) {
    ModelReader reader =
        new ModelReader(messages::println).withParameter(parameter).forResults(stored);
    reader = sense == null ? reader : reader.withSense(sense);
    reader = linear ? reader.withStraightLines() : reader;
    if (hasCommand()) {
      long start = System.nanoTime();
      ParametricProgram program =
          export.read(
              reader.withExportTimeLimit(GoalOptions.duration(seconds)),
              range.get(),
              messages,
              exported::add);
      exportSeconds = export.runsCommand() ? (System.nanoTime() - start) / 1e9 : 0;
      return program;
    }
    if (!values.isEmpty()) {
      return check == null || checkAt == null || models.size() != values.size()
          ? reader.readExports(models, values)
          : reader.readExports(
              Stream.concat(models.stream(), Stream.of(check)).toList(),
              Stream.concat(values.stream(), Stream.of(checkAt)).toList());
    }
    Path model = models.get(0);
    if (models.size() > 1) {
      return check == null || checkAt == null
          ? reader.readExports(model, models.get(1), range.get())
          : reader.readExports(model, models.get(1), range.get(), check, checkAt);
    }
    if (delta != null) {
      return reader.read(model, delta);
    }
    return scales.isEmpty() ? reader.read(model) : reader.readScaled(model, scales);
  }

  private void requireOneWayIn(List<Path> models) {
    if (hasCommand() != models.isEmpty()) {
      throw new InputException(
          hasCommand()
              ? "give model files or --export, not both"
              : "give a MODEL, or --export COMMAND");
    }
    if (Stream.of(
                delta != null,
                !scales.isEmpty(),
                models.size() > 1 || !values.isEmpty(),
                hasCommand())
            .filter(given -> given)
            .count()
        > 1) {
      throw new InputException("give only one of --delta, --scale, several exports and --export");
    }
    if (models.size() > 2 && values.isEmpty()) {
      throw new InputException(
          "give the value of each of the " + models.size() + " exports with --values");
    }
    if ((check == null) != (checkAt == null) || (check != null && models.size() < 2)) {
      throw new InputException(
          "--check and --check-at go together, and with two exports of the model");
    }
    if (linear && (models.size() != 2 || check != null)) {
      throw new InputException("--linear is for two exports alone");
    }
  }

  /** Returns every file that is read. */
  List<Path> files(List<Path> models) {
    return Stream.concat(
            models.stream(),
            Stream.of(delta, check, fix.file().orElse(null)).filter(Objects::nonNull))
        .toList();
  }

  /** Returns the inputs as a result records them: by name, without the user's folders. */
  Map<String, String> labels(List<Path> models) {
    Map<String, String> labels = new LinkedHashMap<>();
    labels.put(
        "model",
        models.stream()
            .map(model -> String.valueOf(model.getFileName()))
            .collect(Collectors.joining(", ")));
    export.command().ifPresent(command -> labels.put("model", command));
    if (values.size() + exported.size() > 0) {
      labels.put(
          "values",
          Stream.concat(values.stream(), exported.stream())
              .map(Figures::exact)
              .collect(Collectors.joining(",")));
    }
    if (delta != null) {
      labels.put("delta", String.valueOf(delta.getFileName()));
    }
    if (!scales.isEmpty()) {
      labels.put("scale", String.join(" ", scales));
    }
    labels.putAll(fix.labels());
    return labels;
  }
}
