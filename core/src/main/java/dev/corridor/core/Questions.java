package dev.corridor.core;

import static java.lang.Double.NEGATIVE_INFINITY;

import dev.corridor.solver.Tolerances;
import java.util.List;

/** What a band says about thresholds and extremes. */
final class Questions {
  private Questions() {}

  /**
   * Returns where f ≤ value, which the upper side proves, or f ≥ value, which the lower side does.
   */
  static Answer compare(Band band, Interval interval, Side prover, double value) {
    if (!Double.isFinite(value)) {
      throw new InputException("a threshold must be a finite number, not " + value);
    }
    List<Band.Cell> cells = band.cells(interval);
    List<Interval> holds = within(cells, prover, value, false);
    List<Interval> fails = within(cells, prover.opposite(), value, true);
    IntervalSet decided = new IntervalSet(holds);
    fails.forEach(decided::add);
    return new Answer(holds, fails, decided.missingFrom(interval));
  }

  /** Returns where the upper side is at most a value, or the lower side at least that value. */
  static List<Interval> within(List<Band.Cell> cells, Side side, double value, boolean strictly) {
    IntervalSet stretches = new IntervalSet();
    for (Band.Cell cell : cells) {
      Polynomial bound = cell.bound(side);
      if (bound != null) {
        double margin = strictly ? Math.ulp(Math.max(bound.norm(), Math.abs(value))) : 0;
        cell.inside(bound.plus(-value).times(-side.outward()).plus(-margin).nonNegative())
            .forEach(stretches::add);
      } else if (side.outward() * cell.infinity(side) < 0) {
        stretches.add(cell.interval());
      }
    }
    return stretches.toList();
  }

  /** Encloses the smallest f, for the lower side, or the largest, for the upper side. */
  static Extreme extreme(Band band, List<Point> points, double tolerance, Side direction) {
    double size = band.typicalSize(tolerance);
    List<Band.Cell> cells = band.cells(band.range());
    double sign = direction.outward();
    double possible = furthest(cells, direction, direction);
    double attained = furthest(cells, direction.opposite(), direction);
    for (Point point : points) {
      // Where a run stopped early, a solved point may be known and no bound around it.
      double sure = point.value() - sign * FinitePart.doubt(point.value(), size);
      if (Double.isFinite(sure) && sign * sure > sign * attained) {
        attained = sure;
      }
    }
    List<Interval> where;
    if (Double.isFinite(attained)) {
      double noise = Tolerances.ROUNDING * Math.max(size, Math.abs(attained));
      where =
          new IntervalSet(within(cells, direction, attained - direction.outward() * noise, true))
              .missingFrom(band.range());
    } else {
      double infinity = attained;
      boolean proved = direction.outward() * infinity > 0;
      where =
          new IntervalSet(
                  cells.stream()
                      .filter(cell -> !proved || cell.infinite() == infinity)
                      .map(Band.Cell::interval)
                      .toList())
              .toList();
    }
    return new Extreme(Math.min(possible, attained), Math.max(possible, attained), where);
  }

  /** Returns how far one side of the band goes in a direction. */
  static double furthest(List<Band.Cell> cells, Side side, Side direction) {
    double sign = direction.outward();
    double furthest = NEGATIVE_INFINITY;
    for (Band.Cell cell : cells) {
      Polynomial bound = cell.bound(side);
      furthest =
          Math.max(furthest, bound == null ? sign * cell.infinity(side) : bound.times(sign).max());
    }
    return sign * furthest + 0.0;
  }
}
