package dev.corridor.core;

import dev.corridor.solver.Tolerances;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A band without the places where the model has no optimum, and the extremes of f on what is left.
 * {@link Effect} presents them.
 */
public final class FinitePart {
  /**
   * The share of the range, next to such a place, within which a missing bound belongs to its edge.
   */
  private static final double EDGE = 1e-3;

  private final Result result;
  private final Band band;
  private final IntervalSet nearEdges = new IntervalSet();
  private final List<Interval> leftOut;
  private final List<Band.Cell> cells = new ArrayList<>();

  FinitePart(Result result) {
    this.result = result;
    band = result.toBand();
    double reach = EDGE * result.range().width();
    Stream.of(
            result.infeasible().stream(),
            result.unbounded().stream(),
            result.points().stream()
                .filter(point -> Double.isInfinite(point.value()))
                .map(point -> at(point.lambda())))
        .flatMap(Function.identity())
        .forEach(place -> nearEdges.add(new Interval(place.from() - reach, place.to() + reach)));
    List<Band.Cell> all = band.cells(result.range());
    leftOut =
        new IntervalSet(
                all.stream().filter(cell -> cell.gap() == null).map(Band.Cell::interval).toList())
            .toList().stream().filter(nearEdges::contains).toList();
    IntervalSet dropped = new IntervalSet(leftOut);
    all.stream()
        .filter(cell -> cell.infinite() == 0 && !dropped.contains(cell.interval()))
        .forEach(cells::add);
    // A piece on a single point is in no cell.
    Stream.of(Side.values())
        .flatMap(side -> result.pieces(side).stream())
        .flatMap(piece -> Stream.of(piece.interval().from(), piece.interval().to()))
        .distinct()
        .map(lambda -> band.cell(at(lambda)))
        .filter(cell -> cell.infinite() == 0 && cell.gap() != null)
        .forEach(cells::add);
  }

  private static Interval at(double lambda) {
    return new Interval(lambda, lambda);
  }

  /** Returns how far a solved value may be from f. */
  public static double doubt(double value, double typicalSize) {
    return Tolerances.AGREEMENT * Math.max(typicalSize, Math.abs(value));
  }

  boolean isEmpty() {
    return cells.isEmpty() && solved().isEmpty();
  }

  List<Interval> leftOut() {
    return leftOut;
  }

  private List<Point> solved() {
    return result.points().stream().filter(point -> Double.isFinite(point.value())).toList();
  }

  /** Encloses the smallest f, for the lower side, or the largest. */
  Extreme extreme(Side direction) {
    double sign = direction.outward();
    double size = band.typicalSize(result.tolerance());
    // Only with both bounds is f known to be finite.
    List<Band.Cell> enclosed = cells.stream().filter(cell -> cell.gap() != null).toList();
    double attained = sign * Questions.furthest(enclosed, direction.opposite(), direction);
    double possible = sign * Questions.furthest(cells, direction, direction);
    IntervalSet covered = new IntervalSet(cells.stream().map(Band.Cell::interval).toList());
    for (Point point : solved()) {
      attained = Math.max(attained, sign * point.value() - doubt(point.value(), size));
      if (!covered.contains(point.lambda())) {
        possible = Math.max(possible, sign * point.value() + doubt(point.value(), size));
      }
    }
    double least = attained - Tolerances.ROUNDING * Math.max(size, Math.abs(attained));
    IntervalSet ruledOut =
        new IntervalSet(
            Double.isFinite(least)
                ? Questions.within(cells, direction, sign * least, true)
                : List.of());
    IntervalSet where = new IntervalSet();
    covered.toList().forEach(stretch -> ruledOut.missingFrom(stretch).forEach(where::add));
    solved().stream()
        .filter(point -> sign * point.value() >= least)
        .forEach(point -> where.add(at(point.lambda())));
    double furthest = sign * Math.max(possible, attained);
    return new Extreme(
        Math.min(furthest, sign * attained), Math.max(furthest, sign * attained), where.toList());
  }

  /**
   * An extreme at the edge of an infeasible or unbounded place does not count: that place is
   * reported itself.
   */
  boolean isInside(Extreme extreme, Side direction) {
    double sign = direction.outward();
    double attained = direction == Side.LOWER ? extreme.atMost() : extreme.atLeast();
    if (!Double.isFinite(attained)
        || extreme.where().stream().anyMatch(place -> !nearEdges.touching(place).isEmpty())) {
      return false;
    }
    double margin = 2 * doubt(attained, band.typicalSize(result.tolerance()));
    return DoubleStream.of(result.range().from(), result.range().to())
        .filter(end -> !nearEdges.contains(end))
        .allMatch(end -> sign * (attained - boundAt(end, direction)) > margin);
  }

  private double boundAt(double lambda, Side side) {
    return solved().stream()
        .filter(point -> point.lambda() == lambda)
        .mapToDouble(Point::value)
        .findAny()
        .orElse(band.at(side, lambda));
  }
}
