package dev.corridor.bounds.chord;

import dev.corridor.core.internal.BothEnds;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Vector;
import java.util.List;
import java.util.Optional;

/**
 * Repairs a chord with one constant δ, the cheapest that works at both ends and so in between. That
 * nearly always exists when the moving rows are inequalities.
 */
final class OneRepair {
  /** A small g is scaled up by at most this, so that the solver's tolerance does not swallow it. */
  private static final double MOST_SCALING = 1e3;

  private OneRepair() {}

  static Optional<Curve> find(Task task, Curve line, Repair repair) {
    int columns = repair.columns;
    double scale = Math.max(1, Math.min(MOST_SCALING, 1 / repair.g.norm()));
    Vector g = repair.g;
    Limits rows =
        new Limits(
            Vector.tabulate(g.size(), i -> scale * (g.get(i) - repair.down[columns + i])),
            Vector.tabulate(g.size(), i -> scale * (g.get(i) + repair.up[columns + i])));
    Limits limits =
        new Limits(
            Vector.tabulate(columns, j -> -scale * repair.down[j]),
            Vector.tabulate(columns, j -> scale * repair.up[j]));
    Solution solution =
        task.solve(
            new BothEnds(task.program(), task.interval()).program(rows, rows).withColumns(limits));
    return solution
        .primal()
        .map(delta -> delta.times(1 / scale))
        .map(
            delta ->
                new Curve(
                    List.of(line.starts().get(0), delta), List.of(line.ends().get(0), delta)));
  }
}
