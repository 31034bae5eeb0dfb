package dev.corridor.report;

import dev.corridor.core.Interval;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The band at a few evenly spaced values of λ, for a person. */
final class BandTable {
  static final int STEPS = 10;

  private BandTable() {}

  static List<List<String>> rows(Result result) {
    List<List<String>> rows = new ArrayList<>();
    double usual = Amounts.usualGap(result);
    for (double lambda : values(result.range(), STEPS)) {
      double lower = result.lower(lambda);
      double upper = result.upper(lambda);
      if (lower == upper && Double.isInfinite(lower)) {
        String word = result.sense().sign() * lower > 0 ? "infeasible" : "unbounded";
        rows.add(List.of(Figures.exact(lambda), word, word));
      } else {
        double gap = Amounts.gapFor(lower, upper, usual);
        rows.add(
            List.of(
                Figures.exact(lambda),
                Amounts.inColumn(Side.LOWER, lower, gap),
                Amounts.inColumn(Side.UPPER, upper, gap)));
      }
    }
    return rows;
  }

  /** Returns the ends of some even steps across a range. */
  static double[] values(Interval range, int steps) {
    return IntStream.rangeClosed(0, range.width() == 0 ? 0 : steps)
        .mapToDouble(k -> label(range, (double) k / steps))
        .toArray();
  }

  /**
   * Returns a λ near a share of the range that its printed form states exactly, since f may jump.
   */
  static double label(Interval range, double share) {
    double lambda = range.at(share);
    double rounded =
        Math.abs(lambda) < 1e-12 * range.width()
            ? 0
            : Double.parseDouble(String.format(Locale.ROOT, "%.6g", lambda));
    return range.contains(rounded) && Math.abs(rounded - lambda) < range.width() / 1000
        ? rounded
        : lambda;
  }
}
