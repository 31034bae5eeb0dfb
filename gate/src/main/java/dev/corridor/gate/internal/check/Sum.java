package dev.corridor.gate.internal.check;

import dev.corridor.core.Polynomial;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Units;
import java.util.Map;
import java.util.TreeMap;

/** A sum of entries, each times a line in t, with a margin for what is uncertain about it. */
final class Sum {
  private final double[][] timesStart;
  private final double[][] timesEnd;
  private final boolean asParabolas;

  /** The Bernstein coefficients that go with 1 − t and with t, by their number. */
  private final Map<Integer, double[][]> parts = new TreeMap<>();

  private Polynomial rest = Polynomial.of(0);
  private double terms;
  private double margin;

  Sum(int levels) {
    this(levels, false);
  }

  /** A line that changes sign loses less if it is taken apart as a parabola. */
  Sum(int levels, boolean asParabolas) {
    this.asParabolas = asParabolas;
    timesStart = new double[2][levels];
    timesEnd = new double[2][levels];
  }

  /** Adds an entry × ((1 − t)·start + t·end). */
  void add(Entries entries, int i, double start, double end) {
    if (entries.terms(i) == 0 || (start == 0 && end == 0)) {
      return;
    }
    entries.addTo(timesStart[0], timesStart[1], i, start);
    entries.addTo(timesEnd[0], timesEnd[1], i, end);
    count(entries, i, start, end);
  }

  private void count(Entries entries, int i, double start, double end) {
    double factor = Math.abs(Math.abs(start) > Math.abs(end) ? start : end);
    terms += entries.terms(i) * factor;
    margin += entries.error(i) * factor;
  }

  /** Adds sign × the one entry of a {@link Entries#bentSum}. */
  void addBent(Entries bent, int sign) {
    add(bent.polynomial(0).times(sign));
    count(bent, 0, 1, 1);
  }

  void add(Polynomial polynomial) {
    rest = rest.plus(polynomial);
    terms += polynomial.norm();
  }

  /** Adds an entry's terms of one sign × ((1 − t)·start + t·end). */
  void addPart(Entries entries, int i, int sign, double start, double end) {
    double[] part = entries.polynomial(i).bernstein();
    if (asParabolas && part.length == 2) {
      part = new double[] {part[0], (part[0] + part[1]) / 2, part[1]};
    }
    double[][] sums = parts.computeIfAbsent(part.length, size -> new double[2][size]);
    double largest = 0;
    for (int k = 0; k < part.length; k++) {
      if (sign * part[k] > 0) {
        sums[0][k] += start * part[k];
        sums[1][k] += end * part[k];
        largest = sign * part[k] > largest ? sign * part[k] : largest;
      }
    }
    terms += largest * Math.max(Math.abs(start), Math.abs(end));
    // The entry may be small by cancellation, and its rounding error is not.
    count(entries, i, start, end);
  }

  void addLine(double start, double end) {
    add(start == end ? Polynomial.of(start) : Polynomial.of(start, end));
  }

  /**
   * Charges a violation at twice its price, which is its effect on the objective to first order.
   */
  void charge(double violation, double price) {
    margin += 2 * violation * price;
  }

  Polynomial value() {
    Polynomial start = Entries.polynomial(timesStart[0], timesStart[1]);
    Polynomial end = Entries.polynomial(timesEnd[0], timesEnd[1]);
    Polynomial value = rest.plus(joined(start, end));
    for (double[][] sums : parts.values()) {
      value = value.plus(joined(Polynomial.of(sums[0]), Polynomial.of(sums[1])));
    }
    return value;
  }

  private static Polynomial joined(Polynomial start, Polynomial end) {
    return start.equals(end) ? start : start.timesLine(1, 0).plus(end.timesLine(0, 1));
  }

  /**
   * Beyond the cost of its violations, a proof must gain more than an opposite witness may cheat
   * by.
   */
  boolean isDecisive(double gain, Leeway leeway) {
    return gain - margin() > Tolerances.allowance(Units.TYPICAL * leeway.scale(), terms);
  }

  double margin() {
    return margin + Tolerances.ROUNDING * terms;
  }
}
