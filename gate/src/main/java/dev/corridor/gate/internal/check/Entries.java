package dev.corridor.gate.internal.check;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Bends;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.method.Curve;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;

/**
 * The entries of a curve, or of its image under a moving matrix, each a polynomial Σₖ wᵏ((1 −
 * t)·startₖ + t·endₖ), with how far each may break a limit.
 */
final class Entries {
  /** The relative error of one floating-point operation. */
  private static final double EPSILON = 0x1p-53;

  /** Keeps the error of curved data above what the exact check makes of it. */
  private static final double UP = 1 + 1e-5;

  /**
   * Most entries keep clear of their limits, which shows long before their least value is known.
   */
  private static final int HALVINGS = 3;

  private final double[][] starts;
  private final double[][] ends;

  /** The sum of the terms, with each entry of the curve counted up to a ceiling. */
  private final double[] counted;

  /** The largest coefficient that multiplies an entry in use, at each end. */
  private final double[] startUnit;

  private final double[] endUnit;
  private final double[] terms;

  /** How far each entry may be off because curved data is not quite a polynomial. */
  private final double[] errors;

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
    errors = new double[size];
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
   * Returns the matrix times v(t). Two lines multiply to the line through their ends' products,
   * less w times both rises. So level k of v gives A(a)·startₖ and A(b)·endₖ at that level, and
   * −(A(b) − A(a))(endₖ − startₖ) at the next.
   *
   * @param one the entry that the bends of limits, or of costs for the transpose, are multiplied by
   */
  Entries image(Pencil.Section matrix, double one) {
    Pencil pencil = matrix.pencil();
    Entries image = zeros(levels() + matrix.bends.levels(), pencil.outputs, pencil.leastUnit);
    measure(matrix, image);
    for (int k = 0; k < levels(); k++) {
      multiply(matrix, starts[k], ends[k], image.starts[k], image.ends[k]);
    }
    for (int m = 0; m < pencil.moving.length; m++) {
      int i = pencil.output[pencil.moving[m]];
      int j = pencil.movingInput[m];
      for (int k = 0; terms[j] > 0 && k < levelsOf(j); k++) {
        double bend = matrix.rise[m] * (starts[k][j] - ends[k][j]);
        image.starts[k + 1][i] += bend;
        image.ends[k + 1][i] += bend;
      }
      image.roundings[i] += terms[j] > 0 ? 3 : 0;
    }
    for (int datum = 0; datum < matrix.bends.size(); datum++) {
      if (matrix.outputOf(datum) >= 0) {
        addBend(matrix, datum, one, image, matrix.outputOf(datum));
      }
    }
    image.measureTails();
    return image;
  }

  /**
   * Returns, as one entry, what the bends that have no output add up to: those of costs, or else of
   * limits.
   */
  Entries bentSum(Pencil.Section matrix, double one) {
    Entries sum = zeros(levels() + matrix.bends.levels(), 1, 0);
    for (int datum = 0; datum < matrix.bends.size(); datum++) {
      if (matrix.outputOf(datum) < 0) {
        addBend(matrix, datum, one, sum, 0);
      }
    }
    sum.measureTails();
    return sum;
  }

  private Entries zeros(int levels, int size, double least) {
    Entries zeros = new Entries(levels, size, leeway, least);
    for (int k = 0; k < levels; k++) {
      zeros.starts[k] = new double[size];
      zeros.ends[k] = new double[size];
    }
    return zeros;
  }

  private static void multiply(
      Pencil.Section matrix, double[] start, double[] end, double[] sumStarts, double[] sumEnds) {
    int[] first = matrix.pencil().start;
    int[] output = matrix.pencil().output;
    double[] atStart = matrix.atStart;
    double[] atEnd = matrix.atEnd;
    for (int j = 0; j < start.length; j++) {
      double left = start[j];
      double right = end[j];
      if (left != 0 || right != 0) {
        for (int p = first[j], stop = first[j + 1]; p < stop; p++) {
          int i = output[p];
          sumStarts[i] += atStart[p] * left;
          sumEnds[i] += atEnd[p] * right;
        }
      }
    }
  }

