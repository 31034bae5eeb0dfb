package dev.corridor.formats.internal.exports;

import dev.corridor.core.InputException;
import dev.corridor.core.Shape;
import dev.corridor.formats.internal.model.Numbers;
import dev.corridor.solver.Vector;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the simplest course that a datum's samples confirm: a line, a constant plus a common shape,
 * a shape with one free number, two common shapes, an annuity, and last a polynomial. Data with one
 * shape share it.
 */
final class Laws {
  /**
   * A shape's multiple may be this much larger than the datum. Beyond, it only mimics another by
   * cancellation.
   */
  private static final double MOST_CANCELLED = 1e3;

  private static final int MOST_DIGITS = 17;

  /** How many of the common shapes, the first ones, are also tried in pairs. */
  private static final int PAIRED = 5;

  private final Grid grid;
  private final @Nullable Annuities annuities;
  private final List<Known> common = new ArrayList<>();

  /** The shapes found so far, by the share of their rise that they have at the third value. */
  private final TreeMap<Double, Known> found = new TreeMap<>();

  /**
   * A shape with its values on the grid.
   *
   * @param used how many samples were used to find it
   * @param floor the accuracy that it was confirmed to
   */
  private record Known(
      Shape shape, Vector heights, String law, String family, int used, double floor) {
    double rise(int k) {
      return heights.get(k) - heights.get(0);
    }
  }

  /** The first releases knew no annuities, and their results rest on polynomials in their place. */
  Laws(Grid grid, boolean knowsAnnuities) {
    this.grid = grid;
    annuities = knowsAnnuities && grid.size() > 3 ? new Annuities(grid) : null;
    for (double p : new double[] {1, -1, 0.5, -0.5, 2, -2, 3}) {
      named(p == 1 ? "x" : Family.POWER.text(p), Family.POWER.words(), 2).ifPresent(common::add);
    }
    for (Family family : List.of(Family.GROWTH, Family.LOSS)) {
      named(family.text(-1), family.words(), 2).ifPresent(common::add);
    }
    named("log(x)", "as log(x)", 2).ifPresent(common::add);
  }

  private Optional<Known> named(String text, String family, int used) {
    try {
      Shape shape = Shape.parse(text);
      shape.requireDefinedOn(grid.range);
      return Optional.of(
          new Known(shape, heights(shape::at), "as " + text, family, used, Samples.DOUBLE));
    } catch (InputException noShapeHere) {
      return Optional.empty();
    }
  }

  private Vector heights(DoubleUnaryOperator shape) {
    return Vector.tabulate(grid.size(), k -> shape.applyAsDouble(grid.x[k]));
  }

  /** Returns a line or a named shape. */
  Optional<Course> simple(Samples samples) {
    double[] y = samples.y;
    OptionalDouble misfit =
        samples.confirm(2, k -> y[0] + grid.range.share(grid.x[k]) * (y[1] - y[0]), Samples.SINGLE);
    if (misfit.isPresent()) {
      return Course.line(grid.range, y[0], y[1], misfit.getAsDouble());
    }
    return first(common.stream().skip(1), known -> multiple(samples, known))
        .or(() -> first(alike(samples), known -> multiple(samples, known)))
        .or(
            () ->
                first(
                    Stream.of(Family.values()),
                    family -> free(samples, family, family.through(samples), 2)))
        .or(
            () ->
                grid.size() < 4
                    ? Optional.empty()
                    : pair(samples)
                        .or(
                            () ->
                                first(
                                    Stream.of(Family.values()),
                                    family ->
                                        free(
                                            samples,
                                            family,
                                            family.throughWithConstant(samples),
                                            3))))
        .or(() -> annuity(samples));
  }

  private Optional<Course> annuity(Samples samples) {
    Stream<String> texts =
        annuities == null ? Stream.empty() : annuities.candidates(samples).stream();
    return first(
        texts.flatMap(text -> named(text, Annuities.WORDS, 3).stream()),
        known -> multiple(samples, known));
  }

  /** Returns a course of any kind. */
  Optional<Course> any(Samples samples) {
    return simple(samples).or(() -> polynomial(samples));
  }

  /** Returns a polynomial, which later data may share. */
  Optional<Course> polynomial(Samples samples) {
    return Interpolant.of(samples)
        .map(
            fit -> {
              Known known =
                  new Known(
                      fit.shape(),
                      heights(fit.shape()::at),
                      Interpolant.WORDS,
                      Interpolant.WORDS,
                      fit.used(),
                      fit.floor());
              found.put(known.rise(2) / known.rise(1), known);
              return Course.of(
                  0, fit.shape(), samples.size, known.law, known.family, fit.used(), fit.misfit());
            });
  }

