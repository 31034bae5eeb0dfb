package dev.corridor.toolkit;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.Basis;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds good integer solutions of one program without a full search, and keeps the best. The
 * program minimises, in natural units. It belongs to one thread.
 */
public final class Heuristics implements AutoCloseable {
  /** A dive rounds up one in so many of the fractional columns before each solve. */
  private static final int ROUNDED = 8;

  private static final int MOST_SOLVES = 300;
  private static final double WHOLE = 1e-6;

  /** What a solve costs before its first iteration, in iterations. */
  private static final int OVERHEAD = 20;

  private final Solver solver;
  private final LinearProgram program;
  private final SolveOptions options;
  private final int[] integers;
  private final IncrementalSolver linear;
  private final List<Vector> opinions = new ArrayList<>();
  private Solution best = Solution.of(Status.LIMIT);
  private Limits limits;
  private Solution relaxation = Solution.of(Status.LIMIT);
  private long iterations;

  /** Takes a checked solver, and a basis of the linear relaxation to start from. */
  public Heuristics(
      Solver solver, LinearProgram program, Optional<Basis> start, SolveOptions options) {
    this.solver = solver;
    this.program = program;
    this.options = options;
    limits = program.columns();
    integers = program.integers().stream().toArray();
    linear = solver.open(program.withIntegers(new BitSet()));
    start.ifPresent(linear::setBasis);
  }

  /** Returns the best solution so far, which may have no point, with the work of all so far. */
  public Solution best() {
    return best.withWork(iterations);
  }

  /** Tries the rounded integers of a point. */
  public void fix(Vector x) {
    opinions.add(x);
    keep(solve(Subprogram.withIntegersAt(program, x).columns()));
  }

  /** Counts a point among those that a search looks between, without trying it. */
  public void consider(Vector x) {
    opinions.add(x);
  }

  /** Solves the relaxation within some limits, and returns its optimum, or NaN if it has none. */
  public double relax(Limits within) {
    limits = within;
    relaxation = solve(within);
    relaxation.primal().ifPresent(opinions::add);
    return relaxation.objective();
  }

  /**
   * Dives from that relaxation. It rounds the largest fractions up, and where that is infeasible it
   * rounds the first of them down.
   */
  public void dive() {
    double[] low = limits.low().toArray();
    double[] high = limits.high().toArray();
    Solution last = relaxation;
    for (int solves = 0; last.isOptimal() && solves < MOST_SOLVES; solves++) {
      Vector x = last.primal().orElseThrow();
      List<Integer> fractional = fractional(x);
      if (fractional.isEmpty()) {
        fix(x);
        return;
      }
      double[] raised = low.clone();
      for (int j : fractional.subList(0, Math.max(1, fractional.size() / ROUNDED))) {
        raised[j] = Math.ceil(x.get(j));
      }
      last = solve(new Limits(Vector.of(raised), Vector.of(high)));
      if (last.isOptimal()) {
        low = raised;
      } else {
        high[fractional.get(0)] = Math.floor(x.get(fractional.get(0)));
        last = solve(new Limits(Vector.of(low), Vector.of(high)));
      }
      if (!last.isOptimal()) {
        opinions.add(x);
      }
    }
  }

  /** Lets the solver search the integer columns on which the points so far disagree. */
  public void search(double gap, long nodes) {
    double[] low = program.columns().low().toArray();
    double[] high = program.columns().high().toArray();
    for (int j : opinions.isEmpty() ? new int[0] : integers) {
      double least = POSITIVE_INFINITY;
      double most = NEGATIVE_INFINITY;
      for (Vector opinion : opinions) {
        least = Math.min(least, opinion.get(j));
        most = Math.max(most, opinion.get(j));
      }
      low[j] = Math.max(low[j], Math.floor(least + WHOLE));
      high[j] = Math.min(high[j], Math.ceil(most - WHOLE));
    }
    LinearProgram near = program.withColumns(new Limits(Vector.of(low), Vector.of(high)));
    try (IncrementalSolver search = solver.open(near)) {
      best.primal().ifPresent(search::setStart);
      Solution found =
          search.solve(options.withAbsoluteGap(gap).withNodes(Math.min(nodes, options.nodes())));
      iterations += OVERHEAD + found.work();
      keep(found);
    }
  }

  /** A fixed column may come back a rounding error away from its limit. */
  private void keep(Solution found) {
    if (found.primal().isPresent() && !(found.objective() >= best.objective())) {
      Vector x = found.primal().get();
      Vector whole =
          Vector.tabulate(
              x.size(), j -> program.isInteger(j) ? Math.rint(x.get(j)) + 0.0 : x.get(j));
      best = Solution.of(Status.LIMIT).withPrimal(whole, program.objective(whole));
    }
  }

  private List<Integer> fractional(Vector x) {
    return IntStream.of(integers)
        .filter(j -> Math.abs(x.get(j) - Math.rint(x.get(j))) > WHOLE)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> Math.floor(x.get(j)) - x.get(j)))
        .toList();
  }

  private Solution solve(Limits columns) {
    linear.setColumns(columns);
    Solution solution = linear.solve(options);
    iterations += OVERHEAD + solution.work();
    return solution;
  }

  @Override
  public void close() {
    linear.close();
  }
}
