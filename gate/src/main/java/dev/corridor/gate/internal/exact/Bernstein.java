package dev.corridor.gate.internal.exact;

import dev.corridor.core.Interval;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * An exact polynomial Σₖ cₖ·tᵏ(1 − t)^(d−k) on 0 ≤ t ≤ 1. With the binomials inside the cₖ, a
 * product is a convolution and nothing is ever divided.
 */
final class Bernstein {
  static final Bernstein ZERO = constant(Dyadic.ZERO);

  private static final int DEEPEST = 64;

  /** A least value is found to within 2 to this power, times the largest coefficient. */
  private static final int PRECISION = -64;

  private final Dyadic[] terms;

  private Bernstein(Dyadic[] terms) {
    this.terms = terms;
  }

  static Bernstein constant(Dyadic value) {
    return new Bernstein(new Dyadic[] {value});
  }

  static Bernstein of(Line line) {
    return new Bernstein(new Dyadic[] {line.start(), line.end()});
  }

  /** Returns the polynomial with these ordinary Bernstein coefficients. */
  static Bernstein of(double... coefficients) {
    Dyadic[] terms = binomials(coefficients.length - 1);
    Arrays.setAll(terms, k -> terms[k].times(Dyadic.of(coefficients[k])));
    return new Bernstein(terms);
  }

  private static Dyadic[] binomials(int degree) {
    Dyadic[] row = new Dyadic[degree + 1];
    BigInteger binomial = BigInteger.ONE;
    for (int k = 0; k <= degree; k++) {
      row[k] = Dyadic.of(binomial);
      binomial =
          binomial.multiply(BigInteger.valueOf(degree - k)).divide(BigInteger.valueOf(k + 1L));
    }
    return row;
  }

  private int degree() {
    return terms.length - 1;
  }

  /** Returns the same polynomial, written at no less than a degree. */
  Bernstein raisedTo(int degree) {
    return degree <= degree() ? this : times(new Bernstein(binomials(degree - degree())));
  }

  Bernstein times(Bernstein other) {
    Dyadic[] product = new Dyadic[terms.length + other.degree()];
    Arrays.fill(product, Dyadic.ZERO);
    for (int i = 0; i < terms.length; i++) {
      for (int j = 0; j < other.terms.length; j++) {
        product[i + j] = product[i + j].plus(terms[i].times(other.terms[j]));
      }
    }
    return new Bernstein(product);
  }

  /** Returns this on a part of its interval, in that part's own t and times width^degree. */
  Bernstein on(Interval whole, Interval part) {
    Line lambda = Line.across(part, 0, 1);
    Bernstein risen = of(lambda.minus(Line.constant(Dyadic.of(whole.from()))));
    Bernstein left = of(Line.constant(Dyadic.of(whole.to())).minus(lambda));
    Bernstein sum = constant(terms[0]);
    Bernstein power = risen;
    for (int k = 1; k < terms.length; k++) {
      sum = sum.times(left).plus(power.times(constant(terms[k])));
      power = power.times(risen);
    }
    return sum;
  }

  /** Returns first·(1 − t)² + middle·t(1 − t) + last·t². */
  static Bernstein quadratic(Dyadic first, Dyadic middle, Dyadic last) {
    return new Bernstein(new Dyadic[] {first, middle, last});
  }

  /** Returns this × t(1 − t). */
  Bernstein timesW() {
    Dyadic[] product = new Dyadic[terms.length + 2];
    Arrays.fill(product, Dyadic.ZERO);
    System.arraycopy(terms, 0, product, 1, terms.length);
    return new Bernstein(product);
  }

  Bernstein plus(Bernstein other) {
    Dyadic[] left = raisedTo(other.degree()).terms;
    Dyadic[] right = other.raisedTo(degree()).terms;
    Dyadic[] sum = new Dyadic[left.length];
    Arrays.setAll(sum, k -> left[k].plus(right[k]));
    return new Bernstein(sum);
  }

  Bernstein minus(Bernstein other) {
    return plus(other.map(Dyadic::negate));
  }

  /** Returns the terms of one sign. */
  Bernstein part(int sign) {
    return map(term -> term.signum() == sign ? term : Dyadic.ZERO);
  }

  private Bernstein map(UnaryOperator<Dyadic> change) {
    return new Bernstein(Arrays.stream(terms).map(change).toArray(Dyadic[]::new));
  }

  /** Returns true only if this is ≥ 0 for every t. It may miss one that touches 0 inside. */
  boolean isNonNegative() {
    return isPlainlyNonNegative() || isNonNegative(hull(factorials()), 0);
  }

  /** Returns whether no coefficient is negative. */
  boolean isPlainlyNonNegative() {
    return Arrays.stream(terms).allMatch(term -> term.signum() >= 0);
  }

  private static boolean isNonNegative(Dyadic[] hull, int depth) {
    if (Arrays.stream(hull).allMatch(point -> point.signum() >= 0)) {
      return true;
    }
    if (hull[0].signum() < 0 || hull[hull.length - 1].signum() < 0 || depth == DEEPEST) {
      return false;
    }
    Dyadic[] right = hull.clone();
    return isNonNegative(halve(right), depth + 1) && isNonNegative(right, depth + 1);
  }

  /** Returns a value that this is never below, very near its minimum. */
  Dyadic floor() {
    Dyadic[] factorials = factorials();
    Dyadic[] hull = hull(factorials);
    Dyadic largest = Arrays.stream(hull).map(Dyadic::abs).reduce(Dyadic.ZERO, Dyadic::max);
    Dyadic[] seen = {hull[0].min(hull[degree()])};
    return floor(hull, seen, largest.scaled(PRECISION), 0).overRoundedDown(factorials[degree()]);
  }

  private static Dyadic floor(Dyadic[] hull, Dyadic[] seen, Dyadic precision, int depth) {
    Dyadic least = Arrays.stream(hull).reduce(hull[0], Dyadic::min);
    if (depth == DEEPEST || !least.plus(precision).isBelow(seen[0])) {
      return least;
    }
    Dyadic[] right = hull.clone();
    Dyadic[] left = halve(right);
    seen[0] = seen[0].min(right[0]);
    return floor(left, seen, precision, depth + 1).min(floor(right, seen, precision, depth + 1));
  }

  private Dyadic[] factorials() {
    Dyadic[] factorials = new Dyadic[terms.length];
    Arrays.setAll(factorials, k -> k == 0 ? Dyadic.of(1) : factorials[k - 1].times(Dyadic.of(k)));
    return factorials;
  }

  /** Returns the ordinary coefficients of d! × this, which enclose its values. */
  private Dyadic[] hull(Dyadic[] factorials) {
    Dyadic[] hull = new Dyadic[terms.length];
    Arrays.setAll(hull, k -> terms[k].times(factorials[k].times(factorials[degree() - k])));
    return hull;
  }

  /** Returns the left half by de Casteljau's algorithm, and leaves the right half in place. */
  private static Dyadic[] halve(Dyadic[] hull) {
    Dyadic[] left = new Dyadic[hull.length];
    for (int level = 0; level < hull.length; level++) {
      left[level] = hull[0];
      for (int k = 0; k < hull.length - 1 - level; k++) {
        hull[k] = hull[k].plus(hull[k + 1]).scaled(-1);
      }
    }
    return left;
  }
}
