package dev.corridor.benchmark.internal;

import dev.corridor.benchmark.internal.Sheet.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The paper's tables of availability, error and time. */
final class MethodTables {
  private static final List<Column> ACROSS = List.of(Column.SET, Column.SIDE);
  private static final List<Column> DOWN = List.of(Column.METHOD, Column.SOLVER);

  private final List<Row> rows;

  MethodTables(List<Row> all) {
    rows = all.stream().filter(row -> row.is(Experiment.TABLES)).toList();
  }

  /** Returns every figure, with a line for each set, side, method, back end and N. */
  Sheet figures() {
    List<Column> key =
        List.of(Column.SET, Column.SIDE, Column.METHOD, Column.SOLVER, Column.INTERVALS);
    List<Field<Group>> fields = Group.fields(key);
    fields.addAll(Group.endings());
    fields.add(new Field<>("availability", MethodTables::availability));
    fields.add(new Field<>("availability uncapped", MethodTables::uncappedAvailability));
    fields.add(new Field<>("rmse", MethodTables::error));
    fields.add(
        new Field<>("rmse instances", group -> Cell.number(group.sample(Column.RMSE).size())));
    fields.add(new Field<>("time", group -> time(group, false)));
    fields.add(new Field<>("time less ends", group -> time(group, true)));
    return Sheet.of("", "", Group.by(rows, key), fields);
  }

  /** Returns the tables as the paper lays them out, for each N from the largest down. */
  List<Sheet> sheets() {
    List<Sheet> sheets = new ArrayList<>();
    for (Group runs : Group.by(rows, List.of(Column.INTERVALS))) {
      List<Sheet> part = new ArrayList<>();
      part.add(
          pivot(
              runs,
              "Availability",
              "The mean share of the finite reference values at which there is a finite bound. A blank means that the method does not apply or was not run; † that some runs were capped, and count with what they had.",
              group -> mark(group, availability(group))));
      if (runs.has(Row.State.CAPPED)) {
        part.add(
            pivot(
                runs,
                "Availability of uncapped runs",
                "The same, without the runs that were capped.",
                MethodTables::uncappedAvailability));
      }
      part.add(
          pivot(
              runs,
              "Median RMSE",
              "In spreads of f, over the points that have a bound and the instances that have such a point.",
              group -> mark(group, error(group))));
      part.add(
          pivot(
              runs,
              "Time for an interval",
              "The median, in cold solves, on one thread. It includes solving the intervals' end points and checking the witnesses.",
              group -> mark(group, time(group, false))));
      part.add(
          pivot(
              runs,
              "Time for an interval, less its ends",
              "The same, less the time of a run with no method, which solves the end points alone.",
              group -> mark(group, time(group, true))));
      part.add(
          pivot(
              runs,
              "Runs",
              "The instances measured, out of those tried.",
              group ->
                  Cell.text(
                      group.where(Row::isMeasured).size()
                          + "/"
                          + group.rows().size()
                          + (group.has(Row.State.CAPPED)
                              ? ", "
                                  + group.count(row -> row.is(Row.State.CAPPED)).shown()
                                  + " capped"
                              : ""))));
      sheets.addAll(0, part);
    }
    return sheets;
  }

  private static Sheet pivot(Group runs, String title, String note, Function<Group, Cell> figure) {
    List<Field<Group>> fields = Group.fields(DOWN);
    for (Group across : Group.by(runs.rows(), ACROSS)) {
      List<String> place = across.first().texts(ACROSS);
      fields.add(
          new Field<>(
              String.join(" ", place),
              line -> {
                List<Row> here = line.where(row -> row.texts(ACROSS).equals(place));
                return here.isEmpty() ? Cell.BLANK : figure.apply(new Group(here));
              }));
    }
    return Sheet.of(
        title + ", N = " + runs.first().text(Column.INTERVALS),
        note,
        Group.by(runs.rows(), DOWN),
        fields);
  }

  private static Cell mark(Group group, Cell cell) {
    return cell.marked(group.has(Row.State.CAPPED), "", " †");
  }

  private static Cell availability(Group group) {
    return Cell.share(group.sample(Column.AVAILABILITY).mean());
  }

  private static Cell uncappedAvailability(Group group) {
    return Cell.share(
        Sample.of(group.where(row -> row.is(Row.State.DONE)), Column.AVAILABILITY).mean());
  }

  private static Cell error(Group group) {
    return Cell.number(group.sample(Column.RMSE).median());
  }

  private static Cell time(Group group, boolean lessEnds) {
    return Cell.number(
        Sample.of(
                group.rows(),
                row ->
                    Math.max(
                            0,
                            row.number(Column.SECONDS)
                                - (lessEnds ? row.number(Column.ENDS_SECONDS) : 0))
                        / row.number(Column.INTERVALS)
                        / row.number(Column.COLD_SECONDS))
            .median());
  }
}
