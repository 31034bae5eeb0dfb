package dev.corridor.solver;

/** A sum of products that keeps its rounding errors, so that big-Ms cancel without a trace. */
final class CompensatedSum {
  private double sum;
  private double error;

  void add(double coefficient, double value) {
    double term = coefficient * value;
    double next = sum + term;
    error += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
    error += Math.fma(coefficient, value, -term);
    sum = next;
  }

  /** Returns a limit less the sum. */
  double takenFrom(double limit) {
    return Double.isFinite(limit) ? limit - sum - error : limit;
  }
}
