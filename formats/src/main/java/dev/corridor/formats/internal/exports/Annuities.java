package dev.corridor.formats.internal.exports;

import dev.corridor.core.Interval;
import java.util.ArrayList;
import java.util.List;

/**
 * The shapes that a discount rate x gives: the factor that spreads a cost over n years, its
 * inverse, and in general (1 + x)ᵖ((1 + x)ᵐ − 1)/((1 + x)ⁿ − 1), as in a salvage value. Years are
 * whole, and p is whole or half.
 */
final class Annuities {
  static final String WORDS = "as annuities and ratios of powers of (1 + x)";

  private static final int MOST_YEARS = 120;
  private static final int HIGHEST_POWER = 300;

  /** No more shapes are named for one datum; more that match are noise. */
  private static final int MOST_CANDIDATES = 20;

  private final Grid grid;

  /** The logarithm of |(1 + x)ⁿ − 1| at the first three values, by n. */
  private final double[][] growth = new double[3][MOST_YEARS + 1];

  private final double[] logBase = new double[3];

  /** Takes a grid of three values or more. */
  Annuities(Grid grid) {
    this.grid = grid;
    for (int k = 0; k < 3; k++) {
      logBase[k] = Math.log1p(grid.x[k]);
      for (int n = 1; n <= MOST_YEARS; n++) {
        growth[k][n] = Math.log(Math.abs(Math.expm1(n * logBase[k])));
      }
    }
  }

  /** Returns the shapes that the first three samples allow, the commonest kinds first. */
  List<String> candidates(Samples samples) {
    List<String> texts = new ArrayList<>();
    // A rate of 0 has no such factor, and a rate of more than 1 is no rate.
    if (grid.range.contains(0) || !new Interval(-0.5, 1).contains(grid.range)) {
      return texts;
    }
    double noise = samples.noise + Samples.DOUBLE * samples.size;
    addWithConstant(samples.y, noise, texts);
    addRatios(samples.y, noise, texts);
    return texts;
  }

  private void addWithConstant(double[] y, double noise, List<String> texts) {
    for (int n = 2; n <= MOST_YEARS && texts.size() < MOST_CANDIDATES / 2; n++) {
      for (int power : new int[] {1, -1}) {
        double[] heights = new double[3];
        for (int k = 0; k < 3; k++) {
          heights[k] = Math.pow(grid.x[k] / -Math.expm1(-n * logBase[k]), power);
        }
        double share = (heights[2] - heights[0]) / (heights[1] - heights[0]);
        if (Math.abs(y[0] + share * (y[1] - y[0]) - y[2]) <= 2 * noise) {
          String factor = "(1 - (1 + x)^-" + n + ")";
          texts.add(power == 1 ? "x/" + factor : factor + "/x");
        }
      }
    }
  }

  private void addRatios(double[] y, double noise, List<String> texts) {
    double toEnd = Math.log(y[1] / y[0]);
    double toThird = Math.log(y[2] / y[0]);
    double doubt = 4 * noise / Math.min(Math.abs(y[0]), Math.min(Math.abs(y[1]), Math.abs(y[2])));
    double wide = logBase[1] - logBase[0];
    for (int m = 1; m <= MOST_YEARS && Double.isFinite(toEnd + toThird); m++) {
      for (int n = 1; n <= MOST_YEARS && texts.size() < MOST_CANDIDATES; n++) {
        double left = toEnd - rise(1, m) + rise(1, n);
        double p = Math.rint(2 * left / wide) / 2;
        if (m != n
            && Math.abs(left - p * wide) <= doubt
            && Math.abs(p) <= HIGHEST_POWER
            && Math.abs(toThird - rise(2, m) + rise(2, n) - p * (logBase[2] - logBase[0]))
                <= doubt) {
          texts.add((p == 0 ? "" : Family.GROWTH.text(p) + "*") + less(m) + "/" + less(n));
        }
      }
    }
  }

  private double rise(int k, int years) {
    return growth[k][years] - growth[0][years];
  }

  private static String less(int years) {
    return years == 1 ? "x" : "((1 + x)^" + years + " - 1)";
  }
}
