package dev.corridor.benchmark.internal;

import dev.corridor.report.Figures;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run, as a line of runs.csv. A number that was not measured is empty there, and NaN here. */
final class Row {
  /** In place of an experiment: the reading of an instance and its reference values. */
  static final String LOAD = "load";

  static final Row EMPTY = new Row(Map.of());
  static final List<String> HEADER = Stream.of(Column.values()).map(Column::word).toList();

  private final Map<Column, String> cells;

  /** How a run ended. */
  enum State {
    DONE,
    CAPPED,
    FAILED,
    /** The back end cannot run on this machine. */
    UNAVAILABLE,
    /** The back end takes no such program. */
    UNSUPPORTED;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private Row(Map<Column, String> cells) {
    this.cells = cells;
  }

  static Row parse(Csv.Line line) {
    Map<Column, String> cells = new EnumMap<>(Column.class);
    for (Column column : Column.values()) {
      String cell = line.get(column.word());
      if (!column.isText && !cell.isEmpty() && !cell.equals("Infinity")) {
        double unused = line.number(column.word());
      }
      cells.put(column, Csv.unguard(cell));
    }
    Row row = new Row(cells);
    if (Stream.of(State.values()).noneMatch(row::is)) {
      throw line.fault("unknown status '" + row.text(Column.STATUS) + "'");
    }
    try {
      List<GapHistory.Step> unused = GapHistory.parse(row.text(Column.HISTORY)).steps();
    } catch (IllegalArgumentException e) {
      throw line.fault("the history is not a list of seconds:gap");
    }
    return row;
  }

  String line() {
    return Csv.line(
        Stream.of(Column.values())
            .map(column -> column.isText ? Csv.guard(text(column)) : text(column))
            .toList());
  }

  Row with(Column column, String text) {
    Map<Column, String> copy = new EnumMap<>(Column.class);
    copy.putAll(cells);
    copy.put(column, Csv.oneLine(text));
    return new Row(copy);
  }

  Row with(Column column, double value) {
    return with(column, Cell.number(value).raw());
  }

  Row with(State state) {
    return with(Column.STATUS, state.word());
  }

  String text(Column column) {
    return cells.getOrDefault(column, "");
  }

  double number(Column column) {
    return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
  }

  List<String> texts(List<Column> columns) {
    return columns.stream().map(this::text).toList();
  }

  List<String> key(Column.Role... roles) {
    return texts(
        Stream.of(Column.values()).filter(column -> List.of(roles).contains(column.role)).toList());
  }

  boolean is(State state) {
    return text(Column.STATUS).equals(state.word());
  }

  boolean is(Experiment experiment) {
    return text(Column.EXPERIMENT).equals(experiment.word());
  }

  boolean isLoad() {
    return text(Column.EXPERIMENT).equals(LOAD);
  }

  boolean isMeasured() {
    return is(State.DONE) || is(State.CAPPED);
  }

  boolean isContradicted() {
    return number(Column.CONTRADICTIONS) > 0;
  }

  String id() {
    return text(Column.SET) + "/" + text(Column.INSTANCE);
  }

  /** Names the run within its instance. */
  String title() {
    String size =
        is(Experiment.TABLES)
            ? "N=" + text(Column.INTERVALS)
            : is(Experiment.BAND) ? "threads=" + text(Column.THREADS) : "";
    return Stream.of(
            text(Column.EXPERIMENT),
            text(Column.SOLVER),
            text(Column.METHOD),
            text(Column.SIDE),
            size)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** Says what is wrong with the run, if anything. */
  Optional<String> problem() {
    if (isContradicted()) {
      return Optional.of(
          Figures.count(
                  (long) number(Column.CONTRADICTIONS), "bound contradicts", "bounds contradict")
              + " a reference: "
              + text(Column.DETAIL));
    }
    return is(State.FAILED) || is(State.UNAVAILABLE)
        ? Optional.of(text(Column.STATUS) + ": " + text(Column.DETAIL))
        : Optional.empty();
  }
}
