package dev.corridor.bounds.integer.internal.tree;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.method.Task;
import dev.corridor.toolkit.Accuracy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a tree has to prove: a little less than a tolerance below the band's upper bound, as a line
 * on each of some cells. It is +∞ where no solution is known, and −∞ on the sliver beside a jump,
 * where nothing better than the lower side of the jump could be proved.
 */
final class Target {
  /** The share of the tolerance that is used. The rest is for the lines' error and for margins. */
  private static final double DEPTH = 0.95;

  /** How far a line may be from the upper bound, in tolerances. */
  private static final double ERROR = 0.015;

  /** A jump of more than this many tolerances gets a sliver. */
  private static final double LEAP = 0.5;

  /** The width of a sliver, in resolutions. The run refines nothing so narrow beside a jump. */
  private static final double SLIVER = 0.78;

  /** No tolerance below this share of the objective's size is sought. */
  private static final double FINEST = 1e-7;

  /** The share that is sought where the task has no tolerance. */
  private static final double UNASKED = 1e-2;

  private static final int FIRST_SAMPLES = 16;
  private static final int MOST_SAMPLES = 1500;
  private static final int MOST_WIDENINGS = 8;
  private static final double WIDER = 16;

  final double tolerance;
  final List<Cell> cells = new ArrayList<>();
  private final DoubleUnaryOperator upper;
  private final double narrowest;
  private final List<Sample> samples = new ArrayList<>();

  /** The target on an interval. */
  record Cell(Interval interval, double start, double end) {
    double at(double lambda) {
      return start == end ? start : start + interval.share(lambda) * (end - start);
    }

    Cell on(Interval other) {
      return new Cell(other, at(other.from()), at(other.to()));
    }

    boolean isSliver() {
      return start == NEGATIVE_INFINITY;
    }

    /** Returns the part that an interval shares with this, unless they only touch. */
    Optional<Interval> overlap(Interval other) {
      return interval.intersect(other).filter(part -> part.width() > 0 || other.width() == 0);
    }
  }

  private record Sample(double lambda, double value) {}

  /**
   * Follows an upper bound. Where that is too wild for a tolerance, as beside a pole, a wider one
   * is aimed for.
   */
  static Target of(Task task, DoubleUnaryOperator upper) {
    Interval interval = task.interval();
    double resolution = task.resolution();
    double size = upper.applyAsDouble(interval.middle());
    double finest =
        (task.tolerance() > 0 ? FINEST : UNASKED)
            * Accuracy.objectiveSize(Double.isFinite(size) ? size : 0);
    double tolerance = Math.max(finest, task.tolerance());
    Target target = new Target(upper, interval, tolerance, resolution);
    for (int k = 0; k < MOST_WIDENINGS && target.samples.size() >= MOST_SAMPLES; k++) {
      target = new Target(upper, interval, WIDER * target.tolerance, resolution);
    }
    target.makeCells(interval, resolution);
    return target;
  }

  private Target(
      DoubleUnaryOperator upper, Interval interval, double tolerance, double resolution) {
    this.upper = upper;
    this.tolerance = tolerance;
    narrowest = resolution / 64;
    samples.add(sample(interval.from()));
    for (Interval part :
        interval.width() > narrowest ? interval.split(FIRST_SAMPLES) : List.of(interval)) {
      sampleUpTo(sample(part.to()));
    }
  }

  private void makeCells(Interval interval, double resolution) {
    for (int from = 0, to; from < samples.size() - 1; from = to) {
      to = from + 1;
      while (to + 1 < samples.size() && isStraight(from, to + 1)) {
        to++;
      }
      add(samples.get(from), samples.get(to));
    }
    for (int k = 1; k < samples.size(); k++) {
      Sample left = samples.get(k - 1);
      Sample right = samples.get(k);
      if (right.lambda - left.lambda <= narrowest
          && Math.abs(right.value - left.value) > LEAP * tolerance) {
        double width = SLIVER * resolution;
        Interval sliver =
            left.value < right.value
                ? new Interval(left.lambda, left.lambda + width)
                : new Interval(right.lambda - width, right.lambda);
        sliver.intersect(interval).filter(part -> !part.equals(interval)).ifPresent(this::exempt);
      }
    }
  }

  private Sample sample(double lambda) {
    return new Sample(lambda, upper.applyAsDouble(lambda));
  }

