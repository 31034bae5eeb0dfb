package dev.corridor.solver.ortools;

import com.sun.jna.Pointer;
import dev.corridor.solver.Basis;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import dev.corridor.solver.backend.Algorithm;
import dev.corridor.solver.backend.Deadline;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Solves a linear program with CLP. CLP scales and factorises anew at every solve, so a fresh model
 * with the old basis is as warm as an edited one.
 *
 * <p>Its point at a limit is unreliable, so none is taken from a stopped solve.
 *
 * @param api the library
 * @param dual whether to use the dual simplex method rather than the primal
 * @param start the basis to start from, if any
 */
record Clp(CoinApi api, boolean dual, @Nullable Basis start) implements Algorithm {
  private static final double TOLERANCE = 1e-9;
  private static final long ITERATIONS_PER_LINE = 50;

  private static final byte FREE = 0;
  private static final byte BASIC = 1;
  private static final byte HIGH = 2;
  private static final byte LOW = 3;
  private static final byte FIXED = 5;

  /**
   * The dual method gives unlimited columns a limit of 1e10, and may end there along a free ray.
   */
  private static final double NEAR_ARTIFICIAL_LIMIT = 1e9;

  @Override
  public Solution solve(LinearProgram program, Deadline deadline) {
    Solution first = solveOnce(program, deadline);
    if (!dual || !first.isOptimal() || largest(first) < NEAR_ARTIFICIAL_LIMIT) {
      return first;
    }
    Solution second = new Clp(api, false, null).solveOnce(program, deadline);
    return (second.isOptimal() && largest(second) < largest(first) ? second : first)
        .withWork(first.work() + second.work());
  }

  private static double largest(Solution optimum) {
    return optimum.primal().orElseThrow().norm();
  }

  private Solution solveOnce(LinearProgram program, Deadline deadline) {
    Pointer model = api.Clp_newModel();
    try {
      api.Clp_setLogLevel(model, 0);
      CoinApi.Loading loading = api::Clp_loadProblem;
      loading.load(model, program, program.sense().sign());
      api.Clp_setPrimalTolerance(model, TOLERANCE);
      api.Clp_setDualTolerance(model, TOLERANCE);
      long lines = 100L + program.rows().size() + program.columns().size();
      api.Clp_setMaximumIterations(
          model, (int) Math.min(Integer.MAX_VALUE, ITERATIONS_PER_LINE * lines));
      if (start != null) {
        api.Clp_copyinStatus(model, codes(start, program));
      }
      // CLP's own clock counts the processor time of all threads.
      long work =
          deadline.watch(() -> iterate(model), () -> api.Clp_setMaximumIterations(model, 0));
      int status = api.Clp_status(model);
      Solution answer =
          switch (status) {
            case 0 -> optimum(model, program);
            case 1 -> Solution.of(Status.INFEASIBLE);
            case 2 -> Solution.of(Status.UNBOUNDED);
            default -> deadline.unanswered("CLP ended with status " + status);
          };
      return answer.withWork(work);
    } finally {
      api.Clp_deleteModel(model);
    }
  }

  private long iterate(Pointer model) {
    if (dual) {
      api.Clp_dual(model, 0);
    } else {
      api.Clp_primal(model, 0);
    }
    long work = api.Clp_numberIterations(model);
    int secondary = api.Clp_secondaryStatus(model);
    if (api.Clp_status(model) == 0 && secondary >= 2 && secondary <= 4) {
      // Only the scaled program is within the tolerances.
      api.Clp_scaling(model, 0);
      api.Clp_primal(model, 1);
      work += api.Clp_numberIterations(model);
    }
    return work;
  }

  private Solution optimum(Pointer model, LinearProgram program) {
    Basis.Position[] columns = new Basis.Position[program.columns().size()];
    Basis.Position[] rows = new Basis.Position[program.rows().size()];
    Vector x = Vector.of(api.Clp_primalColumnSolution(model).getDoubleArray(0, columns.length));
    Vector y =
        rows.length == 0
            ? Vector.of()
            : Vector.of(api.Clp_dualRowSolution(model).getDoubleArray(0, rows.length));
    byte[] codes = api.Clp_statusArray(model).getByteArray(0, columns.length + rows.length);
    Arrays.setAll(columns, j -> position(codes[j]));
    Arrays.setAll(rows, i -> position(codes[columns.length + i]));
    return Solution.of(Status.OPTIMAL)
        .withPrimal(x, program.objective(x))
        .withDuals(y.times(program.sense().sign()))
        .withBasis(new Basis(columns, rows));
  }

  private static Basis.Position position(byte code) {
    return switch (code & 7) {
      case BASIC -> Basis.Position.BASIC;
      case HIGH -> Basis.Position.HIGH;
      case LOW, FIXED -> Basis.Position.LOW;
      default -> Basis.Position.FREE;
    };
  }

  private static byte[] codes(Basis basis, LinearProgram program) {
    byte[] codes = new byte[basis.columns() + basis.rows()];
    for (int j = 0; j < basis.columns(); j++) {
      codes[j] = code(basis.column(j), program.columns(), j);
    }
    for (int i = 0; i < basis.rows(); i++) {
      codes[basis.columns() + i] = code(basis.row(i), program.rows(), i);
    }
    return codes;
  }

  /** The limits may have changed since the basis was read, and CLP needs one that exists. */
  private static byte code(Basis.Position position, Limits limits, int index) {
    if (position == Basis.Position.BASIC) {
      return BASIC;
    }
    boolean hasLow = Double.isFinite(limits.low(index));
    if (Double.isFinite(limits.high(index)) && (position == Basis.Position.HIGH || !hasLow)) {
      return HIGH;
    }
    return hasLow ? LOW : FREE;
  }
}
