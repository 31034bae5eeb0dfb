package dev.corridor.solver.highs;

import com.sun.jna.Pointer;
import dev.corridor.solver.Basis;
import dev.corridor.solver.Basis.Position;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One HiGHS instance with a program loaded. */
final class HighsSession implements IncrementalSolver {
  /** From this many rows and columns together, interior point beats simplex on a cold start. */
  private static final int LARGE = 40_000;

  /** HiGHS numbers positions in this order; its fifth value is "non-basic, place unknown". */
  private static final List<Position> POSITIONS =
      List.of(Position.LOW, Position.BASIC, Position.HIGH, Position.FREE, Position.LOW);

  private static final double SMALLEST_ENTRY = 1e-12;
  private static final int ANY_WEIGHTS = -1;
  private static final int DEVEX = 1;

  private static final double NEAR_MISS = 1e-7;

  private enum Algorithm {
    DUAL,
    PRIMAL,
    INTERIOR_POINT
  }

  private final Pointer highs;
  private final int rows;
  private final int columns;

  private final boolean hasIntegers;
  private Vector cost;
  private double constant;
  private boolean warm;

  /** Whether HiGHS may distrust its basis: it was not just set, or found by a warm simplex. */
  private boolean distrusted;

  private int @Nullable [] basicVariables;
  private Cancellation cancellation = new Cancellation();
  private long iterations;

  /** Held here so that it is not collected while HiGHS may call it. */
  private final Watchdog watchdog = new Watchdog();

