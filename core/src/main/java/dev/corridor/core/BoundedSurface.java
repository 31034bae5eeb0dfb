package dev.corridor.core;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.Sense;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Guaranteed bounds on a function of two parameters, at every point of a rectangle. Immutable. */
public abstract sealed class BoundedSurface permits ParameterMap, MapComparison {
  /** Regions are found to within one of so many steps of each range. */
  static final int CUTS = 512;

  BoundedSurface() {}

  /** Returns the first parameter. */
  public abstract MapAxis first();

  /** Returns the second parameter. */
  public abstract MapAxis second();

  /** Returns the direction of optimisation. */
  public abstract Sense sense();

  /** Returns the gap up to which the bounds count as closed. */
  public abstract double tolerance();

  /** Returns, in sentences, what was assumed of the user's model. */
  public abstract List<String> assumptions();

  abstract double boundInside(Side side, double first, double second);

  abstract List<? extends MapPart> parts();

  /** Returns the two ranges. */
  public final Rectangle rectangle() {
    return new Rectangle(first().range(), second().range());
  }

  /** Returns a value that the function is not below at a point; −∞ if none is known. */
  public final double lower(double first, double second) {
    return bound(Side.LOWER, first, second);
  }

  /** Returns a value that the function is not above at a point; +∞ if none is known. */
  public final double upper(double first, double second) {
    return bound(Side.UPPER, first, second);
  }

  private double bound(Side side, double first, double second) {
    requireInside(first(), first);
    requireInside(second(), second);
    return boundInside(side, first + 0.0, second + 0.0);
  }

  private static void requireInside(MapAxis axis, double value) {
    if (!axis.range().contains(value)) {
      throw new InputException(
          value + " is outside the range of " + axis.quoted() + ", " + axis.range());
    }
  }

  /** Returns where the function is at most a value. */
  public final Regions below(double value) {
    return compare(Side.UPPER, value);
  }

  /** Returns where the function is at least a value. */
  public final Regions above(double value) {
    return compare(Side.LOWER, value);
  }

  private Regions compare(Side prover, double value) {
    if (!Double.isFinite(value)) {
      throw new InputException("the threshold must be a finite number, not " + value);
    }
    double beyond = Math.nextAfter(value, prover.outward() * POSITIVE_INFINITY);
    return new RegionSearch(
            rectangle(), CUTS, inside(prover, value), inside(prover.opposite(), beyond))
        .on(parts());
  }

  /** Returns by how much one side's bounds stay on the inner side of a value. */
  static RegionSearch.Margins inside(Side side, double value) {
    return (part, rectangle) ->
        part.patches(side, rectangle).stream()
            .map(patch -> patch.plus(-value).times(-side.outward()))
            .toList();
  }

  /** Returns the smallest value, unless no part has two finite bounds. */
  public final Optional<MapExtreme> smallest() {
    return new ExtremeSearch(rectangle(), Side.LOWER).on(parts());
  }

  /** Returns the largest value, unless no part has two finite bounds. */
  public final Optional<MapExtreme> largest() {
    return new ExtremeSearch(rectangle(), Side.UPPER).on(parts());
  }

  /** Returns where the function is proved to be one of the two infinities. */
  public final List<Rectangle> equalTo(double infinity) {
    Side prover = infinity > 0 ? Side.LOWER : Side.UPPER;
    return where(
        part ->
            part.patches(prover, part.rectangle()).stream()
                .anyMatch(patch -> patch.min() == infinity));
  }

  /** Returns where a bound is missing. */
  public final List<Rectangle> unknown() {
    return where(
        part ->
            Stream.of(Side.values())
                .anyMatch(side -> part.patches(side, part.rectangle()).isEmpty()));
  }

  private List<Rectangle> where(Predicate<MapPart> test) {
    return RegionSearch.joined(parts().stream().filter(test).map(MapPart::rectangle).toList());
  }
}
