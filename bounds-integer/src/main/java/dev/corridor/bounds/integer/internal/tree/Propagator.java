package dev.corridor.bounds.integer.internal.tree;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Side;
import dev.corridor.core.Term;
import dev.corridor.core.method.Tree;
import dev.corridor.solver.SparseVector;
import dev.corridor.solver.Tolerances;
import dev.corridor.toolkit.Accuracy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tightens a box by what the rows imply on a whole interval, and writes down the steps for the
 * check. It belongs to one thread.
 */
final class Propagator {
  /**
   * A continuous column's new limit is worth a step if it leaves at most this share of its range.
   */
  private static final double WORTHWHILE = 0.7;

  /** A derived limit beyond this gains nothing that rounding would not take. */
  private static final double USEFUL = 1e9;

  /** A whole number is cut off only if it breaks the row by this many allowances. */
  private static final double CLEARLY = 20;

  /** How often each row may be visited, on average. */
  private static final int ROUNDS = 8;

  private final Pattern pattern;
  private final IntervalData data;
  private final boolean[] isInteger;
  private final int[] everyColumn;

  /** How far each coefficient and cost can stray from its line, and each row's limits. */
  private final double[] stray;

  private final double[] costStray;
  private final double[] limitStray;
  private double constantStray;

  private final Deque<Integer> waiting = new ArrayDeque<>();
  private final boolean[] isWaiting;

  /** Tighter limits, with the steps that derive them. */
  record Derivation(List<Tree.Step> steps, List<Box.Change> changes) {
    Derivation() {
      this(new ArrayList<>(), new ArrayList<>());
    }
  }

  /**
   * The terms of a row or the objective, which are at most a limit at each end when times a sign.
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Terms(int[] column, int from, int to, double[][] values, double[] stray) {}

  /** Takes the numbers of an interval, whose limits also hold on each part of it. */
  Propagator(Pattern pattern, IntervalData data) {
    this.pattern = pattern;
    this.data = data;
    isInteger = new boolean[pattern.columns];
    for (int j : pattern.integers) {
      isInteger[j] = true;
    }
    everyColumn = IntStream.range(0, pattern.columns).toArray();
    isWaiting = new boolean[pattern.rows];
    stray = new double[pattern.column.length];
    costStray = new double[pattern.columns];
    limitStray = new double[pattern.rows];
    for (int datum = 0; datum < data.bends().size(); datum++) {
      int i = data.bends().row(datum);
      int j = data.bends().column(datum);
      // On a part of the interval, the ends can be off on one side and the middle on the other.
      double most = 3 * data.stray(datum);
      if (i == Term.OBJECTIVE && j == Term.ONE) {
        constantStray = most;
      } else if (i == Term.OBJECTIVE) {
        costStray[j] = most;
      } else if (j == Term.ONE) {
        limitStray[i] = most;
      } else {
        stray[pattern.placeOf(i, j)] = most;
      }
    }
  }

  /** Uses every row, and a cutoff on the objective if that is finite and a column needs it. */
  Derivation atRoot(Box box, double cutoff) {
    Derivation derivation = new Derivation();
    IntStream.range(0, pattern.rows).forEach(this::enqueue);
    drain(box, derivation);
    if (Double.isFinite(cutoff)) {
      PointData start = data.start();
      PointData end = data.end();
      imply(
          new Terms(
              everyColumn, 0, pattern.columns, new double[][] {start.cost, end.cost}, costStray),
          1,
          new double[] {
            cutoff - start.constant + constantStray, cutoff - end.constant + constantStray
          },
          box,
          derivation,
          limits -> new Tree.CostLimits(cutoff, limits));
      drain(box, derivation);
    }
    return derivation;
  }

  /** Uses the rows of a column whose limit has just changed. */
  Derivation after(Box box, int column) {
    Derivation derivation = new Derivation();
    enqueueRowsOf(column);
    drain(box, derivation);
    return derivation;
  }

  private void enqueueRowsOf(int j) {
    for (int k = pattern.columnStart[j]; k < pattern.columnStart[j + 1]; k++) {
      enqueue(pattern.row[k]);
    }
  }

  private void enqueue(int i) {
    if (!isWaiting[i]) {
      isWaiting[i] = true;
      waiting.add(i);
    }
  }

