package dev.corridor.bounds.integer;

import dev.corridor.core.Interval;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Has the solver search a {@link Relaxation}, and stop once its line is near enough to the upper
 * bound.
 *
 * <p>On one of the first, wide intervals that no line can close, the search stops after its first
 * node, since it is far quicker on the parts.
 *
 * @param linear bounds the linear relaxation, where the search finds its program unbounded
 * @param columns those of the relaxed program, which may be more than the task's
 * @param rise how much f is expected to rise across the interval
 */
record LineSearch(Task task, BoundMethod linear, int columns, double rise) {
  /** The places at which the upper bound is looked at. */
  private static final int SAMPLES = 64;

  /** The share of the tolerance by which the line may lie below the upper bound. */
  private static final double DEPTH = 0.93;

  /** Searches, and tells a trial of products how that went, if the relaxation is part of one. */
  Outcome solve(Relaxation relaxation, long nodes, @Nullable ProductTrial trial) {
    boolean wasMisled = false;
    Interval interval = task.interval();
    List<LinearProgram> programs = relaxation.programs();
    double[] bounds = new double[programs.size()];
    Polynomial offset = relaxation.line(bounds);
    for (int k = 0; k < bounds.length; k++) {
      double t = bounds.length == 1 ? mostPromising() : k;
      Solution solution;
      try (IncrementalSolver solver = task.solver().open(programs.get(k))) {
        bestAt(t).ifPresent(x -> solver.setStart(relaxation.point(x, t)));
        SolveOptions options = task.options();
        solution =
            solver.solve(
                options
                    .withNodes(Math.min(nodes, options.nodes()))
                    .withCutoff(enough(k, options.absoluteGap()) - offset.at(k)));
      }
      Vector point = solution.primal().orElse(null);
      if (point != null) {
        Losses.of(task)
            .add(
                interval,
                task.known(Side.UPPER, interval.at(k)) - offset.at(k) - solution.objective());
        double place = relaxation.t(k, point);
        Vector x = Vector.tabulate(task.program().columns(), point::get);
        task.incumbents().offer(interval.at(place), x);
        if (trial != null) {
          double value = solution.objective() + offset.at(place);
          wasMisled |= ProductTrial.misleads(task, interval.at(place), x, value);
        }
        if (k + 1 < bounds.length && !task.isFinal()) {
          task.useIncumbents();
        }
      }
      if (solution.bound().isEmpty()) {
        Outcome outcome = withoutBound(interval, solution);
        // A moving column with no sign or limit can undo a whole row. Dropping the integers is then
        // all that is left.
        return solution.status() == Status.UNBOUNDED
            ? outcome.and(
                task.derive(task.program().relaxed(), relaxed -> relaxed.apply(linear, Side.LOWER)))
            : outcome;
      }
      bounds[k] = solution.bound().getAsDouble();
    }
    if (trial != null) {
      trial.add(relaxation instanceof Lifting lifting && lifting.hasProducts(), wasMisled);
    }
    return Outcome.of(Claim.provenLower(interval, relaxation.line(bounds)));
  }

  /** Returns the best known solution at one t. */
  private Optional<Vector> bestAt(double t) {
    return task.incumbents()
        .best(task.interval().at(t))
        .map(best -> Vector.tabulate(columns, j -> j < best.x().size() ? best.x().get(j) : 0));
  }

  static Outcome withoutBound(Interval interval, Solution solution) {
    return solution.status() == Status.INFEASIBLE
        ? Outcome.of(Claim.infeasible(interval))
        : Outcome.none("the relaxation is " + solution.describe());
  }

  /**
   * Returns the value at one end of the lowest line that closes the interval, or NaN if the search
   * would stop at its gap before it got there.
   */
  private double enough(int end, double gap) {
    DoubleSummaryStatistics heights = places().map(this::height).summaryStatistics();
    double line = heights.getMax() - DEPTH * task.tolerance();
    return line < heights.getMin() - gap && !task.isFinal() ? line + end * rise : Double.NaN;
  }

  /** Returns the t at which the known solutions do best in the tilted objective. */
  private double mostPromising() {
    return places().boxed().min(Comparator.comparingDouble(this::height)).orElseThrow();
  }

  private static DoubleStream places() {
    return IntStream.rangeClosed(0, SAMPLES).mapToDouble(k -> (double) k / SAMPLES);
  }

  private double height(double t) {
    return task.known(Side.UPPER, task.interval().at(t)) - rise * t;
  }
}
