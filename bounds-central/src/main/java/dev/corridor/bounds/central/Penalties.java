package dev.corridor.bounds.central;

import dev.corridor.toolkit.Accuracy;

/**
 * Finds the penalties that the data shows: costs far above the typical, either a column's own or
 * one that it adds to an account, which is an equality that sums terms into a column with a cost.
 * Their walls are not {@linkplain Loosening loosened}, and a cold start begins close to them.
 */
final class Penalties {
  /** A larger cost is taken for a penalty. */
  static final double LEAST = 300 * Accuracy.typical();

  private Penalties() {}

  /** Returns the penalty on each wall, or 0. */
  static double[] of(StandardForm form) {
    StandardForm.Data data = form.new Data(form.range.middle());
    double[] prices = new double[form.size];
    for (int j = 0; j < form.columns; j++) {
      int k = form.start[j];
      if (form.start[j + 1] == k + 1
          && !form.hasWall(form.row[k])
          && data.sides[form.row[k]] == 0
          && data.sides[j] * data.entries[k] != 0) {
        prices[form.row[k]] = data.sides[j] / data.entries[k];
      }
    }
    double[] penalties = new double[form.walls];
    for (int w = 0; w < form.firstWall[form.columns]; w++) {
      int j = form.owner[w];
      double reduced = data.sides[j];
      for (int k = form.start[j]; k < form.start[j + 1]; k++) {
        reduced -= data.entries[k] * prices[form.row[k]];
      }
      double cost = Math.max(form.sign[w] * data.sides[j], form.sign[w] * reduced);
      penalties[w] = cost > LEAST && penalties[form.opposite(w)] == 0 ? cost : 0;
    }
    return penalties;
  }
}
