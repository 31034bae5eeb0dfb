package dev.corridor.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Reads jumps off a band: narrow stretches across which the closed band is cut. */
final class Jumps {
  /** The widest stretch, as a share of the range, that counts as the place of one jump. */
  private static final double NARROW = 1e-3;

  /** How much steeper than its surroundings a jump is. The two sides of a pole are not. */
  private static final double STEEPER = 10;

  private Jumps() {}

  static List<Jump> find(Band band, double tolerance, List<Point> points) {
    List<Jump> jumps = new ArrayList<>();
    for (Interval place : band.open(band.range(), tolerance)) {
      double before = value(band, place.from(), tolerance, points);
      double after = value(band, place.to(), tolerance, points);
      if (place.width() > NARROW * band.range().width() || !Double.isFinite(before - after)) {
        continue;
      }
      double beside =
          DoubleStream.of(
                  value(band, place.from() - place.width(), tolerance, points) - before,
                  value(band, place.to() + place.width(), tolerance, points) - after)
              // The middle of a closed band can itself step by half the tolerance.
              .map(change -> Math.abs(change) - tolerance / 2)
              .filter(Double::isFinite)
              .max()
              .orElse(0);
      double least = Math.max(tolerance, STEEPER * beside);
      // An exact point beyond both ends is a dip or a spike: one jump there, and one back.
      Optional<Point> beyond =
          points.stream()
              .filter(point -> place.contains(point.lambda()) && Double.isFinite(point.value()))
              .filter(
                  point ->
                      point.value() < Math.min(before, after) - least
                          || point.value() > Math.max(before, after) + least)
              .max(Comparator.comparingDouble(point -> Math.abs(point.value() - before)));
      if (beyond.isPresent()) {
        Point point = beyond.get();
        jumps.add(new Jump(new Interval(place.from(), point.lambda()), before, point.value()));
        jumps.add(new Jump(new Interval(point.lambda(), place.to()), point.value(), after));
      } else if (Math.abs(after - before) > least) {
        jumps.add(new Jump(place, before, after));
      }
    }
    return List.copyOf(jumps);
  }

  /**
   * At an end of the range the band may be open, and then only an exact point tells f. Otherwise it
   * is NaN.
   */
  private static double value(Band band, double near, double tolerance, List<Point> points) {
    double lambda = Math.max(band.range().from(), Math.min(band.range().to(), near));
    boolean isEnd = lambda == band.range().from() || lambda == band.range().to();
    if (!isEnd || band.at(Side.UPPER, lambda) - band.at(Side.LOWER, lambda) <= tolerance) {
      return (band.at(Side.LOWER, lambda) + band.at(Side.UPPER, lambda)) / 2;
    }
    return points.stream()
        .filter(point -> point.lambda() == lambda)
        .mapToDouble(Point::value)
        .findAny()
        .orElse(Double.NaN);
  }
}
