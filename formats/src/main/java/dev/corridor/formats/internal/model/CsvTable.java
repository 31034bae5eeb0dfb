package dev.corridor.formats.internal.model;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header and the separator of a table as people write it, and cuts its lines into cells.
 */
final class CsvTable {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');
  private static final int MAX_TITLE_LINES = 50;

  private final TextFile file;
  private final Kind kind;
  private final char separator;
  private final List<String> header;

  /**
   * What a table is for.
   *
   * @param subject such as "a delta file"
   * @param required the headings whose cells must be filled; the last holds numbers
   * @param hasComments whether a # starts a comment
   */
  record Kind(String subject, List<String> required, List<String> optional, boolean hasComments) {
    List<String> headings() {
      return Stream.concat(required.stream(), optional.stream()).toList();
    }
  }

  private CsvTable(TextFile file, Kind kind, char separator, List<String> header) {
    this.file = file;
    this.kind = kind;
    this.separator = separator;
    this.header = header;
  }

  /** Reads up to and with the header. */
  static CsvTable open(TextFile file, Kind kind) {
    List<String> title = new ArrayList<>();
    for (String line = file.next();
        line != null && title.size() < MAX_TITLE_LINES;
        line = file.next()) {
      line = kind.hasComments() ? withoutComment(line) : line;
      for (char separator : SEPARATORS) {
        List<String> cells = cells(line.toLowerCase(Locale.ROOT), separator);
        if (cells != null
            && cells.containsAll(kind.required())
            && (separator != ' ' || kind.headings().containsAll(cells))) {
          CsvTable table = new CsvTable(file, kind, separator, cells);
          table.check(title);
          return table;
        }
      }
      title.add(line);
    }
    throw file.error(
        0,
        kind.subject()
            + " needs the header "
            + String.join(",", kind.required())
            + ", and none was found");
  }

  private void check(List<String> title) {
    for (String name : kind.headings()) {
      if (header.indexOf(name) != header.lastIndexOf(name)) {
        throw file.error("the header has " + Names.quote(name) + " twice");
      }
    }
    for (int k = 0; k < title.size() && separator != ' '; k++) {
      List<String> cells = cells(title.get(k), separator);
      if (isData(cells)) {
        throw file.error(
            k + 1, "this looks like data, but the header comes only in line " + file.line());
      }
    }
  }

  private boolean isData(@Nullable List<String> cells) {
    String numeric = kind.required().get(kind.required().size() - 1);
    return cells != null
        && kind.required().stream().noneMatch(name -> cell(cells, name).isEmpty())
        && Numbers.isNumber(cell(cells, numeric).replace(',', '.'));
  }

  /**
   * Cuts a line at a # that stands alone and outside quotes. One that begins a word may be a
   * name's.
   */
  private static String withoutComment(String line) {
    boolean isQuoted = false;
    for (int k = 0; k < line.length(); k++) {
      isQuoted ^= line.charAt(k) == '"';
      if (line.charAt(k) == '#'
          && !isQuoted
          && (k == 0 || " \t,;".indexOf(line.charAt(k - 1)) >= 0)
          && (k + 1 == line.length() || line.charAt(k + 1) <= ' ')) {
        return line.substring(0, k);
      }
    }
    return line;
  }

  char separator() {
    return separator;
  }

  List<String> header() {
    return header;
  }

  /** Returns the cells of the next line that is not blank, or null after the last. */
  @Nullable List<String> next() {
    for (String line = file.next(); line != null; line = file.next()) {
      List<String> cells = cells(kind.hasComments() ? withoutComment(line) : line, separator);
      if (kind.hasComments() && line.stripLeading().startsWith("#") && !isData(cells)) {
        continue;
      }
      if (cells == null) {
        throw file.error("a quote is not closed, or text follows it");
      }
      if (String.join("", cells).isEmpty()) {
        continue;
      }
      // Only an index, as pandas writes it in the first place, may go without a heading.
      for (int k = 1; k < cells.size(); k++) {
        if (!cells.get(k).isEmpty() && (k >= header.size() || header.get(k).isEmpty())) {
          throw file.error(
              "the line has more cells than the header; put quotes round a name or number that holds "
                  + Names.quote(String.valueOf(separator)));
        }
      }
      for (String name : kind.required()) {
        if (cell(cells, name).isEmpty()) {
          throw file.error("the cell " + Names.quote(name) + " is empty or missing");
        }
      }
      if (!file.lineEnded()) {
        file.warn(
            file.line(), "the last line has no line end; check that the file is not cut short");
      }
      return cells;
    }
    return null;
  }

  /** Returns the cell under a heading, which is empty if there is none. */
  String cell(List<String> cells, String name) {
    int index = header.indexOf(name);
    return index >= 0 && index < cells.size() ? cells.get(index) : "";
  }

  /** Returns the cells of a line, or null if its quotes are broken. No name spans two lines. */
  private static @Nullable List<String> cells(String line, char separator) {
    if (separator == ' ') {
      return MpsFields.free(line);
    }
    List<String> cells = new ArrayList<>();
    if (line.indexOf('"') < 0) {
      int start = 0;
      for (int end = line.indexOf(separator); end >= 0; end = line.indexOf(separator, start)) {
        cells.add(line.substring(start, end).strip());
        start = end + 1;
      }
      cells.add(line.substring(start).strip());
      return cells;
    }
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = format.parse(new StringReader(line))) {
      for (CSVRecord record : parser) {
        record.forEach(cell -> cells.add(cell.strip()));
      }
      return cells;
    } catch (IOException | UncheckedIOException e) {
      return null;
    }
  }
}
