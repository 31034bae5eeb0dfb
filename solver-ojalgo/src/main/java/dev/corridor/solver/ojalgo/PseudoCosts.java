package dev.corridor.solver.ojalgo;

/** How much rounding each column has raised the bound so far, per unit, down and up. */
final class PseudoCosts {
  private static final double LEAST_GAIN = 1e-6;

  private final double[] sums;
  private final int[] counts;
  private double total;
  private long observations;

  PseudoCosts(int columns) {
    sums = new double[2 * columns];
    counts = new int[2 * columns];
  }

  void observe(int column, boolean up, double gain) {
    int slot = 2 * column + (up ? 1 : 0);
    sums[slot] += gain;
    counts[slot]++;
    total += gain;
    observations++;
  }

  /** Returns the product of the gains to expect in the two children. */
  double score(int column, double fraction) {
    return gain(2 * column) * fraction * gain(2 * column + 1) * (1 - fraction);
  }

  private double gain(int slot) {
    double mean = counts[slot] > 0 ? sums[slot] / counts[slot] : total / Math.max(1, observations);
    return Math.max(LEAST_GAIN, mean);
  }
}
