package dev.corridor.core;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A closed, finite interval of λ, which may be a single point.
 *
 * @param from its left end
 * @param to its right end
 */
public record Interval(double from, double to) {
  /** Refuses ends that are not finite or not in order. */
  public Interval {
    if (!(from <= to) || !Double.isFinite(to - from)) {
      throw new InputException(
          "a range needs finite ends with from <= to, not " + from + " and " + to);
    }
    // −0 and 0 must be one key.
    from += 0.0;
    to += 0.0;
  }

  /** Returns to − from. */
  public double width() {
    return to - from;
  }

  /** Returns the centre. */
  public double middle() {
    return at(0.5);
  }

  /** Returns the λ at a share t of the way; 0 and 1 give the ends exactly. */
  public double at(double t) {
    return t >= 1 ? to : Math.min(to, from + t * width());
  }

  /** Returns t = (λ − from)/(to − from), which is 0 on a single point. */
  public double share(double lambda) {
    return from == to ? 0 : (lambda - from) / width();
  }

  /** Returns whether λ lies in this interval. */
  public boolean contains(double lambda) {
    return from <= lambda && lambda <= to;
  }

  /** Returns whether all of another interval lies in this one. */
  public boolean contains(Interval other) {
    return from <= other.from && other.to <= to;
  }

  /** Returns what both intervals hold, if anything. */
  public Optional<Interval> intersect(Interval other) {
    double left = Math.max(from, other.from);
    double right = Math.min(to, other.to);
    return left <= right ? Optional.of(new Interval(left, right)) : Optional.empty();
  }

  /** Returns this interval cut into equal parts. */
  public List<Interval> split(int parts) {
    return IntStream.range(0, parts)
        .mapToObj(k -> new Interval(at((double) k / parts), at((k + 1.0) / parts)))
        .toList();
  }

  @Override
  public String toString() {
    return "[" + from + ", " + to + "]";
  }
}