  HighsSession(LinearProgram program) {
    SparseMatrix matrix = program.matrix();
    rows = matrix.rows();
    columns = matrix.columns();

    hasIntegers = program.hasIntegers();
    cost = program.cost();
    constant = program.constant();
    highs = HighsApi.Highs_create();
    try {
      configure();
      load(program);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private void configure() {
    require(HighsApi.Highs_setBoolOptionValue(highs, "output_flag", 0), "an option");
    option("threads", 1);
    // By default a limit from 1e20 up counts as absent, which makes a bounded program unbounded.
    option("infinite_bound", Double.POSITIVE_INFINITY);
    if (hasIntegers) {
      option("mip_rel_gap", 0.0);
      option("mip_feasibility_tolerance", 1e-7);
    } else {
      option("primal_feasibility_tolerance", 1e-9);
      option("dual_feasibility_tolerance", 1e-9);
    }
    require(HighsApi.Highs_setCallback(highs, watchdog, null), "a callback");
    for (int type :
        hasIntegers
            ? List.of(HighsApi.MIP_INTERRUPT)
            : List.of(HighsApi.SIMPLEX_INTERRUPT, HighsApi.INTERIOR_POINT_INTERRUPT)) {
      require(HighsApi.Highs_startCallback(highs, type), "a callback");
    }
  }

  /** The constant stays on this side, so that a relative tolerance in HiGHS never sees it. */
  private void load(LinearProgram program) {
    SparseMatrix matrix = program.matrix();
    int[] starts = new int[columns + 1];
    Arrays.setAll(starts, matrix::start);
    int entries = matrix.entries();
    int[] indices = new int[entries];
    Arrays.setAll(indices, matrix::row);
    double[] values = new double[entries];
    Arrays.setAll(values, matrix::value);
    // HiGHS drops smaller entries. Its integer search also takes this for zero, and is best left
    // alone.
    if (!hasIntegers
        || Arrays.stream(values)
            .anyMatch(
                value ->
                    Math.abs(value) > SMALLEST_ENTRY && Math.abs(value) <= 1e3 * SMALLEST_ENTRY)) {
      option("small_matrix_value", SMALLEST_ENTRY);
    }
    int[] integrality =
        hasIntegers
            ? IntStream.range(0, columns).map(j -> program.isInteger(j) ? 1 : 0).toArray()
            : null;
    require(
        HighsApi.Highs_passMip(
            highs,
            columns,
            rows,
            entries,
            HighsApi.COLUMN_WISE,
            (int) program.sense().sign(),
            0,
            cost.toArray(),
            program.columns().low().toArray(),
            program.columns().high().toArray(),
            program.rows().low().toArray(),
            program.rows().high().toArray(),
            starts,
            indices,
            values,
            integrality),
        "the program; a coefficient may be too large");
  }

  @Override
  public void setCoefficients(SparseMatrix changes) {
    basicVariables = null;
    distrusted = true;
    changes.forEach(
        (row, column, value) ->
            require(HighsApi.Highs_changeCoeff(highs, row, column, value), "a coefficient"));
  }

  @Override
  public void setRows(Limits limits) {
    int[] all = new int[rows];
    Arrays.fill(all, 1);
    if (rows > 0) {
      require(
          HighsApi.Highs_changeRowsBoundsByMask(
              highs, all, limits.low().toArray(), limits.high().toArray()),
          "the rows' limits");
    }
  }

  @Override
  public void setColumns(Limits limits) {
    require(
        HighsApi.Highs_changeColsBoundsByRange(
            highs, 0, columns - 1, limits.low().toArray(), limits.high().toArray()),
        "the columns' limits");
  }

  @Override
  public void setCost(Vector newCost, double newConstant) {
    require(
        HighsApi.Highs_changeColsCostByRange(highs, 0, columns - 1, newCost.toArray()),
        "the costs");
    cost = newCost;
    constant = newConstant;
  }

  @Override
  public void setBasis(Basis basis) {
    int[] columnCodes = new int[columns];
    Arrays.setAll(columnCodes, j -> code(basis.column(j)));
    int[] rowCodes = new int[rows];
    Arrays.setAll(rowCodes, i -> code(basis.row(i)));
    basicVariables = null;
    require(HighsApi.Highs_setBasis(highs, columnCodes, rowCodes), "the basis");
    warm = true;
    distrusted = false;
  }

  private static int code(Position position) {
    return switch (position) {
      case LOW -> 0;
      case BASIC -> 1;
      case HIGH -> 2;
      case FREE -> 3;
    };
  }

  @Override
  public void setStart(Vector x) {
    if (hasIntegers) {
      require(
          HighsApi.Highs_setSolution(highs, x.toArray(), null, null, null), "the starting point");
      // With a good start the search is mostly a proof, which these only slow down.
      for (String aid :
          List.of(
              "mip_allow_restart",
              "mip_heuristic_run_feasibility_jump",
              "mip_heuristic_run_rens",
              "mip_heuristic_run_root_reduced_cost")) {
        require(HighsApi.Highs_setBoolOptionValue(highs, aid, 0), aid);
      }
      option("mip_pscost_minreliable", 1);
      option("mip_pool_soft_limit", 500);
    }
  }

  @Override
  public Solution solve(SolveOptions options) {
    cancellation = options.cancellation();
    basicVariables = null;
    iterations = 0;
    // The time limit counts from the last reset of the clocks.
    HighsApi.Highs_zeroAllClocks(highs);
    option("time_limit", options.seconds());
    int status = hasIntegers ? search(options) : optimise(options.iterations());
    Solution solution =
        switch (status) {
          // "Unknown" is an optimum that misses HiGHS's own tight tolerances; the caller's check
          // decides.
          case HighsApi.OPTIMAL, HighsApi.UNKNOWN ->
              hasIntegers && status == HighsApi.UNKNOWN
                  ? Solution.failed("HiGHS ended without an answer")
                  : read(Status.OPTIMAL);
          case HighsApi.INFEASIBLE -> Solution.of(Status.INFEASIBLE);
          case HighsApi.UNBOUNDED, HighsApi.UNBOUNDED_OR_INFEASIBLE ->
              status == HighsApi.UNBOUNDED && !hasIntegers
                  ? Solution.of(Status.UNBOUNDED)
                  : unboundedIfFeasible();
          case HighsApi.TIME_LIMIT, HighsApi.ITERATION_LIMIT, HighsApi.NODE_LIMIT ->
              read(Status.LIMIT);
          case HighsApi.INTERRUPTED -> read(Status.CANCELLED);
          default -> Solution.failed("HiGHS ended without an answer");
        };
    return solution.withWork(iterations);
  }

  private int search(SolveOptions options) {
    option("mip_abs_gap", options.absoluteGap());
    option("mip_max_nodes", (int) Math.min(Integer.MAX_VALUE, options.nodes()));
    return run(false);
  }

  /**
   * Starts warm if it can, and tries one algorithm after another until one gives a clear answer.
   */
  private int optimise(long limit) {
    boolean isLarge = rows + columns >= LARGE;
    // A caller that sets a limit wants a quick answer or none: no second pass on the unscaled
    // program.
    boolean isHurried = limit < Long.MAX_VALUE;
    option("simplex_unscaled_solution_strategy", isHurried ? 0 : 1);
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
    for (Algorithm algorithm :
        isLarge ? List.of(Algorithm.INTERIOR_POINT, Algorithm.DUAL) : List.of(Algorithm.values())) {
      HighsApi.Highs_clearSolver(highs);
      status = attempt(algorithm, false, 10_000 + 100L * (rows + columns));
      if (isClear(status)) {
        break;
      }
    }
    return status;
  }

  private int attempt(Algorithm algorithm, boolean isWarm, long budget) {
    option("solver", algorithm == Algorithm.INTERIOR_POINT ? "ipm" : "simplex");
    option("simplex_strategy", algorithm == Algorithm.PRIMAL ? 4 : 1);
    option("simplex_dual_edge_weight_strategy", isWarm ? DEVEX : ANY_WEIGHTS);
    option("simplex_iteration_limit", (int) Math.min(Integer.MAX_VALUE, budget));
    option("ipm_iteration_limit", 1000);
    int status = run(isWarm);
    return watchdog.sawCircling() ? HighsApi.ITERATION_LIMIT : status;
  }

  /** "Unknown" is either an optimum that just misses the tolerances, or a dead end far from one. */
  private boolean isClear(int status) {
    if (status == HighsApi.UNKNOWN) {
      return measure("max_primal_infeasibility") <= NEAR_MISS
          && measure("max_dual_infeasibility") <= NEAR_MISS;
    }
    return status >= HighsApi.OPTIMAL && status != HighsApi.ITERATION_LIMIT;
  }

  private double measure(String name) {
    double[] value = {Double.NaN};
    return HighsApi.Highs_getDoubleInfoValue(highs, name, value) == 0 ? value[0] : Double.NaN;
  }

  private int run(boolean isWarm) {
    watchdog.watch(cancellation, isWarm);
    HighsApi.Highs_run(highs);
    // An interior-point iteration costs about as much as a simplex iteration for every 500th row.
    iterations +=
        Math.max(0, info("simplex_iteration_count"))
            + Math.max(0L, info("ipm_iteration_count")) * (10 + rows / 500);
    // After a mixed-integer solve HiGHS hands out a basis that is not one.
    warm = !hasIntegers && info("basis_validity") == 1;
    int status = HighsApi.Highs_getModelStatus(highs);
    distrusted = !(isWarm && status == HighsApi.OPTIMAL);
    return status;
  }

  private Solution unboundedIfFeasible() {
    Vector kept = cost;
    setCost(Vector.zeros(columns), constant);
    int status = run(false);
    setCost(kept, constant);
    return switch (status) {
      case HighsApi.OPTIMAL -> Solution.of(Status.UNBOUNDED);
      case HighsApi.INFEASIBLE, HighsApi.UNBOUNDED_OR_INFEASIBLE -> Solution.of(Status.INFEASIBLE);
      case HighsApi.TIME_LIMIT, HighsApi.NODE_LIMIT -> Solution.of(Status.LIMIT);
      case HighsApi.INTERRUPTED -> Solution.of(Status.CANCELLED);
      default -> Solution.failed("HiGHS could not tell unbounded from infeasible");
    };
  }

  private Solution read(Status status) {
    Solution solution = Solution.of(status);
    if (hasIntegers) {
      solution = solution.withBound(measure("mip_dual_bound") + constant);
    }
    if (hasIntegers
        ? info("primal_solution_status") != HighsApi.FEASIBLE_POINT
        : status != Status.OPTIMAL) {
      return solution;
    }
    double[] values = new double[columns];
    double[] duals = new double[rows];
    require(
        HighsApi.Highs_getSolution(highs, values, null, null, hasIntegers ? null : duals),
        "to give its solution");
    Vector x = Vector.of(values);
    solution = solution.withPrimal(x, cost.dot(x) + constant);
    if (hasIntegers) {
      return solution;
    }
    solution = solution.withDuals(Vector.of(duals));
    return warm ? solution.withBasis(basis()) : solution;
  }

  private Basis basis() {
    int[] columnCodes = new int[columns];
    int[] rowCodes = new int[rows];
    require(HighsApi.Highs_getBasis(highs, columnCodes, rowCodes), "to give its basis");
    return new Basis(positions(columnCodes), positions(rowCodes));
  }

  private static Position[] positions(int[] codes) {
    Position[] positions = new Position[codes.length];
    for (int k = 0; k < codes.length; k++) {
      positions[k] = POSITIONS.get(codes[k]);
    }
    return positions;
  }

  /** Returns the basic columns, and rows as −1 − i. Asking for them factorises the basis. */
  private int @Nullable [] basicVariables() {
    // HiGHS crashes when it factorises a matrix that has no entries.
    if (basicVariables == null && warm && HighsApi.Highs_getNumNz(highs) > 0) {
      // It also crashes on a basis that it distrusts, as after an edit, unless that is set again.
      if (distrusted) {
        setBasis(basis());
      }
      int[] variables = new int[rows];
      basicVariables =
          HighsApi.Highs_getBasicVariables(highs, variables) != HighsApi.ERROR ? variables : null;
    }
    return basicVariables;
  }

  @Override
  public Optional<Vector> basisSolve(Vector activity) {
    int[] basic = basicVariables();
    double[] solved = new double[rows];
    if (basic == null
        || HighsApi.Highs_getBasisSolve(highs, activity.toArray(), solved, null, null)
            == HighsApi.ERROR) {
      return Optional.empty();
    }
    double[] x = new double[columns];
    for (int k = 0; k < rows; k++) {
      if (basic[k] >= 0) {
        x[basic[k]] = solved[k];
      }
    }
    return Optional.of(Vector.of(x));
  }

  @Override
  public Optional<Vector> basisTransposeSolve(Vector costs) {
    int[] basic = basicVariables();
    if (basic == null) {
      return Optional.empty();
    }
    double[] rhs = new double[rows];
    Arrays.setAll(rhs, k -> basic[k] >= 0 ? costs.get(basic[k]) : 0);
    double[] y = new double[rows];
    return HighsApi.Highs_getBasisTransposeSolve(highs, rhs, y, null, null) == HighsApi.ERROR
        ? Optional.empty()
        : Optional.of(Vector.of(y));
  }

  private int info(String name) {
    int[] value = {-1};
    HighsApi.Highs_getIntInfoValue(highs, name, value);
    return value[0];
  }

  private void option(String name, int value) {
    require(HighsApi.Highs_setIntOptionValue(highs, name, value), name);
  }

  private void option(String name, double value) {
    require(HighsApi.Highs_setDoubleOptionValue(highs, name, value), name);
  }

  private void option(String name, String value) {
    require(HighsApi.Highs_setStringOptionValue(highs, name, value), name);
  }

  private static void require(int code, String what) {
    if (code == HighsApi.ERROR) {
      throw new IllegalStateException("HiGHS refused " + what);
    }
  }

  @Override
  public void close() {
    if (Pointer.nativeValue(highs) != 0) {
      HighsApi.Highs_destroy(highs);
      Pointer.nativeValue(highs, 0);
    }
  }
}
