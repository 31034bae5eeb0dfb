package dev.corridor.formats;

import dev.corridor.core.InputException;
import dev.corridor.core.Parameter;
import dev.corridor.core.ParameterSet;
import dev.corridor.core.ParametricProgram;
import dev.corridor.formats.internal.exports.ExportFolder;
import dev.corridor.formats.internal.model.DeltaReader;
import dev.corridor.formats.internal.model.Model;
import dev.corridor.formats.internal.model.Names;
import dev.corridor.formats.internal.model.ParameterTable;
import dev.corridor.formats.internal.model.Scaling;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Turns the lines of a parameter file into programs, reading the model once. */
final class ParameterReader {
  private final ModelReader reader;
  private final Path table;
  private final Path home;
  private final Consumer<String> messages;
  private final Consumer<Path> deltaFiles;
  private final Optional<BiFunction<String, Double, Path>> exporter;

  ParameterReader(
      ModelReader reader,
      Path table,
      Consumer<String> messages,
      Consumer<Path> deltaFiles,
      Optional<BiFunction<String, Double, Path>> exporter) {
    this.reader = reader;
    this.table = table;
    this.messages = messages;
    this.deltaFiles = deltaFiles;
    this.exporter = exporter;
    home = Objects.requireNonNullElse(table.toAbsolutePath().getParent(), table);
  }

  /** All that is quick to check comes before the first export, which may take minutes. */
  ParameterSet read(Supplier<Model> loading) {
    List<ParameterTable.Line> lines = ParameterTable.read(table, messages);
    Model model = loading.get();
    ParametricProgram whole = model.whole();
    Map<ParameterTable.Line, Parameter> parameters = new HashMap<>();
    for (ParameterTable.Line line : lines) {
      if (line.way() != ParameterTable.Way.EXPORT) {
        parameters.put(
            line, at(line, () -> new Parameter(line.name(), inModel(line, model), line.range())));
      } else if (exporter.isEmpty()) {
        ExportCommand unused = at(line, () -> command(line, home));
      }
    }
    for (ParameterTable.Line line : lines) {
      parameters.computeIfAbsent(line, unused -> at(line, () -> exported(line, whole)));
    }
    return new ParameterSet(whole, lines.stream().map(parameters::get).toList());
  }

  <T> T at(ParameterTable.Line line, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException | InvalidPathException e) {
      throw new InputException(
          table + ":" + line.number() + ": " + Names.printable(line.name()) + ": " + e.getMessage(),
          e);
    }
  }

  Consumer<String> about(ParameterTable.Line line) {
    String warning = "warning: ";
    String name = Names.printable(line.name()) + ": ";
    return message ->
        messages.accept(
            message.startsWith(warning)
                ? warning + name + message.substring(warning.length())
                : name + message);
  }

  ParametricProgram inModel(ParameterTable.Line line, Model model) {
    if (line.way() == ParameterTable.Way.DELTA) {
      Path delta = table.resolveSibling(line.text());
      deltaFiles.accept(delta);
      return DeltaReader.read(model, delta, about(line));
    }
    // Blanks part several patterns, unless a name in the model has them.
    List<String> words = List.of(line.text().split("\\s+", -1));
    boolean areSeveral = words.stream().allMatch(word -> word.contains(":"));
    return Scaling.apply(model, areSeveral ? words : List.of(line.text()), about(line));
  }

  ExportCommand command(ParameterTable.Line line, Path folder) {
    return new ExportCommand(line.text(), folder, line.extension(), Optional.of(home));
  }

  private Parameter exported(ParameterTable.Line line, ParametricProgram model) {
    Consumer<String> said = about(line);
    ModelReader own = reader.withMessages(said).withParameter(line.name());
    ParametricProgram program =
        exporter.isPresent()
            ? own.readExports(value -> exporter.get().apply(line.name(), value), line.range())
            : ExportFolder.use(
                Optional.empty(),
                said,
                folder ->
                    own.explore(
                        command(line, folder), Optional.empty(), line.range(), value -> {}));
    if (program.sense() != model.sense()) {
      throw new InputException("the exports optimise in the other direction than the model");
    }
    if (program.columns() != model.columns()) {
      said.accept(
          "warning: the exports have "
              + Names.count(program.columns(), "column")
              + " and the model "
              + model.columns()
              + "; check that they are of one model");
    }
    return new Parameter(line.name(), program, line.range());
  }
}
