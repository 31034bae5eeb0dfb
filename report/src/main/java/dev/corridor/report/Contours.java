package dev.corridor.report;

import dev.corridor.core.BoundedSurface;
import dev.corridor.core.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The middle of a surface's bounds on a grid, cut at some levels into shapes for a figure. */
final class Contours {
  private static final int STEPS = 100;

  /** Values this many times further apart than all but the outermost mean a pole. */
  private static final double POLE = 5;

  private static final double TAIL = 0.02;

  private final double[][] values = new double[STEPS + 1][STEPS + 1];
  private final Interval window;

  /**
   * The part that is at or above a level, in a figure's coordinates.
   *
   * @param label a point on the line, if there is any
   */
  record Cut(String area, String line, Optional<Corner> label) {}

  record Corner(double x, double y, double value) {
    @Override
    public String toString() {
      return Markup.coordinate(x) + " " + Markup.coordinate(y);
    }
  }

  Contours(BoundedSurface map) {
    for (int row = 0; row <= STEPS; row++) {
      double second = map.second().range().at((double) row / STEPS);
      for (int column = 0; column <= STEPS; column++) {
        double first = map.first().range().at((double) column / STEPS);
        values[row][column] = map.lower(first, second) / 2 + map.upper(first, second) / 2;
      }
    }
    double[] sorted =
        Stream.of(values)
            .flatMapToDouble(DoubleStream::of)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int last = sorted.length - 1;
    int tail = (int) (TAIL * sorted.length);
    boolean hasPole =
        last > 0
            && sorted[last - tail] - sorted[tail] > map.tolerance()
            && sorted[last] - sorted[0] > POLE * (sorted[last - tail] - sorted[tail]);
    window =
        last < 0
            ? new Interval(0, 0)
            : hasPole
                ? new Interval(sorted[tail], sorted[last - tail])
                : new Interval(sorted[0], sorted[last]);
  }

  /** Returns the values to spread the colours over. */
  Interval window() {
    return window;
  }

  Cut cut(double level, Axis x, Axis y) {
    StringBuilder area = new StringBuilder();
    StringBuilder line = new StringBuilder();
    List<Corner> crossings = new ArrayList<>();
    for (int row = 0; row < STEPS; row++) {
      int run = 0;
      for (int column = 0; column <= STEPS; column++) {
        List<Corner> cell = column < STEPS ? corners(row, column, column + 1, x, y) : List.of();
        boolean isKnown =
            !cell.isEmpty() && cell.stream().allMatch(one -> Double.isFinite(one.value));
        if (isKnown && cell.stream().allMatch(one -> one.value >= level)) {
          continue;
        }
        if (run < column) {
          polygon(corners(row, run, column, x, y), area);
        }
        run = column + 1;
        if (isKnown) {
          int before = crossings.size();
          polygon(clipped(cell, level, crossings), area);
          for (int k = before; k + 1 < crossings.size(); k += 2) {
            line.append('M').append(crossings.get(k)).append('L').append(crossings.get(k + 1));
          }
        }
      }
    }
    Optional<Corner> label =
        crossings.size() < STEPS / 2
            ? Optional.empty()
            : Optional.of(crossings.get(crossings.size() / 2));
    return new Cut(area.toString(), line.toString(), label);
  }

  private List<Corner> corners(int row, int left, int right, Axis x, Axis y) {
    BiFunction<Integer, Integer, Corner> corner =
        (i, j) ->
            new Corner(
                x.start() + (x.end() - x.start()) * j / STEPS,
                y.start() + (y.end() - y.start()) * i / STEPS,
                values[i][j]);
    return List.of(
        corner.apply(row, left),
        corner.apply(row, right),
        corner.apply(row + 1, right),
        corner.apply(row + 1, left));
  }

  private static List<Corner> clipped(List<Corner> cell, double level, List<Corner> crossings) {
    List<Corner> kept = new ArrayList<>();
    for (int k = 0; k < cell.size(); k++) {
      Corner from = cell.get(k);
      Corner to = cell.get((k + 1) % cell.size());
      if (from.value >= level) {
        kept.add(from);
      }
      if (from.value >= level != to.value >= level) {
        double t = (level - from.value) / (to.value - from.value);
        Corner crossing =
            new Corner(from.x + t * (to.x - from.x), from.y + t * (to.y - from.y), level);
        kept.add(crossing);
        crossings.add(crossing);
      }
    }
    return kept;
  }

  private static void polygon(List<Corner> corners, StringBuilder path) {
    if (!corners.isEmpty()) {
      path.append(
          corners.stream().map(Corner::toString).collect(Collectors.joining(" ", "M", "Z")));
    }
  }
}
