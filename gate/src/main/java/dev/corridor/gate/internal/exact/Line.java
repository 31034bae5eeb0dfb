package dev.corridor.gate.internal.exact;

import dev.corridor.core.Interval;

/** The exact line (1 − t)·start + t·end. */
record Line(Dyadic start, Dyadic end) {
  static final Line ZERO = constant(Dyadic.ZERO);

  static Line constant(Dyadic value) {
    return new Line(value, value);
  }

  /** Returns value + λ·slope across an interval. */
  static Line across(Interval interval, double value, double slope) {
    Dyadic base = Dyadic.of(value);
    if (slope == 0) {
      return constant(base);
    }
    Dyadic rate = Dyadic.of(slope);
    return new Line(
        base.plus(rate.times(Dyadic.of(interval.from()))),
        base.plus(rate.times(Dyadic.of(interval.to()))));
  }

  boolean isZero() {
    return start.signum() == 0 && end.signum() == 0;
  }

  Line plus(Line other) {
    return other.isZero() ? this : new Line(start.plus(other.start), end.plus(other.end));
  }

  Line minus(Line other) {
    return plus(other.negate());
  }

  Line negate() {
    return isZero() ? this : new Line(start.negate(), end.negate());
  }

  Line times(Dyadic factor) {
    return isZero() ? this : new Line(start.times(factor), end.times(factor));
  }

  Dyadic rise() {
    return end.minus(start);
  }

  Dyadic least() {
    return start.min(end);
  }

  /** Returns the largest absolute value. */
  Dyadic norm() {
    return start.abs().max(end.abs());
  }
}
