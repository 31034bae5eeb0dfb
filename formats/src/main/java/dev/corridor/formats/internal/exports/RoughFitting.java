package dev.corridor.formats.internal.exports;

import dev.corridor.core.Breaks;
import dev.corridor.core.Interval;
import dev.corridor.core.Shape;
import dev.corridor.formats.internal.model.Names;
import dev.corridor.formats.internal.model.Numbers;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the course of data that follows no smooth curve to its last digit: it is coarsely rounded,
 * or comes in pieces with kinks and jumps between them.
 */
final class RoughFitting {
  /** The samples that must confirm a fit to noise that is only suspected. */
  private static final int CONFIRMATIONS = 2;

  /** The same for a polynomial in single precision, which more exports might make exact instead. */
  private static final int PATIENCE = 8;

  /** Where fits stop gaining, one export is made this near to another, to show steps and chance. */
  private static final double NEIGHBOUR = 1e-4;

  /** A datum is erratic if it changes by this share of its span between such neighbours. */
  private static final double ERRATIC = 0.02;

  /** From this many exports on, a smooth curve would mostly have been found. */
  private static final int MANY = 9;

  /** The exports that a kink or a jump is likely to take. */
  private static final int FOR_A_BREAK = 10;

  /** So many exports across the range show whether a staircase has too many steps to seek. */
  private static final int TO_COUNT_STEPS = 14;

  private final Alignment alignment;
  private final double[] values;
  private final Grid grid;
  private final Laws laws;
  private final Runs runs;
  private final Map<String, Shape> shapes = new HashMap<>();
  private final Map<Vector, Fit> known = new HashMap<>();
  private final Set<Interval> jumps = new HashSet<>();
  private final Kinks kinks;

  private record Fit(Course course, List<Kink> kinks) {}

  RoughFitting(Alignment alignment, double[] values) {
    this.alignment = alignment;
    this.values = values;
    grid = new Grid(values);
    laws = new Laws(grid, true);
    runs = new Runs(values);
    kinks = new Kinks(alignment.names());
  }

  /** Returns a datum's course, with a misfit that covers the noise which was allowed for. */
  Course of(Mover mover) throws Unsettled {
    Vector samples = Vector.of(mover.samples());
    Fit fit = known.get(samples);
    if (fit == null) {
      fit = fit(mover);
      known.put(samples, fit);
    }
    // Data with the same samples may still be of different kinds, and differ between them.
    fit.kinks.forEach(kink -> kinks.add(mover, kink));
    return fit.course;
  }

  private Fit fit(Mover mover) throws Unsettled {
    double[] y = mover.samples();
    Samples exact = new Samples(grid, y, 0);
    Course simple = laws.simple(exact).orElse(null);
    if (simple != null) {
      return new Fit(simple, List.of());
    }
    Coarseness coarseness = new Coarseness(y);
    double single = Samples.SINGLE * exact.size;
    double noise =
        Math.max(
            Math.max(exact.noise, coarseness.noise()),
            coarseness.isSingle() ? single : Samples.CANCELLED * exact.size);
    Pieces pieces = new Pieces(runs, y, noise);
    if (pieces.isEvident() && pieces.unsettled.isEmpty() && !pieces.hasManySteps()) {
      pieces.joints.stream().filter(Joint::isJump).map(Joint::place).forEach(jumps::add);
      Course course = pieces.course(text -> shapes.computeIfAbsent(text, Shape::parse));
      double misfit =
          IntStream.range(0, y.length)
              .mapToDouble(k -> Math.abs(course.at(values[k]) - y[k]))
              .max()
              .orElseThrow();
      return new Fit(
          course.withMisfit(
              misfit <= Samples.DOUBLE * exact.size
                  ? 0
                  : Math.max(misfit, pieces.error() / 3) / exact.size),
          pieces.kinks());
    }
    return laws.polynomial(exact)
        .or(() -> laws.simple(new Samples(grid, y, single, CONFIRMATIONS)))
        .or(
            () ->
                noise > exact.noise
                    ? laws.any(new Samples(grid, y, noise, CONFIRMATIONS))
                    : Optional.empty())
        .or(() -> laws.any(new Samples(grid, y, single, PATIENCE)))
        .map(course -> new Fit(course, List.of()))
        .orElseThrow(() -> explain(mover, pieces, coarseness));
  }

