package dev.corridor.cli.internal;

import dev.corridor.core.Comparison;
import dev.corridor.core.InputException;
import dev.corridor.core.MapComparison;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.Result;
import dev.corridor.formats.BandCsv;
import dev.corridor.formats.MapJson;
import dev.corridor.formats.OutputFiles;
import dev.corridor.formats.RankingJson;
import dev.corridor.formats.ResultJson;
import dev.corridor.report.HtmlReport;
import dev.corridor.report.MapFindings;
import dev.corridor.report.SvgFigure;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Enclose the difference of two results, and tell where each is surely better.")
final class CompareCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FIRST", description = "A file from 'bound' or 'map'.")
  private Path first;

  @Parameters(index = "1", paramLabel = "SECOND", description = "Another, over the same parameter.")
  private Path second;

  @Option(
      names = "--first-name",
      paramLabel = "TEXT",
      description = "What to call the first (default: its file's name).")
  private @Nullable String firstName;

  @Option(names = "--second-name", paramLabel = "TEXT", description = "The same for the second.")
  private @Nullable String secondName;

  @Option(names = "--json", description = "Print the comparison as JSON.")
  private boolean printsJson;

  @Option(
      names = "--html",
      paramLabel = "F",
      description = "Write both bands and their difference as a page.")
  private @Nullable Path html;

  @Option(names = "--svg", paramLabel = "F", description = "Write them as a figure.")
  private @Nullable Path svg;

  @Option(
      names = "--csv",
      paramLabel = "F",
      description = "Write a table of first - second: lambda,lower,upper.")
  private @Nullable Path csv;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "The table has N evenly spaced rows. Without --csv, print only the table.")
  private @Nullable Integer points;

  @Option(
      names = "--at",
      split = ",",
      paramLabel = "λ",
      description = "The same with a row for each of these values.")
  private List<Double> lambdas = new ArrayList<>();

  @Override
  public Integer call() {
    if (points != null && !lambdas.isEmpty()) {
      throw new InputException("give --at or --points, not both");
    }
    boolean printsTable = csv == null && (points != null || !lambdas.isEmpty());
    if (printsTable && printsJson) {
      throw new InputException("with --json, the table of --points or --at needs --csv F");
    }
    List<Path> taken = new ArrayList<>(List.of(first, second));
    Stream.of(html, svg, csv)
        .filter(Objects::nonNull)
        .forEach(file -> OutputOptions.claim(file, taken));
    if (MapJson.isOne(first) != MapJson.isOne(second)) {
      throw new InputException(first + ", " + second + ": a map can be compared only with a map");
    }
    show(MapJson.isOne(first) ? ofMaps() : ofBands(), printsTable);
    return 0;
  }

  /** The forms that a comparison can be shown in. */
  private record Views(
      Supplier<String> table,
      Supplier<String> figure,
      Supplier<String> page,
      Supplier<Json> json,
      Consumer<PrintWriter> summary) {}

  private Views ofBands() {
    Result one = read(first);
    Result other = read(second);
    Comparison comparison = named((name, otherName) -> Comparison.of(name, one, otherName, other));
    return new Views(
        () -> table(comparison.difference()),
        () -> SvgFigure.render(comparison),
        () -> HtmlReport.render(comparison),
        () -> SummaryJson.of(comparison),
        out -> Summary.print(comparison, out));
  }

  private Views ofMaps() {
    ParameterMap one = MapJson.read(first);
    ParameterMap other = MapJson.read(second);
    MapComparison comparison =
        named((name, otherName) -> MapComparison.of(name, one, otherName, other));
    return new Views(
        () -> MapSummary.table(comparison, lambdas, points == null ? Points.ON_A_MAP : points),
        () -> SvgFigure.render(comparison),
        () -> HtmlReport.render(comparison),
        () -> MapSummary.json(comparison),
        out -> MapFindings.of(comparison).forEach(out::println));
  }

  private void show(Views views, boolean printsTable) {
    // A value outside the range is refused before any file is written.
    String table = printsTable || csv != null ? views.table.get() : "";
    if (csv != null) {
      OutputFiles.write(csv, table);
    }
    if (svg != null) {
      OutputFiles.write(svg, views.figure.get());
    }
    if (html != null) {
      OutputFiles.write(html, views.page.get());
    }
    if (printsTable) {
      out().print(table);
    } else if (printsJson) {
      out().println(views.json.get());
    } else {
      views.summary.accept(out());
    }
  }

  private static Result read(Path file) {
    try {
      return ResultJson.read(file);
    } catch (InputException e) {
      throw RankingJson.isOne(file)
          ? new InputException(
              file + " is a ranking, not a result; 'rank --bands' writes its bands as results", e)
          : e;
    }
  }

  private <T> T named(BiFunction<String, String, T> comparing) {
    boolean areApart = !Objects.equals(first.getFileName(), second.getFileName());
    try {
      return comparing.apply(
          Objects.requireNonNullElse(firstName, areApart ? nameOf(first) : "the first"),
          Objects.requireNonNullElse(secondName, areApart ? nameOf(second) : "the second"));
    } catch (InputException e) {
      throw new InputException(first + ", " + second + ": " + e.getMessage(), e);
    }
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  private String table(Result difference) {
    StringBuilder table = new StringBuilder();
    List<Double> rows = points == null ? lambdas : Points.across(difference.range(), points);
    if (rows.isEmpty()) {
      BandCsv.write(difference, table);
    } else {
      BandCsv.write(difference, rows, table);
    }
    return table.toString();
  }
}
