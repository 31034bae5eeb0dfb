package dev.corridor.gate;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.Term;
import dev.corridor.solver.Limits;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Column limits implied by rows with one entry. Such a row bounds its column while the coefficient
 * keeps its sign: −(1 + 0.4λ)x ≤ 0 means x ≥ 0. A ratio of two lines is monotone there, so the
 * loosest implied limit over an interval is at one of its ends. A curved row implies nothing here.
 */
public final class BoundInference {
  private final ParametricProgram program;
  private final List<Singleton> singletons = new ArrayList<>();

  private record Singleton(int row, int column, double value, double slope) {}

  public BoundInference(ParametricProgram program) {
    this.program = program;
    SparseMatrix byRow = program.base().matrix().plus(0, program.delta()).transpose();
    BitSet curved = new BitSet();
    for (Term term : program.terms()) {
      if (term.row() != Term.OBJECTIVE) {
        curved.set(term.row());
      }
    }
    for (int i = 0; i < program.rows(); i++) {
      if (byRow.start(i + 1) - byRow.start(i) == 1 && !curved.get(i)) {
        int column = byRow.row(byRow.start(i));
        singletons.add(
            new Singleton(i, column, byRow.value(byRow.start(i)), program.delta().get(i, column)));
      }
    }
  }

  /** Returns column limits that every feasible point meets, at every λ of an interval. */
  public Limits limits(Interval interval) {
    if (singletons.isEmpty()) {
      return program.base().columns();
    }
    double[] low = program.base().columns().low().toArray();
    double[] high = program.base().columns().high().toArray();
    for (Singleton singleton : singletons) {
      int j = singleton.column();
      low[j] = Math.max(low[j], implied(singleton, interval, Side.LOWER));
      high[j] = Math.min(high[j], implied(singleton, interval, Side.UPPER));
    }
    return new Limits(Vector.of(low), Vector.of(high));
  }

  /**
   * Returns the program's column limits, with a limit of 0 for each sign that is implied on an
   * interval. Unlike {@link #limits}, these are the same on most intervals.
   */
  public Limits signs(Interval interval) {
    Limits own = program.base().columns();
    if (singletons.isEmpty()) {
      return own;
    }
    Limits implied = limits(interval);
    IntPredicate holdsZero = j -> own.clamp(j, 0) == 0;
    return new Limits(
        Vector.tabulate(own.size(), j -> holdsZero.test(j) && implied.low(j) >= 0 ? 0 : own.low(j)),
        Vector.tabulate(
            own.size(), j -> holdsZero.test(j) && implied.high(j) <= 0 ? 0 : own.high(j)));
  }

  /**
   * Column limits that can take the place of some rows.
   *
   * @param rows the rows that say no more than these limits
   */
  public record Absorbed(BitSet rows, Limits columns) {}

  /** Returns the rows that are no more than a fixed column limit on a range, with those limits. */
  public Absorbed absorbed(Interval range) {
    double[] low = program.base().columns().low().toArray();
    double[] high = program.base().columns().high().toArray();
    BitSet rows = new BitSet();
    for (Singleton singleton : singletons) {
      int j = singleton.column();
      double least = Math.max(low[j], implied(singleton, range, Side.LOWER));
      double most = Math.min(high[j], implied(singleton, range, Side.UPPER));
      if (keepsSign(singleton, range) && isFixedLimit(singleton.row()) && least <= most) {
        low[j] = least;
        high[j] = most;
        rows.set(singleton.row());
      }
    }
    return new Absorbed(rows, new Limits(Vector.of(low), Vector.of(high)));
  }

  private boolean isFixedLimit(int row) {
    Limits rows = program.base().rows();
    boolean homogeneous =
        (rows.low(row) == 0 || Double.isInfinite(rows.low(row)))
            && (rows.high(row) == 0 || Double.isInfinite(rows.high(row)))
            && program.rowLowSlope().get(row) == 0
            && program.rowHighSlope().get(row) == 0;
    return homogeneous || !program.rowMoves(row);
  }

  private static double coefficient(Singleton singleton, double lambda) {
    return Math.fma(lambda, singleton.slope(), singleton.value());
  }

  private static boolean keepsSign(Singleton singleton, Interval interval) {
    return Math.signum(coefficient(singleton, interval.from()))
            * Math.signum(coefficient(singleton, interval.to()))
        > 0;
  }

  private double implied(Singleton singleton, Interval interval, Side side) {
    double none = side.outward() * POSITIVE_INFINITY;
    if (!keepsSign(singleton, interval)) {
      return none;
    }
    int i = singleton.row();
    boolean fromLow = (coefficient(singleton, interval.from()) > 0) == (side == Side.LOWER);
    double limit = fromLow ? program.base().rows().low(i) : program.base().rows().high(i);
    double slope = (fromLow ? program.rowLowSlope() : program.rowHighSlope()).get(i);
    double start =
        Math.fma(interval.from(), slope, limit) / coefficient(singleton, interval.from());
    double end = Math.fma(interval.to(), slope, limit) / coefficient(singleton, interval.to());
    double loosest = side == Side.LOWER ? Math.min(start, end) : Math.max(start, end);
    return Double.isFinite(loosest) ? loosest + 0.0 : none;
  }
}
