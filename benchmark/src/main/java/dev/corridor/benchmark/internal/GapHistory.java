package dev.corridor.benchmark.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * How the median gap of one run fell, as a share of the spread.
 *
 * <p>Samples are at growing distances of at least 20 ms, and the last one counts, so the curve lags
 * on instances that solve in milliseconds. A run that has ended keeps its last gap.
 */
record GapHistory(List<Step> steps) {
  record Step(double seconds, double gap) {}

  /** Without a spread there is no scale, and so no history. */
  static GapHistory of(Result band, double spread) {
    return new GapHistory(
        spread > 0
            ? band.history().stream()
                .map(at -> new Step(at.seconds(), Math.max(0, at.medianGap()) / spread))
                .toList()
            : List.of());
  }

  static GapHistory parse(String text) {
    List<Step> steps = new ArrayList<>();
    for (String step : text.isEmpty() ? new String[0] : text.split(" ", -1)) {
      String[] parts = step.split(":", -1);
      if (parts.length != 2) {
        throw new IllegalArgumentException(step);
      }
      steps.add(new Step(Double.parseDouble(parts[0]), Double.parseDouble(parts[1])));
    }
    return new GapHistory(steps);
  }

  String text() {
    return steps.stream()
        .map(step -> (float) step.seconds() + ":" + (float) step.gap())
        .collect(Collectors.joining(" "));
  }

  /**
   * Returns the last gap seen by then, which never flatters the run; before the first it is
   * infinite.
   */
  double at(double seconds) {
    return steps.stream()
        .filter(step -> step.seconds() <= seconds)
        .reduce((first, second) -> second)
        .map(Step::gap)
        .orElse(POSITIVE_INFINITY);
  }
}
