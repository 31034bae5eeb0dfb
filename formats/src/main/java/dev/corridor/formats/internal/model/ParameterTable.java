package dev.corridor.formats.internal.model;

import dev.corridor.core.Interval;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the lines of a parameter file, and refuses what is wrong with them on their face. */
public final class ParameterTable {
  private static final String EXPORT_AS = "export_as";
  private static final CsvTable.Kind KIND =
      new CsvTable.Kind(
          "a parameter file",
          List.of("name", "from", "to"),
          List.of("scale", "delta", "export", EXPORT_AS),
          true);

  /** Each parameter holds a copy of the model. */
  private static final int MOST_LINES = 1000;

  /** How a line says what moves. */
  public enum Way {
    SCALE,
    DELTA,
    EXPORT;

    String heading() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One parameter.
   *
   * @param text the pattern, path or command
   * @param extension what the file of an export command ends in
   */
  public record Line(
      int number, String name, Interval range, Way way, String text, String extension) {}

  private final TextFile file;
  private final CsvTable table;
  private final boolean isBare;

  private ParameterTable(TextFile file, boolean isBare) {
    this.isBare = isBare;
    this.file = file;
    table = CsvTable.open(file, KIND);
  }

  public static List<Line> read(Path path, Consumer<String> messages) {
    return TextFile.parse(path, messages, file -> new ParameterTable(file, false).lines());
  }

  /** Reads lines that have only a name and a range, since one command exports for all of them. */
  public static List<Line> readBare(Path path, Consumer<String> messages) {
    return TextFile.parse(path, messages, file -> new ParameterTable(file, true).lines());
  }

  private List<Line> lines() {
    Map<Integer, List<String>> rows = new LinkedHashMap<>();
    List<DecimalMark.Cell> ends = new ArrayList<>();
    for (List<String> cells = table.next(); cells != null; cells = table.next()) {
      if (rows.size() == MOST_LINES) {
        throw file.error("there are more than " + Names.count(MOST_LINES, "parameter"));
      }
      rows.put(file.line(), cells);
      ends.add(end(file.line(), cells, "from"));
      ends.add(end(file.line(), cells, "to"));
    }
    if (rows.isEmpty()) {
      throw file.error(0, "there is no parameter below the header");
    }
    DecimalMark numbers = new DecimalMark(file, table.separator(), ends);
    Map<String, Line> byName = new LinkedHashMap<>();
    rows.forEach(
        (number, cells) -> {
          Line line = line(number, cells, numbers);
          Line earlier = byName.put(line.name(), line);
          if (earlier != null) {
            throw file.error(
                number,
                "the name "
                    + Names.quote(line.name())
                    + " is used in line "
                    + earlier.number()
                    + " too");
          }
        });
    return List.copyOf(byName.values());
  }

  private DecimalMark.Cell end(int number, List<String> cells, String heading) {
    return new DecimalMark.Cell(
        number, "the '" + heading + "' value", table.cell(cells, heading).replaceFirst(" ?%$", ""));
  }

  private double value(int number, List<String> cells, String heading, DecimalMark numbers) {
    double value = numbers.value(end(number, cells, heading));
    return table.cell(cells, heading).endsWith("%")
        ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue()
        : value;
  }

  private Line line(int number, List<String> cells, DecimalMark numbers) {
    double from = value(number, cells, "from", numbers);
    double to = value(number, cells, "to", numbers);
    if (from > to) {
      throw file.error(number, "'from' is " + from + ", which is greater than 'to', " + to);
    }
    List<Way> ways =
        Stream.of(Way.values()).filter(way -> !table.cell(cells, way.heading()).isEmpty()).toList();
    String name = DeltaReader.unguarded(table.cell(cells, "name"));
    if (isBare && !ways.isEmpty()) {
      throw file.error(number, "with one export command for both, give only name, from and to");
    }
    if (isBare) {
      return new Line(number, name, new Interval(from, to), Way.EXPORT, "", "lp");
    }
    if (ways.size() != 1) {
      throw file.error(
          number,
          "fill " + (ways.isEmpty() ? "" : "only ") + "one of the columns scale, delta and export");
    }
    String extension = table.cell(cells, EXPORT_AS).toLowerCase(Locale.ROOT);
    if (!List.of("", "lp", "mps").contains(extension)) {
      throw file.error(number, EXPORT_AS + " must be lp or mps, not " + Names.quote(extension));
    }
    return new Line(
        number,
        name,
        new Interval(from, to),
        ways.get(0),
        ways.get(0) == Way.EXPORT
            ? table.cell(cells, "export")
            : DeltaReader.unguarded(table.cell(cells, ways.get(0).heading())),
        extension.isEmpty() ? "lp" : extension);
  }
}
