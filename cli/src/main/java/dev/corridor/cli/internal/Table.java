package dev.corridor.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Text in aligned columns. */
final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  Table(String... headings) {
    add(headings);
  }

  void add(String... cells) {
    rows.add(List.of(cells));
  }

  void print(PrintWriter out) {
    print(out, "-");
  }

  void printRightAligned(PrintWriter out) {
    print(out, "");
  }

  private void print(PrintWriter out, String flag) {
    String format =
        IntStream.range(0, rows.get(0).size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .mapToObj(width -> "%" + flag + Math.max(1, width) + "s")
            .collect(Collectors.joining("  "));
    rows.forEach(row -> out.println(String.format(format, row.toArray()).stripTrailing()));
  }
}
