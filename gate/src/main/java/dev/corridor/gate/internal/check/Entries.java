package dev.corridor.gate.internal.check;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.internal.Tolerances;
import dev.corridor.core.method.Curve;
import dev.corridor.solver.Vector;

/**
 * The entries of a curve, or of its image under a moving matrix, each a polynomial Σₖ wᵏ((1 −
 * t)·startₖ + t·endₖ), with how far each may break a limit.
 */
final class Entries {
  /** The relative error of one floating-point operation. */
  private static final double EPSILON = 0x1p-53;

  private final double[][] starts;
  private final double[][] ends;

  /** The sum of the terms, with each entry of the curve counted up to a ceiling. */
  private final double[] counted;

  /** The largest coefficient that multiplies an entry in use, at each end. */
  private final double[] startUnit;

  private final double[] endUnit;
  private final double[] terms;

  /** How many roundings each entry has been through. */
  private final int[] roundings;

  private final Leeway leeway;
  private final double leastUnit;

  /** A bound on what the levels above 0 add to each entry. For most entries it is 0, or decides. */
  private final double[] tail;

  private Entries(int levels, int size, Leeway leeway, double leastUnit) {
    this.leeway = leeway;
    this.leastUnit = leastUnit;
    roundings = new int[size];
    starts = new double[levels][];
    ends = new double[levels][];
    counted = new double[size];
    startUnit = new double[size];
    endUnit = new double[size];
    terms = new double[size];
    tail = new double[size];
  }

  /** Returns the curve's own entries. */
  static Entries of(Curve curve, Leeway leeway) {
    Entries entries = new Entries(curve.levels(), curve.size(), leeway, 1);
    for (int k = 0; k < curve.levels(); k++) {
      entries.starts[k] = curve.starts().get(k).toArray();
      entries.ends[k] = curve.ends().get(k).toArray();
    }
    entries.measureTails();
    for (int i = 0; i < entries.terms.length; i++) {
      double start = Math.abs(entries.starts[0][i]);
      double end = Math.abs(entries.ends[0][i]);
      entries.terms[i] = (start > end ? start : end) + entries.tail[i];
      entries.counted[i] = leeway.counted(entries.terms[i]);
    }
    return entries;
  }

  /** Level k weighs at most 4⁻ᵏ. */
  private void measureTails() {
    for (int k = 1; k < starts.length; k++) {
      double weight = Math.scalb(1.0, -2 * k);
      double[] start = starts[k];
      double[] end = ends[k];
      for (int i = 0; i < tail.length; i++) {
        tail[i] += weight * (Math.abs(start[i]) + Math.abs(end[i]));
      }
    }
  }

  /**
   * Returns (A + λD)·v(t). Level k of v gives A(a)·startₖ and A(b)·endₖ at that level, and −hD(endₖ
   * − startₖ) at the next.
   */
  Entries image(Pencil pencil, Interval interval) {
    int rows = pencil.rows;
    Entries image = new Entries(levels() + 1, rows, leeway, pencil.leastUnit);
    for (int k = 0; k <= levels(); k++) {
      image.starts[k] = new double[rows];
      image.ends[k] = new double[rows];
    }
    for (int j = 0; j < terms.length; j++) {
      if (terms[j] > 0) {
        addColumn(image, pencil, interval, j);
      }
    }
    image.measureTails();
    return image;
  }

  private void addColumn(Entries image, Pencil pencil, Interval interval, int j) {
    int levels = levelsOf(j);
    double first = starts[0][j];
    double last = ends[0][j];
    double ownCounted = counted[j];
    double ownTerms = terms[j];
    double[] sumStarts = image.starts[0];
    double[] sumEnds = image.ends[0];
    for (int p = pencil.start[j], stop = pencil.start[j + 1]; p < stop; p++) {
      int i = pencil.row[p];
      double slope = pencil.slope[p];
      double atStart = pencil.value[p];
      double atEnd = atStart;
      if (slope != 0) {
        // One rounding only: a + λd may cancel to almost nothing.
        atEnd = Math.fma(interval.to(), slope, atStart);
        atStart = Math.fma(interval.from(), slope, atStart);
        addBends(image, i, j, slope, interval.width());
      }
      sumStarts[i] += atStart * first;
      sumEnds[i] += atEnd * last;
      for (int k = 1; k < levels; k++) {
        image.starts[k][i] += atStart * starts[k][j];
        image.ends[k][i] += atEnd * ends[k][j];
      }
      double startSize = Math.abs(atStart);
      double endSize = Math.abs(atEnd);
      double larger = startSize > endSize ? startSize : endSize;
      image.counted[i] +=
          (larger > Tolerances.LEAST_UNIT ? larger : Tolerances.LEAST_UNIT) * ownCounted;
      image.terms[i] += larger * ownTerms;
      image.roundings[i]++;
      if (startSize > image.startUnit[i]) {
        image.startUnit[i] = startSize;
      }
      if (endSize > image.endUnit[i]) {
        image.endUnit[i] = endSize;
      }
    }
  }

  private void addBends(Entries image, int i, int j, double slope, double width) {
    for (int k = 0; k < levelsOf(j); k++) {
      double bend = slope * (-width * (ends[k][j] - starts[k][j]));
      image.starts[k + 1][i] += bend;
      image.ends[k + 1][i] += bend;
    }
    image.roundings[i] += 3;
  }

