package dev.corridor.solver;

/** How much of a program's extreme numbers a search is shown. */
enum Caution {
  /** All that searches are known to bear. */
  USUAL(Tolerances.TINY, Tolerances.TRUSTED_M),

  /**
   * No big-M, and no coefficient within a solver's tolerance of 0: for a search that has failed.
   */
  UTMOST(Tolerances.RESIDUAL, Tolerances.BIG_M);

  private final double largestDust;
  private final double largestBigM;

  Caution(double largestDust, double largestBigM) {
    this.largestDust = largestDust;
    this.largestBigM = largestBigM;
  }

  static boolean isBigM(LinearProgram program, int column, double value) {
    return Math.abs(value) > Tolerances.BIG_M && program.isInteger(column);
  }

  boolean isDust(double value) {
    return value != 0 && Math.abs(value) <= largestDust;
  }

  /** Returns the largest big-M to show beside the least amount that matters. */
  double trusted(double amount) {
    return Math.max(Tolerances.BIG_M, Math.min(largestBigM, Tolerances.TRUSTED_RATIO * amount));
  }

  /** Returns whether a program has neither a big-M nor dust. */
  boolean isSafe(LinearProgram program) {
    SparseMatrix matrix = program.matrix();
    for (int j = 0; j < matrix.columns(); j++) {
      for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
        if (isDust(matrix.value(k)) || isBigM(program, j, matrix.value(k))) {
          return false;
        }
      }
    }
    return true;
  }
}