  private static <T> Optional<Course> first(
      Stream<T> candidates, Function<T, Optional<Course>> attempt) {
    return candidates.map(attempt).flatMap(Optional::stream).findFirst();
  }

  private Stream<Known> alike(Samples samples) {
    double share = (samples.y[2] - samples.y[0]) / (samples.y[1] - samples.y[0]);
    return Stream.of(found.floorEntry(share), found.ceilingEntry(share))
        .filter(Objects::nonNull)
        .map(Map.Entry::getValue);
  }

  /** Fits a multiple of a shape, or else a constant plus one. */
  private Optional<Course> multiple(Samples samples, Known known) {
    return fit(samples, known.heights, known.used, known.floor, true)
        .or(() -> fit(samples, known.heights, known.used, known.floor, false))
        .map(
            fit ->
                Course.of(
                    fit.value,
                    known.shape,
                    fit.weight,
                    known.law,
                    known.family,
                    known.used,
                    fit.misfit));
  }

  private record Fit(double value, double weight, double misfit) {}

  private static Optional<Fit> fit(
      Samples samples, Vector heights, int used, double floor, boolean isPure) {
    double[] y = samples.y;
    // The larger end has lost the smaller share of itself to rounding.
    int end = Math.abs(y[0]) >= Math.abs(y[1]) ? 0 : 1;
    double weight =
        isPure ? y[end] / heights.get(end) : (y[1] - y[0]) / (heights.get(1) - heights.get(0));
    double value = isPure ? 0 : y[1 - end] - weight * heights.get(1 - end);
    if (!(Math.abs(weight) * heights.norm() <= MOST_CANCELLED * samples.size
        && Math.abs(weight) <= Numbers.MAX_COEFFICIENT)) {
      return Optional.empty();
    }
    return samples.confirm(used, k -> value + weight * heights.get(k), floor).stream()
        .mapToObj(misfit -> new Fit(value, weight, misfit))
        .findAny();
  }

  /** Fits the shape of a family with the shortest p, near one that was computed, that does. */
  private Optional<Course> free(Samples samples, Family family, double computed, int used) {
    DoublePredicate fits =
        p ->
            fit(samples, heights(x -> family.at(p, x)), used, Samples.DOUBLE, used == 2)
                .isPresent();
    if (!Double.isFinite(computed)
        || !fits.test(computed)
        || (used > 2 && isOnlyConfirmedWhereLevel(samples))) {
      return Optional.empty();
    }
    double p =
        IntStream.rangeClosed(1, MOST_DIGITS)
            .mapToDouble(
                digits -> BigDecimal.valueOf(computed).round(new MathContext(digits)).doubleValue())
            .filter(fits)
            .findFirst()
            .orElse(computed);
    return named(family.text(p), family.words(), used)
        .flatMap(
            known -> {
              found.put(known.rise(2) / known.rise(1), known);
              return multiple(samples, known);
            });
  }

  /** Where a steep curve has all but ended, it cannot be told from a floor or a cap. */
  private boolean isOnlyConfirmedWhereLevel(Samples samples) {
    double[] y = samples.y;
    return annuities != null
        && IntStream.range(3, y.length)
            .mapToDouble(k -> (y[k] - y[0]) / (y[1] - y[0]))
            .allMatch(share -> Math.abs(share - 0.5) > 0.5 - Family.LEAST_SHARE);
  }

  /** Fits a constant plus multiples of two common shapes, as in the net effect η − 1/η. */
  private Optional<Course> pair(Samples samples) {
    double[] y = samples.y;
    for (int second = 1; second < Math.min(PAIRED, common.size()); second++) {
      for (Known one : common.subList(0, second)) {
        Known two = common.get(second);
        double determinant = one.rise(1) * two.rise(2) - one.rise(2) * two.rise(1);
        double first = ((y[1] - y[0]) * two.rise(2) - (y[2] - y[0]) * two.rise(1)) / determinant;
        double last = (one.rise(1) * (y[2] - y[0]) - one.rise(2) * (y[1] - y[0])) / determinant;
        OptionalDouble misfit =
            samples.confirm(
                3, k -> y[0] + first * one.rise(k) + last * two.rise(k), Samples.DOUBLE);
        if (misfit.isPresent()
            && Math.abs(first) * one.heights.norm() <= MOST_CANCELLED * samples.size) {
          return Optional.of(
              new Course(
                  y[0] - first * one.heights.get(0) - last * two.heights.get(0),
                  0,
                  List.of(new Course.Part(one.shape, first), new Course.Part(two.shape, last)),
                  "as multiples of " + one.shape + " and " + two.shape,
                  "as sums of powers of x",
                  3,
                  misfit.getAsDouble()));
        }
      }
    }
    return Optional.empty();
  }
}
