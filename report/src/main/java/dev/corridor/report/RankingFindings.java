package dev.corridor.report;

import dev.corridor.core.Effect;
import dev.corridor.core.Extreme;
import dev.corridor.core.Interval;
import dev.corridor.core.Ranking;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.solver.Status;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a ranking says, as a table and in plain sentences. Every printed enclosure is rounded so
 * that it holds.
 */
public final class RankingFindings {
  /** The headings of {@link #rows}. */
  public static final List<String> HEADINGS =
      List.of("place", "parameter", "range", "effect", "smallest optimum", "largest optimum");

  static final String ONE_AT_A_TIME =
      "Each parameter moves alone, with the others as in the model, so the effects do not add up.";

  private RankingFindings() {}

  /**
   * Returns a row of cells for each parameter, the largest effect first. Tied ones have a place
   * such as "2=".
   */
  public static List<List<String>> rows(Ranking ranking) {
    List<List<String>> rows = new ArrayList<>();
    for (List<Effect> group : ranking.groups()) {
      String place = (rows.size() + 1) + (group.size() > 1 ? "=" : "");
      for (Effect effect : group) {
        Interval range = effect.band().range();
        rows.add(
            List.of(
                place,
                Markup.oneLine(effect.name()),
                Figures.exact(range.from()) + " to " + Figures.exact(range.to()),
                effect.hasValues() ? between(effect.atLeast(), effect.atMost(), ranking) : "none",
                effect.hasValues()
                    ? between(effect.smallest().atLeast(), effect.smallest().atMost(), ranking)
                    : "none",
                effect.hasValues()
                    ? between(effect.largest().atLeast(), effect.largest().atMost(), ranking)
                    : "none"));
      }
    }
    return rows;
  }

  private static String between(double least, double most, Ranking ranking) {
    double gap = Amounts.gapFor(least, most, ranking.tolerance());
    String low = Amounts.down(least, gap);
    String high = Amounts.up(most, gap);
    if (Double.isInfinite(least)) {
      return Double.isInfinite(most) ? "not known" : "at most " + high;
    }
    return Double.isInfinite(most)
        ? "at least " + low
        : low.equals(high) ? low : low + " to " + high;
  }

  /** Returns the findings, one to a line, starting with why the ranking stopped. */
  public static List<String> of(Ranking ranking) {
    List<String> lines = new ArrayList<>(List.of(stop(ranking), ONE_AT_A_TIME));
    ranking
        .base()
        .ifPresent(
            base ->
                lines.add(
                    "As the model stands, its optimum is "
                        + between(base.from(), base.to(), ranking)
                        + "."));
    if (ranking.groups().size() < ranking.effects().size()) {
      lines.add("Parameters marked = are tied: the bounds do not settle their order.");
    }
    for (Effect effect : ranking.effects()) {
      remarks(effect, ranking).forEach(remark -> lines.add(effect.name() + ": " + remark));
    }
    assumptions(ranking, lines);
    if (ranking.effects().stream().map(Effect::band).anyMatch(RankingFindings::restsOnAWord)) {
      lines.add(
          "With integers, the bounds on one side rest on the solver's word, with no witness to check.");
    }
    return lines.stream().map(Markup::oneLine).toList();
  }

  private static String stop(Ranking ranking) {
    String tolerance = "the tolerance of " + Amounts.size(ranking.tolerance());
    return switch (ranking.stop()) {
      case CONVERGED ->
          "Converged: each smallest and largest optimum is known to within " + tolerance + ".";
      case RESOLUTION, INTERVALS ->
          "Finished: the bounds hold, but some could not be brought within " + tolerance + ".";
      case TIME_LIMIT -> "Stopped at the time limit: the bounds hold, but the work is not done.";
      case INTERRUPTED -> "Interrupted: the bounds hold, but the work is not done.";
    };
  }

  private static List<String> remarks(Effect effect, Ranking ranking) {
    Result band = effect.band();
    Places places = new Places(band);
    List<String> remarks = new ArrayList<>();
    for (Status status : List.of(Status.INFEASIBLE, Status.UNBOUNDED)) {
      List<Interval> stretches = without(band, status);
      if (!stretches.isEmpty()) {
        remarks.add(
            "the model is "
                + status.name().toLowerCase(Locale.ROOT)
                + " for "
                + places.all(stretches, Figures::inside)
                + (effect.hasValues() ? "; the effect is that on the rest." : "."));
      }
    }
    if (!effect.leftOut().isEmpty()) {
      remarks.add(
          "next to that, "
              + places.all(effect.leftOut(), Figures::stretch)
              + " holds the edge and is left out.");
    }
    for (Side side : Side.values()) {
      Extreme extreme = side == Side.LOWER ? effect.smallest() : effect.largest();
      String which = side == Side.LOWER ? "the smallest optimum" : "the largest optimum";
      if (effect.isInside(side)) {
        remarks.add(
            which
                + " lies inside the range, at "
                + places.oneOf(extreme.where())
                + "; solves at the two ends would miss it.");
      }
      if (ranking.stop() == Stop.RESOLUTION
          && effect.hasValues()
          && extreme.atMost() - extreme.atLeast() > 1.001 * ranking.tolerance()) {
        remarks.add(
            which
                + " could not be narrowed, as happens at a jump or a pole; it lies at "
                + places.oneOf(extreme.where())
                + ".");
      }
    }
    return remarks;
  }

  /** Returns where the model has a status: on proved stretches, or else at solved points. */
  static List<Interval> without(Result band, Status status) {
    List<Interval> proved = status == Status.INFEASIBLE ? band.infeasible() : band.unbounded();
    return !proved.isEmpty()
        ? proved
        : band.points().stream()
            .filter(point -> point.status() == status)
            .map(point -> new Interval(point.lambda(), point.lambda()))
            .toList();
  }

  /** What all parameters assume is said once. */
  private static void assumptions(Ranking ranking, List<String> lines) {
    Set<String> common = new LinkedHashSet<>(ranking.effects().get(0).band().assumptions());
    ranking.effects().forEach(effect -> common.retainAll(effect.band().assumptions()));
    common.forEach(sentence -> lines.add(Findings.ASSUMED + sentence));
    for (Effect effect : ranking.effects()) {
      effect.band().assumptions().stream()
          .filter(sentence -> !common.contains(sentence))
          .forEach(sentence -> lines.add("Assumption for " + effect.name() + ": " + sentence));
    }
  }

  private static boolean restsOnAWord(Result band) {
    return !band.infeasibleOnWord().isEmpty()
        || Stream.of(Side.values())
            .flatMap(side -> band.pieces(side).stream())
            .anyMatch(piece -> !piece.witnessed());
  }
}
