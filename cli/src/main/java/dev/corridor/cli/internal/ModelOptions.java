package dev.corridor.cli.internal;

import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.formats.ModelReader;
import dev.corridor.solver.Sense;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where λ is in a model. */
public final class ModelOptions {
  @Option(
      names = "--delta",
      paramLabel = "D.csv",
      description = "Coefficients that move: a CSV file of row,column,delta.")
  private @Nullable Path delta;

  @Option(
      names = "--scale",
      paramLabel = "ROWS:COLUMNS",
      description = "Multiply matching coefficients by 1 + λ; * and ? are wildcards. Repeatable.")
  private List<String> scales = new ArrayList<>();

  @Option(
      names = "--check",
      paramLabel = "MODEL",
      description = "A third export, to check that two exports are linear in λ.")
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

  /** Whether the options or a second model say how λ enters. */
  boolean isParametric(List<Path> models) {
    return delta != null || !scales.isEmpty() || models.size() > 1;
  }

  /** Reads a program in which λ must have been given a place. */
  public ParametricProgram readParametric(List<Path> models, Interval range, PrintWriter messages) {
    if (!isParametric(models)) {
      throw new InputException(
          "say where the parameter is: give --delta D.csv, --scale ROWS:COLUMNS or a second export of the model");
    }
    return read(models, () -> range, messages);
  }

  /** Reads the program; the range is asked for only with two exports. */
  ParametricProgram read(List<Path> models, Supplier<Interval> range, PrintWriter messages) {
    if ((delta == null ? 0 : 1) + (scales.isEmpty() ? 0 : 1) + (models.size() - 1) > 1) {
      throw new InputException("give only one of --delta, --scale and a second export");
    }
    if ((check == null) != (checkAt == null) || (check != null && models.size() < 2)) {
      throw new InputException(
          "--check and --check-at go together, and with two exports of the model");
    }
    ModelReader reader =
        sense == null
            ? new ModelReader(messages::println)
            : new ModelReader(messages::println).withSense(sense);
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

  /** Returns every file that is read. */
  List<Path> files(List<Path> models) {
    return Stream.concat(models.stream(), Stream.of(delta, check).filter(Objects::nonNull))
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
    if (delta != null) {
      labels.put("delta", String.valueOf(delta.getFileName()));
    }
    if (!scales.isEmpty()) {
      labels.put("scale", String.join(" ", scales));
    }
    return labels;
  }
}
