package dev.corridor.formats;

import dev.corridor.core.ParametricProgram;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Turns a witness's point into a solution to act on, and checks that in the model's own units. A
 * witness has only to support a bound, for which it may break a limit by its allowance, and lie
 * anywhere along a ray that costs nothing.
 */
final class SolutionCheck {
  /** A solver's usual tolerance, as a share of the terms tested or of 1, whichever is larger. */
  private static final double TOLERANCE = 1e-6;

  /** A column that costs nothing is drawn towards 0 if it is this many times what it need be. */
  private static final double NEEDLESS = 2;

  /** Each pass over the columns may free the next ones of a chain. */
  private static final int MOST_PASSES = 10;

  private final ParametricProgram names;
  private final LinearProgram program;

  SolutionCheck(ParametricProgram parametric, double lambda) {
    names = parametric;
    program = parametric.at(lambda);
  }

  /** Returns the nearest point within some limits. */
  static Vector within(Limits limits, Vector x) {
    return Vector.tabulate(x.size(), j -> limits.clamp(j, x.get(j)));
  }

  /** Describes the first entry that is beyond its limit by more than the tolerance. */
  static Optional<String> brokenLimit(Vector x, Limits limits, List<String> columnNames) {
    return IntStream.range(0, x.size())
        .filter(j -> !isNear(x.get(j), limits.clamp(j, x.get(j)), x.get(j)))
        .mapToObj(
            j ->
                "'%s' was %s, beyond its limit of %s"
                    .formatted(columnNames.get(j), x.get(j), limits.clamp(j, x.get(j))))
        .findFirst();
  }

  private static boolean isNear(double value, double wanted, double terms) {
    return Math.abs(value - wanted) <= TOLERANCE * Math.max(1, Math.abs(terms));
  }

  /** Puts a point within the columns' limits, and draws in what is needlessly large. */
  Vector mend(Vector witness) {
    double[] x = within(program.columns(), witness).toArray();
    boolean hasMoved = true;
    for (int pass = 0; hasMoved && pass < MOST_PASSES; pass++) {
      double[] activity = program.matrix().times(Vector.of(x)).toArray();
      hasMoved = false;
      for (int j = 0; j < x.length; j++) {
        hasMoved |= program.cost().get(j) == 0 && !program.isInteger(j) && drawIn(j, x, activity);
      }
    }
    return Vector.of(x);
  }

  /** Moves a column towards 0 as far as its rows allow, and returns whether that was worth it. */
  private boolean drawIn(int j, double[] x, double[] activity) {
    SparseMatrix matrix = program.matrix();
    double way = program.columns().clamp(j, 0) - x[j];
    double share = 1;
    for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
      int i = matrix.row(k);
      double change = matrix.value(k) * way;
      if (change != 0) {
        double limit = change > 0 ? program.rows().high(i) : program.rows().low(i);
        share = Math.min(share, Math.max(0, (limit - activity[i]) / change));
      }
    }
    double value = program.columns().clamp(j, x[j] + share * way);
    if (!(NEEDLESS * Math.abs(value) < Math.abs(x[j]))) {
      return false;
    }
    for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
      activity[matrix.row(k)] += matrix.value(k) * (value - x[j]);
    }
    x[j] = value;
    return true;
  }

  /** Says why a point within the columns' limits is no solution whose cost is in a band. */
  Optional<String> fault(Vector x, double lower, double upper) {
    for (int j = 0; j < x.size(); j++) {
      if (program.isInteger(j) && x.get(j) != Math.rint(x.get(j))) {
        return Optional.of("'%s' is %s, and no integer".formatted(names.columnName(j), x.get(j)));
      }
    }
    Vector activity = program.matrix().times(x);
    double[] terms = new double[activity.size()];
    program.matrix().forEach((i, j, value) -> terms[i] += Math.abs(value * x.get(j)));
    for (int i = 0; i < terms.length; i++) {
      double limit = program.rows().clamp(i, activity.get(i));
      if (!isNear(activity.get(i), limit, terms[i])) {
        return Optional.of(
            "row '%s' is %s, beyond its limit of %s"
                .formatted(names.rowName(i), activity.get(i), limit));
      }
    }
    double cost = program.objective(x);
    return isNear(cost, Math.max(lower, Math.min(upper, cost)), cost)
        ? Optional.empty()
        : Optional.of(
            "its objective is %s, and the band is from %s to %s".formatted(cost, lower, upper));
  }
}
