package dev.corridor.analysis;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Quantity;
import dev.corridor.core.Slack;
import java.util.List;

/**
 * What a {@link DecisionAnalysis} is asked.
 *
 * @param parameter the label of λ
 * @param gap an edge's tolerance, as a share of its quantity's span
 */
record DecisionQuestion(
    ParametricProgram program,
    Interval range,
    String parameter,
    List<Quantity> quantities,
    Slack slack,
    double gap) {
  /** Returns the narrowest stretch of λ that is worth splitting. */
  double resolution() {
    double furthest = Math.max(Math.abs(range.from()), Math.abs(range.to()));
    return Math.max(BandRuns.RESOLUTION * range.width(), 64 * Math.ulp(furthest));
  }
}
