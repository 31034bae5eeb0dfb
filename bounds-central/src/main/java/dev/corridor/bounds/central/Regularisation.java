package dev.corridor.bounds.central;

/**
 * How far the factor's small pivots are raised. A tiny pivot of a column swamps the rows that are
 * eliminated after it, and spoils their equations; a tiny pivot of a row does the same to columns.
 * A pivot that is raised spoils its own equation, which refinement mends up to a point. No one
 * value suits all models, so both follow the errors that the steps meet.
 *
 * @param ofColumns the least weight of a column
 * @param ofRows the most that is given to a row which is eliminated before one of its columns
 */
record Regularisation(double ofColumns, double ofRows) {
  static final Regularisation LEAST = new Regularisation(1e-13, 1e-11);

  private static final Regularisation MOST = new Regularisation(1e-7, 1e-3);
  private static final double UP = 100;
  private static final double DOWN = 10;

  /** Rounding errors above this many accuracies mislead the predictor, which is not refined. */
  private static final double MISLEADING = 10;

  /**
   * The largest errors of the rows' or the columns' equations, in units of their accuracy.
   *
   * @param ofRounding what their own regularisation does not explain, before refinement
   * @param ofRegularisation what it does explain
   * @param left what is left after refinement
   */
  record Errors(double ofRounding, double ofRegularisation, double left) {
    boolean blameRounding() {
      return ofRounding > ofRegularisation / DOWN && (left > 1 || ofRounding > MISLEADING);
    }

    boolean blameRegularisation() {
      return left > 1 && !blameRounding();
    }
  }

  /** Returns the regularisation for the next step. */
  Regularisation after(Errors columns, Errors rows) {
    return new Regularisation(
        Math.max(LEAST.ofColumns, Math.min(MOST.ofColumns, ofColumns * change(columns, rows))),
        Math.max(LEAST.ofRows, Math.min(MOST.ofRows, ofRows * change(rows, columns))));
  }

  private static double change(Errors own, Errors other) {
    return own.blameRegularisation()
        ? 1 / DOWN
        : other.blameRounding() && own.ofRegularisation < other.ofRounding ? UP : 1;
  }
}
