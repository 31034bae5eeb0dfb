package dev.corridor.core.internal.exact;

import dev.corridor.core.Interval;
import java.util.function.Supplier;

/**
 * The bound Σ min multiplier × value, each minimum over one row's or column's limits.
 *
 * <p>A multiplier of the wrong sign is tolerated within its allowance, and is then taken at the
 * value nearest to 0, never at a distant limit where it would raise the bound.
 */
final class DualSum {
  private final Interval interval;
  private final int degree;
  private final double scale;
  private final double factor;
  private final Worst worst;
  private Series plain = Series.ZERO;
  private Bernstein mixed = Bernstein.ZERO;
  private double size;

  /**
   * Creates an empty sum. The scale and factor are those of a {@link Slack}.
   *
   * @param levels the most levels that a multiplier can have
   */
  DualSum(Interval interval, int levels, double scale, double factor, Worst worst) {
    this.interval = interval;
    degree = 2 * levels - 1;
    this.scale = scale;
    this.factor = factor;
    this.worst = worst;
  }

  void add(Quantity multiplier, Span span, Supplier<String> place) throws Refutation {
    Series value = multiplier.value();
    if (value.isZero()) {
      return;
    }
    if (span.isFixed()) {
      addAt(multiplier, span.anchor());
      return;
    }
    Slack positive = new Slack(value, multiplier, scale, factor);
    Slack negative = new Slack(value.negate(), multiplier, scale, factor);
    boolean isPositive = positive.isWithinAllowance();
    boolean isNegative = negative.isWithinAllowance();
    Line low = span.low();
    Line high = span.high();
    if (isPositive && isNegative) {
      Line anchor = span.anchor();
      addAt(multiplier, anchor);
      // At a limit, one of the two signs is right.
      if (low == null || !low.minus(anchor).isZero()) {
        worst.offer(negative, place, interval);
      }
      if (high == null || !high.minus(anchor).isZero()) {
        worst.offer(positive, place, interval);
      }
      return;
    }
    Slack sign = isPositive ? positive : negative;
    // Between two limits no sign is wrong, so only what is clearly noise is treated as noise.
    if (low != null && high != null && !sign.isWithin(0.5)) {
      Bernstein terms = value.bernstein().raisedTo(degree);
      mixed =
          mixed
              .plus(terms.part(1).times(Bernstein.of(low)))
              .plus(terms.part(-1).times(Bernstein.of(high)));
      return;
    }
    Line limit = isPositive ? low : high;
    if (limit == null || !(isPositive || isNegative)) {
      Slack needed = high == null && !isPositive ? positive : negative;
      throw new Refutation(
          place.get() + " has the wrong sign, by " + Refutation.figure(needed.deficit()));
    }
    addAt(multiplier, limit);
    Dyadic distance = limit.minus(span.anchor()).norm();
    if (distance.signum() > 0) {
      plain = plain.minus(Line.constant(sign.deficit().times(distance)));
    }
    worst.offer(sign, place, interval);
  }

  private void addAt(Quantity multiplier, Line point) {
    plain = plain.plus(multiplier.value().times(point));
    size += multiplier.size() * point.norm().approximate();
  }

  Bernstein value() {
    return plain.bernstein().plus(mixed);
  }

  /** Returns the size of the terms that were taken at one point. */
  double size() {
    return size;
  }
}
