package dev.corridor.bounds.central;

import dev.corridor.toolkit.Accuracy;

/** How far a point is from feasible, beside what the check allows. It belongs to one thread. */
final class Residuals {
  /** The share of a witness's allowance that a point's residual may use. */
  private static final double RESIDUAL = 0.25;

  /** The multiple of its tolerance that a residual may keep if steps do not remove it. */
  private static final double STUCK = 2.5;

  /** A point is nearly feasible within this many times what is allowed. */
  private static final double NEARLY = 10;

  /** How far a row's dual may be from its multiplier. */
  private static final double SIGN_TOLERANCE = RESIDUAL * Accuracy.allowance(1, 0);

  /** The least that a coefficient {@linkplain Accuracy#counted counts} with. */
  private static final double LEAST_FACTOR = Accuracy.counted(0, 1);

  /**
   * The rows' residuals, at their variables' places, and the reduced costs less the walls'
   * multipliers.
   */
  final double[] primal;

  final double[] dual;

  /** How large those may be: the columns' dual ones, and then the rows' primal ones. */
  final double[] allowed;

  /** How large they should be, so as to {@linkplain CheapResiduals cost little}. */
  final double[] tolerance;

  double primalExcess;

  double dualExcess;

  /** How far the rows' duals are from their multipliers, over what is allowed. */
  private double signs;

  private double lastPrimalExcess;
  private double lastDualExcess;
  private final StandardForm form;

  Residuals(StandardForm form) {
    this.form = form;
    primal = new double[form.size];
    dual = new double[form.size];
    allowed = new double[form.size];
    tolerance = new double[form.size];
  }

  /** Finds the residuals and their tolerances. */
  void find(StandardForm.Data data, InteriorPoint point) {
    int columns = form.columns;
    int[] start = form.start;
    int[] row = form.row;
    double[] matrix = data.entries;
    double[] y = point.y;
    double[] rows = primal;
    double[] terms = allowed;
    // The tolerances are found last, so until then their array can hold the duals as they count.
    double[] prices = tolerance;
    for (int v = columns; v < rows.length; v++) {
      rows[v] = data.sides[v] + point.v[v];
      dual[v] = data.rowCosts[v - columns] + point.damping * form.damped[v] + y[v];
      terms[v] = Math.abs(data.sides[v]);
      prices[v] = Accuracy.counted(1, y[v]);
    }
    for (int j = 0; j < columns; j++) {
      double x = point.v[j];
      double sum = data.sides[j];
      double priced = Math.abs(sum);
      double counted = Accuracy.counted(1, x);
      for (int k = start[j], end = start[j + 1]; k < end; k++) {
        int i = row[k];
        double entry = matrix[k];
        double factor = Math.abs(entry) > LEAST_FACTOR ? Math.abs(entry) : LEAST_FACTOR;
        sum -= entry * y[i];
        rows[i] -= entry * x;
        priced += factor * prices[i];
        terms[i] += factor * counted;
      }
      dual[j] = sum + point.damping * form.damped[j];
      terms[j] = priced;
    }
    for (int w = 0; w < form.walls; w++) {
      dual[form.owner[w]] -= form.sign[w] * point.z[w];
    }
    for (int v = 0; v < terms.length; v++) {
      terms[v] = RESIDUAL * Accuracy.allowance(form.unit[v], form.credit[v] * terms[v]);
      // An equality's dual is free, and an error in another row's can be had from its multiplier.
      dual[v] = v < columns || form.hasWall(v) ? dual[v] : 0;
    }
    lastPrimalExcess = primalExcess;
    lastDualExcess = dualExcess;
    CheapResiduals.find(form, point, allowed, tolerance);
    double apart = 0;
    for (int v = columns; v < terms.length; v++) {
      apart = Math.abs(dual[v]) > apart ? Math.abs(dual[v]) : apart;
    }
    signs = apart / SIGN_TOLERANCE;
    dualExcess = Math.max(signs, DenseVectors.excess(dual, tolerance, 0, columns));
    primalExcess = DenseVectors.excess(rows, tolerance, columns, form.size);
  }

  /** Whether the rows' residuals are too small to matter but on a ray of the dual. */
  boolean isNearlyFeasible() {
    return primalExcess <= NEARLY || allowedPrimalExcess() <= NEARLY;
  }

  private double allowedPrimalExcess() {
    return DenseVectors.excess(primal, allowed, form.columns, form.size);
  }

  private double allowedDualExcess() {
    return Math.max(signs, DenseVectors.excess(dual, allowed, 0, form.columns));
  }

  /**
   * A residual that the last step has not halved is rounding, and may use more of the allowance.
   */
  boolean areSmall(int steps) {
    return (primalExcess <= 1
            || (steps > 0 && 2 * primalExcess > lastPrimalExcess && allowedPrimalExcess() <= STUCK))
        && (dualExcess <= 1
            || (steps > 0 && 2 * dualExcess > lastDualExcess && allowedDualExcess() <= STUCK));
  }
}
