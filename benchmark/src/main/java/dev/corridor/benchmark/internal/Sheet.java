package dev.corridor.benchmark.internal;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A table of a report, with a few sentences on how to read it. */
record Sheet(String title, String note, List<String> header, List<List<Cell>> rows) {
  /** One column of a table whose lines each stand for a {@code T}. */
  record Field<T>(String name, Function<T, Cell> cell) {}

  static <T> Sheet of(String title, String note, Collection<T> items, List<Field<T>> fields) {
    return new Sheet(
        title,
        note,
        fields.stream().map(Field::name).toList(),
        items.stream()
            .map(item -> fields.stream().map(field -> field.cell().apply(item)).toList())
            .toList());
  }

  boolean isText(int column) {
    return rows.stream().anyMatch(row -> row.get(column).isText());
  }

  String csv() {
    return Csv.line(header.stream().map(name -> name.replace(' ', '_')).toList())
        + rows.stream()
            .map(row -> Csv.line(row.stream().map(Cell::raw).toList()))
            .collect(Collectors.joining());
  }
}
