package dev.corridor.benchmark.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report as Markdown with pipe tables. */
final class Markdown {
  /** Markup, and what would make a link of a bare address. */
  private static final Pattern SPECIAL =
      Pattern.compile("[\\\\`*_\\[\\]<>|&~$@]|:(?=//)|(?<=www)\\.");

  private Markdown() {}

  static String of(String lead, List<Sheet> sheets) {
    StringBuilder out = new StringBuilder("# Corridor benchmark\n\n").append(lead).append('\n');
    for (Sheet sheet : sheets) {
      out.append("\n## ")
          .append(escape(sheet.title()))
          .append("\n\n")
          .append(sheet.note())
          .append("\n\n")
          .append(row(sheet.header().stream()));
      out.append(
          IntStream.range(0, sheet.header().size())
              .mapToObj(k -> sheet.isText(k) ? "---" : "--:")
              .collect(Collectors.joining("|", "|", "|\n")));
      sheet.rows().forEach(cells -> out.append(row(cells.stream().map(Cell::shown))));
    }
    return out.toString();
  }

  private static String row(Stream<String> cells) {
    return cells.map(Markdown::escape).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String escape(String text) {
    return SPECIAL.matcher(Csv.oneLine(text)).replaceAll("\\\\$0");
  }
}
