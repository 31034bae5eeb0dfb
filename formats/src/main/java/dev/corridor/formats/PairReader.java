package dev.corridor.formats;

import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.InputException;
import dev.corridor.core.MapAxis;
import dev.corridor.formats.internal.exports.ExportFolder;
import dev.corridor.formats.internal.exports.ExportedSections;
import dev.corridor.formats.internal.exports.KeptExports;
import dev.corridor.formats.internal.model.Model;
import dev.corridor.formats.internal.model.Names;
import dev.corridor.formats.internal.model.ParameterTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads a model with two parameters, for a map. Every method throws {@link InputException} with one
 * line, also if neither parameter is only in the costs or only in the limits.
 */
public final class PairReader {
  private static final String FILE = "file";

  private final ModelReader reader;

  /** Takes a reader with the sense, and the limits on exports, that are to hold. */
  public PairReader(ModelReader reader) {
    // Each section would say much the same.
    Set<String> said = ConcurrentHashMap.newKeySet();
    this.reader =
        reader.withMessages(
            line -> {
              if (said.add(line)) {
                reader.messages().accept(line);
              }
            });
  }

  /** Reads the two lines of a parameter file that has only {@code name,from,to}. */
  public List<MapAxis> readAxes(Path parameters) {
    return axes(parameters, ParameterTable.readBare(parameters, reader.messages()));
  }

  private List<MapAxis> axes(Path file, List<ParameterTable.Line> lines) {
    if (lines.size() != 2) {
      throw new InputException(file + ": a map takes two parameters, not " + lines.size());
    }
    return lines.stream()
        .map(line -> reader.parameters(file).at(line, () -> new MapAxis(line.name(), line.range())))
        .toList();
  }

  /**
   * Reads a model and a parameter file with two lines, as {@link ModelReader#readParameters(Path,
   * Path)} takes it. Two deltas on one number add up, and two scales multiply. If one line has an
   * export command, the other changes each of its exports.
   */
  public BiparametricProgram read(Path model, Path parameters) {
    List<ParameterTable.Line> lines = ParameterTable.read(parameters, reader.messages());
    List<MapAxis> axes = axes(parameters, lines);
    List<ParameterTable.Line> exported =
        lines.stream().filter(line -> line.way() == ParameterTable.Way.EXPORT).toList();
    if (exported.size() == 2) {
      throw new InputException(
          parameters
              + ": two export commands cannot show how the parameters combine; give one command"
              + " for both, with --export");
    }
    return ModelReader.withinMemory(
        model,
        () -> {
          Model plain = reader.load(model);
          PairTable table = new PairTable(reader, parameters, lines, axes);
          return exported.isEmpty() ? table.on(plain) : table.onExports(plain, exported.get(0));
        });
  }

  /**
   * Has a model exported at as few points as it takes, which is about nine.
   *
   * @param exporter writes the model at a value of the first and of the second parameter, and
   *     returns its file
   */
  public BiparametricProgram read(
      MapAxis first, MapAxis second, BiFunction<Double, Double, Path> exporter) {
    return explore(
        reader,
        first,
        second,
        (moving, other, work) ->
            work.apply(
                value ->
                    reader.load(
                        moving.equals(first)
                            ? exporter.apply(value, other)
                            : exporter.apply(other, value))));
  }

  /**
   * The same with a command, in which each parameter's name in braces stands for its value, and
   * <code>{file}</code> for the file to write.
   *
   * @param folder where the exports stay; without one they are temporary
   * @param listener is told each point before the command runs at it
   */
  public BiparametricProgram read(
      MapAxis first,
      MapAxis second,
      String command,
      String extension,
      Optional<Path> folder,
      BiConsumer<Double, Double> listener) {
    for (String name : List.of(first.name(), second.name(), FILE)) {
      if (first.name().equals(FILE) || second.name().equals(FILE)) {
        throw new InputException(
            "{file} stands for the file to write, so call that parameter otherwise");
      } else if (!command.contains("{" + name + "}")) {
        throw new InputException(
            Names.printable(
                "the export command lacks {%s}; write it like 'python make.py {%s} {%s} {file}'"
                    .formatted(name, first.name(), second.name())));
      }
    }
    return ExportFolder.use(
        folder,
        reader.messages(),
        place ->
            explore(
                reader,
                first,
                second,
                (moving, other, work) -> {
                  boolean isFirst = moving.equals(first);
                  String held = (isFirst ? second : first).name();
                  String decimal = ExportCommand.decimal(other);
                  String line = filled(command, Map.of(moving.name(), "{value}", held, decimal));
                  Path own = place.resolve("export_" + (isFirst ? "second_" : "first_") + decimal);
                  try (ExportJobs jobs =
                      reader.jobs(
                          new ExportCommand(line, own, extension),
                          folder.map(kept -> new KeptExports(own.toAbsolutePath(), line)),
                          value ->
                              listener.accept(isFirst ? value : other, isFirst ? other : value))) {
                    return work.apply(value -> reader.load(jobs.at(value)));
                  }
                }));
  }

  private static String filled(String command, Map<String, String> slots) {
    String any = slots.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|"));
    return Pattern.compile("\\{(" + any + ")}")
        .matcher(command)
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  static BiparametricProgram explore(
      ModelReader reader, MapAxis first, MapAxis second, ExportedSections.Source source) {
    ExportedSections.Source labelled =
        (moving, other, work) -> {
          try {
            return source.along(moving, other, work);
          } catch (InputException e) {
            String held = Names.printable((moving.equals(first) ? second : first).name());
            throw new InputException(
                "with " + held + " = " + ExportCommand.decimal(other) + ": " + e.getMessage(), e);
          }
        };
    return BiparametricProgram.of(
        first,
        second,
        new ExportedSections(
            first, moving -> reader.withParameter(moving.name()).exports(), labelled));
  }
}
