package dev.corridor.bounds.integer.internal.tree;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Bends;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.Term;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Tolerances;
import dev.corridor.toolkit.Accuracy;
import java.util.Arrays;
import java.util.List;

/**
 * Foresees what the check will make of a straight line between two duals, and errs on the low side.
 * It belongs to one thread.
 *
 * <p>Each reduced cost is then a parabola, and each of its three Bernstein coefficients is paid at
 * the limit that is worst for it. Only the middle one holds a loss, which is O(h²).
 */
final class DualBound {
  /** The share of its allowance that a wrong sign may use here. */
  private static final double NOISE = 0.5;

  /** The rounding that the check suspects in a reduced cost, as a share of its terms. */
  private static final double DOUBT = 2e-15;

  /** A proof of infeasibility must gain this many times what the check asks for. */
  private static final double CLEARLY = 4;

  private static final double LARGEST_COUNTED = Tolerances.COUNTED;

  private final Pattern pattern;
  private final double horizon;

  /** For each column: the reduced cost at the ends, and the range of its bend. */
  private final double[] start;

  private final double[] end;
  private final double[] leastBend;
  private final double[] mostBend;
  private final double[] error;

  /** What sets the allowance of each reduced cost. */
  private final double[] unit;

  private final double[] size;
  private final double[] sums = new double[3];
  private double terms;

  DualBound(Pattern pattern, Interval range) {
    this.pattern = pattern;
    ParametricProgram program = pattern.program;
    double largest = Accuracy.typical();
    for (Limits limits :
        List.of(
            program.base().columns(), program.rowsAt(range.from()), program.rowsAt(range.to()))) {
      for (int k = 0; k < limits.size(); k++) {
        largest = Math.max(largest, Math.abs(limits.clamp(k, 0)));
      }
    }
    horizon = Tolerances.HORIZON * largest;
    start = new double[pattern.columns];
    end = new double[pattern.columns];
    leastBend = new double[pattern.columns];
    mostBend = new double[pattern.columns];
    error = new double[pattern.columns];
    unit = new double[pattern.columns];
    size = new double[pattern.columns];
  }

  /** Returns the bound on the objective. A coefficient is −∞ where a sign is wrong. */
  Parabola of(IntervalData data, Box box, double[] first, double[] last) {
    return sum(data, box, first, last, true, 1);
  }

  /** Returns the bound at one λ from a curve that was made to use its whole allowance. */
  double loosely(IntervalData point, Box box, double[] y) {
    return sum(point, box, y, y, true, 2 / NOISE).start();
  }

  /** Returns the bound on a zero objective, which is positive for a Farkas ray. */
  Parabola gain(IntervalData data, Box box, double[] first, double[] last) {
    return sum(data, box, first, last, false, Tolerances.RAY);
  }

  /** Returns whether two rays, each with a typical largest entry, are a decisive proof. */
  boolean provesInfeasible(IntervalData data, Box box, double[] first, double[] last) {
    double gain = gain(data, box, first, last).floor();
    double cost = Accuracy.allowance(1, 0) * 2 * Accuracy.typical() + Tolerances.RELATIVE * terms;
    for (int j = 0; gain > 0 && j < start.length; j++) {
      double doubt = DOUBT * size[j] + error[j];
      double middle = (start[j] + end[j]) / 2;
      double least = Math.min(Math.min(start[j], end[j]), middle + leastBend[j] / 2);
      double most = Math.max(Math.max(start[j], end[j]), middle + mostBend[j] / 2);
      double wrong =
          box.high[j] == POSITIVE_INFINITY && box.low[j] == NEGATIVE_INFINITY
              ? Math.max(most, -least)
              : Math.min(most, -least);
      if (wrong + doubt > 0 && wrong <= 2 * noise(j) / NOISE) {
        wrong = Math.max(most, -least) <= 2 * noise(j) / NOISE ? Math.max(most, -least) : wrong;
        cost += 2 * (wrong + doubt) * Math.min(horizon, 2 * (box.high[j] - box.low[j]));
      }
    }
    return gain > CLEARLY * cost;
  }

  private Parabola sum(
      IntervalData data,
      Box box,
      double[] first,
      double[] last,
      boolean hasObjective,
      double leeway) {
    begin(data, hasObjective);
    for (int i = 0; i < first.length; i++) {
      if (first[i] != 0 || last[i] != 0) {
        addRow(data, i, first[i], last[i]);
      }
    }
    for (int datum = 0; datum < data.bends().size(); datum++) {
      int i = data.bends().row(datum);
      if (i != Term.OBJECTIVE) {
        addBend(data.bends(), datum, -first[i], -last[i]);
      } else if (hasObjective) {
        addBend(data.bends(), datum, 1, 1);
      }
    }
    addColumns(box, leeway);
    // An infinite sum may have met its opposite.
    Arrays.setAll(sums, k -> Double.isFinite(sums[k]) ? sums[k] : NEGATIVE_INFINITY);
    return new Parabola(data.interval(), sums[0], sums[1], sums[2]);
  }