  private void drain(Box box, Derivation derivation) {
    PointData start = data.start();
    PointData end = data.end();
    double[][] values = {start.coefficient, end.coefficient};
    for (int visits = 0; !waiting.isEmpty(); visits++) {
      int i = waiting.remove();
      Terms terms =
          new Terms(pattern.column, pattern.rowStart[i], pattern.rowStart[i + 1], values, stray);
      for (Side side : Side.values()) {
        double first = side == Side.UPPER ? start.rowHigh[i] : -start.rowLow[i];
        double last = side == Side.UPPER ? end.rowHigh[i] : -end.rowLow[i];
        if (visits < ROUNDS * pattern.rows && Double.isFinite(first)) {
          imply(
              terms,
              side.outward(),
              new double[] {first + limitStray[i], last + limitStray[i]},
              box,
              derivation,
              limits -> new Tree.RowLimits(i, side, limits));
        }
      }
      isWaiting[i] = false;
    }
  }

  /** Each term is at most the limit less the least of the others, at the end where that is more. */
  private void imply(
      Terms terms,
      double sign,
      double[] limit,
      Box box,
      Derivation derivation,
      Function<SparseVector, Tree.Step> step) {
    double[] room = limit.clone();
    double size = Math.max(Math.abs(limit[0]), Math.abs(limit[1]));
    int unlimited = -1;
    for (int p = terms.from; p < terms.to; p++) {
      double first = least(terms, sign, 0, p, box);
      double last = least(terms, sign, 1, p, box);
      if (Double.isFinite(first + last)) {
        room[0] -= first;
        room[1] -= last;
        size += Math.abs(first) > Math.abs(last) ? Math.abs(first) : Math.abs(last);
      } else if (unlimited >= 0) {
        return;
      } else {
        unlimited = p;
      }
    }
    List<Box.Change> changes = new ArrayList<>();
    int stop = unlimited < 0 ? terms.to : unlimited + 1;
    for (int p = unlimited < 0 ? terms.from : unlimited; p < stop; p++) {
      int j = terms.column[p];
      if (box.low[j] < box.high[j]) {
        double slack =
            isInteger[j] ? CLEARLY * Accuracy.allowance(1, size) : Tolerances.PROPAGATION * size;
        double first = room[0] + slack + (unlimited < 0 ? least(terms, sign, 0, p, box) : 0);
        double last = room[1] + slack + (unlimited < 0 ? least(terms, sign, 1, p, box) : 0);
        Box.Change change = limit(terms, sign, p, first, last, box);
        if (change != null) {
          changes.add(change);
        }
      }
    }
    if (!changes.isEmpty()) {
      derivation.steps.add(
          step.apply(
              SparseVector.of(
                  changes.stream().mapToInt(Box.Change::column).toArray(),
                  changes.stream().mapToDouble(Box.Change::limit).toArray())));
      for (Box.Change change : changes) {
        box.apply(change);
        derivation.changes.add(change);
        enqueueRowsOf(change.column());
      }
    }
  }

  private static double least(Terms terms, double sign, int end, int p, Box box) {
    int j = terms.column[p];
    double value = sign * terms.values[end][p];
    double stray = terms.stray[p];
    double first = least(value - stray, box.low[j], box.high[j]);
    return stray == 0 ? first : Math.min(first, least(value + stray, box.low[j], box.high[j]));
  }

  private static double least(double coefficient, double low, double high) {
    return coefficient == 0 ? 0 : coefficient * (coefficient > 0 ? low : high);
  }

  /** Returns the limit that follows from the most that a term can be at each end, if it is new. */
  private Box.@Nullable Change limit(
      Terms terms, double sign, int p, double mostAtStart, double mostAtEnd, Box box) {
    int j = terms.column[p];
    double outward = sign * terms.values[0][p] > 0 ? 1 : -1;
    double first = outward * sign * terms.values[0][p];
    double last = outward * sign * terms.values[1][p];
    double stray = terms.stray[p];
    if (!(first - stray > 2 * Tolerances.TINY && last - stray > 2 * Tolerances.TINY)) {
      return null;
    }
    // All this is for outward × x, whose upper limit is sought.
    double atStart = mostAtStart / (mostAtStart > 0 ? first - stray : first + stray);
    double atEnd = mostAtEnd / (mostAtEnd > 0 ? last - stray : last + stray);
    double implied = atStart > atEnd ? atStart : atEnd;
    double present = outward > 0 ? box.high[j] : -box.low[j];
    if (!(implied < present)) {
      return null;
    }
    double opposite = outward > 0 ? box.low[j] : -box.high[j];
    double limit = isInteger[j] ? Math.floor(implied) : implied;
    boolean gains =
        isInteger[j]
            || present == POSITIVE_INFINITY
            || (limit - opposite <= WORTHWHILE * (present - opposite)
                && Double.isFinite(opposite)
                && present - limit > Tolerances.UNEXPLAINED);
    // An empty box is left to the linear program, whose duals say so.
    return gains && limit >= opposite && Math.abs(limit) <= USEFUL
        ? new Box.Change(j, outward > 0 ? Side.UPPER : Side.LOWER, outward * limit + 0.0)
        : null;
  }
}