  /** Returns sentences on the kinks and jumps found, once enough of those are confirmed. */
  List<String> breaks() throws Unsettled {
    List<Double> places = kinks.places();
    if (places.size() + 2 * jumps.size() > Breaks.MOST) {
      throw Unsettled.forGood(
          "the data has "
              + Names.count(places.size(), "kink")
              + ", and the limit is "
              + Names.count(Breaks.MOST, "kink")
              + "; bound shorter ranges separately");
    }
    // Where some data jumps, so may any whose pieces happen to cross.
    kinks.requireConfirmed(!jumps.isEmpty());
    return Wording.breaks(
        places,
        kinks.confirmed(),
        jumps.stream().sorted(Comparator.comparingDouble(Interval::from)).toList());
  }

  private Unsettled explain(Mover mover, Pieces pieces, Coarseness coarseness) {
    double[] y = mover.samples();
    String subject = mover.describe(alignment);
    double step = coarseness.step();
    double steps = Math.rint(coarseness.span() / step);
    boolean hasEvenSteps =
        Double.isFinite(steps)
            && coarseness.distinct() > Pieces.MOST_JUMPS + 1
            && step > 4 * coarseness.noise(step)
            && hasLanding(y);
    if (hasEvenSteps || pieces.hasManySteps()) {
      return Unsettled.forGood(
          subject
              + " is a staircase, with "
              + (hasEvenSteps
                  ? "about "
                      + Numbers.format(steps)
                      + " steps of "
                      + Numbers.format(Probes.shortest(step, 1e-6 * step))
                  : "more than " + Pieces.MOST_JUMPS + " steps")
              + "; export it without rounding, or bound ranges that have at most "
              + Pieces.MOST_JUMPS);
    }
    boolean isErratic = isErratic(y, coarseness.span());
    if (hasLanding(y) && values.length < TO_COUNT_STEPS) {
      return new Unsettled(
          subject + " is level in places, and may be a staircase",
          grid.next(2),
          FOR_A_BREAK,
          isErratic);
    }
    if (pieces.unsettled.isPresent()) {
      return new Unsettled(
          subject
              + " has a jump or a kink "
              + between(pieces.unsettled.get())
              + ", and "
              + (pieces.needed.isEmpty()
                  ? "follows no curve there; bound the two sides separately"
                  : "the exports do not show where"),
          pieces.needed,
          FOR_A_BREAK,
          isErratic);
    }
    String cause =
        "the parameter does not enter linearly: "
            + subject
            + (values.length < MANY
                ? " is " + mover.inExports(values) + ", and no shape is confirmed"
                : " follows no curve that "
                    + values.length
                    + " exports confirm. It may have a jump, a kink or a pole nearby, most likely "
                    + between(Roughness.roughest(values, y)));
    if (values.length > Interpolant.MOST_USED + 1) {
      return Unsettled.forGood(cause + "; bound shorter ranges separately");
    }
    int count = Math.max(2, Math.min(values.length - 1, 6));
    List<Double> next = new ArrayList<>(grid.next(count));
    if (neighbours().findAny().isEmpty() && Roughness.defiesPolynomials(grid, y)) {
      double beside = NEIGHBOUR * grid.range.width();
      next.add(0, Probes.odd(grid.x[2] + beside, new Interval(0, beside)));
    }
    return new Unsettled(cause, next, count, isErratic);
  }

  /**
   * Whether two neighbours are equal, and neither the least nor the most, as a floor or cap would
   * be.
   */
  private static boolean hasLanding(double[] y) {
    DoubleSummaryStatistics all = DoubleStream.of(y).summaryStatistics();
    return IntStream.range(1, y.length)
        .anyMatch(k -> y[k] == y[k - 1] && all.getMin() < y[k] && y[k] < all.getMax());
  }

  private boolean isErratic(double[] y, double span) {
    return neighbours().anyMatch(k -> Math.abs(y[k] - y[k - 1]) > ERRATIC * span);
  }

  /** Returns the exports that are right beside the one before. */
  private IntStream neighbours() {
    return IntStream.range(1, values.length)
        .filter(k -> values[k] - values[k - 1] <= 2 * NEIGHBOUR * grid.range.width());
  }

  private static String between(Interval place) {
    return "between " + Numbers.format(place.from()) + " and " + Numbers.format(place.to());
  }
}
