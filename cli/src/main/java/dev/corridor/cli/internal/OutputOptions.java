package dev.corridor.cli.internal;

import dev.corridor.core.Decisions;
import dev.corridor.core.InputException;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.Ranking;
import dev.corridor.core.Result;
import dev.corridor.formats.BandCsv;
import dev.corridor.formats.DecisionsJson;
import dev.corridor.formats.MapJson;
import dev.corridor.formats.OutputFiles;
import dev.corridor.formats.RankingJson;
import dev.corridor.formats.ResultJson;
import dev.corridor.report.HtmlReport;
import dev.corridor.report.SvgFigure;
import dev.corridor.report.Tornado;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that a result is written to. */
public final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "F.json",
      description = "Write the result, which --resume and 'report' take.")
  private @Nullable Path json;

  @Option(names = "--html", paramLabel = "F", description = "Write a page that works offline.")
  private @Nullable Path html;

  @Option(names = "--svg", paramLabel = "F", description = "Write a figure.")
  private @Nullable Path svg;

  @Option(names = "--csv", paramLabel = "F", description = "Write a table of the bounds.")
  private @Nullable Path csv;

  @Option(names = "--json", description = "Print the summary as JSON.")
  private boolean printsJson;

  void summarise(Result result, Advice advice, PrintWriter out) {
    if (printsJson) {
      out.println(SummaryJson.of(result));
    } else {
      Summary.print(result, advice, out);
    }
  }

  public Optional<Path> json() {
    return Optional.ofNullable(json);
  }

  /**
   * Refuses, before any long work, an output that cannot be written or would replace another file.
   *
   * @param results stored results, which only the new result may replace
   * @return all those files
   */
  List<Path> requireUsable(List<Path> inputs, List<Path> results, Optional<Path> certificate) {
    List<Path> taken = new ArrayList<>(inputs);
    json().ifPresent(file -> claim(file, taken));
    taken.addAll(results);
    Stream.concat(Stream.of(html, svg, csv).filter(Objects::nonNull), certificate.stream())
        .forEach(file -> claim(file, taken));
    return taken;
  }

  /** Refuses an output that would replace an input, which only another input named. */
  void requireApartFrom(Path input) {
    Stream.of(json, html, svg, csv)
        .filter(Objects::nonNull)
        .forEach(file -> requireApart(file, List.of(input)));
  }

  static void claim(Path output, List<Path> taken) {
    OutputFiles.requireWritable(output);
    requireApart(output, taken);
    taken.add(output);
  }

  private static void requireApart(Path output, List<Path> others) {
    if ((!Files.exists(output) || Files.isRegularFile(output))
        && others.stream().anyMatch(other -> isSame(output, other))) {
      throw new InputException(
          output + ": this output would overwrite another file of the same command");
    }
  }

  private static boolean isSame(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException notYetThere) {
      return first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize());
    }
  }

  void write(Decisions decisions, GridOption grid) {
    write(
        file -> DecisionsJson.write(decisions, file),
        table -> BandCsv.write(decisions, grid.on(decisions.optimum().range()), table),
        () -> SvgFigure.render(decisions),
        () -> HtmlReport.render(decisions));
  }

  void summarise(Decisions decisions, Advice advice, PrintWriter out) {
    if (printsJson) {
      out.println(DecisionsSummary.json(decisions));
    } else {
      DecisionsSummary.print(decisions, advice, out);
    }
  }

  void write(ParameterMap map, GridOption grid) {
    write(
        file -> MapJson.write(map, file),
        table -> table.append(MapSummary.table(map, List.of(), grid.aSide())),
        () -> SvgFigure.render(map),
        () -> HtmlReport.render(map));
  }

  void summarise(ParameterMap map, Advice advice, PrintWriter out) {
    if (printsJson) {
      out.println(MapSummary.json(map));
    } else {
      MapSummary.print(map, advice, out);
    }
  }

  void write(Ranking ranking) {
    write(
        file -> RankingJson.write(ranking, file),
        table -> BandCsv.write(ranking, table),
        () -> Tornado.render(ranking),
        () -> HtmlReport.render(ranking));
  }

  void summarise(Ranking ranking, Advice advice, PrintWriter out) {
    if (printsJson) {
      out.println(SummaryJson.of(ranking));
    } else {
      Summary.print(ranking, advice, out);
    }
  }

  void write(Result result) {
    write(
        file -> ResultJson.write(result, file),
        table -> BandCsv.write(result, table),
        () -> SvgFigure.render(result),
        () -> HtmlReport.render(result));
  }

  private void write(
      Consumer<Path> whole,
      Consumer<StringBuilder> rows,
      Supplier<String> figure,
      Supplier<String> page) {
    json().ifPresent(whole);
    if (csv != null) {
      StringBuilder table = new StringBuilder();
      rows.accept(table);
      OutputFiles.write(csv, table);
    }
    if (svg != null) {
      OutputFiles.write(svg, figure.get());
    }
    if (html != null) {
      OutputFiles.write(html, page.get());
    }
  }
}
