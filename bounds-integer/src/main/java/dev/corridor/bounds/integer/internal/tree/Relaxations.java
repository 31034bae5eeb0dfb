package dev.corridor.bounds.integer.internal.tree;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SparseVector;
import dev.corridor.solver.Status;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.Accuracy;
import dev.corridor.toolkit.MovingSolver;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Solves the linear relaxations of one tree's nodes, each warm on a solver that holds its λ. */
final class Relaxations implements AutoCloseable {
  /** With more λ than this, the solver that has waited longest moves on. */
  private static final int MOST_SOLVERS = 8;

  /** What a solve costs before its first iteration, in iterations. */
  private static final int OVERHEAD = 20;

  /** The work of a node beside that, however small its program is. */
  private static final double CALL = 5e4;

  /** Duals beyond this many typical ones pass no check. */
  private static final double LARGEST_MULTIPLE = 1e7;

  /** A dual this small is noise. */
  private static final double NOISE = 1e-13;

  private final Task task;
  private final Pattern pattern;
  private final ParametricProgram relaxed;
  private final IntervalData.Cache data;
  private final DualBound bound;
  private final Map<Double, Session> sessions = new LinkedHashMap<>();
  private long iterations;
  private long stored;
  private long solves;

  /** A solver, with the end that it found last. */
  private static final class Session {
    final MovingSolver solver;
    @Nullable End found;

    Session(MovingSolver solver) {
      this.solver = solver;
    }
  }

  Relaxations(Task task, Pattern pattern, IntervalData.Cache data, DualBound bound) {
    this.task = task;
    this.pattern = pattern;
    this.data = data;
    this.bound = bound;
    relaxed = pattern.program.relaxed();
  }

  /** Returns the work so far, in the units of a budget. */
  double work() {
    return solves * CALL
        + iterations * (pattern.rows + pattern.columns + pattern.column.length / 10.0);
  }

  long iterations() {
    return iterations;
  }

  /** Returns about how many numbers the ends so far take up. */
  long stored() {
    return stored;
  }

  /** Returns an end to start the root from. */
  End start(double lambda) {
    return new End(
        lambda,
        NEGATIVE_INFINITY,
        Duals.ZERO,
        null,
        null,
        task.relaxedOptimum(lambda).basis().orElse(null));
  }

  /**
   * Solves a box at the λ of another end, which is mostly its parent's.
   *
   * @param enough the value at which the solve may stop, or +∞
   */
  End solve(Box box, End from, double enough) {
    Session session = session(from.lambda());
    if (from.basis() != null && !from.equals(session.found)) {
      session.solver.setBasis(from.basis());
    }
    session.solver.setColumns(box.ofIntegers(relaxed.base().columns(), pattern.integers));
    End end = solve(session, box, from, enough, enough);
    if (end.integers() == null
        && end.ray() == null
        && end.value() < enough
        && enough < POSITIVE_INFINITY) {
      end = solve(session, box, from, enough, POSITIVE_INFINITY);
    }
    session.found = end;
    stored += end.duals().stored() + (end.integers() == null ? 0 : end.integers().size());
    return end;
  }

  private End solve(Session session, Box box, End from, double enough, double cutoff) {
    // The solver's objective is a little off the duals' own value.
    double beyond = cutoff + Tolerances.AGREEMENT * Accuracy.objectiveSize(cutoff);
    Solution solution = session.solver.solve(task.options().withCutoff(beyond));
    iterations += OVERHEAD + solution.work();
    solves++;
    task.countWork(CALL);
    double lambda = from.lambda();
    if (solution.status() == Status.INFEASIBLE) {
      return session
          .solver
          .farkasRay(task.options())
          .map(ray -> alongRay(box, from, ray, enough))
          .orElse(from.movedTo(lambda));
    }
    double[] y = solution.duals().map(duals -> signed(duals, 1, lambda)).orElse(null);
    if (y == null) {
      return from.movedTo(lambda);
    }
    Duals duals = from.duals().followedBy(y);
    Vector x = solution.primal().orElse(null);
    return new End(
        lambda,
        x != null ? solution.objective() : value(box, lambda, y),
        duals,
        x == null ? null : integersOf(x),
        null,
        solution.basis().orElse(from.basis()));
  }

  private SparseVector integersOf(Vector x) {
    double[] values = new double[pattern.integers.length];
    for (int k = 0; k < values.length; k++) {
      values[k] = x.get(pattern.integers[k]);
    }
    return SparseVector.nonzeros(values);
  }

  /** Returns a multiple of some duals, without those that are noise or price a missing limit. */
  private double[] signed(Vector duals, double factor, double lambda) {
    PointData point = data.at(lambda).start();
    double[] y = duals.toArray();
    for (int i = 0; i < y.length; i++) {
      double value = factor * y[i];
      y[i] =
          Math.abs(value) > NOISE && Double.isFinite((value > 0 ? point.rowLow : point.rowHigh)[i])
              ? value
              : 0;
    }
    return y;
  }

  private double value(Box box, double lambda, double[] y) {
    return bound.of(data.at(lambda), box, y, y).start();
  }

  private End alongRay(Box box, End from, Vector found, double enough) {
    double lambda = from.lambda();
    double[] ray = signed(found, Accuracy.typical() / found.norm(), lambda);
    End end =
        new End(
            lambda,
            NEGATIVE_INFINITY,
            from.duals(),
            null,
            SparseVector.nonzeros(ray),
            from.basis());
    return raised(box, end, enough);
  }

  /**
   * Returns an infeasible end with duals that prove a value: any others, plus enough of its ray.
   */
  End raised(Box box, End end, double enough) {
    double lambda = end.lambda();
    double[] ray = new double[pattern.rows];
    Objects.requireNonNull(end.ray()).writeTo(ray);
    double gain = bound.gain(data.at(lambda), box, ray, ray).start();
    if (!(gain > 0) || !Double.isFinite(enough)) {
      return end;
    }
    double[] y = end.duals().toArray(pattern.rows);
    if (value(box, lambda, y) == NEGATIVE_INFINITY) {
      y = signed(task.relaxedOptimum(lambda).duals().orElse(Vector.zeros(y.length)), 1, lambda);
    }
    double multiple = Math.max(0, enough - value(box, lambda, y)) / gain;
    if (!(multiple <= LARGEST_MULTIPLE)) {
      return end;
    }
    for (int i = 0; i < y.length; i++) {
      y[i] += multiple * ray[i];
    }
    Duals duals = end.duals().followedBy(y);
    return new End(lambda, value(box, lambda, y), duals, null, end.ray(), end.basis());
  }

  private Session session(double lambda) {
    Session session = sessions.remove(lambda);
    if (session == null && sessions.size() == MOST_SOLVERS) {
      MovingSolver oldest =
          Objects.requireNonNull(sessions.remove(sessions.keySet().iterator().next())).solver;
      oldest.moveTo(lambda);
      session = new Session(oldest);
    } else if (session == null) {
      session = new Session(new MovingSolver(task.solver(), relaxed, lambda));
    }
    sessions.put(lambda, session);
    return session;
  }

  @Override
  public void close() {
    sessions.values().forEach(session -> session.solver.close());
  }
}
