package dev.corridor.formats.internal.exports;

import dev.corridor.core.InputException;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the course of every datum that moves. */
final class Fitting {
  /** Writers with a fixed number of decimals keep at least this many; CBC keeps five. */
  private static final int FEWEST_DECIMALS = 5;

  /** A fit is off by at most about this many times as much between its samples as at them. */
  private static final double BETWEEN = 3;

  private final Alignment alignment;
  private final double[] values;
  private final Grid grid;
  private final List<Mover> movers;

  /**
   * The size up to which a datum is a 0 that was computed by cancellation, in whatever units the
   * model has.
   */
  private final double dust;

  Fitting(Alignment alignment, double[] values, List<Mover> movers) {
    this.alignment = alignment;
    this.values = values;
    this.movers = movers;
    grid = new Grid(values);
    LinearProgram data = alignment.names().data();
    dust =
        Samples.CANCELLED
            * DoubleStream.of(
                    data.cost().norm(),
                    data.rows().largest(),
                    IntStream.range(0, data.matrix().entries())
                        .mapToDouble(k -> Math.abs(data.matrix().value(k)))
                        .max()
                        .orElse(0))
                .filter(size -> size > 0)
                .reduce(1, Math::min);
  }

  /** Returns the lines through two exports. */
  List<Course> lines() {
    return movers.stream().map(this::line).toList();
  }

  private Course line(Mover mover) {
    return Course.line(grid.range, mover.samples()[0], mover.samples()[values.length - 1], 0)
        .orElseThrow(
            () ->
                new InputException(
                    "the range "
                        + grid.range
                        + " is too narrow for its distance from 0 to fit "
                        + mover.describe(alignment)
                        + "; shift or rescale the parameter"));
  }

  /** Returns the shapes that two exports give away, and lines for the rest. */
  List<Course> guessed() throws Unsettled {
    Giveaway giveaway = new Giveaway(grid, movers.stream().map(Mover::samples).toList());
    Map<Vector, Optional<Giveaway.Match>> known = new HashMap<>();
    List<Optional<Giveaway.Match>> matches =
        movers.stream()
            .map(
                mover ->
                    known.computeIfAbsent(
                        Vector.of(mover.samples()), unused -> giveaway.match(samples(mover, 0))))
            .toList();
    Set<String> sure =
        known.values().stream()
            .flatMap(Optional::stream)
            .filter(Giveaway.Match::isSure)
            .map(match -> match.course().law())
            .collect(Collectors.toSet());
    List<Course> courses = new ArrayList<>();
    OptionalInt doubtful = OptionalInt.empty();
    boolean allArePowers = true;
    for (int k = 0; k < movers.size(); k++) {
      Optional<Giveaway.Match> match = matches.get(k);
      boolean isTaken = match.isPresent() && sure.contains(match.get().course().law());
      courses.add(isTaken ? match.get().course() : line(movers.get(k)));
      if (!isTaken && match.filter(Giveaway.Match::isCommon).isPresent()) {
        doubtful = OptionalInt.of(doubtful.orElse(k));
      } else if (!isTaken) {
        allArePowers = allArePowers && giveaway.isPlainLine(samples(movers.get(k), 0));
      }
    }
    if (doubtful.isPresent() && allArePowers) {
      int k = doubtful.getAsInt();
      throw Unsettled.needingExports(
          "two exports cannot tell whether "
              + movers.get(k).describe(alignment)
              + ", which is "
              + movers.get(k).inExports(values)
              + ", moves "
              + matches.get(k).orElseThrow().course().law()
              + " or linearly. If you know that it is linear, give --linear",
          grid,
          1);
    }
    return courses;
  }

  /** The course of each datum, and sentences on the kinks and jumps among them. */
  record Found(List<Course> courses, List<String> breaks) {}

  /**
   * Returns the courses that three or more exports confirm.
   *
   * @param asReleased whether to know only the shapes of the first releases
   */
  Found confirmed(boolean asReleased) throws Unsettled {
    List<Course> courses = smooth(0, asReleased);
    double leastNoise = courses.size() < movers.size() ? fixedNoise() : 0;
    if (leastNoise > 0) {
      courses = smooth(leastNoise, asReleased);
    }
    if (courses.size() == movers.size()) {
      return new Found(withErrors(courses), List.of());
    }
    // This refuses a range that is too narrow for any fit.
    Course unused = line(movers.get(courses.size()));
    if (asReleased) {
      throw Unsettled.needingExports("no shape is confirmed", grid, 1);
    }
    RoughFitting rough = new RoughFitting(alignment, values);
    List<Course> found = new ArrayList<>();
    for (Mover mover : movers) {
      found.add(Vector.of(mover.samples()).norm() <= dust ? line(mover) : rough.of(mover));
    }
    return new Found(withErrors(found), rough.breaks());
  }

  /**
   * A datum that is off its course at all has been rounded, in the samples that the course goes
   * through as well, and is so wherever it would be exported.
   */
  private List<Course> withErrors(List<Course> courses) {
    Map<Vector, Course> known = new HashMap<>();
    return IntStream.range(0, movers.size())
        .mapToObj(
            k ->
                courses.get(k).misfit() <= Samples.CANCELLED
                    ? courses.get(k)
                    : known.computeIfAbsent(
                        Vector.of(movers.get(k).samples()),
                        unused ->
                            withError(courses.get(k), new Coarseness(movers.get(k).samples()))))
        .toList();
  }

  private Course withError(Course course, Coarseness coarseness) {
    double noise =
        Math.max(
            course.misfit(),
            Math.max(
                coarseness.isSingle() ? Samples.SINGLE : 0,
                Math.max(coarseness.noise(), coarseness.lastDigit()) / coarseness.size()));
    return course.withMisfit(
        BETWEEN * course.misfit() + noise * (BETWEEN + grid.magnification(course.used())));
  }

  /** Stops at the first datum that has no course. */
  private List<Course> smooth(double leastNoise, boolean asReleased) {
    Laws laws = new Laws(grid, !asReleased);
    Map<Vector, Optional<Course>> known = new HashMap<>();
    return movers.stream()
        .map(
            mover ->
                known.computeIfAbsent(
                    Vector.of(mover.samples()),
                    unused ->
                        Vector.of(mover.samples()).norm() <= dust
                            ? Optional.of(line(mover))
                            : laws.any(samples(mover, leastNoise))))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  /**
   * Returns half a unit in the last decimal that any moving number has, if a writer may have
   * stopped there.
   */
  private double fixedNoise() {
    int decimals =
        movers.stream()
            .mapToInt(mover -> new Coarseness(mover.samples()).decimals())
            .max()
            .orElse(0);
    return decimals < FEWEST_DECIMALS ? 0 : Math.pow(10, -decimals) / 2;
  }

  private Samples samples(Mover mover, double leastNoise) {
    return new Samples(grid, mover.samples(), leastNoise);
  }
}
