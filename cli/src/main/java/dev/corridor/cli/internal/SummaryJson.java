package dev.corridor.cli.internal;

import dev.corridor.core.Answer;
import dev.corridor.core.Comparison;
import dev.corridor.core.Effect;
import dev.corridor.core.Extreme;
import dev.corridor.core.Jump;
import dev.corridor.core.Ranking;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.report.ComparisonFindings;
import dev.corridor.report.Findings;
import dev.corridor.report.OpenBand;
import dev.corridor.report.RankingFindings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What the summary and a query say, for a program. */
final class SummaryJson {
  private SummaryJson() {}

  static Json of(Result result) {
    Json summary =
        new Json()
            .with("parameter", result.parameter())
            .with("sense", word(result.sense()))
            .and(Json.of(result.range()))
            .with("stop", result.stop().word())
            .with("tolerance", result.tolerance())
            .with("largestGap", result.largestGap())
            .with("closedShare", result.closedShare())
            .and(extremes(result))
            .with("open", result.open())
            .with("infeasible", result.infeasible())
            .with("unbounded", result.unbounded())
            .with("jumps", result.jumps().stream().map(SummaryJson::of).toList())
            .with("notes", result.notes())
            .with("findings", Findings.of(result))
            .with("solves", result.stats().solves())
            .with("seconds", result.stats().seconds());
    OpenBand.of(result).ifPresent(open -> summary.with("advice", of(open)));
    return summary;
  }

  static Json of(Ranking ranking) {
    List<Json> effects = new ArrayList<>();
    for (List<Effect> group : ranking.groups()) {
      int place = effects.size() + 1;
      group.forEach(
          effect -> effects.add(of(effect).with("place", place).with("tied", group.size() > 1)));
    }
    Json summary =
        new Json().with("stop", ranking.stop().word()).with("tolerance", ranking.tolerance());
    ranking
        .base()
        .ifPresent(
            base ->
                summary.with(
                    "base", new Json().with("atLeast", base.from()).with("atMost", base.to())));
    return summary
        .with("parameters", effects)
        .with(
            "table",
            Stream.concat(
                    Stream.of(RankingFindings.HEADINGS), RankingFindings.rows(ranking).stream())
                .toList())
        .with("findings", RankingFindings.of(ranking))
        .with("seconds", ranking.seconds());
  }

  static Json of(Comparison comparison) {
    Json causes = new Json();
    for (Comparison.Cause cause : Comparison.Cause.values()) {
      causes.with(word(cause), comparison.undecided(cause));
    }
    return new Json()
        .with("parameter", comparison.parameter())
        .with("sense", word(comparison.sense()))
        .and(Json.of(comparison.range()))
        .with("first", comparison.first())
        .with("second", comparison.second())
        .with("undecided", comparison.undecided())
        .with("causes", causes)
        .with("breakEven", comparison.breakEven())
        .with("onSolversWord", comparison.onSolversWord())
        .and(extremes(comparison.difference()))
        .with("findings", ComparisonFindings.of(comparison));
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Json of(Effect effect) {
    return new Json()
        .with("name", effect.name())
        .and(Json.of(effect.band().range()))
        .with("atLeast", effect.atLeast())
        .with("atMost", effect.atMost())
        .with("smallest", of(effect.smallest()).with("inside", effect.isInside(Side.LOWER)))
        .with("largest", of(effect.largest()).with("inside", effect.isInside(Side.UPPER)))
        .with("infeasible", effect.band().infeasible())
        .with("unbounded", effect.band().unbounded())
        .with("leftOut", effect.leftOut())
        .with("assumptions", effect.band().assumptions());
  }

  /** An enclosure holds only under the assumptions, so they come with it. */
  static Json extremes(Result result) {
    return new Json()
        .with("smallest", of(result.smallest()))
        .with("largest", of(result.largest()))
        .with("assumptions", result.assumptions());
  }

  static Json of(double value, Answer answer) {
    return new Json()
        .with("value", value)
        .with("holds", answer.holds())
        .with("fails", answer.fails())
        .with("undecided", answer.undecided());
  }

  private static Json of(Extreme extreme) {
    return new Json()
        .with("atLeast", extreme.atLeast())
        .with("atMost", extreme.atMost())
        .with("where", extreme.where());
  }

  private static Json of(Jump jump) {
    return Json.of(jump.place()).with("before", jump.before()).with("after", jump.after());
  }

  private static Json of(OpenBand open) {
    return new Json()
        .with("cause", word(open.cause()))
        .with("typicalGap", open.typicalGap())
        .with("metAbsGap", open.metGap())
        .with("metGap", open.metShare().orElse(Double.NaN));
  }
}
