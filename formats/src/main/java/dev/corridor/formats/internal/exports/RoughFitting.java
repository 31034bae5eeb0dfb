package dev.corridor.formats.internal.exports;

import dev.corridor.core.Breaks;
import dev.corridor.core.Interval;
import dev.corridor.core.Shape;
import dev.corridor.formats.internal.model.Names;
import dev.corridor.formats.internal.model.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the course of data that follows no smooth curve to its last digit: it is coarsely rounded,
 * or comes in pieces with kinks and jumps between them.
 */
final class RoughFitting {
  /** So many kinks are confirmed from both sides. The others are taken where two pieces cross. */
  private static final int CONFIRMED_KINKS = 4;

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
  private final Map<Interval, Joint> joints = new LinkedHashMap<>();

  RoughFitting(Alignment alignment, double[] values) {
    this.alignment = alignment;
    this.values = values;
    grid = new Grid(values);
    laws = new Laws(grid, true);
    runs = new Runs(values);
  }

  /** Returns a datum's course, with a misfit that covers the noise which was allowed for. */
  Course of(Mover mover) throws Unsettled {
    double[] y = mover.samples();
    Samples exact = new Samples(grid, y, 0);
    Course simple = laws.simple(exact).orElse(null);
    if (simple != null) {
      return simple;
    }
    Coarseness coarseness = new Coarseness(y);
    double single = Samples.SINGLE * exact.size;
    double noise =
        Math.max(
            Math.max(exact.noise, coarseness.noise()),
            coarseness.isSingle() ? single : Samples.CANCELLED * exact.size);
    Pieces pieces = new Pieces(runs, y, noise);
    if (pieces.isEvident() && pieces.unsettled.isEmpty() && !pieces.hasManySteps()) {
      pieces.joints.forEach(joint -> joints.merge(joint.place(), joint, (old, own) -> old));
      Course course = pieces.course(text -> shapes.computeIfAbsent(text, Shape::parse));
      double misfit =
          IntStream.range(0, y.length)
              .mapToDouble(k -> Math.abs(course.at(values[k]) - y[k]))
              .max()
              .orElseThrow();
      return course.withMisfit(
          misfit <= Samples.DOUBLE * exact.size
              ? 0
              : Math.max(misfit, pieces.error() / 3) / exact.size);
    }
    return laws.any(exact)
        .or(() -> laws.simple(new Samples(grid, y, single, CONFIRMATIONS)))
        .or(
            () ->
                noise > exact.noise
                    ? laws.any(new Samples(grid, y, noise, CONFIRMATIONS))
                    : Optional.empty())
        .or(() -> laws.any(new Samples(grid, y, single, PATIENCE)))
        .orElseThrow(() -> explain(mover, pieces, coarseness));
  }

  /** Returns sentences on the kinks and jumps found, once enough of those are confirmed. */
  List<String> breaks() throws Unsettled {
    List<Joint> jumps = joints.values().stream().filter(Joint::isJump).toList();
    List<Joint> kinks = joints.values().stream().filter(joint -> !joint.isJump()).toList();
    if (kinks.size() + 2 * jumps.size() > Breaks.MOST) {
      throw Unsettled.forGood(
          "the data has "
              + Names.count(kinks.size(), "kink")
              + ", and the limit is "
              + Names.count(Breaks.MOST, "kink")
              + "; bound shorter ranges separately");
    }
    // Where some data jumps, so may any whose pieces happen to cross.
    long wanted = jumps.isEmpty() ? Math.min(CONFIRMED_KINKS, kinks.size()) : kinks.size();
    List<Joint> doubtful =
        kinks.stream()
            .filter(kink -> !kink.wanted().isEmpty())
            .sorted(Comparator.comparingInt(kink -> kink.wanted().size()))
            .toList();
    int confirmed = kinks.size() - doubtful.size();
    if (confirmed < wanted) {
      List<Double> next =
          doubtful.stream()
              .limit(Math.min(CONFIRMED_KINKS, wanted - confirmed))
              .flatMap(kink -> kink.wanted().stream())
              .distinct()
              .toList();
      throw new Unsettled(
          "the data seems to have a kink at "
              + Numbers.format(doubtful.get(0).place().from())
              + ", but it could jump nearby instead",
          next,
          next.size(),
          false);
    }
    return Wording.breaks(
        kinks.stream().map(kink -> kink.place().from()).sorted().toList(),
        confirmed,
        jumps.stream()
            .map(Joint::place)
            .sorted(Comparator.comparingDouble(Interval::from))
            .toList());
  }

  private Unsettled explain(Mover mover, Pieces pieces, Coarseness coarseness) {
    double[] y = mover.samples();
    String subject = mover.describe(alignment);
    double steps = Math.rint(coarseness.span() / coarseness.step());
    boolean hasEvenSteps =
        Double.isFinite(steps)
            && coarseness.distinct() > Pieces.MOST_JUMPS + 1
            && coarseness.step() > 4 * coarseness.noise()
            && hasLanding(y);
    if (hasEvenSteps || pieces.hasManySteps()) {
      return Unsettled.forGood(
          subject
              + " is a staircase, with "
              + (hasEvenSteps
                  ? "about "
                      + Numbers.format(steps)
                      + " steps of "
                      + Numbers.format(Probes.shortest(coarseness.step(), 1e-6 * coarseness.step()))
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
      double step = NEIGHBOUR * grid.range.width();
      next.add(0, Probes.odd(grid.x[2] + step, new Interval(0, step)));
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
