package dev.corridor.report;

import dev.corridor.core.Point;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values that the figure's vertical axis spans. A pole or one very loose piece is cut off, so
 * that it does not flatten the rest. The page's scales.js follows the same rule as it zooms.
 *
 * @param cut whether finite values lie outside
 * @param empty whether there is no finite value to show
 */
record ValueWindow(double low, double high, boolean cut, boolean empty) {
  private static final int PROBES = 400;

  /** The share of the range, at each end of the values, that may be taken for outliers. */
  private static final double TAIL = 0.04;

  /** How many times the usual spread a value may lie beyond it and still be shown. */
  private static final double REACH = 3;

  static ValueWindow of(Scene scene, Outline outline) {
    Result result = scene.result();
    DoubleSummaryStatistics all =
        Stream.of(
                outline.values(),
                result.points().stream().mapToDouble(Point::value),
                scene.spots().stream()
                    .map(spot -> spot.interval().from())
                    .flatMapToDouble(at -> DoubleStream.of(result.lower(at), result.upper(at))))
            .flatMapToDouble(values -> values)
            .filter(Double::isFinite)
            .summaryStatistics();
    if (all.getCount() == 0) {
      return new ValueWindow(0, 1, false, true);
    }
    double low = all.getMin();
    double high = all.getMax();
    double[] lowers = probe(result, Side.LOWER);
    double[] uppers = probe(result, Side.UPPER);
    if (lowers.length > 0) {
      // f gets as low as the upper side does, and as high as the lower side does.
      double usualLow = Math.min(quantile(uppers, TAIL), quantile(lowers, 0.5));
      double usualHigh = Math.max(quantile(lowers, 1 - TAIL), quantile(uppers, 0.5));
      double spread = usualHigh - usualLow;
      if (spread > result.tolerance()) {
        low = low < usualLow - REACH * spread ? usualLow - spread / 2 : low;
        high = high > usualHigh + REACH * spread ? usualHigh + spread / 2 : high;
      }
    }
    double threshold = scene.threshold().map(Threshold::value).orElse(low);
    if (high == low || Math.max(low - threshold, threshold - high) <= REACH * (high - low)) {
      low = Math.min(low, threshold);
      high = Math.max(high, threshold);
    }
    double size = Math.max(Math.abs(low), Math.abs(high));
    double margin =
        high - low > 1e-12 * size + Double.MIN_NORMAL
            ? 0.07 * (high - low)
            : Math.max(0.01 * size, 1e-3);
    return new ValueWindow(
        low - margin, high + margin, all.getMin() < low || all.getMax() > high, false);
  }

  /** Returns, sorted, one side at evenly spaced λ, or the other side where it is missing. */
  private static double[] probe(Result result, Side side) {
    return IntStream.range(0, PROBES)
        .mapToDouble(k -> result.range().at((k + 0.5) / PROBES))
        .map(
            at ->
                Double.isFinite(result.bound(side, at))
                    ? result.bound(side, at)
                    : result.bound(side.opposite(), at))
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }

  private static double quantile(double[] sorted, double share) {
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }
}
