package dev.corridor.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A mixed-integer point with its integer columns rounded, and the linear program that they leave.
 * Their terms go into the row limits, so that no tolerance is multiplied by a big-M.
 */
final class Rounding {
  private final LinearProgram program;
  private final Vector found;
  private final Vector rounded;
  private final Limits rows;
  private final SparseMatrix continuous;
  private final BitSet hasContinuous = new BitSet();

  /** By how much the rounded point breaks each row, beyond the rounding of its terms. */
  private final double[] violation;

  Rounding(LinearProgram program, Vector found) {
    this.program = program;
    this.found = found;
    rounded =
        Vector.tabulate(
            found.size(),
            j ->
                program
                    .columns()
                    .clamp(j, program.isInteger(j) ? Math.rint(found.get(j)) + 0.0 : found.get(j)));
    int size = program.rows().size();
    CompensatedSum[] used = new CompensatedSum[size];
    Arrays.setAll(used, i -> new CompensatedSum());
    double[] terms = new double[size];
    SparseMatrix.Builder rest = SparseMatrix.builder();
    program
        .matrix()
        .forEach(
            (i, j, value) -> {
              if (program.isInteger(j)) {
                used[i].add(value, rounded.get(j));
              } else if (value != 0) {
                rest.add(i, j, value);
                hasContinuous.set(i);
              }
              boolean counts = !program.isInteger(j) || Math.abs(value) <= Tolerances.BIG_M;
              terms[i] += counts ? Math.abs(value * rounded.get(j)) : 0;
            });
    continuous = rest.build(size, found.size());
    rows =
        new Limits(
            Vector.tabulate(size, i -> used[i].takenFrom(program.rows().low(i))),
            Vector.tabulate(size, i -> used[i].takenFrom(program.rows().high(i))));
    violation = continuous.times(rounded).toArray();
    Arrays.setAll(
        violation,
        i -> Math.abs(violation[i] - rows.clamp(i, violation[i])) - Tolerances.ROUNDING * terms[i]);
  }

  /** Returns the rounded point, if it breaks no row at all. */
  Optional<Vector> feasiblePoint() {
    return Arrays.stream(violation).allMatch(v -> v <= 0) ? Optional.of(rounded) : Optional.empty();
  }

  /** Solves for the continuous columns. An optimum's point has exactly the rounded integers. */
  Solution solve(Function<LinearProgram, Solution> linear) {
    for (int i = 0; i < violation.length; i++) {
      if (!hasContinuous.get(i) && violation[i] > Tolerances.HARMLESS) {
        return Solution.of(Status.INFEASIBLE);
      }
    }
    if (program.integers().cardinality() == rounded.size()) {
      return Solution.of(Status.OPTIMAL).withPrimal(rounded, program.objective(rounded));
    }
    Limits columns = program.columns();
    Solution rest =
        linear.apply(
            program
                .withIntegers(new BitSet())
                .withMatrix(continuous)
                .withRows(
                    new Limits(
                        Vector.tabulate(
                            rows.size(),
                            i -> hasContinuous.get(i) ? rows.low(i) : NEGATIVE_INFINITY),
                        Vector.tabulate(
                            rows.size(),
                            i -> hasContinuous.get(i) ? rows.high(i) : POSITIVE_INFINITY)))
                .withColumns(new Limits(pinned(columns.low()), pinned(columns.high()))));
    return rest.primal()
        .map(this::pinned)
        .map(x -> rest.withPrimal(x, program.objective(x)))
        .orElse(rest);
  }

  private Vector pinned(Vector values) {
    return Vector.tabulate(
        values.size(), j -> program.isInteger(j) ? rounded.get(j) : values.get(j));
  }

  /** Returns the row that the rounded point breaks most, if it breaks one. */
  OptionalInt worstRow() {
    return IntStream.range(0, violation.length)
        .filter(i -> violation[i] > 0)
        .reduce((first, second) -> violation[second] > violation[first] ? second : first);
  }

  /**
   * Returns the integer column to branch on: in the most broken row that has one with room, the one
   * whose rounding moved that row most, or else the one with the largest coefficient. Where no row
   * is broken by more than some least amount, it is the one whose rounding moved the objective
   * most.
   */
  OptionalInt offender(Limits columns, double least) {
    SparseMatrix matrix = program.matrix();
    int chosen = -1;
    double mostBroken = 0;
    double mostMoved = least;
    for (int j :
        program.integers().stream().filter(j -> columns.low(j) < columns.high(j)).toArray()) {
      double distance = Math.abs(found.get(j) - rounded.get(j));
      if (mostBroken == 0 && Math.abs(program.cost().get(j)) * distance > mostMoved) {
        chosen = j;
        mostMoved = Math.abs(program.cost().get(j)) * distance;
      }
      for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
        double broken = violation[matrix.row(k)];
        double moved = Math.abs(matrix.value(k)) * (distance + Tolerances.HARMLESS);
        if (broken > least
            && moved > 0
            && (broken > mostBroken || (broken == mostBroken && moved > mostMoved))) {
          chosen = j;
          mostBroken = broken;
          mostMoved = moved;
        }
      }
    }
    return chosen < 0 ? OptionalInt.empty() : OptionalInt.of(chosen);
  }
}
