package dev.corridor.cli.internal;

import dev.corridor.core.Interval;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How many values of the parameter a table has. */
final class GridOption {
  private static final int FOR_DECISIONS = 101;

  @Option(
      names = "--points",
      paramLabel = "N",
      description =
          "The evenly spaced values in --csv (default: 101 for decisions, 21 a side for a map).")
  private @Nullable Integer points;

  void requireValid() {
    int unused = Points.checked(points == null ? 1 : points);
  }

  List<Double> on(Interval range) {
    return Points.across(range, points == null ? FOR_DECISIONS : points);
  }

  void requireValidForMap() {
    int unused = Points.checkedForMap(aSide());
  }

  int aSide() {
    return points == null ? Points.ON_A_MAP : points;
  }
}
