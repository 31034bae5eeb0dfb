package dev.corridor.benchmark.internal;

import dev.corridor.benchmark.internal.Sheet.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The default refinement beside the warm sweep, by instance and by set.
 *
 * <p>Both run on one back end in one process. A mixed-integer sweep starts each solve from the last
 * solution, and proves it optimal. The speed-up is over the uncapped runs that took more than 5 s
 * on one thread.
 */
final class BandTables {
  /** The share of the range from which a band counts as closed. */
  private static final double CLOSED = 0.999;

  /** The seconds that a sweep must take for its ratio to be more than noise. */
  private static final double SHORTEST_SWEEP = 0.2;

  /** The seconds that a run on one thread must take for its speed-up to count. */
  private static final double SHORTEST_RUN = 5;

  private static final double HIGH_RATIO = 10;
  private static final List<Column> SET =
      List.of(Column.SET, Column.SOLVER, Column.GAP, Column.SWEEP_POINTS, Column.THREADS);
  private static final List<Column> INSTANCE =
      List.of(
          Column.SET,
          Column.INSTANCE,
          Column.SOLVER,
          Column.GAP,
          Column.SWEEP_POINTS,
          Column.THREADS);

  /** Runs that agree in these differ only in their threads. */
  private static final List<Column> PEERS =
      Stream.concat(
              INSTANCE.stream().filter(column -> column != Column.THREADS),
              Stream.of(Column.BUILD, Column.MACHINE, Column.JOBS))
          .toList();

  private final List<Row> rows;
  private final Map<List<String>, Double> oneThreadSeconds = new HashMap<>();

  BandTables(List<Row> all) {
    rows = all.stream().filter(row -> row.is(Experiment.BAND)).toList();
    rows.stream()
        .filter(row -> row.number(Column.THREADS) == 1 && row.is(Row.State.DONE))
        .forEach(row -> oneThreadSeconds.put(row.texts(PEERS), row.number(Column.SECONDS)));
  }

  Sheet bySet() {
    List<Field<Group>> fields = Group.fields(SET);
    fields.addAll(Group.endings());
    fields.add(
        new Field<>("closed", group -> group.count(row -> row.number(Column.CLOSED) >= CLOSED)));
    fields.add(
        new Field<>(
            "closed by index",
            group -> group.count(row -> row.number(Column.CLOSED_BY_INDEX) >= CLOSED)));
    fields.add(
        new Field<>("median closed", group -> Cell.share(group.sample(Column.CLOSED).median())));
    fields.add(new Field<>("sweeps capped", group -> group.count(BandTables::isSweepCapped)));
    fields.add(new Field<>("ratios", group -> group.count(BandTables::isRated)));
    fields.add(
        new Field<>(
            "ratios not closed",
            group -> group.count(row -> isRated(row) && row.number(Column.CLOSED) < CLOSED)));
    fields.add(new Field<>("median ratio", group -> ratios(group, 0.5)));
    fields.add(new Field<>("p90 ratio", group -> ratios(group, 0.9)));
    fields.add(new Field<>("ratios above 10", group -> group.count(BandTables::isSlow)));
    fields.add(
        new Field<>(
            "outside solver",
            group ->
                Cell.share(
                    Sample.of(group.where(BandTables::isRated), BandTables::outsideSolver)
                        .median())));
    fields.add(
        new Field<>(
            "long runs", group -> Cell.number(Sample.of(group.rows(), this::speedUp).size())));
    fields.add(
        new Field<>(
            "speed up", group -> Cell.number(Sample.of(group.rows(), this::speedUp).median())));
    return Sheet.of(
        "Bands by set",
        "A band is closed from 99.9% of its range. A ratio is a band's time over that of the warm sweep on one thread. Ratios, and the median share of time outside the solver, are over instances whose sweep finished and took over 0.2 s; † marks that some of their bands were capped. The speed-up is the median over uncapped runs of more than 5 s on one thread.",
        Group.by(rows, SET),
        fields);
  }

  Sheet byInstance() {
    return instances(
        "Bands by instance",
        "‘Closed’ is by the run's own tolerance, and ‘closed by index’ by the gap times the index's spread. A capped sweep gives no ratio.",
        rows);
  }

  Sheet slow() {
    return instances(
        "Ratios above 10",
        "Among instances whose sweep took over 0.2 s.",
        rows.stream().filter(BandTables::isSlow).toList());
  }

  private static Sheet instances(String title, String note, List<Row> runs) {
    List<Field<Group>> fields = Group.fields(INSTANCE);
    BiConsumer<String, Function<Row, Cell>> add =
        (name, cell) -> fields.add(new Field<>(name, group -> cell.apply(group.first())));
    add.accept("stop", row -> Cell.of(row, row.isMeasured() ? Column.STOP : Column.STATUS));
    for (Column share :
        List.of(Column.CLOSED, Column.CLOSED_BY_INDEX, Column.OPEN, Column.INFEASIBLE)) {
      add.accept(share.word().replace('_', ' '), row -> Cell.share(row.number(share)));
    }
    add.accept("seconds", row -> Cell.of(row, Column.SECONDS));
    add.accept("cold seconds", row -> Cell.of(row, Column.COLD_SECONDS));
    add.accept(
        "cold solves",
        row -> Cell.number(row.number(Column.SECONDS) / row.number(Column.COLD_SECONDS)));
    add.accept(
        "sweep seconds",
        row -> Cell.of(row, Column.SWEEP_SECONDS).marked(isSweepCapped(row), "≥ ", ""));
    add.accept("ratio", row -> Cell.number(ratio(row)).marked(row.is(Row.State.CAPPED), "≥ ", ""));
    add.accept("outside solver", row -> Cell.share(outsideSolver(row)));
    add.accept("solves", row -> Cell.of(row, Column.SOLVES));
    add.accept("contradictions", row -> Cell.of(row, Column.CONTRADICTIONS));
    return Sheet.of(title, note, Group.by(runs, INSTANCE), fields);
  }

  private static Cell ratios(Group group, double share) {
    List<Row> rated = group.where(BandTables::isRated);
    return Cell.number(Sample.of(rated, BandTables::ratio).quantile(share))
        .marked(rated.stream().anyMatch(row -> row.is(Row.State.CAPPED)), "", " †");
  }

  private static boolean isSweepCapped(Row row) {
    return row.number(Column.SWEEP_REACHED) < row.number(Column.SWEEP_POINTS);
  }

  private static double ratio(Row row) {
    return isSweepCapped(row)
        ? Double.NaN
        : row.number(Column.SECONDS) / row.number(Column.SWEEP_SECONDS);
  }

  private static boolean isRated(Row row) {
    return !isSweepCapped(row) && row.number(Column.SWEEP_SECONDS) > SHORTEST_SWEEP;
  }

  private static boolean isSlow(Row row) {
    return isRated(row) && ratio(row) > HIGH_RATIO;
  }

  /**
   * A step that was left behind at the cap is in the solver's time alone, and then nothing is
   * known.
   */
  private static double outsideSolver(Row row) {
    double share = 1 - row.number(Column.SOLVER_SECONDS) / row.number(Column.BUSY_SECONDS);
    return share >= 0 ? share : Double.NaN;
  }

  private double speedUp(Row row) {
    double alone = oneThreadSeconds.getOrDefault(row.texts(PEERS), 0.0);
    return row.number(Column.THREADS) > 1 && row.is(Row.State.DONE) && alone > SHORTEST_RUN
        ? alone / row.number(Column.SECONDS)
        : Double.NaN;
  }
}
