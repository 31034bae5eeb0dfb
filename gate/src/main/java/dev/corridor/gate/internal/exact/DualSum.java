package dev.corridor.gate.internal.exact;

import dev.corridor.core.Interval;
import java.util.ArrayList;
import java.util.List;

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
  private final Allowance allowance;
  private final Worst worst;
  private Series plain = Series.ZERO;
  private Bernstein mixed = Bernstein.ZERO;
  private final List<Tolerated> tolerated = new ArrayList<>();

  /** A sign that was taken for right, and the limits of its row or column. */
  private record Tolerated(Slack sign, Span span) {}

  /**
   * Creates an empty sum.
   *
   * @param levels the most levels that a multiplier can have
   */
  DualSum(Interval interval, int levels, Allowance allowance, Worst worst) {
    this.interval = interval;
    degree = 2 * levels - 1;
    this.allowance = allowance;
    this.worst = worst;
  }

  void add(Quantity multiplier, Span span, Place place) throws Refutation {
    Series value = multiplier.value();
    if (value.isZero() && multiplier.error() == 0) {
      return;
    }
    if (span.isFixed()) {
      addAt(multiplier, span.anchor());
      return;
    }
    Slack positive = new Slack(multiplier, place, allowance);
    Slack negative = new Slack(multiplier.negate(), place, allowance);
    Line low = span.low();
    Line high = span.high();
    double noise = low == null && high == null ? 1 : NOISE;
    if (positive.isWithin(noise) && negative.isWithin(noise)) {
      Line anchor = span.anchor();
      addAt(multiplier, anchor);
      // At a limit, one of the two signs is right.
      if (low == null || !low.minus(anchor).isZero()) {
        tolerate(negative, span, place);
      }
      if (high == null || !high.minus(anchor).isZero()) {
        tolerate(positive, span, place);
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
      chargeError(multiplier, low.norm().max(high.norm()));
      return;
    }
    Line limit = atLow ? low : high;
    if (limit == null || !sign.isWithinAllowance()) {
      Slack needed = sign.isWithinAllowance() ? negative : sign;
      throw new Refutation(
          place.name().get() + " has the wrong sign, by " + place.figure(needed.deficit()));
    }
    addAt(multiplier, limit);
    Dyadic distance = limit.minus(span.anchor()).norm();
    if (distance.signum() > 0) {
      plain = plain.minus(Line.constant(sign.deficit().times(distance)));
    }
    tolerate(sign, span, place);
  }

  private void addAt(Quantity multiplier, Line point) {
    plain = plain.plus(multiplier.value().times(point));
    chargeError(multiplier, point.norm());
  }

  private void chargeError(Quantity multiplier, Dyadic size) {
    plain = plain.minus(Line.constant(Dyadic.of(multiplier.error()).times(size)));
  }

  /** Adds what is known to be no less than a polynomial. */
  void add(Series least) {
    plain = plain.plus(least);
  }

  Bernstein value() {
    return plain.bernstein().plus(mixed);
  }

  private void tolerate(Slack sign, Span span, Place place) {
    worst.offer(sign, place, interval);
    tolerated.add(new Tolerated(sign, span));
  }

  /**
   * Returns the signs that the sum took for right, though they may be wrong within their allowance.
   */
  List<Slack> tolerated() {
    return tolerated.stream().map(Tolerated::sign).toList();
  }

  /**
   * Returns the most that those signs can cost. Each is priced at a horizon, or at the room between
   * two limits if that is less.
   */
  Dyadic cost(Dyadic horizon) {
    Dyadic total = Dyadic.ZERO;
    for (Tolerated each : tolerated) {
      Line low = each.span().low();
      Line high = each.span().high();
      Dyadic price = low == null || high == null ? horizon : horizon.min(high.minus(low).norm());
      total = total.plus(each.sign().deficit().times(price));
    }
    return total;
  }
}
