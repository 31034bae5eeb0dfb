package dev.corridor.bounds.integer.internal.tree;

import dev.corridor.core.method.Task;
import dev.corridor.toolkit.Accuracy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * How much branching on each integer column has raised a bound, in all trees of a run. Thread-safe.
 */
final class PseudoCosts {
  /** The gains for a whole unit, and their number, by side and then by integer column. */
  private final double[][] gains;

  private final int[][] counts;
  private double allGains;
  private long allCounts;

  /** The pseudo-costs of runs that work side by side, by the size and scale of their programs. */
  private static final class ByProgram {
    final Map<List<Number>, PseudoCosts> kept = new ConcurrentHashMap<>();
  }

  /** Returns those of a task's program. Runs on variants of one model learn from each other. */
  static PseudoCosts of(Task task, Pattern pattern) {
    int count = pattern.integers.length;
    return task.shared(
        PseudoCosts.class,
        () ->
            task.sharedByRuns(ByProgram.class, ByProgram::new)
                .kept
                .computeIfAbsent(
                    List.of(count, pattern.columns, task.scale()),
                    unused -> new PseudoCosts(count)));
  }

  private PseudoCosts(int integers) {
    gains = new double[2][integers];
    counts = new int[2][integers];
  }

  /** Takes note of what moving a column by some distance, up or down, has gained. */
  synchronized void add(int k, boolean isUp, double distance, double gain) {
    double rate = Math.max(0, gain) / distance;
    if (Double.isFinite(rate)) {
      gains[isUp ? 1 : 0][k] += rate;
      counts[isUp ? 1 : 0][k]++;
      allGains += rate;
      allCounts++;
    }
  }

  synchronized boolean isKnown(int k) {
    return counts[0][k] > 0 && counts[1][k] > 0;
  }

  /** Returns the gain to expect. A column that is not known is taken for an average one. */
  synchronized double expected(int k, boolean isUp, double distance) {
    int count = counts[isUp ? 1 : 0][k];
    double mean = allCounts == 0 ? Accuracy.typical() : allGains / allCounts;
    return distance * (count == 0 ? mean : gains[isUp ? 1 : 0][k] / count);
  }
}
