package dev.corridor.core;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function on −1 ≤ τ ≤ 1, enclosed by a polynomial in τ and a bound on the difference: a Taylor
 * model. Each operation adds to that bound the terms that it cuts off and the most that it can have
 * rounded.
 *
 * <p>No polynomial exceeds the sum of its coefficients' sizes here, which is called its norm.
 */
final class Expansion {
  static final String TOO_LARGE = "is too large for a number";

  /** Twice the relative error of one operation, which also covers those of {@link StrictMath}. */
  static final double ROUNDING = 0x1p-52;

  /** Makes up for the rounding in an error bound itself. */
  static final double UP = 1 + 0x1p-40;

  private static final int MOST_COEFFICIENTS = 48;
  private static final int MOST_TERMS = 160;

  /** Whole powers up to this are products, which need no base away from 0. */
  private static final int MOST_FACTORS = 256;

  /** The share of a norm below which a term goes into the error. */
  private static final double NEGLIGIBLE = 0x1p-58;

  private static final Expansion ONE = constant(1, 0);

  private final double[] coefficients;
  private final double error;

  /** The exact values of the parameter itself, which rounding has blurred in its polynomial. */
  private final @Nullable Interval exact;

  /** Why a function cannot be enclosed. Its message goes on from "the shape". */
  static final class Undefined extends Exception {
    private static final long serialVersionUID = 1;

    Undefined(String cause) {
      super(cause, null, false, false);
    }
  }

  private Expansion(double[] coefficients, double error) {
    this(coefficients, error, null);
  }

  private Expansion(double[] coefficients, double error, @Nullable Interval exact) {
    this.exact = exact;
    this.coefficients = coefficients;
    this.error = error;
  }

  static Expansion constant(double value, double error) {
    return new Expansion(new double[] {value}, error);
  }

  /** Returns λ, with τ running across an interval. */
  static Expansion parameter(Interval interval) {
    if (interval.width() == 0) {
      return constant(interval.from(), 0);
    }
    double half = interval.width() / 2;
    double middle = interval.from() + half;
    return new Expansion(
        new double[] {middle, half},
        ROUNDING * (Math.abs(middle) + half) + Double.MIN_NORMAL,
        interval);
  }

  int size() {
    return coefficients.length;
  }

  double coefficient(int power) {
    return power < size() ? coefficients[power] : 0;
  }

  double error() {
    return error;
  }

  /** Returns how far the function can be from its constant coefficient. */
  double radius() {
    return (norm(coefficients, 1) + error) * UP;
  }

  private static double norm(double[] coefficients, int first) {
    double sum = 0;
    for (int k = first; k < coefficients.length; k++) {
      sum += Math.abs(coefficients[k]);
    }
    return sum;
  }

  private static Expansion trimmed(double[] coefficients, double error) {
    double small = NEGLIGIBLE * norm(coefficients, 0);
    int size = Math.min(coefficients.length, MOST_COEFFICIENTS);
    while (size > 1 && Math.abs(coefficients[size - 1]) <= small) {
      size--;
    }
    return new Expansion(
        Arrays.copyOf(coefficients, size), (error + norm(coefficients, size)) * UP);
  }

  Expansion finite() throws Undefined {
    if (!Double.isFinite(coefficients[0] + radius())) {
      throw new Undefined(TOO_LARGE);
    }
    return this;
  }

  /** Returns this + sign × other, for a sign of 1 or −1. */
  Expansion plus(int sign, Expansion other) {
    double[] sum = new double[Math.max(size(), other.size())];
    double rounded = 0;
    for (int k = 0; k < sum.length; k++) {
      sum[k] = coefficient(k) + sign * other.coefficient(k);
      rounded += coefficient(k) == 0 || other.coefficient(k) == 0 ? 0 : Math.abs(sum[k]);
    }
    return trimmed(sum, error + other.error + ROUNDING / 2 * rounded);
  }

  Expansion times(Expansion other) {
    double[] product = new double[size() + other.size() - 1];
    double rounded = 0;
    // The small terms come first, so that most partial sums are small too.
    for (int i = size() - 1; i >= 0; i--) {
      for (int j = 0; j < other.size(); j++) {
        product[i + j] = Math.fma(coefficients[i], other.coefficients[j], product[i + j]);
        rounded += Math.abs(product[i + j]);
      }
    }
    double own = norm(coefficients, 0);
    double theirs = norm(other.coefficients, 0);
    double underflow = own == 0 || theirs == 0 ? 0 : Double.MIN_NORMAL;
    return trimmed(
        product,
        error * (theirs + other.error) + other.error * own + ROUNDING / 2 * rounded + underflow);
  }

  /** Returns a power. Unless {@code strict}, the base of a root is known not to be negative. */
  Expansion power(double exponent, boolean strict) throws Undefined {
    boolean whole = exponent == Math.rint(exponent);
    if (whole && exponent >= 0 && exponent <= MOST_FACTORS) {
      return product((int) exponent);
    }
    double centre = coefficients[0];
    double low = least();
    double high = most();
    if (!whole && (high < 0 || (strict && low < 0 && exponent > 0))) {
      throw new Undefined("takes a root of a negative number");
    }
    if (exponent < 0 && low <= 0 && high >= 0) {
      throw new Undefined("has a pole");
    }
    double first = StrictMath.pow(whole ? low : Math.max(0, low), exponent);
    double last = StrictMath.pow(high, exponent);
    if (low <= 0 && high >= 0) {
      return between(Math.min(0, first), Math.max(first, last));
    }
    Expansion series =
        relative()
            .series(
                k -> (exponent - k) / (k + 1),
                k -> Math.max(1, (Math.abs(exponent) + k) / (k + 1)));
    return better(series.times(computed(StrictMath.pow(centre, exponent))), first, last);
  }

