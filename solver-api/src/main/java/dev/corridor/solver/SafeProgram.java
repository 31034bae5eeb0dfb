package dev.corridor.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A mixed-integer program as a search may be shown it: with no big-M so large that searches prune
 * optima, and with no dust, which they drop. It keeps every feasible point within given limits, so
 * its bound holds for those. Its own points need not be feasible.
 *
 * <p>Write one side of a row as rest ≤ b + Σ Mₖdₖ, where the whole number dₖ ≥ 0 is how far a
 * big-M's column is from the limit at which the row is tightest. If the rest is at most b + e, each
 * Mₖ can be cut down to e. A side whose big-M stays too large is left out. Dust goes into the row's
 * limit with the most that it can help.
 */
final class SafeProgram {
  /**
   * A tightened coefficient keeps this share clear of what the limits imply, for presolve's sake.
   */
  private static final double CLEARANCE = 1e-3;

  private final LinearProgram source;
  private final Limits limits;
  private final Caution caution;
  private final boolean guesses;
  private final SparseMatrix byRow;

  /** The least size of a row's limit other than 0, or the typical size if that is less. */
  private final double leastAmount;

  private final LinearProgram program;
  private final BitSet relaxed = new BitSet();
  private final BitSet wantsLow = new BitSet();
  private final BitSet wantsHigh = new BitSet();
  private int switchLeftOut = -1;

  /** One side of a row, as coefficients · x ≤ limit. */
  private static final class Inequality {
    final double[] coefficients;
    final double limit;

    Inequality(double[] coefficients, double limit) {
      this.coefficients = coefficients;
      this.limit = limit;
    }
  }

  private SafeProgram(LinearProgram source, Limits limits, Caution caution, boolean guesses) {
    this.caution = caution;
    this.source = source;
    this.limits = limits;
    this.guesses = guesses;
    byRow = source.matrix().transpose();
    Limits rows = source.rows();
    leastAmount =
        Stream.of(rows.low(), rows.high())
            .flatMapToDouble(side -> Arrays.stream(side.toArray()))
            .map(Math::abs)
            .filter(amount -> amount > Tolerances.ABSOLUTE)
            .reduce(Units.TYPICAL, Math::min);
    program = rewritten();
  }

  /** Returns the program that keeps the points within some column limits. */
  static SafeProgram of(LinearProgram source, Limits limits, Caution caution) {
    return new SafeProgram(source, limits, caution, false);
  }

  /** Returns a program to find a first point with. It cuts every big-M down, and has no dust. */
  static LinearProgram guess(LinearProgram source, Limits limits, Caution caution) {
    return new SafeProgram(source, limits, caution, true).program;
  }

  LinearProgram program() {
    return program;
  }

  /** Returns the first row that was left out or widened, if there is one. */
  OptionalInt relaxedRow() {
    return relaxed.stream().findFirst();
  }

  /** Returns the column of a big-M that was left out, if there is one. */
  OptionalInt switchLeftOut() {
    return switchLeftOut < 0 ? OptionalInt.empty() : OptionalInt.of(switchLeftOut);
  }

  /**
   * Returns the columns for which a nearer limit, above for the sign 1, would keep more of the
   * rows.
   */
  int[] wanting(int sign) {
    return (sign > 0 ? wantsHigh : wantsLow).stream().toArray();
  }

  private LinearProgram rewritten() {
    SparseMatrix.Builder matrix = SparseMatrix.builder();
    int most = 2 * source.rows().size();
    double[] low = new double[most];
    double[] high = new double[most];
    BitSet integers = new BitSet();
    int rows = 0;
    for (int i = 0; i < source.rows().size(); i++) {
      Inequality upper = side(i, 1, source.rows().high(i));
      Inequality lower = side(i, -1, -source.rows().low(i));
      boolean isOneRow =
          IntStream.range(0, upper.coefficients.length)
              .allMatch(k -> upper.coefficients[k] == -lower.coefficients[k]);
      if (Double.isFinite(upper.limit)) {
        write(matrix, rows, i, 1, upper, integers);
        low[rows] = isOneRow ? -lower.limit : NEGATIVE_INFINITY;
        high[rows++] = upper.limit;
      }
      if (Double.isFinite(lower.limit) && !(isOneRow && Double.isFinite(upper.limit))) {
        write(matrix, rows, i, -1, lower, integers);
        low[rows] = -lower.limit;
        high[rows++] = POSITIVE_INFINITY;
      }
    }
    // A column in no row goes to a limit, which is whole. So often only a linear program is left.
    integers.and(source.integers());
    return LinearProgram.minimize(
            source.cost(),
            matrix.build(rows, source.columns().size()),
            new Limits(Vector.of(Arrays.copyOf(low, rows)), Vector.of(Arrays.copyOf(high, rows))),
            source.columns())
        .withSense(source.sense())
        .withCost(source.cost(), source.constant())
        .withIntegers(integers);
  }

