package dev.corridor.benchmark.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Runs that agree in some columns. There is at least one. */
record Group(List<Row> rows) {
  /** Splits runs into groups, in the order of those columns. */
  static List<Group> by(List<Row> rows, List<Column> columns) {
    Comparator<Row> order =
        columns.stream().map(Group::order).reduce(Comparator::thenComparing).orElseThrow();
    Map<Row, List<Row>> groups = new TreeMap<>(order);
    rows.forEach(row -> groups.computeIfAbsent(row, first -> new ArrayList<>()).add(row));
    return groups.values().stream().map(Group::new).toList();
  }

  private static Comparator<Row> order(Column column) {
    return column.isText
        ? Comparator.comparing(row -> row.text(column))
        : Comparator.comparingDouble(row -> row.number(column));
  }

  /** Returns the fields that tell such groups apart, in a list to add to. */
  static List<Sheet.Field<Group>> fields(List<Column> columns) {
    return columns.stream()
        .map(
            column ->
                new Sheet.Field<Group>(
                    column.word().replace('_', ' '), group -> Cell.of(group.first(), column)))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  Row first() {
    return rows.get(0);
  }

  List<Row> where(Predicate<Row> test) {
    return rows.stream().filter(test).toList();
  }

  Cell count(Predicate<Row> test) {
    return Cell.number(where(test).size());
  }

  Sample sample(Column column) {
    return Sample.of(rows, column);
  }

  boolean has(Row.State state) {
    return rows.stream().anyMatch(row -> row.is(state));
  }

  /** Returns the fields that say how a group's runs ended. */
  static List<Sheet.Field<Group>> endings() {
    return List.of(
        new Sheet.Field<>("measured", group -> group.count(Row::isMeasured)),
        new Sheet.Field<>("capped", group -> group.count(row -> row.is(Row.State.CAPPED))),
        new Sheet.Field<>("not measured", group -> group.count(row -> !row.isMeasured())),
        new Sheet.Field<>(
            "contradictions", group -> Cell.number(group.sample(Column.CONTRADICTIONS).sum())));
  }
}
