package dev.corridor.gate;

import dev.corridor.core.Bends;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Term;
import dev.corridor.core.method.Curve;
import dev.corridor.solver.Vector;

/** Follows the costs of a program that has no rows along a witness. */
record LinearForm(ParametricProgram form) {
  /**
   * A polynomial in t.
   *
   * @param error the most that curved data is off it
   */
  record Course(Polynomial value, double error) {}

  /** Returns whether a curve has an entry for each column. */
  boolean fits(Curve x) {
    return x.size() == form.columns();
  }

  /** Returns c(λ)·x(t), without the constant. */
  Course along(Interval interval, Curve x) {
    Bends bends = form.bends(interval);
    Polynomial bent = Polynomial.of(0);
    for (int level = bends.levels() - 1; level > 0; level--) {
      double[] starts = new double[x.size()];
      double[] ends = new double[x.size()];
      for (int datum = 0; datum < bends.size(); datum++) {
        if (bends.column(datum) != Term.ONE) {
          starts[bends.column(datum)] = bends.start(datum, level);
          ends[bends.column(datum)] = bends.end(datum, level);
        }
      }
      bent = timesW(bent.plus(product(Vector.of(starts), Vector.of(ends), x)));
    }
    double error = 0;
    for (int datum = 0; datum < bends.size(); datum++) {
      int column = bends.column(datum);
      if (column != Term.ONE) {
        error += bends.error(datum) * x.combined(entries -> entries.get(column)).norm();
      }
    }
    Polynomial line = product(form.costAt(interval.from()), form.costAt(interval.to()), x);
    return new Course(line.plus(bent), error);
  }

  Course constant(Interval interval) {
    Bends bends = form.bends(interval);
    boolean isCurved = bends.size() > 0 && bends.column(0) == Term.ONE;
    Polynomial bent = Polynomial.of(0);
    for (int level = isCurved ? bends.levels() - 1 : 0; level > 0; level--) {
      bent = timesW(bent.plus(Polynomial.of(bends.start(0, level), bends.end(0, level))));
    }
    Polynomial line =
        Polynomial.of(form.constantAt(interval.from()), form.constantAt(interval.to()));
    return new Course(line.plus(bent), isCurved ? bends.error(0) : 0);
  }

  /** Returns the size of the terms of c(λ)·x(t), which its rounding is in proportion to. */
  double size(Interval interval, Curve x) {
    Vector start = form.costAt(interval.from());
    Vector end = form.costAt(interval.to());
    return x.combined(
            entries -> {
              double sum = 0;
              for (int j = 0; j < entries.size(); j++) {
                sum +=
                    Math.abs(entries.get(j))
                        * Math.max(Math.abs(start.get(j)), Math.abs(end.get(j)));
              }
              return sum;
            })
        .norm();
  }

  /** Returns ((1 − t)·start + t·end)·x(t). */
  private Polynomial product(Vector start, Vector end, Curve x) {
    Polynomial first = x.combined(start::dot);
    return form.moves() ? first.timesLine(1, 0).plus(x.combined(end::dot).timesLine(0, 1)) : first;
  }

  private static Polynomial timesW(Polynomial polynomial) {
    return polynomial.timesLine(1, 0).timesLine(0, 1);
  }
}
