package dev.corridor.core;

import java.util.List;
import java.util.Optional;

/** A closed part of a map: a stretch of its first parameter by a stretch of its second. */
public record Rectangle(Interval first, Interval second) {
  /** Returns the share of a larger rectangle that some parts, which do not overlap, take up. */
  public double shareOf(List<Rectangle> parts) {
    return Math.min(
        1,
        parts.stream()
            .mapToDouble(
                part -> part.first.width() / first.width() * (part.second.width() / second.width()))
            .sum());
  }

  /** Returns whether a point lies in it. */
  public boolean contains(double atFirst, double atSecond) {
    return first.contains(atFirst) && second.contains(atSecond);
  }

  /** Returns the part shared with another, if that has an area. */
  Optional<Rectangle> overlap(Rectangle other) {
    return first
        .intersect(other.first)
        .flatMap(wide -> second.intersect(other.second).map(high -> new Rectangle(wide, high)))
        .filter(shared -> shared.first.width() > 0 && shared.second.width() > 0);
  }

  /** Returns its two halves, cut across the first parameter or else across the second. */
  List<Rectangle> halves(boolean ofFirst) {
    return (ofFirst ? first : second)
        .split(2).stream()
            .map(half -> ofFirst ? new Rectangle(half, second) : new Rectangle(first, half))
            .toList();
  }

  Rectangle transposed() {
    return new Rectangle(second, first);
  }
}
