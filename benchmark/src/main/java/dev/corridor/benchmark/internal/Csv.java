package dev.corridor.benchmark.internal;

import dev.corridor.core.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A CSV file that has been read. Text that a spreadsheet would take for a formula is written behind
 * an apostrophe, which {@link #unguard} drops.
 */
record Csv(List<String> header, List<Line> lines) {
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@'].*");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** One line's cells by their column's name; {@code place} names the file and the line. */
  record Line(String place, Map<String, String> cells) {
    String get(String column) {
      return cells.getOrDefault(column, "");
    }

    double number(String column) {
      String cell = get(column).strip();
      if (!NUMBER.matcher(cell).matches() || Double.isInfinite(Double.parseDouble(cell))) {
        throw fault(column + " '" + cell + "' is not a finite number");
      }
      return Double.parseDouble(cell);
    }

    InputException fault(String cause) {
      return new InputException(oneLine(place + ": " + cause));
    }
  }

  static Csv read(Path file, List<String> required) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + ": no such file");
    }
    try {
      return parse(file, Files.readString(file), required);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read as UTF-8 text", e);
    }
  }

  static Csv parse(Path file, String text, List<String> required) {
    try (CSVParser parser = CSVParser.parse(text.replaceFirst("^\\uFEFF", ""), CSVFormat.DEFAULT)) {
      Iterator<CSVRecord> records = parser.iterator();
      List<String> header =
          records.hasNext() ? records.next().stream().map(String::strip).toList() : List.of();
      if (!header.containsAll(required) || Set.copyOf(header).size() < header.size()) {
        throw new InputException(
            file
                + ":1: the header must name each column once, and these among them: "
                + String.join(",", required));
      }
      List<Line> lines = new ArrayList<>();
      while (records.hasNext()) {
        CSVRecord cells = records.next();
        String place = file + ":" + parser.getCurrentLineNumber();
        if (cells.size() != header.size()) {
          throw new InputException(
              place + ": " + cells.size() + " cells where the header has " + header.size());
        }
        lines.add(
            new Line(
                place,
                IntStream.range(0, header.size())
                    .boxed()
                    .collect(Collectors.toMap(header::get, k -> cells.get(k)))));
      }
      return new Csv(header, lines);
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          oneLine(
              file
                  + ": not valid CSV: "
                  + Objects.requireNonNullElse(e.getCause(), e).getMessage()),
          e);
    }
  }

  /** Returns cells, already guarded where they are text, as a line with its end. */
  static String line(List<String> cells) {
    return CSVFormat.DEFAULT.format(cells.toArray()) + "\n";
  }

  static String guard(String text) {
    return FORMULA.matcher(text).matches() ? "'" + text : text;
  }

  static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).matches()
        ? cell.substring(1)
        : cell;
  }

  /** Blanks line ends and whatever a terminal would obey. */
  static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }
}
