package dev.corridor.report;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Band;
import dev.corridor.core.Piece;
import dev.corridor.core.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/** The band as paths, whose size depends on the figure's width and not on the number of pieces. */
final class Outline {
  private record Sample(double lambda, double lower, double upper) {
    double value(Side side) {
      return side == Side.LOWER ? lower : upper;
    }
  }

  /** Runs of samples, parted by the stretches where f is proved infinite. */
  private final List<List<Sample>> runs = new ArrayList<>();

  Outline(Scene scene, int columns) {
    List<Sample> run = new ArrayList<>();
    for (Band.Cell cell : scene.cells()) {
      if (cell.infinite() != 0) {
        run = new ArrayList<>();
        continue;
      }
      if (run.isEmpty()) {
        runs.add(run);
      }
      int steps = 2 + (int) (cell.interval().width() / scene.result().range().width() * columns);
      for (int k = 0; k <= steps; k++) {
        double lambda = cell.interval().at((double) k / steps);
        run.add(
            new Sample(lambda, value(cell, Side.LOWER, lambda), value(cell, Side.UPPER, lambda)));
      }
    }
  }

  private static double value(Band.Cell cell, Side side, double lambda) {
    Piece piece = cell.piece(side);
    return piece == null ? side.outward() * POSITIVE_INFINITY : piece.at(lambda);
  }

  DoubleStream values() {
    return runs.stream()
        .flatMap(List::stream)
        .flatMapToDouble(sample -> DoubleStream.of(sample.lower(), sample.upper()));
  }

  /** Returns the region between the sides, which reaches the frame where one is missing. */
  String area(Axis x, Axis y) {
    StringBuilder path = new StringBuilder();
    for (List<Sample> run : runs) {
      List<String> corners = corners(run, Side.LOWER, x, y);
      Collections.reverse(corners);
      corners.addAll(corners(run, Side.UPPER, x, y));
      path.append('M').append(String.join(" ", corners)).append('Z');
    }
    return path.toString();
  }

  /** Returns one side's line, broken where it is missing. */
  String line(Side side, Axis x, Axis y) {
    StringBuilder path = new StringBuilder();
    for (List<Sample> run : runs) {
      int start = 0;
      for (int k = 0; k <= run.size(); k++) {
        if (k == run.size() || Double.isInfinite(run.get(k).value(side))) {
          if (start < k) {
            path.append('M').append(String.join(" ", corners(run.subList(start, k), side, x, y)));
          }
          start = k + 1;
        }
      }
    }
    return path.toString();
  }

  /** Keeps the first, least, greatest and last sample of each column, so no spike is lost. */
  private static List<String> corners(List<Sample> run, Side side, Axis x, Axis y) {
    List<String> corners = new ArrayList<>();
    int next = 0;
    while (next < run.size()) {
      int first = next;
      int least = next;
      int greatest = next;
      long column = (long) x.at(run.get(first).lambda());
      for (; next < run.size() && (long) x.at(run.get(next).lambda()) == column; next++) {
        double value = run.get(next).value(side);
        least = value < run.get(least).value(side) ? next : least;
        greatest = value > run.get(greatest).value(side) ? next : greatest;
      }
      for (int k : new TreeSet<>(List.of(first, least, greatest, next - 1))) {
        Sample sample = run.get(k);
        corners.add(
            Markup.coordinate(x.at(sample.lambda()))
                + ","
                + Markup.coordinate(y.at(sample.value(side))));
      }
    }
    return corners;
  }
}