  private void begin(IntervalData data, boolean hasObjective) {
    double[] firstCost = data.start().cost;
    double[] lastCost = data.end().cost;
    for (int j = 0; j < start.length; j++) {
      start[j] = hasObjective ? firstCost[j] : 0;
      end[j] = hasObjective ? lastCost[j] : 0;
      size[j] = Math.abs(start[j]);
    }
    for (double[] zeros : List.of(leastBend, mostBend, error, unit)) {
      Arrays.fill(zeros, 0);
    }
    sums[0] = hasObjective ? data.start().constant : 0;
    sums[2] = hasObjective ? data.end().constant : 0;
    sums[1] = (sums[0] + sums[2]) / 2;
    terms = 0;
  }

  private void addRow(IntervalData data, int i, double first, double last) {
    PointData left = data.start();
    PointData right = data.end();
    if (first != 0) {
      sums[0] += first * (first > 0 ? left.rowLow : left.rowHigh)[i];
      sums[1] += first * (first > 0 ? right.rowLow : right.rowHigh)[i] / 2;
      terms += Math.abs(first * (first > 0 ? left.rowLow : left.rowHigh)[i]);
    }
    if (last != 0) {
      sums[2] += last * (last > 0 ? right.rowLow : right.rowHigh)[i];
      sums[1] += last * (last > 0 ? left.rowLow : left.rowHigh)[i] / 2;
      terms += Math.abs(last * (last > 0 ? right.rowLow : right.rowHigh)[i]);
    }
    double larger = Math.abs(Math.abs(first) > Math.abs(last) ? first : last);
    double counted = larger < LARGEST_COUNTED ? larger : LARGEST_COUNTED;
    double[] atStart = left.coefficient;
    double[] atEnd = right.coefficient;
    int[] column = pattern.column;
    for (int p = pattern.rowStart[i], stop = pattern.rowStart[i + 1]; p < stop; p++) {
      int j = column[p];
      double a = atStart[p];
      double b = atEnd[p];
      start[j] -= a * first;
      end[j] -= b * last;
      double smaller = Math.abs(a);
      if (a != b) {
        leastBend[j] += (b - a) * (last - first);
        mostBend[j] += (b - a) * (last - first);
        smaller = Math.min(smaller, Math.abs(b));
      }
      size[j] += smaller * counted;
      if (smaller > unit[j]) {
        unit[j] = smaller;
      }
    }
  }

  /** Adds a curved datum's bend times a line. */
  private void addBend(Bends bends, int datum, double first, double last) {
    if (first == 0 && last == 0) {
      return;
    }
    double low = bends.extreme(datum, Side.LOWER);
    double high = bends.extreme(datum, Side.UPPER);
    double least = Math.min(Math.min(first * low, first * high), Math.min(last * low, last * high));
    double most = Math.max(Math.max(first * low, first * high), Math.max(last * low, last * high));
    double doubt = Math.max(Math.abs(first), Math.abs(last)) * bends.error(datum);
    int j = bends.column(datum);
    if (j == Term.ONE) {
      sums[0] -= doubt;
      sums[1] += least / 2 - doubt;
      sums[2] -= doubt;
    } else {
      leastBend[j] += least;
      mostBend[j] += most;
      error[j] += doubt;
    }
  }

  private void addColumns(Box box, double leeway) {
    double first = 0;
    double middle = 0;
    double last = 0;
    for (int j = 0; j < start.length; j++) {
      if (size[j] == 0 && end[j] == 0 && start[j] == 0 && leastBend[j] == 0 && mostBend[j] == 0) {
        continue;
      }
      double low = box.low[j];
      double high = box.high[j];
      double noise = leeway * noise(j);
      double doubt = error[j];
      double mean = (start[j] + end[j]) / 2;
      double own = least(start[j] - doubt, start[j] + doubt, low, high, noise);
      first += own;
      terms += Math.abs(own);
      last += least(end[j] - doubt, end[j] + doubt, low, high, noise);
      middle +=
          least(mean + leastBend[j] / 2 - doubt, mean + mostBend[j] / 2 + doubt, low, high, noise);
    }
    sums[0] += first;
    sums[1] += middle;
    sums[2] += last;
  }

  private double noise(int j) {
    return NOISE / 2 * Tolerances.allowance(unit[j] < 1 ? unit[j] : 1, size[j]);
  }

  /** Returns the least of r·x, for any r between two numbers. */
  private static double least(
      double lowest, double highest, double low, double high, double noise) {
    double first = least(lowest, low, high, noise);
    return lowest == highest ? first : Math.min(first, least(highest, low, high, noise));
  }

  private static double least(double reduced, double low, double high, double noise) {
    if (reduced > noise) {
      return reduced * low;
    }
    return reduced * (reduced < -noise || high < 0 ? high : low > 0 ? low : 0);
  }
}
