package dev.corridor.benchmark.internal;

import dev.corridor.benchmark.internal.Sheet.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The paper's curve: over the instances of a set, the median of each one's median gap, against time
 * in cold solves.
 */
final class GapCurves {
  private static final List<Column> KEY =
      List.of(Column.SET, Column.METHOD, Column.SOLVER, Column.GAP, Column.HORIZON);
  private static final double[] DECADE = {1, 1.5, 2, 3, 5, 7};

  private final List<Group> groups;

  GapCurves(List<Row> all) {
    groups = Group.by(all.stream().filter(row -> row.is(Experiment.CURVE)).toList(), KEY);
  }

  List<Group> groups() {
    return groups;
  }

  /** Returns round numbers of cold solves, and the horizon. */
  static List<Double> times(Group group) {
    double horizon = group.first().number(Column.HORIZON);
    DoubleStream round =
        DoubleStream.iterate(1, power -> power < horizon, power -> 10 * power)
            .flatMap(power -> DoubleStream.of(DECADE).map(step -> step * power));
    return DoubleStream.concat(round.filter(time -> time < horizon), DoubleStream.of(horizon))
        .boxed()
        .toList();
  }

  static Sample gaps(Group group, double solves) {
    List<Row> usable =
        group.where(
            row -> !row.text(Column.HISTORY).isEmpty() && row.number(Column.COLD_SECONDS) > 0);
    return Sample.of(
        usable,
        row ->
            GapHistory.parse(row.text(Column.HISTORY))
                .at(solves * row.number(Column.COLD_SECONDS)));
  }

  /** Returns a line for each point of each curve. */
  Sheet figures() {
    List<Field<Group>> key = Group.fields(KEY);
    List<List<Cell>> lines = new ArrayList<>();
    for (Group group : groups) {
      for (double time : times(group)) {
        Sample gaps = gaps(group, time);
        Stream<Cell> figures =
            DoubleStream.of(time, gaps.median(), gaps.size()).mapToObj(Cell::number);
        lines.add(
            Stream.concat(key.stream().map(field -> field.cell().apply(group)), figures).toList());
      }
    }
    return new Sheet(
        "",
        "",
        Stream.concat(
                key.stream().map(Field::name), Stream.of("cold solves", "median gap", "instances"))
            .toList(),
        lines);
  }

  Sheet sheet() {
    List<Field<Group>> fields = Group.fields(KEY);
    fields.addAll(Group.endings());
    Set<Double> shown = new TreeSet<>();
    for (Group group : groups) {
      times(group).stream()
          .filter(time -> Cell.number(time).raw().matches("[13]0*"))
          .forEach(shown::add);
      shown.add(group.first().number(Column.HORIZON));
    }
    for (double time : shown) {
      fields.add(
          new Field<>(
              "at " + Cell.number(time).shown(),
              group ->
                  time > group.first().number(Column.HORIZON)
                      ? Cell.BLANK
                      : Cell.number(gaps(group, time).median())));
    }
    return Sheet.of(
        "Gap against time",
        "The median over instances of the median gap over the range, in spreads of f, after the time of so many cold solves. A run that has ended keeps its last gap; ∞ means that no band had been seen yet.",
        groups,
        fields);
  }
}
