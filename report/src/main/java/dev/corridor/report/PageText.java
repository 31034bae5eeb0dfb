package dev.corridor.report;

import dev.corridor.core.Band;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Jump;
import dev.corridor.core.Piece;
import dev.corridor.core.Ranking;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stats;
import dev.corridor.report.Mark.Kind;
import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** The page's lists and tables, which can be read without scripts. */
final class PageText {
  private static final int FINDINGS_IN_VIEW = 9;
  private static final int MOST_PLACES_OF_A_KIND = 200;

  /** How many method colours page.css defines. */
  private static final int COLOURS = 10;

  private record Place(String kind, Interval interval, String where, String detail) {}

  private PageText() {}

  static String findings(Result result) {
    List<String> lines = Findings.of(result).stream().map(PageText::unbroken).toList();
    Markup html = new Markup().text("p", lines.get(0), "class", "verdict");
    // Notes are for whoever tunes the run, and would push the chart out of sight.
    int plain = (int) lines.stream().takeWhile(line -> !line.startsWith(Findings.NOTE)).count();
    // Folding away one or two lines would save no room.
    int first = 1 + result.assumptions().size();
    int inView = first - 1 + FINDINGS_IN_VIEW;
    int shown = plain <= inView + 2 ? plain : inView;
    lines.subList(1, first).forEach(line -> html.text("p", line, "class", "assumption"));
    list(html, lines.subList(first, shown));
    if (shown < lines.size()) {
      html.open("details")
          .text(
              "summary",
              shown == plain ? "Notes on the run" : (lines.size() - shown) + " more findings");
      list(html, lines.subList(shown, lines.size()));
      html.close("details");
    }
    return html.toString();
  }

  /** Keeps the two ends of a stretch on one line. */
  static String unbroken(String line) {
    return line.replaceAll("(\\[[-\\d.e]+,) (?=[-\\d.e]+])", "$1\u00a0");
  }

  private static void list(Markup html, List<String> items) {
    html.open("ul");
    items.forEach(item -> html.text("li", item));
    html.close("ul");
  }

  static String methods(Scene scene) {
    List<String> methods = scene.methods();
    if (methods.isEmpty()) {
      return new Markup().text("p", "No method gave a bound.", "class", "hint").toString();
    }
    Markup html = table("Method", "Lower bound", "Upper bound");
    for (int k = 0; k < methods.size(); k++) {
      html.open("tr")
          .open("td")
          .text("span", methods.get(k), "class", "method method-" + k % COLOURS)
          .close("td");
      for (Side side : Side.values()) {
        html.text("td", contribution(scene, methods.get(k), side));
      }
      html.close("tr");
    }
    return html.close("tbody").close("table").toString();
  }

  private static String contribution(Scene scene, String method, Side side) {
    List<Piece> pieces =
        scene.result().pieces(side).stream()
            .filter(piece -> piece.method().equals(method))
            .toList();
    if (pieces.isEmpty()) {
      return "–";
    }
    IntervalSet best = new IntervalSet();
    for (Band.Cell cell : scene.cells()) {
      Piece piece = cell.piece(side);
      if (piece != null && cell.infinite() == 0 && piece.method().equals(method)) {
        best.add(cell.interval());
      }
    }
    double width = best.toList().stream().mapToDouble(Interval::width).sum();
    long trusted = pieces.stream().filter(piece -> !piece.witnessed()).count();
    return Figures.count(pieces.size(), "piece", "pieces")
        + (width > 0
            ? ", "
                + Figures.percent(Math.min(1, width / scene.result().range().width()))
                + " of the range"
            : "")
        + (trusted > 0 ? "; " + trusted + " on the solver's word" : "");
  }