  /** Returns how many levels of an entry may be other than 0. */
  private int levelsOf(int i) {
    return tail[i] == 0 ? 1 : starts.length;
  }

  /** Turns each entry v into line − v, in place. */
  Entries subtractFrom(Vector start, Vector end) {
    for (int k = 0; k < starts.length; k++) {
      for (int i = 0; i < terms.length; i++) {
        starts[k][i] = (k == 0 ? start.get(i) : 0) - starts[k][i];
        ends[k][i] = (k == 0 ? end.get(i) : 0) - ends[k][i];
      }
    }
    for (int i = 0; i < terms.length; i++) {
      roundings[i] += 2;
      double size = Math.max(Math.abs(start.get(i)), Math.abs(end.get(i)));
      counted[i] += size;
      terms[i] += size;
    }
    return this;
  }

  int size() {
    return terms.length;
  }

  int levels() {
    return starts.length;
  }

  /** Returns the size of the terms that make up an entry, which sets its rounding error. */
  double terms(int i) {
    return terms[i];
  }

  /** Returns whether an entry is one and the same integer for every t. */
  boolean isConstantInteger(int i) {
    for (int k = 1; k < starts.length; k++) {
      if (starts[k][i] != 0 || ends[k][i] != 0) {
        return false;
      }
    }
    return starts[0][i] == ends[0][i] && starts[0][i] == Math.rint(starts[0][i]);
  }

  /** Adds factor × an entry to a polynomial that is held in the same form. */
  void addTo(double[] sumStarts, double[] sumEnds, int i, double factor) {
    for (int k = 0; factor != 0 && k < levelsOf(i); k++) {
      sumStarts[k] += factor * starts[k][i];
      sumEnds[k] += factor * ends[k][i];
    }
  }

  Polynomial polynomial(int i) {
    double[] start = new double[starts.length];
    double[] end = new double[starts.length];
    addTo(start, end, i, 1);
    return polynomial(start, end);
  }

  /** Converts Σₖ wᵏ((1 − t)·startₖ + t·endₖ) to Bernstein form. */
  static Polynomial polynomial(double[] start, double[] end) {
    int top = start.length - 1;
    while (top > 0 && start[top] == 0 && end[top] == 0) {
      top--;
    }
    Polynomial sum =
        start[top] == end[top] ? Polynomial.of(start[top]) : Polynomial.of(start[top], end[top]);
    for (int k = top - 1; k >= 0; k--) {
      sum = sum.timesLine(1, 0).timesLine(0, 1).plus(Polynomial.of(start[k], end[k]));
    }
    return sum;
  }

  /** Returns the most that rounding can have moved an entry. */
  double doubt(int i) {
    return EPSILON * (roundings[i] + 2 * (levelsOf(i) - 1)) * terms[i];
  }

  /**
   * Returns by how much an entry goes beyond a limit that moves along a line, with what rounding
   * may hide, or +∞ if that is more than it may. So huge entries that cancel use up the allowance.
   */
  double violation(int i, Side side, double limitStart, double limitEnd) {
    if (Double.isInfinite(limitStart)) {
      return 0;
    }
    double sign = -side.outward();
    double slackStart = sign * (starts[0][i] - limitStart);
    double slackEnd = sign * (ends[0][i] - limitEnd);
    double doubt = doubt(i);
    if (slackStart >= tail[i] + doubt && slackEnd >= tail[i] + doubt) {
      return 0;
    }
    // From the top level down, each level's least value bounds the factor of w in the one below.
    double least = 0;
    for (int k = levelsOf(i) - 1; k > 0; k--) {
      least = least(sign * starts[k][i], sign * ends[k][i], least);
    }
    least = least(slackStart, slackEnd, least);
    if (least >= doubt) {
      return 0;
    }
    double size =
        counted[i] + Math.abs(Math.abs(limitStart) > Math.abs(limitEnd) ? limitStart : limitEnd);
    double allowedStart = leeway.allowance(unit(startUnit[i]), size) - doubt;
    double allowedEnd = leeway.allowance(unit(endUnit[i]), size) - doubt;
    if (-least <= allowedStart && -least <= allowedEnd) {
      return doubt - least;
    }

    if (!(slackStart >= -allowedStart && slackEnd >= -allowedEnd)) {
      return POSITIVE_INFINITY;
    }
    Polynomial slack = polynomial(i).minus(Polynomial.of(limitStart, limitEnd)).times(sign);
    return slack.plus(Polynomial.of(allowedStart, allowedEnd)).min() >= 0
        ? Math.max(0, doubt - slack.min())
        : POSITIVE_INFINITY;
  }

  private double unit(double coefficient) {
    if (coefficient == 0 && leastUnit == 0) {
      return Tolerances.LEAST_UNIT;
    }
    return coefficient < leastUnit ? leastUnit : coefficient < 1 ? coefficient : 1;
  }

  /** Returns the least value of (1 − t)p + t·q + t(1 − t)e on 0 ≤ t ≤ 1. */
  private static double least(double p, double q, double e) {
    if (-e <= Math.abs(q - p)) {
      return Math.min(p, q);
    }
    double t = (1 + (q - p) / e) / 2;
    return (1 - t) * p + t * q + t * (1 - t) * e;
  }
}
