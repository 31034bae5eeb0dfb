package dev.corridor.solver.highs;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.Basis;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A linear program in HiGHS: the choice of algorithm, and when its basis may be used. */
final class LinearSession implements IncrementalSolver {
  /** From this many rows and columns together, interior point beats simplex on a cold start. */
  private static final int LARGE = 40_000;

  private static final double TOLERANCE = 1e-9;

  /** The least that HiGHS can be told to keep. */
  private static final double SMALLEST_ENTRY = 1e-12;

  private static final int ANY_WEIGHTS = -1;
  private static final int DEVEX = 1;
  private static final double NEAR_MISS = 1e-7;

  private enum Algorithm {
    DUAL,
    PRIMAL,
    INTERIOR_POINT
  }

  private final HighsModel model;
  private final int rows;
  private final int columns;
  private final boolean isLarge;
  private final boolean minimises;
  private Vector cost;
  private double constant;
  private boolean warm;

  /** Whether the simplex has just found it infeasible. Otherwise HiGHS would solve it again. */
  private boolean hasRay;

  /** Whether HiGHS may distrust its basis: it was not just set, or found by a warm simplex. */
  private boolean distrusted;

  private int @Nullable [] basicVariables;
  private Cancellation cancellation = new Cancellation();
  private long iterations;

  LinearSession(LinearProgram program) {
    rows = program.rows().size();
    columns = program.columns().size();
    isLarge = isLarge(program);
    minimises = program.sense() == Sense.MIN;
    cost = program.cost();
    constant = program.constant();
    model =
        new HighsModel(
            program,
            empty -> {
              empty.option("primal_feasibility_tolerance", TOLERANCE);
              empty.option("dual_feasibility_tolerance", TOLERANCE);
              empty.option("small_matrix_value", SMALLEST_ENTRY);
            });
  }

  static boolean isLarge(LinearProgram program) {
    return program.rows().size() + program.columns().size() >= LARGE;
  }

  @Override
  public void setCoefficients(SparseMatrix changes) {
    basicVariables = null;
    distrusted = true;
    model.setCoefficients(changes);
  }

  @Override
  public void setRows(Limits limits) {
    model.setRows(limits);
  }

  @Override
  public void setColumns(Limits limits) {
    model.setColumns(limits);
  }

  @Override
  public void setCost(Vector newCost, double newConstant) {
    model.setCost(newCost);
    cost = newCost;
    constant = newConstant;
  }

  @Override
  public void setBasis(Basis basis) {
    basicVariables = null;
    model.setBasis(basis);
    warm = true;
    distrusted = false;
  }

  @Override
  public Solution solve(SolveOptions options) {
    cancellation = options.cancellation();
    basicVariables = null;
    iterations = 0;
    hasRay = false;
    model.limitTime(options.seconds());
    double cutoff = minimises ? options.cutoff().orElse(POSITIVE_INFINITY) : POSITIVE_INFINITY;
    model.option("objective_bound", cutoff - constant);
    int status = optimise(options.iterations());
    if (status == HighsApi.OBJECTIVE_BOUND) {
      return model.withPoint(Solution.of(Status.LIMIT), cost, constant, true).withWork(iterations);
    }
    hasRay = status == HighsApi.INFEASIBLE && warm;
    // "Unknown" is an optimum that misses HiGHS's own tight tolerances; the caller's check decides.
    Solution solution =
        model.outcome(
            status == HighsApi.UNKNOWN ? HighsApi.OPTIMAL : status, cancellation, cost, this::read);
    if (status == HighsApi.UNBOUNDED_OR_INFEASIBLE) {
      noteRun(false);
    }
    return solution.withWork(iterations);
  }

