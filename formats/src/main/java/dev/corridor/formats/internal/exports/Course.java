package dev.corridor.formats.internal.exports;

import dev.corridor.core.Interval;
import dev.corridor.core.Shape;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * How one datum moves: value + λ·slope + the sum of its parts.
 *
 * @param law that in words which go on from "move", with x for the parameter
 * @param family the same for it and others like it
 * @param used how many exports the fit went through
 * @param misfit how far the others are off it, as a share of the datum's size. {@link Fitting}
 *     raises that to an estimate for all values.
 */
record Course(
    double value,
    double slope,
    List<Part> parts,
    String law,
    String family,
    int used,
    double misfit) {
  static final String LINEAR = "linearly with x";

  /** A line must pass its ends this closely, relative to their size. */
  private static final double FIT = 1e-10;

  /** A multiple of a shape. */
  record Part(Shape shape, double weight) {}

  static Course constant(double value) {
    return new Course(value, 0, List.of(), LINEAR, LINEAR, 1, 0);
  }

  /** Returns value + weight × a shape. */
  static Course of(
      double value,
      Shape shape,
      double weight,
      String law,
      String family,
      int used,
      double misfit) {
    return new Course(value, 0, List.of(new Part(shape, weight)), law, family, used, misfit);
  }

  /**
   * Returns the line from a to b across a range, unless the range is too narrow for its distance
   * from 0.
   */
  static Optional<Course> line(Interval range, double a, double b, double misfit) {
    double slope = (b - a) / range.width();
    double size = Math.max(Math.abs(a), Math.abs(b));
    // From the end nearer to 0, so that an export made at 0 is kept exactly.
    boolean fromLeft = Math.abs(range.from()) <= Math.abs(range.to());
    double value = fromLeft ? Math.fma(-range.from(), slope, a) : Math.fma(-range.to(), slope, b);
    Course line = new Course(value + 0.0, slope, List.of(), LINEAR, LINEAR, 2, misfit);
    // A datum that is a multiple of λ should not get a constant part of 1e-17 from rounding.
    Course proportional =
        new Course(
            0,
            (fromLeft ? b : a) / (fromLeft ? range.to() : range.from()),
            List.of(),
            LINEAR,
            LINEAR,
            2,
            misfit);
    ToDoubleFunction<Course> error =
        course ->
            Math.max(Math.abs(course.at(range.from()) - a), Math.abs(course.at(range.to()) - b));
    if (!(error.applyAsDouble(line) <= FIT * size)) {
      return Optional.empty();
    }
    return Optional.of(
        range.from() != 0
                && range.to() != 0
                && error.applyAsDouble(proportional) <= 2 * Math.ulp(size)
            ? proportional
            : line);
  }

  Course withMisfit(double share) {
    return new Course(value, slope, parts, law, family, used, share);
  }

  double at(double lambda) {
    double sum = Math.fma(lambda, slope, value);
    for (Part part : parts) {
      sum += part.weight() * part.shape().at(lambda);
    }
    return sum;
  }

  boolean moves() {
    return slope != 0 || !parts.isEmpty();
  }
}
