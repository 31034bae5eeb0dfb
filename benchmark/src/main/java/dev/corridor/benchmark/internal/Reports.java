package dev.corridor.benchmark.internal;

import dev.corridor.benchmark.internal.Sheet.Field;
import dev.corridor.formats.OutputFiles;
import dev.corridor.report.Figures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes every report from the runs alone.
 *
 * <p>They cover every call into the folder. For each question they show the latest setup and,
 * within it, the highest cap.
 */
final class Reports {
  private static final List<Column> SETUP =
      List.of(
          Column.MACHINE,
          Column.BUILD,
          Column.SOLVER,
          Column.SOLVER_VERSION,
          Column.TIME_LIMIT,
          Column.JOBS,
          Column.COLD_POINTS);

  private Reports() {}

  static void write(List<Row> current, Path out) {
    List<Row> runs = current.stream().filter(row -> !row.isLoad() || !row.isMeasured()).toList();
    MethodTables methods = new MethodTables(runs);
    BandTables bands = new BandTables(runs);
    GapCurves curves = new GapCurves(runs);
    save(out.resolve("tables.csv"), methods.figures().csv());
    save(out.resolve("curve.csv"), curves.figures().csv());
    save(out.resolve("bands.csv"), bands.byInstance().csv());
    save(out.resolve("band-sets.csv"), bands.bySet().csv());

    Sheet curve = curves.sheet();
    List<Sheet> sheets =
        new ArrayList<>(List.of(problems(runs), bands.bySet(), bands.slow(), curve));
    sheets.addAll(methods.sheets());
    sheets.addAll(List.of(bands.byInstance(), setups(runs)));
    sheets.removeIf(sheet -> sheet.rows().isEmpty());
    String lead = lead(runs);
    save(out.resolve("report.md"), Markdown.of(lead, sheets));
    HtmlPage page = new HtmlPage();
    sheets.forEach(
        sheet ->
            page.add(sheet, sheet.equals(curve) ? new CurveFigure(curves.groups()).html() : ""));
    save(out.resolve("report.html"), page.text(lead));
  }

  private static String lead(List<Row> runs) {
    return Figures.count(runs.size(), "run", "runs")
        + " on "
        + Figures.count(runs.stream().map(Row::id).distinct().count(), "instance", "instances")
        + ": "
        + runs.stream().filter(row -> row.is(Row.State.CAPPED)).count()
        + " capped, "
        + runs.stream().filter(row -> !row.isMeasured()).count()
        + " not measured. Bounds that contradict a reference value: "
        + (long) Sample.of(runs, Column.CONTRADICTIONS).sum()
        + ".";
  }

  /** Runs of one instance with the same cause share a line. */
  private static Sheet problems(List<Row> runs) {
    List<Row> faulty = runs.stream().filter(row -> row.problem().isPresent()).toList();
    List<Field<Group>> fields = Group.fields(List.of(Column.SET, Column.INSTANCE));
    fields.add(
        new Field<>(
            "run",
            group ->
                Cell.text(
                    group.first().title()
                        + (group.rows().size() > 1
                            ? " and " + (group.rows().size() - 1) + " more"
                            : ""))));
    fields.add(new Field<>("problem", group -> Cell.text(group.first().problem().orElseThrow())));
    return Sheet.of(
        "Problems",
        "Runs that failed, could not start or contradict a reference value.",
        Group.by(faulty, List.of(Column.SET, Column.INSTANCE, Column.SOLVER, Column.DETAIL)),
        fields);
  }

  private static Sheet setups(List<Row> runs) {
    List<Field<Group>> fields = Group.fields(SETUP);
    fields.add(new Field<>("runs", group -> Cell.number(group.rows().size())));
    return Sheet.of(
        "Machine and versions",
        "The build is Corridor's version with a digest of its code and plugins. With more than one job, instances shared the machine.",
        Group.by(runs, SETUP),
        fields);
  }

  private static void save(Path file, String text) {
    OutputFiles.write(file, text);
  }
}