  /**
   * Starts warm if it can, and tries one algorithm after another until one gives a clear answer.
   */
  private int optimise(long limit) {

    // A caller that sets a limit wants a quick answer or none: no second pass on the
    // unscaled program.
    boolean isHurried = limit < Long.MAX_VALUE;
    model.option("simplex_unscaled_solution_strategy", isHurried ? 0 : 1);
    if (warm) {
      // A warm start can lose to a cold one after a long step, so it gets a budget. Steepest-edge
      // weights would cost a solve for each row, and every edit of the matrix voids them.
      long budget = isLarge ? LARGE / 2 : 1000 + 3L * rows;
      int status = attempt(Algorithm.DUAL, true, Math.min(limit, budget));
      if (isClear(status) || isHurried) {
        return status;
      }
    }
    int status = HighsApi.UNKNOWN;
    if (!isLarge) {
      // The simplex can wander for minutes on a nearly feasible program, which the interior-point
      // method decides in a second.
      model.forgetBasis();
      status = attempt(Algorithm.DUAL, false, 1000L + rows + columns);
    }
    for (Algorithm algorithm : fallbacks(status)) {
      model.forgetBasis();
      status = attempt(algorithm, false, 10_000 + 100L * (rows + columns));
      if (isClear(status)) {
        break;
      }
    }
    return status;
  }

  /**
   * Returns the algorithms to try after a first cold attempt, which a large program does not get.
   */
  private List<Algorithm> fallbacks(int status) {
    if (isLarge) {
      return List.of(Algorithm.INTERIOR_POINT, Algorithm.DUAL);
    }
    if (status == HighsApi.ITERATION_LIMIT) {
      return List.of(Algorithm.INTERIOR_POINT, Algorithm.DUAL, Algorithm.PRIMAL);
    }
    return isClear(status) ? List.of() : List.of(Algorithm.PRIMAL, Algorithm.INTERIOR_POINT);
  }

  private int attempt(Algorithm algorithm, boolean isWarm, long budget) {
    model.option("solver", algorithm == Algorithm.INTERIOR_POINT ? "ipm" : "simplex");
    model.option("simplex_strategy", algorithm == Algorithm.PRIMAL ? 4 : 1);
    model.option("simplex_dual_edge_weight_strategy", isWarm ? DEVEX : ANY_WEIGHTS);
    model.option("simplex_iteration_limit", (int) Math.min(Integer.MAX_VALUE, budget));
    model.option("ipm_iteration_limit", 1000);
    int status = model.run(cancellation, isWarm);
    noteRun(isWarm && status == HighsApi.OPTIMAL);
    return status;
  }

  private void noteRun(boolean trusted) {
    iterations += model.iterations();
    warm = model.info("basis_validity") == 1;
    distrusted = !trusted;
  }

  /** "Unknown" is either an optimum that just misses the tolerances, or a dead end far from one. */
  private boolean isClear(int status) {
    if (status == HighsApi.UNKNOWN) {
      return model.measure("max_primal_infeasibility") <= NEAR_MISS
          && model.measure("max_dual_infeasibility") <= NEAR_MISS;
    }
    return status >= HighsApi.OPTIMAL && status != HighsApi.ITERATION_LIMIT;
  }

  private Solution read(Status status) {
    if (status != Status.OPTIMAL) {
      return Solution.of(status);
    }
    Solution optimum = model.withPoint(Solution.of(status), cost, constant, true);
    return warm ? optimum.withBasis(model.basis()) : optimum;
  }

  private Optional<int[]> basicVariables() {
    if (basicVariables == null && warm) {
      // HiGHS crashes on a basis that it distrusts, as after an edit, unless that is set again.
      if (distrusted) {
        setBasis(model.basis());
      }
      basicVariables = model.basicVariables();
    }
    return Optional.ofNullable(basicVariables);
  }

  @Override
  public Optional<Vector> basisSolve(Vector activity) {
    return basicVariables().flatMap(basic -> model.basisSolve(basic, activity));
  }

  @Override
  public Optional<Vector> basisTransposeSolve(Vector costs) {
    return basicVariables().flatMap(basic -> model.basisTransposeSolve(basic, costs));
  }

  @Override
  public Optional<Vector> farkasRay(SolveOptions options) {
    return hasRay && minimises ? model.dualRay() : Optional.empty();
  }

  @Override
  public void close() {
    model.close();
  }
}