  /** Adds samples after the last until straight lines join them, or a jump has been located. */
  private void sampleUpTo(Sample right) {
    Sample left = samples.get(samples.size() - 1);
    double lambda = (left.lambda + right.lambda) / 2;
    if (right.lambda - left.lambda > narrowest
        && left.lambda < lambda
        && lambda < right.lambda
        && samples.size() < MOST_SAMPLES) {
      Sample middle = sample(lambda);
      if (!liesBetween(left, middle, right)) {
        sampleUpTo(middle);
        sampleUpTo(right);
        return;
      }
    }
    samples.add(right);
  }

  private boolean liesBetween(Sample left, Sample middle, Sample right) {
    if (!Double.isFinite(left.value + middle.value + right.value)) {
      return left.value == middle.value && middle.value == right.value;
    }
    double t = (middle.lambda - left.lambda) / (right.lambda - left.lambda);
    return Math.abs(left.value + t * (right.value - left.value) - middle.value)
        <= ERROR * tolerance;
  }

  private boolean isStraight(int from, int to) {
    return IntStream.range(from + 1, to)
        .allMatch(k -> liesBetween(samples.get(from), samples.get(k), samples.get(to)));
  }

  /** A cell that holds a jump takes its higher side. */
  private void add(Sample left, Sample right) {
    Interval interval = new Interval(left.lambda, right.lambda);
    double depth = DEPTH * tolerance;
    boolean isJump = interval.width() <= narrowest || !Double.isFinite(left.value + right.value);
    double higher = Math.max(left.value, right.value) - depth;
    cells.add(
        isJump
            ? new Cell(interval, higher, higher)
            : new Cell(interval, left.value - depth, right.value - depth));
  }

  private void exempt(Interval sliver) {
    List<Cell> old = List.copyOf(cells);
    cells.clear();
    for (Cell cell : old) {
      Interval own = cell.interval;
      if (own.from() < sliver.from()) {
        cells.add(cell.on(new Interval(own.from(), Math.min(own.to(), sliver.from()))));
      }
      if (own.from() <= sliver.from() && sliver.from() < own.to() && sliver.width() > 0) {
        cells.add(new Cell(sliver, NEGATIVE_INFINITY, NEGATIVE_INFINITY));
      }
      if (sliver.to() < own.to()) {
        cells.add(cell.on(new Interval(Math.max(own.from(), sliver.to()), own.to())));
      }
    }
  }

  /** Returns the target at one end of an interval, as it is seen from inside. */
  double atEnd(Interval interval, boolean isStart) {
    double value = NEGATIVE_INFINITY;
    for (Cell cell : cells) {
      if (cell.overlap(interval).isPresent()) {
        value = cell.at(isStart ? interval.from() : interval.to());
        if (isStart) {
          break;
        }
      }
    }
    return value;
  }

  /** Returns the highest target on an interval, perhaps among the finite ones only. */
  double highest(Interval interval, boolean finiteOnly) {
    double highest = NEGATIVE_INFINITY;
    for (Cell cell : cells) {
      Interval part = cell.overlap(interval).orElse(null);
      if (part != null && !(finiteOnly && cell.start == POSITIVE_INFINITY)) {
        highest = Math.max(highest, Math.max(cell.at(part.from()), cell.at(part.to())));
      }
    }
    return highest;
  }

  /** Returns the most by which a bound is below the target; at most 0 if it is enough. */
  double shortfall(Parabola bound) {
    double most = NEGATIVE_INFINITY;
    if (bound.floor() == POSITIVE_INFINITY) {
      return most;
    }
    for (Cell cell : cells) {
      Interval part = cell.isSliver() ? null : cell.overlap(bound.interval()).orElse(null);
      if (part != null) {
        most = Math.max(most, bound.shortfall(part, cell.at(part.from()), cell.at(part.to())));
      }
    }
    return most;
  }

  boolean jumpsAtAnEnd() {
    return cells.get(0).isSliver() || cells.get(cells.size() - 1).isSliver();
  }

  /** Returns the edge of a sliver that is inside an interval and nearest to its middle. */
  Optional<Double> edgeInside(Interval interval) {
    return cells.stream()
        .filter(Cell::isSliver)
        .flatMap(cell -> Stream.of(cell.interval.from(), cell.interval.to()))
        .filter(edge -> interval.from() < edge && edge < interval.to())
        .min(Comparator.comparingDouble(edge -> Math.abs(edge - interval.middle())));
  }
}
