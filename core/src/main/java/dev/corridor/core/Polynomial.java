package dev.corridor.core;

import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable polynomial on 0 ≤ t ≤ 1 in Bernstein form, Σₖ bₖ·C(d,k)·tᵏ(1−t)^(d−k). Its values
 * lie between its smallest and largest coefficient, and halving the domain brings those closer.
 */
public final class Polynomial {
  private static final int DEEPEST = 48;
  private static final double PRECISION = 1e-14;

  private final double[] coefficients;

  private Polynomial(double[] coefficients) {
    this.coefficients = coefficients;
  }

  /**
   * Returns the polynomial with these Bernstein coefficients: one is a constant, two a line's ends.
   */
  public static Polynomial of(double... bernstein) {
    if (bernstein.length == 0) {
      throw new IllegalArgumentException("a polynomial needs a coefficient");
    }
    return new Polynomial(bernstein.clone());
  }

  /** Returns the degree d. */
  public int degree() {
    return coefficients.length - 1;
  }

  /** Returns a copy of the d + 1 Bernstein coefficients. */
  public double[] bernstein() {
    return coefficients.clone();
  }

  /** Returns the largest absolute coefficient, which is NaN if any is. */
  public double norm() {
    return Vector.of(coefficients).norm();
  }

  /** Returns the value at t, by de Casteljau's algorithm. */
  public double at(double t) {
    return tail(coefficients, t)[0];
  }

  /** Returns the part between t0 and t1, stretched to the whole domain. */
  public Polynomial restrict(double t0, double t1) {
    double[] part = t1 >= 1 ? coefficients : head(coefficients, t1);
    return new Polynomial(t0 <= 0 ? part : tail(part, Math.min(1, t0 / t1)));
  }

  private static double[] head(double[] whole, double t) {
    double[] part = whole.clone();
    for (int level = 1; level < part.length; level++) {
      for (int k = part.length - 1; k >= level; k--) {
        part[k] = (1 - t) * part[k - 1] + t * part[k];
      }
    }
    return part;
  }

  private static double[] tail(double[] whole, double t) {
    double[] part = whole.clone();
    for (int length = part.length - 1; length > 0; length--) {
      for (int k = 0; k < length; k++) {
        part[k] = (1 - t) * part[k] + t * part[k + 1];
      }
    }
    return part;
  }

  /** Returns this + a constant. */
  public Polynomial plus(double constant) {
    double[] sum = coefficients.clone();
    for (int k = 0; k < sum.length; k++) {
      sum[k] += constant;
    }
    return new Polynomial(sum);
  }

  /** Returns this + other. */
  public Polynomial plus(Polynomial other) {
    if (other.degree() > degree()) {
      return other.plus(this);
    }
    Polynomial raised = other;
    while (raised.degree() < degree()) {
      raised = raised.timesLine(1, 1);
    }
    double[] sum = coefficients.clone();
    for (int k = 0; k < sum.length; k++) {
      sum[k] += raised.coefficients[k];
    }
    return new Polynomial(sum);
  }

  /** Returns this − other. */
  public Polynomial minus(Polynomial other) {
    return plus(other.times(-1));
  }

  /** Returns factor × this. */
  public Polynomial times(double factor) {
    double[] product = coefficients.clone();
    for (int k = 0; k < product.length; k++) {
      product[k] = product[k] * factor + 0.0;
    }
    return new Polynomial(product);
  }

  /** Returns this × ((1 − t)·start + t·end). */
  public Polynomial timesLine(double start, double end) {
    int degree = coefficients.length;
    double[] product = new double[degree + 1];
    product[0] = coefficients[0] * start;
    product[degree] = coefficients[degree - 1] * end;
    for (int k = 1; k < degree; k++) {
      product[k] =
          ((degree - k) * start * coefficients[k] + k * end * coefficients[k - 1]) / degree;
    }
    return new Polynomial(product);
  }

  /** Returns a value that this polynomial is never below, within rounding of its minimum. */
  public double min() {
    double ends = Math.min(coefficients[0], coefficients[degree()]);
    return min(coefficients, new double[] {ends}, PRECISION * norm(), 0);
  }

  /** Returns a value that this polynomial is never above, within rounding of its maximum. */
  public double max() {
    return -times(-1).min();
  }

  /** Refines only where the coefficients lie below {@code seen[0]}, the least value met so far. */
  private static double min(double[] part, double[] seen, double precision, int depth) {
    double least = least(part);
    if (!(least < seen[0] - precision) || depth == DEEPEST) {
      return least;
    }
    double[] right = tail(part, 0.5);
    seen[0] = Math.min(seen[0], right[0]);
    return Math.min(
        min(head(part, 0.5), seen, precision, depth + 1), min(right, seen, precision, depth + 1));
  }

  private static double least(double[] part) {
    double least = part[0];
    for (double value : part) {
      least = Math.min(least, value);
    }
    return least;
  }

  /** Returns, in order, the stretches of t on which this polynomial is sure to be ≥ 0. */
  public List<Interval> nonNegative() {
    List<Interval> stretches = new ArrayList<>();
    collect(coefficients, 0, 1, 0, stretches);
    return stretches;
  }

  private static void collect(
      double[] part, double from, double to, int depth, List<Interval> out) {
    if (least(part) >= 0) {
      boolean joins = !out.isEmpty() && out.get(out.size() - 1).to() == from;
      out.add(new Interval(joins ? out.remove(out.size() - 1).from() : from, to));
    } else if (depth < DEEPEST && anyPositive(part)) {
      double middle = (from + to) / 2;
      collect(head(part, 0.5), from, middle, depth + 1, out);
      collect(tail(part, 0.5), middle, to, depth + 1, out);
    }
  }

  private static boolean anyPositive(double[] part) {
    for (double value : part) {
      if (value > 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coefficients);
  }

  @Override
  public String toString() {
    return Arrays.toString(coefficients);
  }
}
