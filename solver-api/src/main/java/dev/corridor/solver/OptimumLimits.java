package dev.corridor.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.backend.Deadline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Column limits that some optimum of a mixed-integer program keeps to. They come from the rows,
 * from the cost of a known point, and from the fact that no column need go further than any row
 * asks.
 */
final class OptimumLimits {
  /** A limit from a solve is moved out by this factor, far more than the solve can be wrong by. */
  private static final double MARGIN = 1.5;

  /** The program, with one more row that rules out what is worse than a known point. */
  private final LinearProgram program;

  private double[] low;
  private double[] high;
  private long work;

  /**
   * @param program a program that minimises
   * @param known limits that some optimum keeps to
   * @param best the value of a feasible point, or +∞
   */
  OptimumLimits(LinearProgram program, Limits known, double best) {
    this.program =
        withCutoff(program, best + Tolerances.AGREEMENT * Tolerances.objectiveSize(best));
    low = known.low().toArray();
    high = known.high().toArray();
    propagate();
  }

  private static LinearProgram withCutoff(LinearProgram program, double cutoff) {
    Limits rows = program.rows();
    int last = rows.size();
    Vector cost = program.cost();
    SparseMatrix.Builder matrix = SparseMatrix.builder();
    program.matrix().forEach(matrix::add);
    IntStream.range(0, cost.size())
        .filter(j -> cost.get(j) != 0)
        .forEach(j -> matrix.add(last, j, cost.get(j)));
    return LinearProgram.minimize(
            cost,
            matrix.build(last + 1, cost.size()),
            new Limits(
                Vector.tabulate(last + 1, i -> i < last ? rows.low(i) : NEGATIVE_INFINITY),
                Vector.tabulate(
                    last + 1, i -> i < last ? rows.high(i) : cutoff - program.constant())),
            program.columns())
        .withIntegers(program.integers());
  }

  Limits limits() {
    return new Limits(Vector.of(low), Vector.of(high));
  }

  long work() {
    return work;
  }

  /** Limits that cross are not taken: whether the program is infeasible is for a search to say. */
  private void propagate() {
    for (int round = 0; round < 2; round++) {
      Limits implied = Propagation.limits(program.withColumns(limits()), program.matrix());
      if (SearchCheck.cross(implied)) {
        return;
      }
      low = implied.low().toArray();
      high = implied.high().toArray();
      dropUnneededRoom();
    }
  }

  /**
   * A column that costs nothing to lower can be lowered until some row could object. So some
   * optimum has it no higher than that. The same holds the other way.
   */
  private void dropUnneededRoom() {
    Limits before = limits();
    double[] over = excess(1, program.rows().high(), before);
    double[] under = excess(-1, program.rows().low(), before);
    SparseMatrix matrix = program.matrix();
    for (int j = 0; j < low.length; j++) {
      double above = 0;
      double below = 0;
      for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
        double a = matrix.value(k);
        int i = matrix.row(k);
        if (a != 0) {
          above = Math.max(above, (a > 0 ? under[i] : over[i]) / Math.abs(a));
          below = Math.max(below, (a > 0 ? over[i] : under[i]) / Math.abs(a));
        }
      }
      boolean isWhole = program.isInteger(j);
      if (program.cost().get(j) >= 0 && Double.isFinite(low[j])) {
        high[j] = Math.min(high[j], low[j] + (isWhole ? Math.ceil(above) : above));
      }
      if (program.cost().get(j) <= 0
          && Double.isFinite(before.high(j))
          && high[j] == before.high(j)) {
        low[j] = Math.max(low[j], high[j] - (isWhole ? Math.ceil(below) : below));
      }
    }
  }

  /** Returns by how much sign × each row can pass a limit, within some column limits. */
  private double[] excess(int sign, Vector limits, Limits columns) {
    double[] excess = new double[limits.size()];
    Arrays.setAll(
        excess,
        i ->
            -sign * limits.get(i)
                + (Double.isFinite(limits.get(i))
                    ? Tolerances.PROPAGATION * Math.abs(limits.get(i))
                    : 0));
    program
        .matrix()
        .forEach(
            (i, j, value) -> {
              if (value != 0 && Double.isFinite(excess[i])) {
                double term = sign * value * (sign * value > 0 ? columns.high(j) : columns.low(j));
                excess[i] += term + Tolerances.PROPAGATION * Math.abs(term);
              }
            });
    return excess;
  }

  /** Draws in the limits that a safe program wants, by solving the linear relaxation. */
  void solveFor(SafeProgram safe, Solver linear, Deadline deadline) {
    try (IncrementalSolver relaxation = linear.open(relaxation())) {
      for (int sign : new int[] {1, -1}) {
        solveFor(safe.wanting(sign), sign, relaxation, deadline);
      }
    }
    propagate();
  }

  /** Leaves out the rows with a big-M, which say next to nothing without the integers. */
  private LinearProgram relaxation() {
    BitSet out = new BitSet();
    program
        .matrix()
        .forEach((i, j, value) -> out.set(i, out.get(i) || Caution.isBigM(program, j, value)));
    SparseMatrix.Builder matrix = SparseMatrix.builder();
    program.matrix().forEach((i, j, value) -> matrix.add(i, j, out.get(i) ? 0 : value));
    Limits rows = program.rows();
    return program
        .withIntegers(new BitSet())
        .withMatrix(matrix.build(rows.size(), low.length))
        .withRows(
            new Limits(
                Vector.tabulate(rows.size(), i -> out.get(i) ? NEGATIVE_INFINITY : rows.low(i)),
                Vector.tabulate(rows.size(), i -> out.get(i) ? POSITIVE_INFINITY : rows.high(i))));
  }

  /**
   * One solve limits a whole group: no column is further from its other limit than all of them are
   * together. A group for which that is too far is halved.
   */
  private void solveFor(int[] group, int sign, IncrementalSolver relaxation, Deadline deadline) {
    if (group.length == 0 || deadline.isOver()) {
      return;
    }
    Vector other = sign > 0 ? program.columns().low() : program.columns().high();
    IntToDoubleFunction origin = j -> group.length == 1 ? 0 : other.get(j);
    double origins = Arrays.stream(group).mapToDouble(origin).sum();
    double room = POSITIVE_INFINITY;
    if (Double.isFinite(origins)) {
      double[] cost = new double[low.length];
      Arrays.stream(group).forEach(j -> cost[j] = -sign);
      relaxation.setCost(Vector.of(cost), sign * origins);
      Solution furthest = relaxation.solve(deadline.remaining());
      work += furthest.work();
      if (furthest.status() == Status.INFEASIBLE) {
        return;
      }
      room = furthest.isOptimal() ? -furthest.objective() : room;
    }
    for (int j : group) {
      double reach = room + (MARGIN - 1) * (Math.abs(room) + Units.TYPICAL);
      if (sign > 0) {
        high[j] =
            Math.min(
                high[j], Double.isFinite(room) ? whole(j, origin.applyAsDouble(j) + reach) : room);
      } else {
        low[j] =
            Math.max(
                low[j], Double.isFinite(room) ? -whole(j, reach - origin.applyAsDouble(j)) : -room);
      }
    }
    if (group.length > 1 && MARGIN * room > Tolerances.BIG_M / 2) {
      solveFor(Arrays.copyOf(group, group.length / 2), sign, relaxation, deadline);
      solveFor(
          Arrays.copyOfRange(group, group.length / 2, group.length), sign, relaxation, deadline);
    }
  }

  private double whole(int j, double limit) {
    return program.isInteger(j) ? Math.ceil(limit) : limit;
  }
}
