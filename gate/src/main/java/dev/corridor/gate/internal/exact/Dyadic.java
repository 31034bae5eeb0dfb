package dev.corridor.gate.internal.exact;

import java.math.BigInteger;

/** A number m·2ᵉ. Every finite double is one, and so are their sums and products. */
final class Dyadic {
  static final Dyadic ZERO = new Dyadic(BigInteger.ZERO, 0);

  /** How many bits of a quotient are kept, far more than any double tells apart. */
  private static final int QUOTIENT_BITS = 128;

  private final BigInteger mantissa;
  private final int exponent;

  private Dyadic(BigInteger mantissa, int exponent) {
    this.mantissa = mantissa;
    this.exponent = exponent;
  }

  static Dyadic of(BigInteger whole) {
    return new Dyadic(whole, 0);
  }

  /** Returns a double's exact value, and throws an ArithmeticException if it has none. */
  static Dyadic of(double value) {
    if (value == 0) {
      return ZERO;
    }
    if (!Double.isFinite(value)) {
      throw new ArithmeticException("a number is not finite");
    }
    int exponent = Math.getExponent(value) - 52;
    long mantissa = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(mantissa);
    return new Dyadic(BigInteger.valueOf(mantissa >> zeros), exponent + zeros);
  }

  int signum() {
    return mantissa.signum();
  }

  Dyadic negate() {
    return signum() == 0 ? this : new Dyadic(mantissa.negate(), exponent);
  }

  Dyadic abs() {
    return signum() < 0 ? negate() : this;
  }

  Dyadic plus(Dyadic other) {
    if (signum() == 0 || other.signum() == 0) {
      return signum() == 0 ? other : this;
    }
    return exponent <= other.exponent
        ? new Dyadic(mantissa.add(other.mantissa.shiftLeft(other.exponent - exponent)), exponent)
        : other.plus(this);
  }

  Dyadic minus(Dyadic other) {
    return plus(other.negate());
  }

  Dyadic times(Dyadic other) {
    return signum() == 0 || other.signum() == 0
        ? ZERO
        : new Dyadic(mantissa.multiply(other.mantissa), exponent + other.exponent);
  }

  /** Returns this × 2 to a power. */
  Dyadic scaled(int power) {
    return new Dyadic(mantissa, exponent + power);
  }

  /** Returns this / divisor, rounded down. */
  Dyadic overRoundedDown(Dyadic divisor) {
    int shift = Math.max(0, QUOTIENT_BITS + divisor.mantissa.bitLength() - mantissa.bitLength());
    BigInteger[] parts = mantissa.shiftLeft(shift).divideAndRemainder(divisor.mantissa);
    boolean roundedUp = parts[1].signum() * divisor.signum() < 0;
    return new Dyadic(
        roundedUp ? parts[0].subtract(BigInteger.ONE) : parts[0],
        exponent - shift - divisor.exponent);
  }

  boolean isBelow(Dyadic other) {
    return signum() != other.signum() ? signum() < other.signum() : minus(other).signum() < 0;
  }

  Dyadic min(Dyadic other) {
    return other.isBelow(this) ? other : this;
  }

  Dyadic max(Dyadic other) {
    return isBelow(other) ? other : this;
  }

  /** Returns the largest whole number that is not above this. */
  Dyadic floor() {
    return exponent >= 0 ? this : of(mantissa.shiftRight(-exponent));
  }

  boolean isInteger() {
    return signum() == 0 || exponent + mantissa.getLowestSetBit() >= 0;
  }

  /** Returns a double within rounding of this, for reports and for sizing tolerances. */
  double approximate() {
    int dropped = Math.max(0, mantissa.bitLength() - Long.SIZE);
    return Math.scalb(mantissa.shiftRight(dropped).doubleValue(), exponent + dropped);
  }
}
