package dev.corridor.bounds.central;

import dev.corridor.toolkit.Accuracy;

/**
 * The residuals that cost a bound little. The check moves a bound outwards by each violation times
 * its price, and where prices are high beside the gap, the whole allowance would keep the band
 * open.
 */
final class CheapResiduals {
  /** What the residuals would cost if all were at their tolerance, as a share of the gap. */
  private static final double COST = 0.1;

  /** No less than this share of the allowance is asked for, which is near to the rounding. */
  private static final double LEAST = 1e-3;

  /** The share of its slack or multiplier that a variable can spare, at no cost. */
  static final double SPARE = 0.02;

  /** The check prices each violation at the largest entry at least, up to this size. */
  private static final double COUNTED = Accuracy.counted(1, Double.POSITIVE_INFINITY);

  private CheapResiduals() {}

  /** Finds tolerances for the columns' dual residuals, and then the rows' primal ones. */
  static void find(StandardForm form, InteriorPoint point, double[] allowed, double[] cheap) {
    int exposed = form.unwalled + point.onPrimalRay.cardinality() + point.onDualRay.cardinality();
    double budget = COST * point.gap() / Math.max(1, exposed);
    System.arraycopy(allowed, 0, cheap, 0, form.size);
    tighten(form, point, point.v, 0, form.columns, budget, cheap);
    tighten(form, point, point.y, form.columns, form.size, budget, cheap);
    // A wrong sign of a reduced cost with no terms to speak of is priced at the largest limit.
    for (int w = point.onPrimalRay.nextSetBit(0); w >= 0; w = point.onPrimalRay.nextSetBit(w + 1)) {
      int v = form.owner[w];
      if (v < form.columns && w == form.firstWall[v] && form.largestLimit > 0) {
        cheap[v] =
            Math.min(cheap[v], tolerance(form, point, v, allowed[v], budget / form.largestLimit));
      }
    }
  }

  private static void tighten(
      StandardForm form,
      InteriorPoint point,
      double[] prices,
      int from,
      int to,
      double budget,
      double[] cheap) {
    double least = Accuracy.typical();
    for (int v = from; v < to && least < COUNTED; v++) {
      if (Math.abs(prices[v]) > least) {
        least = Math.min(COUNTED, Math.abs(prices[v]));
      }
    }
    for (int v = from; v < to; v++) {
      double price = Math.abs(prices[v]) > least ? Math.abs(prices[v]) : least;
      if (cheap[v] * price > budget) {
        cheap[v] = tolerance(form, point, v, cheap[v], budget / price);
      }
    }
  }

  private static double tolerance(
      StandardForm form, InteriorPoint point, int v, double allowed, double affordable) {
    double sum = affordable + SPARE * form.room(v, point);
    return sum > allowed ? allowed : sum > LEAST * allowed ? sum : LEAST * allowed;
  }
}
