package dev.corridor.refinement.internal.selection;

import java.util.function.DoubleSupplier;

/** What one method has closed on one side, and for how much work. Its portfolio guards it. */
final class Standing {
  final NamedMethod method;
  private double uses;
  private double gains;
  private double work;
  private double totalWork;
  private boolean hasFound;

  Standing(NamedMethod method) {
    this.method = method;
  }

  /** Takes note of a use, with the share of what was open that it closed, or NaN if none was. */
  void add(boolean found, double gain, double itsWork) {
    if (!Double.isNaN(gain)) {
      uses++;
      gains += Math.max(0, gain);
      work += itsWork;
    }
    totalWork += itsWork;
    hasFound |= found;
  }

  double successRate() {
    return uses == 0 ? 0 : gains / uses;
  }

  double failureRate() {
    return uses == 0 ? 0 : 1 - successRate();
  }

  /** Returns what it closes for its work. One lucky use is not enough to lead. */
  double score() {
    return uses < 2 || successRate() < 0.5 ? 0 : gains / (work + 1);
  }

  boolean hasNeverWorked(int patience) {
    return uses > patience && !hasFound;
  }

  /** Returns the work of one use, as measured or else as forecast. */
  double expectedWork(DoubleSupplier forecast) {
    return uses == 0 ? forecast.getAsDouble() : work / uses;
  }

  /** Returns the work that it will have had after one more use, weighed against its success. */
  double burden(double next) {
    return (totalWork + next) / (0.1 + successRate());
  }
}
