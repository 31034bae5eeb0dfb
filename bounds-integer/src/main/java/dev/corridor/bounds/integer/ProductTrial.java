package dev.corridor.bounds.integer;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.Subprogram;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Decides from a run's searches whether {@link Lifting} with row products pays. Thread-safe.
 *
 * <p>A relaxation can be exact on the best assignment, and still admit a far cheaper one that is
 * infeasible. That is common where λ multiplies continuous columns in equalities, and only a search
 * shows it. Once most searches have been misled so, products take over, unless they turn out to be
 * misled nearly always too.
 */
final class ProductTrial {
  /** The tolerances of loss from which products are cheaper than the splits that it would take. */
  private static final double FAR = 16;

  /** The searches without products that must have been misled. */
  private static final int EVIDENCE = 3;

  /** Products are given up if more than this share is misled, after so many searches. */
  private static final double NEARLY_ALL = 0.9;

  private static final int PATIENCE = 12;

  private final DoubleSummaryStatistics without = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics with = new DoubleSummaryStatistics();

  static ProductTrial of(Task task) {
    return task.shared(ProductTrial.class, ProductTrial::new);
  }

  /** Products do not mend a relaxation that is weak only on general integers. */
  static boolean isFor(Task task) {
    ParametricProgram program = task.program();
    return !task.isFinal()
        && IntStream.range(0, program.columns())
            .anyMatch(j -> program.columnMoves(j) && !program.base().isInteger(j));
  }

  /** Returns whether a relaxation's solution is far too cheap, and its assignment infeasible. */
  static boolean misleads(Task task, double lambda, Vector x, double value) {
    double loss = task.known(Side.UPPER, lambda) - value;
    return Double.isFinite(loss)
        && loss > FAR * task.tolerance()
        && task.solve(Subprogram.withIntegersAt(task.program().at(lambda), x)).status()
            == Status.INFEASIBLE;
  }

  synchronized void add(boolean hadProducts, boolean wasMisled) {
    (hadProducts ? with : without).accept(wasMisled ? 1 : 0);
  }

  synchronized boolean favoursProducts() {
    return without.getSum() >= EVIDENCE
        && without.getAverage() > 0.5
        && (with.getCount() < PATIENCE || with.getAverage() <= NEARLY_ALL);
  }
}
