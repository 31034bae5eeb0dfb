package dev.corridor.solver.ojalgo;

import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.backend.Deadline;
import dev.corridor.solver.backend.Equilibration;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.ojalgo.optimisation.GenericSolver;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate2D;

/**
 * A linear program inside ojAlgo's solver. It goes past ojAlgo's modelling layer, whose presolve
 * breaks the duals and which rounds the solution.
 */
final class LoadedProgram {
  /** ojAlgo takes a reduced cost below 10⁻⁷ for zero; large costs make that a tight tolerance. */
  private static final double COST_SIZE = 1024;

  /** A tableau of 128 MB; past that the sparse revised form is used. */
  private static final long MOST_CELLS = 16_000_000;

  /** How many tableaus may be alive for each processor, and must fit in the heap. */
  private static final int TABLEAUS = 8;

  /** ojAlgo has no rule against cycling. */
  private static final int ITERATIONS_PER_LINE = 30;

  private static final int ABSENT = -1;

  private final Equilibration scaling;
  private final Optimisation.Options options = new Optimisation.Options();
  private final LinearSolver solver;

  /** For each row, the constraint that is a·x ≤ high or a·x = high, and that is −a·x ≤ −low. */
  private final int[] upper;

  private final int[] lower;
  private LinearProgram program;

  LoadedProgram(LinearProgram program, boolean preferTableau) {
    this.program = program;
    scaling = new Equilibration(program, COST_SIZE);
    LinearProgram scaled = scaling.program();
    upper = new int[scaled.rows().size()];
    lower = new int[upper.length];
    LinearSolver.Builder builder = LinearSolver.newBuilder(scaled.cost().toArray());
    builder.lower(scaled.columns().low().toArray()).upper(scaled.columns().high().toArray());
    long rows = addRows(builder, scaled);
    long lines = rows + scaled.columns().size();
    options.sparse = !preferTableau || rows * lines > mostCells();
    options.time_abort = Long.MAX_VALUE;
    options.time_suffice = Long.MAX_VALUE;
    options.iterations_abort = (int) (ITERATIONS_PER_LINE * (lines + 10));
    options.linear().dual();
    solver = builder.build(options);
  }

  private static long mostCells() {
    Runtime runtime = Runtime.getRuntime();
    return Math.min(
        MOST_CELLS, runtime.maxMemory() / Double.BYTES / TABLEAUS / runtime.availableProcessors());
  }

  /** Adds the inequalities and then the equalities, which is how ojAlgo numbers the duals. */
  private int addRows(LinearSolver.Builder builder, LinearProgram scaled) {
    Limits rows = scaled.rows();
    double[] limits = new double[2 * upper.length + 1];
    // ojAlgo needs a constraint, so the first is 0 ≤ 1.
    limits[0] = 1;
    int count = 1;
    for (int i = 0; i < upper.length; i++) {
      boolean inequality = rows.low(i) < rows.high(i);
      upper[i] = inequality && Double.isFinite(rows.high(i)) ? count++ : ABSENT;
      lower[i] = inequality && Double.isFinite(rows.low(i)) ? count++ : ABSENT;
    }
    int split = count;
    for (int i = 0; i < upper.length; i++) {
      if (rows.low(i) == rows.high(i)) {
        upper[i] = count++;
      }
      if (upper[i] != ABSENT) {
        limits[upper[i]] = rows.high(i);
      }
      if (lower[i] != ABSENT) {
        limits[lower[i]] = -rows.low(i);
      }
    }
    Mutate2D inequalities = builder.inequalities(Arrays.copyOf(limits, split));
    Mutate2D equalities =
        count > split ? builder.equalities(Arrays.copyOfRange(limits, split, count)) : inequalities;
    scaled
        .matrix()
        .forEach(
            (i, j, value) -> {
              if (upper[i] >= split) {
                equalities.set(upper[i] - split, j, value);
              } else if (upper[i] != ABSENT) {
                inequalities.set(upper[i], j, value);
              }
              if (lower[i] != ABSENT) {
                inequalities.set(lower[i], j, -value);
              }
            });
    return count;
  }

  /** Takes over a program's column limits if nothing else differs, and returns whether it did. */
  @SuppressWarnings("ReferenceEquality") // An edit makes a new matrix, and comparing one is dear.
  boolean moveTo(LinearProgram next) {
    Limits old = program.columns();
    Limits limits = next.columns();
    if (options.iterations_abort == 0
        || next.matrix() != program.matrix()
        || !next.rows().equals(program.rows())
        || !next.cost().equals(program.cost())
        || next.constant() != program.constant()) {
      return false;
    }
    Limits scaled = scaling.columns(limits);
    for (int j = 0; j < limits.size(); j++) {
      if (limits.low(j) != old.low(j) || limits.high(j) != old.high(j)) {
        // ojAlgo would leave a non-basic column at a limit that is gone, or off one that is new.
        if (Double.isFinite(limits.low(j)) != Double.isFinite(old.low(j))
            || Double.isFinite(limits.high(j)) != Double.isFinite(old.high(j))) {
          return false;
        }
        solver.updateRange(j, scaled.low(j), scaled.high(j));
      }
    }
    program = next;
    return true;
  }

  Solution solve(Deadline deadline) {
    // ojAlgo reads this option at every iteration.
    Optimisation.Result result = deadline.watch(solver::solve, () -> options.iterations_abort = 0);
    Solution answer =
        switch (result.getState()) {
          case OPTIMAL, DISTINCT ->
              scaling.optimum(result::doubleValue, i -> dual(lower[i]) - dual(upper[i]));
          case INFEASIBLE -> Solution.of(Status.INFEASIBLE);
          case UNBOUNDED -> Solution.of(Status.UNBOUNDED);
          default -> deadline.unanswered("ojAlgo ended with " + result.getState());
        };
    return answer.withWork(iterations());
  }

  private double dual(int constraint) {
    return constraint == ABSENT ? 0 : solver.getDualMultiplier(constraint);
  }

  /** ojAlgo keeps its count protected; where it cannot be read, one iteration a row is typical. */
  private long iterations() {
    try {
      Method count = GenericSolver.class.getDeclaredMethod("countIterations");
      return count.trySetAccessible() ? (Integer) count.invoke(solver) : upper.length;
    } catch (ReflectiveOperationException e) {
      return upper.length;
    }
  }
}
