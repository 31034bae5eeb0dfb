package dev.corridor.core;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is known about f on a range, growing as pieces arrive. Not safe for concurrent change.
 */
public final class Band {
  private final Sense sense;
  private final Interval range;
  private final Envelope lower = new Envelope(Side.LOWER);
  private final Envelope upper = new Envelope(Side.UPPER);
  private final IntervalSet infeasible = new IntervalSet();
  private final IntervalSet unbounded = new IntervalSet();

  /**
   * A stretch on which each side is one polynomial or absent.
   *
   * @param infinite f itself where it is proved infinite, and otherwise 0
   */
  public record Cell(
      Interval interval, @Nullable Piece lower, @Nullable Piece upper, double infinite) {
    public @Nullable Piece piece(Side side) {
      return side == Side.LOWER ? lower : upper;
    }

    /** Returns one side's polynomial, or null where that side is infinite. */
    public @Nullable Polynomial bound(Side side) {
      Piece piece = piece(side);
      return piece == null || infinite != 0 ? null : piece.on(interval);
    }

    /** Returns the value of a side that has no polynomial. */
    double infinity(Side side) {
      return infinite != 0 ? infinite : side.outward() * POSITIVE_INFINITY;
    }

    /** Returns upper − lower, or null where a side is missing. */
    public @Nullable Polynomial gap() {
      if (infinite != 0) {
        return Polynomial.of(0);
      }
      return lower == null || upper == null ? null : upper.on(interval).minus(lower.on(interval));
    }

    /** Maps stretches of t to λ, rounding inwards. */
    public List<Interval> inside(List<Interval> shares) {
      List<Interval> stretches = new ArrayList<>();
      for (Interval t : shares) {
        double from = t.from() == 0 ? interval.from() : Math.nextUp(interval.at(t.from()));
        double to = t.to() == 1 ? interval.to() : Math.nextDown(interval.at(t.to()));
        if (from <= to) {
          stretches.add(new Interval(from, to));
        }
      }
      return stretches;
    }
  }

  /** Creates a band that knows nothing yet. */
  public Band(Sense sense, Interval range) {
    this.sense = sense;
    this.range = range;
  }

  public Interval range() {
    return range;
  }

  /** Adds a piece, and returns whether it tightens the band anywhere. */
  public boolean add(Side side, Piece piece) {
    return envelope(side).add(piece);
  }

  public void addInfeasible(Interval stretch) {
    infeasible.add(stretch);
  }

  public void addUnbounded(Interval stretch) {
    unbounded.add(stretch);
  }

  /** Returns the pieces that are the best of their side somewhere. */
  public List<Piece> pieces(Side side) {
    return envelope(side).pieces();
  }

  public List<Interval> infeasible() {
    return infeasible.toList();
  }

  public List<Interval> unbounded() {
    return unbounded.toList();
  }

  /** Returns whether all of an interval is proved infeasible. */
  public boolean isInfeasible(Interval interval) {
    return infeasible.contains(interval);
  }

  /** Returns whether all of an interval is proved unbounded. */
  public boolean isUnbounded(Interval interval) {
    return unbounded.contains(interval);
  }

  /**
   * Returns a size to measure errors in f against where f itself is near 0, for use when the
   * program is not at hand: the median size of a piece, or the spread that a tolerance usually
   * stands for.
   */
  public double typicalSize(double tolerance) {
    double[] sizes =
        Stream.concat(lower.pieces().stream(), upper.pieces().stream())
            .mapToDouble(piece -> piece.polynomial().norm())
            .sorted()
            .toArray();
    return Math.max(
        sizes.length == 0 ? 0 : sizes[sizes.length / 2],
        Double.isFinite(tolerance) ? 100 * tolerance : 0);
  }

  private Envelope envelope(Side side) {
    return side == Side.LOWER ? lower : upper;
  }

  private double infiniteOn(Interval interval) {
    if (infeasible.contains(interval)) {
      return sense.sign() * POSITIVE_INFINITY;
    }
    return unbounded.contains(interval) ? sense.sign() * NEGATIVE_INFINITY : 0;
  }

  /** Returns one side's bound at a λ, which is infinite where there is none. */
  public double at(Side side, double lambda) {
    double infinite = infiniteOn(new Interval(lambda, lambda));
    return infinite != 0 ? infinite : envelope(side).at(lambda);
  }

  /** Cuts an interval into cells. */
  public List<Cell> cells(Interval interval) {
    if (interval.width() == 0) {
      return List.of(cell(interval));
    }
    TreeSet<Double> ends = new TreeSet<>(List.of(interval.to()));
    lower.collectEnds(interval, ends);
    upper.collectEnds(interval, ends);
    for (IntervalSet proved : List.of(infeasible, unbounded)) {
      for (Interval stretch : proved.touching(interval)) {
        ends.add(stretch.from());
        ends.add(stretch.to());
      }
    }
    List<Cell> cells = new ArrayList<>();
    double from = interval.from();
    for (double to : ends.subSet(from, false, interval.to(), true)) {
      cells.add(cell(new Interval(from, to)));
      from = to;
    }
    return cells;
  }

  /** Returns the cell on a single point, or on an interval that {@link #cells} would not cut. */
  public Cell cell(Interval interval) {
    return new Cell(interval, lower.on(interval), upper.on(interval), infiniteOn(interval));
  }

  /** Returns the largest upper − lower, which is infinite if a side is missing anywhere. */
  public double largestGap(Interval interval) {
    double largest = 0;
    for (Cell cell : cells(interval)) {
      Polynomial gap = cell.gap();
      largest = Math.max(largest, gap == null ? POSITIVE_INFINITY : gap.max());
    }
    return largest;
  }

  /** Returns the parts of an interval where the gap exceeds a tolerance. */
  public List<Interval> open(Interval interval, double tolerance) {
    IntervalSet closed = new IntervalSet();
    for (Cell cell : cells(interval)) {
      Polynomial gap = cell.gap();
      if (gap != null) {
        cell.inside(gap.times(-1).plus(tolerance).nonNegative()).forEach(closed::add);
      }
    }
    return closed.missingFrom(interval);
  }

  /**
   * Returns where f ≤ value, which the upper side proves, or f ≥ value, which the lower side does.
   */
  public Answer compare(Interval interval, Side prover, double value) {
    return Questions.compare(this, interval, prover, value);
  }

  /** Returns the share of the range that is within a tolerance, infeasible or unbounded. */
  public double closedShare(double tolerance) {
    List<Interval> open = open(range, tolerance);
    if (range.width() == 0) {
      return open.isEmpty() ? 1 : 0;
    }
    return Math.max(0, 1 - open.stream().mapToDouble(Interval::width).sum() / range.width());
  }
}
