package dev.corridor.core;

/**
 * One polynomial bound, which holds on its whole closed interval.
 *
 * @param interval where it holds
 * @param polynomial its value, in t = (λ − from)/(to − from)
 * @param method the name of the method that found it
 * @param witnessed whether a witness backs it; if not, it rests on a mixed-integer solver's word
 */
public record Piece(Interval interval, Polynomial polynomial, String method, boolean witnessed) {
  /** Returns the value at a λ of the interval. */
  public double at(double lambda) {
    return polynomial.at(interval.share(lambda));
  }

  /** Returns the polynomial on a part of the interval, in that part's own t. */
  public Polynomial on(Interval part) {
    return polynomial.restrict(interval.share(part.from()), interval.share(part.to()));
  }

  /** Returns this piece cut to a part of its interval, which rounds it. */
  public Piece within(Interval part) {
    return new Piece(part, on(part), method, witnessed);
  }

  /** Returns the same bound for −f, which lies on the other side. */
  public Piece negate() {
    return new Piece(interval, polynomial.times(-1), method, witnessed);
  }
}
