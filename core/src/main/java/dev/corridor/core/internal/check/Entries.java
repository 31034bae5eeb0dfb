package dev.corridor.core.internal.check;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.method.Curve;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;

/**
 * The entries of a curve, or of its image under a moving matrix, each a polynomial Σₖ wᵏ((1 −
 * t)·startₖ + t·endₖ), with how far each may break a limit.
 */
final class Entries {
  private final double[][] starts;
  private final double[][] ends;
  private final double[] startSize;
  private final double[] endSize;
  private final double[] unit;
  private final double[] terms;

  /** A bound on what the levels above 0 add to each entry. For most entries it is 0, or decides. */
  private final double[] tail;

  private Entries(int levels, int size) {
    starts = new double[levels][];
    ends = new double[levels][];
    startSize = new double[size];
    endSize = new double[size];
    unit = new double[size];
    terms = new double[size];
    tail = new double[size];
  }

  /** Returns the curve's own entries. */
  static Entries of(Curve curve) {
    Entries entries = new Entries(curve.levels(), curve.size());
    for (int k = 0; k < curve.levels(); k++) {
      entries.starts[k] = curve.starts().get(k).toArray();
      entries.ends[k] = curve.ends().get(k).toArray();
    }
    entries.measureTails();
    for (int i = 0; i < entries.size(); i++) {
      entries.startSize[i] = Math.abs(entries.starts[0][i]);
      entries.endSize[i] = Math.abs(entries.ends[0][i]);
      entries.terms[i] = Math.max(entries.startSize[i], entries.endSize[i]) + entries.tail[i];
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
  static Entries image(SparseMatrix matrix, SparseMatrix delta, Interval interval, Entries curve) {
    SparseMatrix atStart = matrix.plus(interval.from(), delta);
    SparseMatrix atEnd = matrix.plus(interval.to(), delta);
    int levels = curve.levels();
    Entries image = new Entries(levels + 1, matrix.rows());
    for (int k = 0; k <= levels; k++) {
      image.starts[k] = new double[matrix.rows()];
      image.ends[k] = new double[matrix.rows()];
    }
    for (int j = 0; j < matrix.columns(); j++) {
      for (int k = 0; k < curve.levelsOf(j); k++) {
        double start = curve.starts[k][j];
        double end = curve.ends[k][j];
        addColumn(image.starts[k], atStart, j, start);
        addColumn(image.ends[k], atEnd, j, end);
        addColumn(image.starts[k + 1], delta, j, -interval.width() * (end - start));
        addColumn(image.ends[k + 1], delta, j, -interval.width() * (end - start));
      }
      for (int p = atStart.start(j); p < atStart.start(j + 1); p++) {
        int i = atStart.row(p);
        double first = Math.abs(atStart.value(p));
        double last = Math.abs(atEnd.value(p));
        double larger = first > last ? first : last;
        image.startSize[i] += first * curve.startSize[j];
        image.endSize[i] += last * curve.endSize[j];
        image.terms[i] += larger * curve.terms[j];
        if (larger > image.unit[i]) {
          image.unit[i] = larger;
        }
      }
    }
    image.measureTails();
    return image;
  }

  private static void addColumn(double[] sum, SparseMatrix matrix, int j, double factor) {
    if (factor != 0) {
      for (int p = matrix.start(j); p < matrix.start(j + 1); p++) {
        sum[matrix.row(p)] += matrix.value(p) * factor;
      }
    }
  }

  /** Returns how many levels of an entry may be other than 0. */
  private int levelsOf(int i) {
    return tail[i] == 0 ? 1 : starts.length;
  }

  /** Turns each entry v into line − v, in place. */
  Entries subtractFrom(Vector start, Vector end) {
    for (int k = 0; k < starts.length; k++) {
      for (int i = 0; i < unit.length; i++) {
        starts[k][i] = (k == 0 ? start.get(i) : 0) - starts[k][i];
        ends[k][i] = (k == 0 ? end.get(i) : 0) - ends[k][i];
      }
    }
    for (int i = 0; i < unit.length; i++) {
      startSize[i] += Math.abs(start.get(i));
      endSize[i] += Math.abs(end.get(i));
      terms[i] += Math.max(Math.abs(start.get(i)), Math.abs(end.get(i)));
    }
    return this;
  }

  int size() {
    return unit.length;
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

  /**
   * Returns by how much an entry goes beyond a limit that moves along a line, or +∞ if that is more
   * than it may.
   */
  double violation(int i, Side side, double limitStart, double limitEnd, Leeway leeway) {
    if (Double.isInfinite(limitStart)) {
      return 0;
    }
    double sign = -side.outward();
    double slackStart = sign * (starts[0][i] - limitStart);
    double slackEnd = sign * (ends[0][i] - limitEnd);
    if (slackStart >= tail[i] && slackEnd >= tail[i]) {
      return 0;
    }
    // From the top level down, each level's least value bounds the factor of w in the one below.
    double least = 0;
    for (int k = levelsOf(i) - 1; k > 0; k--) {
      least = least(sign * starts[k][i], sign * ends[k][i], least);
    }
    least = least(slackStart, slackEnd, least);
    if (least >= 0) {
      return 0;
    }
    double ownUnit = unit[i] > 0 && unit[i] < 1 ? unit[i] : 1;
    double allowedStart = leeway.allowance(ownUnit, startSize[i]);
    double allowedEnd = leeway.allowance(ownUnit, endSize[i]);
    if (-least <= Math.min(allowedStart, allowedEnd)) {
      return -least;
    }
    if (!(slackStart >= -allowedStart && slackEnd >= -allowedEnd)) {
      return POSITIVE_INFINITY;
    }
    Polynomial slack = polynomial(i).minus(Polynomial.of(limitStart, limitEnd)).times(sign);
    return slack.plus(Polynomial.of(allowedStart, allowedEnd)).min() >= 0
        ? Math.max(0, -slack.min())
        : POSITIVE_INFINITY;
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