  /** Finds the sizes that set the allowance and the rounding of each entry of the image. */
  private void measure(Pencil.Section matrix, Entries image) {
    int[] first = matrix.pencil().start;
    int[] output = matrix.pencil().output;
    double[] atStart = matrix.atStart;
    double[] atEnd = matrix.atEnd;
    double[] sumCounted = image.counted;
    double[] sumTerms = image.terms;
    double[] startUnits = image.startUnit;
    double[] endUnits = image.endUnit;
    int[] sumRoundings = image.roundings;
    for (int j = 0; j < terms.length; j++) {
      double ownTerms = terms[j];
      double ownCounted = counted[j];
      for (int p = first[j], stop = ownTerms > 0 ? first[j + 1] : p; p < stop; p++) {
        int i = output[p];
        double startSize = Math.abs(atStart[p]);
        double endSize = Math.abs(atEnd[p]);
        double larger = startSize > endSize ? startSize : endSize;
        sumCounted[i] +=
            (larger > Tolerances.LEAST_UNIT ? larger : Tolerances.LEAST_UNIT) * ownCounted;
        sumTerms[i] += larger * ownTerms;
        sumRoundings[i]++;
        if (startSize > startUnits[i]) {
          startUnits[i] = startSize;
        }
        if (endSize > endUnits[i]) {
          endUnits[i] = endSize;
        }
      }
    }
  }

  /** Adds a curved datum's bend, times its input, to one entry of a sum. */
  private void addBend(Pencil.Section matrix, int datum, double one, Entries sum, int i) {
    Bends bends = matrix.bends;
    int j = matrix.inputOf(datum);
    double size = j < 0 ? Math.abs(one) : terms[j];
    if (size == 0) {
      return;
    }
    int levels = j < 0 ? 1 : levelsOf(j);
    double height = 0;
    for (int l = 1; l < bends.levels(); l++) {
      double left = bends.start(datum, l);
      double right = bends.end(datum, l);
      height += Math.scalb(Math.abs(left) + Math.abs(right), -2 * l);
      for (int k = 0; k < levels; k++) {
        double start = j < 0 ? one : starts[k][j];
        double end = j < 0 ? one : ends[k][j];
        double bend = (right - left) * (start - end);
        sum.starts[k + l][i] += left * start;
        sum.ends[k + l][i] += right * end;
        sum.starts[k + l + 1][i] += bend;
        sum.ends[k + l + 1][i] += bend;
      }
    }
    sum.roundings[i] += 3;
    sum.terms[i] += (height + bends.error(datum)) * size;
    sum.errors[i] += (UP * bends.error(datum) + 4 * EPSILON * bends.levels() * height) * size;
  }

  /** Returns how far an entry may be off for the error of curved data. */
  double error(int i) {
    return errors[i];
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

    // The coefficients of (1 − t)ⁿ⁻ᵖtᵖ. Level k goes in at k and k + 1, after a factor ((1 − t) +
    // t)² on those before.
    int degree = 2 * top + (start[top] == end[top] ? 0 : 1);
    double[] sum = new double[degree + 1];
    for (int k = 0; k <= top; k++) {
      for (int raised = 2 * k; k > 0 && raised <= Math.min(degree, 2 * k + 1); raised++) {
        for (int p = raised; p > 0; p--) {
          sum[p] += sum[p - 1];
        }
      }
      sum[k] += start[k];
      if (2 * k < degree) {
        sum[k + 1] += end[k];
      }
    }
    double binomial = 1;
    for (int p = 1; p < degree; p++) {
      binomial = binomial * (degree - p + 1) / p;
      sum[p] /= binomial;
    }
    return Polynomial.of(sum);
  }

  /** Returns the most that rounding, and the error of curved data, can have moved an entry. */
  double doubt(int i) {
    return EPSILON * (roundings[i] + 2 * (levelsOf(i) - 1)) * terms[i] + errors[i];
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
    if (staysAbove(slack.bernstein(), doubt, HALVINGS)) {
      return 0;
    }
    return slack.plus(Polynomial.of(allowedStart, allowedEnd)).min() >= 0
        ? Math.max(0, doubt - slack.min())
        : POSITIVE_INFINITY;
  }

  /**
   * Whether a few halvings show that a polynomial is at least some level. Its coefficients are used
   * up.
   */
  private static boolean staysAbove(double[] bernstein, double level, int halvings) {
    int last = bernstein.length - 1;
    int k = 0;
    while (k <= last && bernstein[k] >= level) {
      k++;
    }
    if (k > last || halvings == 0 || !(bernstein[0] >= level && bernstein[last] >= level)) {
      return k > last;
    }
    double[] left = new double[last + 1];
    for (int done = 0; done <= last; done++) {
      left[done] = bernstein[0];
      for (int p = 0; p < last - done; p++) {
        bernstein[p] = (bernstein[p] + bernstein[p + 1]) / 2;
      }
    }
    return staysAbove(left, level, halvings - 1) && staysAbove(bernstein, level, halvings - 1);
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
