package dev.corridor.bounds.chord;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.internal.Tolerances;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Basis;
import dev.corridor.solver.Basis.Position;
import dev.corridor.solver.Capability;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Vector;
import java.util.Optional;

/**
 * Solves repair problems at one end of an interval, each with a small δ: a series shrinks only
 * then.
 *
 * <p>First comes δ = B⁻¹g on the end's own factorisation. Failing that comes an LP with the
 * program's cost, in which no non-basic column or row may pass the limit that it stands at; the
 * basis stays dual feasible, so few pivots follow. Only if that is infeasible are they given some
 * of their room.
 */
final class Corrector {
  /** How far non-basic columns and rows may pass their limit, in turn, as multiples of |g|. */
  private static final double[] REACHES = {0, 10, 1e4};

  /** Each LP is scaled to the largest violation, so that smaller ones may need another round. */
  private static final int ROUNDS = 4;

  /** Scaled limits beyond this are left out of an LP, and tested afterwards. */
  private static final double DISTANT = 1e9;

  /**
   * The same for a back end that cannot start from the basis, and might wander off to such a limit.
   */
  private static final double DISTANT_WITHOUT_BASIS = 1e3;

  private final Task task;
  private final IncrementalSolver solver;
  private final double lambda;
  private final double distant;
  private Solution last;

  /** A δ, and its effect e on the columns and rows. */
  static final class Step {
    private final Vector delta;
    private final double[] effect;

    Step(Repair repair, double lambda, Vector delta) {
      this.delta = delta;
      effect = repair.effect(lambda, delta);
    }

    Vector delta() {
      return delta;
    }

    double[] effect() {
      return effect;
    }
  }

  Corrector(Task task, IncrementalSolver solver, double lambda, Solution optimum) {
    this.task = task;
    this.solver = solver;
    this.lambda = lambda;
    last = optimum;
    distant =
        task.solver().capabilities().contains(Capability.SET_BASIS)
            ? DISTANT
            : DISTANT_WITHOUT_BASIS;
  }

  Optional<Step> correct(Repair repair) {
    Step step =
        new Step(
            repair,
            lambda,
            solver.basisSolve(repair.g).orElseGet(() -> Vector.zeros(repair.columns)));
    if (violation(repair, step) == 0) {
      return Optional.of(step);
    }
    Position[] positions = positions(repair);
    for (double reach : REACHES) {
      Optional<Step> found = refine(repair, step, positions, reach * repair.g.norm());
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Returns the largest violation among those beyond their allowance, or 0. */
  private static double violation(Repair repair, Step step) {
    double worst = 0;
    double[] e = step.effect();
    for (int i = 0; i < e.length; i++) {
      double beyond = e[i] > 0 ? e[i] - repair.up[i] : -e[i] - repair.down[i];
      if (beyond > repair.allowance[i] && beyond > worst) {
        worst = beyond;
      }
    }
    return worst;
  }

  private Optional<Step> refine(Repair repair, Step first, Position[] positions, double reach) {
    Step step = first;
    double violation = violation(repair, step);
    for (int round = 0; round < ROUNDS; round++) {
      double scale = 1 / (round == 0 ? Math.max(violation, repair.g.norm()) : violation);
      solver.setColumns(limits(repair, step, positions, reach, scale, 0, repair.columns));
      solver.setRows(
          limits(repair, step, positions, reach, scale, repair.columns, positions.length));
      Solution solution = solver.solve(task.options());
      if (!solution.isOptimal()) {
        return Optional.empty();
      }
      last = solution;
      step =
          new Step(repair, lambda, step.delta().plus(1 / scale, solution.primal().orElseThrow()));
      violation = violation(repair, step);
      if (violation == 0) {
        return Optional.of(step);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the scaled limits on a further change of the entries from {@code first} to {@code end}.
   */
  private Limits limits(
      Repair repair,
      Step step,
      Position[] positions,
      double reach,
      double scale,
      int first,
      int end) {
    double[] low = new double[end - first];
    double[] high = new double[end - first];
    double[] e = step.effect();
    for (int i = first; i < end; i++) {
      double down = repair.down[i];
      double up = repair.up[i];
      Position position = positions[i];
      if (position == Position.BASIC) {
        // Noise in a degenerate basic entry is not worth a pivot.
        down += repair.allowance[i] / 2;
        up += repair.allowance[i] / 2;
      } else {
        down = position != Position.HIGH && reach < down ? reach : down;
        up = position != Position.LOW && reach < up ? reach : up;
      }
      double least = (-down - e[i]) * scale;
      double most = (up - e[i]) * scale;
      low[i - first] =
          least < -distant && (position == Position.BASIC || position == Position.HIGH)
              ? NEGATIVE_INFINITY
              : least;
      high[i - first] =
          most > distant && (position == Position.BASIC || position == Position.LOW)
              ? POSITIVE_INFINITY
              : most;
    }
    return new Limits(Vector.of(low), Vector.of(high));
  }

  /**
   * Returns where the columns and then the rows stand, by the basis or else by their multipliers.
   */
  private Position[] positions(Repair repair) {
    Position[] positions = new Position[repair.down.length];
    Basis basis = last.basis().orElse(null);
    Vector reduced = last.reducedCosts().orElseThrow();
    Vector duals = last.duals().orElseThrow();
    double noise = Tolerances.RELATIVE * repair.program.costAt(lambda).norm();
    for (int i = 0; i < positions.length; i++) {
      int row = i - repair.columns;
      Position position =
          basis == null ? Position.BASIC : row < 0 ? basis.column(i) : basis.row(row);
      double multiplier = row < 0 ? reduced.get(i) : duals.get(row);
      // Where two limits coincide, only the multiplier says which of them is pressed on.
      if ((basis == null || position != Position.BASIC) && Math.abs(multiplier) > noise) {
        position = multiplier > 0 ? Position.LOW : Position.HIGH;
      }
      positions[i] = position;
    }
    return positions;
  }
}
