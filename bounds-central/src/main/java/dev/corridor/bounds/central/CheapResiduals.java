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
    double leastDistance = Accuracy.typical();
    double leastPrice = Accuracy.typical();
    for (int v = 0; v < form.size; v++) {
      if (v < form.columns && Math.abs(point.v[v]) > leastDistance) {
        leastDistance = Math.min(COUNTED, Math.abs(point.v[v]));
      } else if (v >= form.columns && Math.abs(point.y[v]) > leastPrice) {
        leastPrice = Math.min(COUNTED, Math.abs(point.y[v]));
      }
    }
    int exposed = form.unwalled + point.onPrimalRay.cardinality() + point.onDualRay.cardinality();
    double budget = COST * point.gap() / Math.max(1, exposed);
    for (int v = 0; v < form.size; v++) {
      boolean isColumn = v < form.columns;
      int w = form.firstWall[v];
      double own = Math.abs(isColumn ? point.v[v] : point.y[v]);
      // A wrong sign of a reduced cost that has no terms to speak of is priced at the largest
      // limit.
      double least =
          !isColumn
              ? leastPrice
              : form.hasWall(v) && point.onPrimalRay.get(w) && form.largestLimit > leastDistance
                  ? form.largestLimit
                  : leastDistance;
      double price = own > least ? own : least;
      cheap[v] = allowed[v];
      if (allowed[v] * price > budget) {
        double spare = SPARE * form.room(v, point);
        cheap[v] = Math.min(allowed[v], Math.max(LEAST * allowed[v], budget / price + spare));
      }
    }
  }
}
