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

  private Entries(int levels, int size) {
    starts = new double[levels][];
    ends = new double[levels][];
    startSize = new double[size];
    endSize = new double[size];
    unit = new double[size];
    terms = new double[size];
  }

  /** Returns the curve's own entries. */
  static Entries of(Curve curve) {
    Entries entries = new Entries(curve.levels(), curve.size());
    for (int k = 0; k < curve.levels(); k++) {
      entries.starts[k] = curve.starts().get(k).toArray();
      entries.ends[k] = curve.ends().get(k).toArray();
    }
    for (int i = 0; i < curve.size(); i++) {
      entries.startSize[i] = Math.abs(entries.starts[0][i]);
      entries.endSize[i] = Math.abs(entries.ends[0][i]);
      entries.terms[i] = terms(curve, i);
    }
    return entries;
  }

  /** Level k weighs at most 4⁻ᵏ. */
  private static double terms(Curve curve, int i) {
    double terms = 0;
    for (int k = curve.levels() - 1; k >= 0; k--) {
      double start = Math.abs(curve.starts().get(k).get(i));
      terms = terms / 4 + Math.max(start, Math.abs(curve.ends().get(k).get(i)));
    }
    return terms;
  }

  /**
   * Returns (A + λD)·v(t). Level k of v gives A(a)·startₖ and A(b)·endₖ at that level, and −hD(endₖ
   * − startₖ) at the next.
   */
  static Entries image(SparseMatrix matrix, SparseMatrix delta, Interval interval, Curve curve) {
    SparseMatrix atStart = matrix.plus(interval.from(), delta);
    SparseMatrix atEnd = matrix.plus(interval.to(), delta);
    int levels = curve.levels();
    Entries image = new Entries(levels + 1, matrix.rows());
    Vector carry = Vector.zeros(matrix.rows());
    for (int k = 0; k < levels; k++) {
      Vector start = curve.starts().get(k);
      Vector end = curve.ends().get(k);
      image.starts[k] = atStart.times(start).plus(1, carry).toArray();
      image.ends[k] = atEnd.times(end).plus(1, carry).toArray();
      carry = delta.times(end.plus(-1, start)).times(-interval.width());
    }
    image.starts[levels] = carry.toArray();
    image.ends[levels] = carry.toArray();
    image.measure(atStart, curve.starts().get(0), image.startSize);
    image.measure(atEnd, curve.ends().get(0), image.endSize);
    for (int j = 0; j < matrix.columns(); j++) {
      double factor = terms(curve, j);
      for (int k = atStart.start(j); k < atStart.start(j + 1); k++) {
        image.terms[atStart.row(k)] +=
            factor * Math.max(Math.abs(atStart.value(k)), Math.abs(atEnd.value(k)));
      }
    }
    return image;
  }

  private void measure(SparseMatrix matrix, Vector point, double[] size) {
    for (int j = 0; j < matrix.columns(); j++) {
      double factor = Math.abs(point.get(j));
      for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
        int i = matrix.row(k);
        double coefficient = Math.abs(matrix.value(k));
        size[i] += coefficient * factor;
        if (coefficient > unit[i]) {
          unit[i] = coefficient;
        }
      }
    }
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
    for (int k = 0; factor != 0 && k < starts.length; k++) {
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
    // From the top level down, each level's least value bounds the factor of w in the one below.
    double least = 0;
    for (int k = starts.length - 1; k > 0; k--) {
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