  private void write(
      SparseMatrix.Builder matrix, int row, int i, int sign, Inequality side, BitSet unfixed) {
    for (int k = 0; k < side.coefficients.length; k++) {
      int j = byRow.row(byRow.start(i) + k);
      if (side.coefficients[k] != 0) {
        matrix.add(row, j, sign * side.coefficients[k]);
        unfixed.set(j, source.columns().low(j) < source.columns().high(j));
      }
    }
  }

  /** Returns sign × (row i) ≤ limit in its safe form. The limit is infinite if it is left out. */
  private Inequality side(int i, int sign, double limit) {
    int first = byRow.start(i);
    double[] a = new double[byRow.start(i + 1) - first];
    Arrays.setAll(a, k -> sign * byRow.value(first + k));
    if (Double.isInfinite(limit)) {
      return new Inequality(a, limit);
    }
    double help = 0;
    for (int k = 0; k < a.length; k++) {
      if (caution.isDust(a[k])) {
        help += guesses ? 0 : most(-a[k], byRow.row(first + k));
      }
    }
    if (help > Tolerances.HARMLESS) {
      relaxed.set(i);
    }
    for (int k = 0; k < a.length; k++) {
      if (caution.isDust(a[k])) {
        want(-a[k], byRow.row(first + k), help > Tolerances.HARMLESS ? 0 : POSITIVE_INFINITY);
        a[k] = 0;
      }
    }
    return tightened(i, a, Math.abs(help) > Tolerances.HARMLESS ? limit + help : limit);
  }

  private Inequality tightened(int i, double[] a, double limit) {
    int first = byRow.start(i);
    double enough = enough(i, a, limit);
    double trusted = trusted(i, a);
    CompensatedSum change = new CompensatedSum();
    for (int k = 0; k < a.length && Double.isFinite(limit); k++) {
      int j = byRow.row(first + k);
      if (!Caution.isBigM(source, j, a[k])) {
        continue;
      }
      boolean isFixed = source.columns().low(j) == source.columns().high(j);
      if (!isFixed && Math.min(enough, Math.abs(a[k])) > trusted) {
        return leftOut(i, j, a);
      }
      if (!isFixed && enough >= Math.abs(a[k])) {
        continue;
      }
      change.add(a[k], tightest(a[k], j));
      a[k] = isFixed ? 0 : Math.copySign(enough, a[k]);
      change.add(-a[k], tightest(a[k], j));
    }
    return new Inequality(a, change.takenFrom(limit));
  }

  /**
   * Returns a size of the big-Ms at which any one of them lifts the row as far as the rest can go.
   */
  private double enough(int i, double[] a, double limit) {
    CompensatedSum switched = new CompensatedSum();
    double rest = 0;
    for (int k = 0; k < a.length; k++) {
      int j = byRow.row(byRow.start(i) + k);
      if (!Caution.isBigM(source, j, a[k])) {
        rest += most(a[k], j);
      } else if (Double.isFinite(tightest(a[k], j))) {
        switched.add(a[k], tightest(a[k], j));
      } else {
        return POSITIVE_INFINITY;
      }
    }
    double enough =
        (1 + CLEARANCE) * Math.max(0, rest - switched.takenFrom(limit)) + CLEARANCE * Units.TYPICAL;
    return guesses ? Math.min(enough, Tolerances.BIG_M) : enough;
  }

  /** Returns the largest big-M to show in a row, where one unit of an integer is an amount too. */
  private double trusted(int i, double[] a) {
    double amount = leastAmount;
    for (int k = 0; k < a.length; k++) {
      if (a[k] != 0 && source.isInteger(byRow.row(byRow.start(i) + k))) {
        amount = Math.min(amount, Math.abs(a[k]));
      }
    }
    return caution.trusted(amount);
  }

  private Inequality leftOut(int i, int column, double[] a) {
    relaxed.set(i);
    switchLeftOut = column;
    for (int k = 0; k < a.length; k++) {
      int j = byRow.row(byRow.start(i) + k);
      if (!Caution.isBigM(source, j, a[k])) {
        want(a[k], j, Tolerances.BIG_M / a.length);
      }
    }
    return new Inequality(a, POSITIVE_INFINITY);
  }

  /** Notes a column whose term can be larger than some size. */
  private void want(double coefficient, int j, double size) {
    if (most(coefficient, j) > size) {
      (coefficient > 0 ? wantsHigh : wantsLow).set(j);
    }
  }

  /** Returns the column's own limit at which a term is largest. */
  private double tightest(double coefficient, int j) {
    return coefficient > 0 ? source.columns().high(j) : source.columns().low(j);
  }

  private double most(double coefficient, int j) {
    return coefficient == 0 ? 0 : coefficient * (coefficient > 0 ? limits.high(j) : limits.low(j));
  }
}