  private Expansion product(int factors) {
    if (factors < 2) {
      return factors == 0 ? ONE : this;
    }
    Expansion half = product(factors / 2);
    return factors % 2 == 0 ? half.times(half) : half.times(half).times(this);
  }

  Expansion exp() {
    IntToDoubleFunction ratio = k -> 1.0 / (k + 1);
    return better(
        varying().series(ratio, ratio).times(computed(StrictMath.exp(coefficients[0]))),
        StrictMath.exp(least()),
        StrictMath.exp(most()));
  }

  Expansion log() throws Undefined {
    if (least() <= 0) {
      throw new Undefined("takes the logarithm of a number that is not positive");
    }
    Expansion relative = relative();
    Expansion series = relative.times(relative.series(k -> -(k + 1.0) / (k + 2), k -> 1));
    return better(
        series.plus(1, computed(StrictMath.log(coefficients[0]))),
        StrictMath.log(least()),
        StrictMath.log(most()));
  }

  /**
   * Returns the larger of this and another. Where they cross, that is the one that is overtaken
   * least, with what it is overtaken by as an error.
   */
  Expansion max(Expansion other) {
    return extreme(other, other.excessOver(this), excessOver(other));
  }

  Expansion min(Expansion other) {
    return extreme(other, excessOver(other), other.excessOver(this));
  }

  private Expansion extreme(Expansion other, double ownError, double othersError) {
    return ownError <= othersError ? widened(ownError) : other.widened(othersError);
  }

  private Expansion widened(double more) {
    return more <= 0 ? this : new Expansion(coefficients, (error + more) * UP);
  }

  /** Returns the most by which this can be above another, or 0 if it surely never is. */
  private double excessOver(Expansion other) {
    if (highest() <= other.lowest()) {
      return 0;
    }
    Expansion difference = plus(-1, other);
    double bending = 0;
    double atEnd = difference.coefficient(0) + Math.abs(difference.coefficient(1));
    double end = difference.coefficient(1) < 0 ? -1 : 1;
    for (int k = 2; k < difference.size(); k++) {
      bending += k * Math.abs(difference.coefficients[k]);
      atEnd += difference.coefficients[k] * (k % 2 == 0 ? 1 : end);
    }
    // A polynomial whose slope keeps its sign is largest at an end.
    return bending * UP < Math.abs(difference.coefficient(1))
        ? atEnd
            + (difference.error + ROUNDING * difference.size() * norm(difference.coefficients, 0))
                * UP
        : difference.most();
  }

  /**
   * Returns the function that is 0 up to one value of this and 1 from another, and either between.
   */
  Expansion step(Interval between) {
    return highest() <= between.from()
        ? constant(0, 0)
        : lowest() >= between.to() ? ONE : constant(0.5, 0.5);
  }

  private double lowest() {
    return exact != null ? exact.from() : least();
  }

  private double highest() {
    return exact != null ? exact.to() : most();
  }

  private double least() {
    return radius() == 0 ? coefficients[0] : Math.nextDown(coefficients[0] - radius());
  }

  private double most() {
    return radius() == 0 ? coefficients[0] : Math.nextUp(coefficients[0] + radius());
  }

  /** Returns this less its constant coefficient c. */
  private Expansion varying() {
    double[] rest = coefficients.clone();
    rest[0] = 0;
    return new Expansion(rest, error);
  }

  /** Returns this / c − 1. */
  private Expansion relative() {
    return varying().times(computed(1 / coefficients[0]));
  }

  private static Expansion computed(double value) {
    return constant(value, ROUNDING * Math.abs(value) + Double.MIN_NORMAL);
  }

  /** Returns a constant that encloses all between two values, each computed to within rounding. */
  private static Expansion between(double first, double last) {
    double size = Math.max(Math.abs(first), Math.abs(last));
    return constant(
        first / 2 + last / 2,
        (Math.abs(first - last) / 2 + 2 * ROUNDING * size + Double.MIN_NORMAL) * UP);
  }

  /**
   * Near a pole a series fails, and only the values at the two ends enclose a monotone function.
   */
  private static Expansion better(Expansion series, double first, double last) {
    Expansion plain = between(first, last);
    return series.error <= plain.error ? series : plain;
  }

  /**
   * Returns Σ bₖ·thisᵏ with b₀ = 1.
   *
   * @param ratio gives bₖ₊₁/bₖ
   * @param ceiling gives a size that no ratio from k on exceeds
   */
  private Expansion series(IntToDoubleFunction ratio, IntToDoubleFunction ceiling) {
    double size = Math.abs(coefficients[0]) + radius();
    double term = 1;
    double tail = POSITIVE_INFINITY;
    int terms = 0;
    while (terms < MOST_TERMS && !(tail <= NEGLIGIBLE)) {
      term *= Math.abs(ratio.applyAsDouble(terms++)) * size * UP;
      double shrinking = ceiling.applyAsDouble(terms) * size * UP;
      tail = shrinking < 1 ? term / (1 - shrinking) : POSITIVE_INFINITY;
    }
    if (!Double.isFinite(tail)) {
      return constant(1, POSITIVE_INFINITY);
    }
    Expansion sum = ONE;
    for (int k = terms - 2; k >= 0; k--) {
      double factor = ratio.applyAsDouble(k);
      sum = ONE.plus(1, times(constant(factor, ROUNDING * Math.abs(factor) * UP)).times(sum));
    }
    return new Expansion(sum.coefficients, (sum.error + tail) * UP);
  }
}