  static String places(Scene scene) {
    List<Place> places = new ArrayList<>();
    int all = scene.jumps().size();
    for (Jump jump :
        Findings.largest(scene.jumps(), MOST_PLACES_OF_A_KIND, each -> Math.abs(each.size()))) {
      places.add(
          new Place(
              "jump",
              jump.place(),
              Figures.stretch(jump.place()),
              Findings.change(scene.result(), jump)));
    }
    List<Interval> onWord = scene.result().infeasibleOnWord();
    Set<Interval> listed = scene.jumps().stream().map(Jump::place).collect(Collectors.toSet());
    for (Kind kind : List.of(Kind.INFEASIBLE, Kind.UNBOUNDED, Kind.OPEN)) {
      List<Interval> stretches =
          scene.places(kind).stream().filter(place -> !listed.contains(place)).toList();
      all += stretches.size();
      for (Interval place : Findings.largest(stretches, MOST_PLACES_OF_A_KIND, Interval::width)) {
        places.add(
            new Place(
                kind.words(),
                place,
                kind == Kind.OPEN ? Figures.stretch(place) : Figures.inside(place),
                (place.width() == 0 ? "a single point" : "width " + Figures.rough(place.width()))
                    + (kind == Kind.INFEASIBLE && onWord.contains(place)
                        ? "; on the solver's word"
                        : "")));
      }
    }
    if (places.isEmpty()) {
      return new Markup()
          .text(
              "p", "None: no jump, and no infeasible, unbounded or open stretch.", "class", "hint")
          .toString();
    }
    places.sort(Comparator.comparingDouble(place -> place.interval().from()));
    Markup html = table("What", "Where (select to zoom)", "Size");
    for (Place place : places) {
      html.open("tr")
          .text("td", place.kind())
          .open("td")
          .text(
              "button",
              place.where(),
              "type",
              "button",
              "data-from",
              Figures.exact(place.interval().from()),
              "data-to",
              Figures.exact(place.interval().to()))
          .close("td")
          .text("td", place.detail())
          .close("tr");
    }
    html.close("tbody").close("table");
    if (all > places.size()) {
      html.text(
          "p",
          "These are the largest "
              + places.size()
              + " of "
              + all
              + ". The result file lists them all.",
          "class",
          "hint");
    }
    return html.toString();
  }

  static String ranks(Ranking ranking) {
    Markup html = table(RankingFindings.HEADINGS.toArray(String[]::new));
    List<List<String>> rows = RankingFindings.rows(ranking);
    for (int k = 0; k < rows.size(); k++) {
      List<String> cells = rows.get(k);
      html.open("tr")
          .text("td", cells.get(0))
          .open("td")
          .text("a", cells.get(1), "href", "#band-" + (k + 1))
          .close("td");
      cells.stream().skip(2).forEach(cell -> html.text("td", cell));
      html.close("tr");
    }
    return html.close("tbody").close("table").toString();
  }

  static String inputs(Result result) {
    Markup html = new Markup().open("dl");
    BiConsumer<String, String> entry =
        (term, value) -> {
          if (!value.isEmpty()) {
            html.open("div").text("dt", term).text("dd", value).close("div");
          }
        };
    result.options().forEach(entry);
    entry.accept("objective", result.sense() == Sense.MIN ? "minimised" : "maximised");
    entry.accept("tolerance", Amounts.size(result.tolerance()));
    entry.accept("stop", result.stop().word());
    Stats stats = result.stats();
    if (stats.solves() > 0) {
      entry.accept(
          "work",
          Figures.count(stats.solves(), "solve", "solves")
              + " in "
              + Figures.rough(stats.seconds())
              + " s");
    }
    if (stats.intervals() > 0) {
      entry.accept("split into", Figures.count(stats.intervals(), "interval", "intervals"));
    }
    entry.accept("model fingerprint", result.fingerprint().model());
    entry.accept("delta fingerprint", result.fingerprint().delta());
    html.close("dl");
    if (!result.notes().isEmpty()) {
      html.text("h2", "Notes");
      list(html, result.notes());
    }
    return html.toString();
  }

  private static Markup table(String... headings) {
    Markup html = new Markup().open("table").open("thead").open("tr");
    for (String heading : headings) {
      html.text("th", heading, "scope", "col");
    }
    return html.close("tr").close("thead").open("tbody");
  }
}
