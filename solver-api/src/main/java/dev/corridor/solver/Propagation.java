package dev.corridor.solver;

/** Column limits that the rows imply, by a few rounds of propagation in natural {@link Units}. */
public final class Propagation {
  private static final int ROUNDS = 5;

  /** A derived limit beyond this would only harm the solver's numerics. */
  private static final double USEFUL = 1e9;

  private final LinearProgram program;

  /** Each coefficient stays between its values in these two, which are by row. */
  private final SparseMatrix smallest;

  private final SparseMatrix largest;

  private final double[] low;
  private final double[] high;

  private Propagation(LinearProgram program, SparseMatrix other) {
    this.program = program;
    smallest = program.matrix().transpose();
    largest = other.transpose();
    low = program.columns().low().toArray();
    high = program.columns().high().toArray();
  }

  /**
   * Returns limits that every feasible point keeps to. They may cross if there is none.
   *
   * @param other a matrix that stores the same entries as the program's. The limits hold for any
   *     coefficients between the two.
   */
  public static Limits limits(LinearProgram program, SparseMatrix other) {
    Propagation propagation = new Propagation(program, other);
    Limits rows = program.rows();
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < rows.size(); i++) {
        propagation.propagate(i, 1, rows.high(i));
        propagation.propagate(i, -1, -rows.low(i));
      }
    }
    return new Limits(Vector.of(propagation.low), Vector.of(propagation.high));
  }

  /** Uses sign × (row i) ≤ limit: each term is at most the limit less the least of the others. */
  private void propagate(int i, double sign, double limit) {
    if (Double.isInfinite(limit)) {
      return;
    }
    double least = 0;
    double size = Math.abs(limit);
    int unbounded = 0;
    for (int k = smallest.start(i); k < smallest.start(i + 1); k++) {
      double term = leastTerm(k, sign);
      unbounded += Double.isInfinite(term) ? 1 : 0;
      least += Double.isInfinite(term) ? 0 : term;
      size += Double.isInfinite(term) ? 0 : Math.abs(term);
    }
    for (int k = smallest.start(i); unbounded <= 1 && k < smallest.start(i + 1); k++) {
      double term = leastTerm(k, sign);
      if (unbounded == 0 || Double.isInfinite(term)) {
        double most = limit - least + (unbounded == 0 ? term : 0) + Tolerances.PROPAGATION * size;
        limit(smallest.row(k), sign * smallest.value(k), sign * largest.value(k), most);
      }
    }
  }

  private double leastTerm(int k, double sign) {
    int j = smallest.row(k);
    return Math.min(least(sign * smallest.value(k), j), least(sign * largest.value(k), j));
  }

  private double least(double coefficient, int j) {
    return coefficient == 0 ? 0 : coefficient * (coefficient > 0 ? low[j] : high[j]);
  }

  /**
   * Uses a·xⱼ ≤ most, for some a between the two coefficients. Dust limits nothing, as solvers
   * overlook it.
   */
  private void limit(int j, double first, double last, double most) {
    boolean integer = program.isInteger(j);
    if (Math.min(first, last) > Tolerances.TINY) {
      double implied = Math.max(most / first, most / last);
      high[j] =
          Math.abs(implied) > USEFUL
              ? high[j]
              : Math.min(
                  high[j], integer ? Math.floor(implied + Tolerances.NEARLY_WHOLE) : implied);
    } else if (Math.max(first, last) < -Tolerances.TINY) {
      double implied = Math.min(most / first, most / last);
      low[j] =
          Math.abs(implied) > USEFUL
              ? low[j]
              : Math.max(low[j], integer ? Math.ceil(implied - Tolerances.NEARLY_WHOLE) : implied);
    }
  }
}
