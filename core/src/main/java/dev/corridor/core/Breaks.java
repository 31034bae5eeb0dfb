package dev.corridor.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/**
 * The places in a range at which a program's data is not smooth.
 *
 * @param cuts the kinks, and both ends of each step
 * @param steps the narrow stretches across which a datum jumps. The program does not stand for the
 *     user's model strictly inside one.
 */
public record Breaks(NavigableSet<Double> cuts, List<Interval> steps) {
  /** The most cuts of a program. Each costs a solve, and a pass over all shapes. */
  public static final int MOST = 5000;

  /** Copies both. */
  public Breaks {
    cuts = Collections.unmodifiableNavigableSet(new TreeSet<>(cuts));
    steps = List.copyOf(steps);
  }

  static Breaks of(List<Shape> shapes, Interval range) {
    List<Interval> steps =
        shapes.stream()
            .flatMap(Shape::steps)
            .distinct()
            .filter(step -> overlap(step, range))
            .toList();
    NavigableSet<Double> cuts = new TreeSet<>();
    shapes.forEach(shape -> shape.kinks(range).forEach(kink -> cuts.add(kink + 0.0)));
    steps.forEach(step -> cuts.addAll(List.of(step.from() + 0.0, step.to() + 0.0)));
    cuts.removeIf(cut -> !(range.from() < cut && cut < range.to()));
    return new Breaks(cuts, steps);
  }

  private static boolean overlap(Interval step, Interval other) {
    return step.from() < other.to() && other.from() < step.to();
  }

  /** Returns a step whose inside an interval reaches into, if there is one. */
  public Optional<Interval> stepIn(Interval interval) {
    return steps.stream().filter(step -> overlap(step, interval)).findFirst();
  }

  /** Returns the parts of an interval on which the data is smooth. The steps are left out. */
  public List<Interval> smoothParts(Interval interval) {
    List<Interval> parts = new ArrayList<>();
    double from = interval.from();
    for (double cut : cuts.subSet(interval.from() + 0.0, false, interval.to() + 0.0, false)) {
      parts.add(new Interval(from, cut));
      from = cut;
    }
    parts.add(new Interval(from, interval.to()));
    parts.removeIf(part -> stepIn(part).isPresent());
    return parts;
  }
}
