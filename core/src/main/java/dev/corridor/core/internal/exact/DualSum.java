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
  /** The share of the allowance by which a run tells the cases apart. */
  private static final double HALF = 0.5;

  /** A little more, so that rounding cannot turn what a run took for noise into a sign. */
  private static final double NOISE = 0.501;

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
    Line low = span.low();
    Line high = span.high();
    double noise = low == null && high == null ? 1 : NOISE;
    if (positive.isWithin(noise) && negative.isWithin(noise)) {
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
    boolean atLow = high == null || (low != null && positive.isWithin(HALF));
    Slack sign = atLow ? positive : negative;
    // Between two limits no sign is wrong, and the sum needs no tolerance.
    if (low != null && high != null && !sign.isWithin(HALF)) {
      Bernstein terms = value.bernstein().raisedTo(degree);
      mixed =
          mixed
              .plus(terms.part(1).times(Bernstein.of(low)))
              .plus(terms.part(-1).times(Bernstein.of(high)));
      return;
    }
    Line limit = atLow ? low : high;
    if (limit == null || !sign.isWithinAllowance()) {
      Slack needed = sign.isWithinAllowance() ? negative : sign;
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
