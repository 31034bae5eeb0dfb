package dev.corridor.solver.highs;

import com.sun.jna.Pointer;
import dev.corridor.solver.Basis;
import dev.corridor.solver.Basis.Position;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One HiGHS instance with a program loaded: the C calls in Java's terms, with no policy. */
final class HighsModel implements AutoCloseable {
  /** HiGHS numbers positions in this order; its fifth value is "non-basic, place unknown". */
  private static final List<Position> POSITIONS =
      List.of(Position.LOW, Position.BASIC, Position.HIGH, Position.FREE, Position.LOW);

  private final Pointer highs;
  private final int rows;
  private final int columns;

  /** Held here so that it is not collected while HiGHS may call it. */
  private final Watchdog watchdog = new Watchdog();

  /**
   * Loads a program without its constant, so that a relative tolerance in HiGHS never sees that.
   */
  HighsModel(LinearProgram program, Consumer<HighsModel> options) {
    rows = program.rows().size();
    columns = program.columns().size();
    highs = HighsApi.Highs_create();
    try {
      option("output_flag", false);
      option("threads", 1);
      // By default a limit from 1e20 up counts as absent, which makes a bounded program unbounded.
      option("infinite_bound", Double.POSITIVE_INFINITY);
      options.accept(this);
      require(HighsApi.Highs_setCallback(highs, watchdog, null), "a callback");
      for (int type :
          program.hasIntegers()
              ? List.of(HighsApi.MIP_INTERRUPT)
              : List.of(HighsApi.SIMPLEX_INTERRUPT, HighsApi.INTERIOR_POINT_INTERRUPT)) {
        require(HighsApi.Highs_startCallback(highs, type), "a callback");
      }
      load(program);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private void load(LinearProgram program) {
    SparseMatrix matrix = program.matrix();
    int[] starts = new int[columns + 1];
    Arrays.setAll(starts, matrix::start);
    int entries = matrix.entries();
    int[] indices = new int[entries];
    Arrays.setAll(indices, matrix::row);
    double[] values = new double[entries];
    Arrays.setAll(values, matrix::value);
    int[] integrality =
        program.hasIntegers()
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
            program.cost().toArray(),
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

  void setCoefficients(SparseMatrix changes) {
    changes.forEach(
        (row, column, value) ->
            require(HighsApi.Highs_changeCoeff(highs, row, column, value), "a coefficient"));
  }

  void setRows(Limits limits) {
    int[] all = new int[rows];
    Arrays.fill(all, 1);
    if (rows > 0) {
      require(
          HighsApi.Highs_changeRowsBoundsByMask(
              highs, all, limits.low().toArray(), limits.high().toArray()),
          "the rows' limits");
    }
  }

  void setColumns(Limits limits) {
    require(
        HighsApi.Highs_changeColsBoundsByRange(
            highs, 0, columns - 1, limits.low().toArray(), limits.high().toArray()),
        "the columns' limits");
  }

  void setCost(Vector cost) {
    require(
        HighsApi.Highs_changeColsCostByRange(highs, 0, columns - 1, cost.toArray()), "the costs");
  }

  void setBasis(Basis basis) {
    int[] columnCodes = new int[columns];
    Arrays.setAll(columnCodes, j -> code(basis.column(j)));
    int[] rowCodes = new int[rows];
    Arrays.setAll(rowCodes, i -> code(basis.row(i)));
    require(HighsApi.Highs_setBasis(highs, columnCodes, rowCodes), "the basis");
  }

  private static int code(Position position) {
    return switch (position) {
      case LOW -> 0;
      case BASIC -> 1;
      case HIGH -> 2;
      case FREE -> 3;
    };
  }

  void setStart(Vector x) {
    require(HighsApi.Highs_setSolution(highs, x.toArray(), null, null, null), "the starting point");
  }

  /** Limits the runs from now on, together. */
  void limitTime(double seconds) {
    HighsApi.Highs_zeroAllClocks(highs);
    option("time_limit", seconds);
  }

  void forgetBasis() {
    HighsApi.Highs_clearSolver(highs);
  }

  /** Solves, and returns the model's status. Circling, if minded, counts as an iteration limit. */
  int run(Cancellation cancellation, boolean mindCircling) {
    watchdog.watch(cancellation, mindCircling);
    HighsApi.Highs_run(highs);
    return watchdog.sawCircling() ? HighsApi.ITERATION_LIMIT : HighsApi.Highs_getModelStatus(highs);
  }

  /**
   * Returns the last run's work. An interior-point step costs about a pivot for every 500th row.
   */
  long iterations() {
    return Math.max(0, info("simplex_iteration_count"))
        + Math.max(0L, info("ipm_iteration_count")) * (10 + rows / 500);
  }

  /**
   * Returns the outcome of a run that ended with a status.
   *
   * @param read gives what was found by a run that reached an optimum or was stopped
   */
  Solution outcome(
      int status, Cancellation cancellation, Vector cost, Function<Status, Solution> read) {
    return switch (status) {
      case HighsApi.OPTIMAL -> read.apply(Status.OPTIMAL);
      case HighsApi.INFEASIBLE -> Solution.of(Status.INFEASIBLE);
      case HighsApi.UNBOUNDED -> Solution.of(Status.UNBOUNDED);
      case HighsApi.UNBOUNDED_OR_INFEASIBLE -> unboundedIfFeasible(cancellation, cost);
      case HighsApi.TIME_LIMIT,
          HighsApi.ITERATION_LIMIT,
          HighsApi.NODE_LIMIT,
          HighsApi.OBJECTIVE_BOUND ->
          read.apply(Status.LIMIT);
      case HighsApi.INTERRUPTED -> read.apply(Status.CANCELLED);
      default -> Solution.failed("HiGHS ended without an answer");
    };
  }

  private Solution unboundedIfFeasible(Cancellation cancellation, Vector cost) {
    setCost(Vector.zeros(columns));
    int status = run(cancellation, false);
    setCost(cost);
    return switch (status) {
      case HighsApi.OPTIMAL -> Solution.of(Status.UNBOUNDED);
      case HighsApi.INFEASIBLE, HighsApi.UNBOUNDED_OR_INFEASIBLE -> Solution.of(Status.INFEASIBLE);
      case HighsApi.TIME_LIMIT, HighsApi.NODE_LIMIT -> Solution.of(Status.LIMIT);
      case HighsApi.INTERRUPTED -> Solution.of(Status.CANCELLED);
      default -> Solution.failed("HiGHS could not tell unbounded from infeasible");
    };
  }

  /** Adds the last run's point to an outcome, and its duals if they are wanted. */
  Solution withPoint(Solution outcome, Vector cost, double constant, boolean withDuals) {
    double[] values = new double[columns];
    double[] duals = withDuals ? new double[rows] : null;
    require(HighsApi.Highs_getSolution(highs, values, null, null, duals), "to give its solution");
    Vector x = Vector.of(values);
    Solution point = outcome.withPrimal(x, cost.dot(x) + constant);
    return duals == null ? point : point.withDuals(Vector.of(duals));
  }

  Optional<Vector> dualRay() {
    int[] exists = {0};
    double[] ray = new double[rows];
    return HighsApi.Highs_getDualRay(highs, exists, ray) == HighsApi.ERROR || exists[0] == 0
        ? Optional.empty()
        : Optional.of(Vector.of(ray));
  }

  Basis basis() {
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

  /** Factorises the basis, and returns the basic columns, and rows as −1 − i. */
  int @Nullable [] basicVariables() {
    int[] variables = new int[rows];
    // HiGHS crashes when it factorises a matrix that has no entries.
    return HighsApi.Highs_getNumNz(highs) > 0
            && HighsApi.Highs_getBasicVariables(highs, variables) != HighsApi.ERROR
        ? variables
        : null;
  }

  Optional<Vector> basisSolve(int[] basic, Vector activity) {
    double[] solved = new double[rows];
    if (HighsApi.Highs_getBasisSolve(highs, activity.toArray(), solved, null, null)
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

  Optional<Vector> basisTransposeSolve(int[] basic, Vector costs) {
    double[] rhs = new double[rows];
    Arrays.setAll(rhs, k -> basic[k] >= 0 ? costs.get(basic[k]) : 0);
    double[] y = new double[rows];
    return HighsApi.Highs_getBasisTransposeSolve(highs, rhs, y, null, null) == HighsApi.ERROR
        ? Optional.empty()
        : Optional.of(Vector.of(y));
  }

  double measure(String name) {
    double[] value = {Double.NaN};
    return HighsApi.Highs_getDoubleInfoValue(highs, name, value) == 0 ? value[0] : Double.NaN;
  }

  int info(String name) {
    int[] value = {-1};
    HighsApi.Highs_getIntInfoValue(highs, name, value);
    return value[0];
  }

  void option(String name, boolean value) {
    require(HighsApi.Highs_setBoolOptionValue(highs, name, value ? 1 : 0), name);
  }

  void option(String name, int value) {
    require(HighsApi.Highs_setIntOptionValue(highs, name, value), name);
  }

  void option(String name, double value) {
    require(HighsApi.Highs_setDoubleOptionValue(highs, name, value), name);
  }

  void option(String name, String value) {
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
