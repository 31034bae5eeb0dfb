package dev.corridor.formats.internal.exports;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Shapes that differ in one number p. */
enum Family {
  POWER("x", x -> x),
  GROWTH("(1 + x)", x -> 1 + x),
  LOSS("(1 - x)", x -> 1 - x),
  EXPONENTIAL("", Math::exp),
  /** The ratio of two lines, as in a heat pump's Carnot factor. */
  RATIO("", x -> x);

  /** The families whose p is an exponent. */
  static List<Family> powers() {
    return List.of(POWER, GROWTH, LOSS);
  }

  /** No shape is looked for that changes by more than e to this power across the range. */
  private static final double STEEPEST = 60;

  static final double LEAST_SHARE = 1e-3;
  private static final int HALVINGS = 70;

  private final String base;

  @SuppressWarnings("ImmutableEnumChecker") // These functions have no state.
  private final DoubleUnaryOperator baseAt;

  Family(String base, DoubleUnaryOperator baseAt) {
    this.base = base;
    this.baseAt = baseAt;
  }

  String text(double p) {
    return switch (this) {
      case EXPONENTIAL -> "exp(" + plain(p) + "*x)";
      case RATIO -> "1/(x " + (p < 0 ? "- " : "+ ") + plain(Math.abs(p)) + ")";
      default -> {
        String root = "sqrt" + (this == POWER ? "(x)" : base);
        yield p == -1
            ? "1/" + base
            : p == 0.5 ? root : p == -0.5 ? "1/" + root : base + "^" + plain(p);
      }
    };
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** Returns words for several of these shapes, which go on from "move". */
  String words() {
    return switch (this) {
      case EXPONENTIAL -> "as exponentials of x";
      case RATIO -> "as ratios of lines in x";
      default -> "as powers of " + base;
    };
  }

  double at(double p, double x) {
    return this == RATIO
        ? 1 / (x + p)
        : this == EXPONENTIAL ? Math.exp(p * x) : Math.pow(baseAt.applyAsDouble(x), p);
  }

  /** Returns the logarithm of the shape with p = 1. */
  double log(double x) {
    return this == EXPONENTIAL ? x : Math.log(baseAt.applyAsDouble(x));
  }

  /** Returns the p for which a multiple of the shape goes through the first two samples, or NaN. */
  double through(Samples samples) {
    double[] x = samples.grid.x;
    return this == RATIO
        ? (samples.y[1] * x[1] - samples.y[0] * x[0]) / (samples.y[0] - samples.y[1])
        : Math.log(samples.y[1] / samples.y[0]) / (log(x[1]) - log(x[0]));
  }

  /**
   * Returns the p for which a constant plus a multiple of the shape goes through the first three,
   * or NaN.
   */
  double throughWithConstant(Samples samples) {
    double[] x = samples.grid.x;
    double share = (samples.y[2] - samples.y[0]) / (samples.y[1] - samples.y[0]);
    // A curve that has all but ended at the third value could as well be a jump at the first or the
    // second.
    if (!(Math.min(Math.abs(share), Math.abs(1 - share)) > LEAST_SHARE)) {
      return Double.NaN;
    }
    if (this == RATIO) {
      double ratio = share * (x[1] - x[0]) / (x[2] - x[0]);
      return (x[1] - ratio * x[2]) / (ratio - 1);
    }
    double span = Math.abs(log(x[1]) - log(x[0]));
    double top = Math.max(log(x[0]), log(x[1]));
    DoubleUnaryOperator excess =
        p -> {
          DoubleUnaryOperator shape = lambda -> Math.expm1(p * (log(lambda) - top));
          return (shape.applyAsDouble(x[2]) - shape.applyAsDouble(x[0]))
                  / (shape.applyAsDouble(x[1]) - shape.applyAsDouble(x[0]))
              - share;
        };
    // A base of 0 at one end allows only positive powers. The ends are uneven, so that no halving
    // meets 0.
    double high = Double.isInfinite(span) ? STEEPEST : STEEPEST / span;
    double low = Double.isInfinite(span) ? 1 / STEEPEST : -high / Math.sqrt(2);
    double sign = Math.signum(excess.applyAsDouble(low));
    if (!(sign * excess.applyAsDouble(high) < 0)) {
      return Double.NaN;
    }
    for (int k = 0; k < HALVINGS; k++) {
      double middle = (low + high) / 2;
      if (sign * excess.applyAsDouble(middle) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }
}
