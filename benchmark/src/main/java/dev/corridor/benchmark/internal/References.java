package dev.corridor.benchmark.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Point;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.formats.OutputFiles;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Values of f to hold bounds against, in the order of λ. Where f is infinite it is so in the
 * program's own sense.
 */
record References(List<Point> points) {
  /** The size of the paper's sample. */
  static final int POINTS = 100;

  /** How far a solver's value may be from f, as a share of |f|. */
  private static final double TOLERANCE = 1e-6;

  /** Near 0, f is measured against this share of its median size. */
  private static final double NEAR_ZERO = 1e-3;

  /** Returns how far a solver's value may be from f, given a size for when f is near 0. */
  static double slack(double value, double least) {
    return Double.isFinite(value) ? TOLERANCE * Math.max(least, Math.abs(value)) : 0;
  }

  /** Whether a solve ended with an answer. */
  static boolean isDecided(Status status) {
    return status == Status.OPTIMAL || status == Status.INFEASIBLE || status == Status.UNBOUNDED;
  }

  static References read(Path file, Sense sense, Interval range) {
    List<Point> points = new ArrayList<>();
    for (Csv.Line line : Csv.read(file, List.of("lambda", "value")).lines()) {
      double lambda = line.number("lambda");
      if (!range.contains(lambda)) {
        throw line.fault(lambda + " is outside the index's range " + range);
      }
      points.add(
          switch (line.get("value").strip()) {
            case "infeasible" -> infinite(lambda, Status.INFEASIBLE, sense);
            case "unbounded" -> infinite(lambda, Status.UNBOUNDED, sense);
            default -> new Point(lambda, Status.OPTIMAL, line.number("value"));
          });
    }
    return sorted(points);
  }

  /**
   * Solves evenly spaced points from scratch, leaving out those without an answer. The order is
   * coarse to fine, so that a deadline leaves points all over the range.
   */
  static References solve(
      Solver solver, ParametricProgram program, Interval range, int count, Deadline deadline) {
    List<Integer> order =
        IntStream.range(0, count)
            .boxed()
            .sorted(
                Comparator.comparing(
                    k -> k == count - 1 ? 1 : Integer.reverse(k), Integer::compareUnsigned))
            .toList();
    List<Point> points = new ArrayList<>();
    for (int k = 0; k < count && !deadline.isOver(); k++) {
      double lambda = range.at(order.get(k) / (count - 1.0));
      Solution solution = solver.solve(program.at(lambda), deadline.options());
      if (solution.isOptimal()) {
        points.add(new Point(lambda, Status.OPTIMAL, solution.objective() + 0.0));
      } else if (isDecided(solution.status())) {
        points.add(infinite(lambda, solution.status(), program.sense()));
      }
    }
    return sorted(points);
  }

  private static References sorted(List<Point> points) {
    return new References(
        points.stream().sorted(Comparator.comparingDouble(Point::lambda)).toList());
  }

  private static Point infinite(double lambda, Status status, Sense sense) {
    return new Point(
        lambda,
        status,
        sense.sign() * (status == Status.INFEASIBLE ? POSITIVE_INFINITY : NEGATIVE_INFINITY));
  }

  static String word(Point point) {
    return point.status() == Status.OPTIMAL
        ? String.valueOf(point.value())
        : point.status().name().toLowerCase(Locale.ROOT);
  }

  String text() {
    return points.stream()
        .map(point -> point.lambda() + "," + word(point) + "\n")
        .collect(Collectors.joining("", "lambda,value\n", ""));
  }

  void write(Path file) {
    OutputFiles.write(file, text());
  }

  List<Point> finite() {
    return points.stream().filter(point -> Double.isFinite(point.value())).toList();
  }

  /** Returns the largest minus the smallest finite value, or 0 if there is none. */
  double spread() {
    DoubleSummaryStatistics values =
        finite().stream().mapToDouble(Point::value).summaryStatistics();
    return values.getCount() == 0 ? 0 : values.getMax() - values.getMin();
  }

  /** Describes each bound that is on the wrong side of a value. */
  List<String> contradictions(Result band) {
    List<String> found = new ArrayList<>();
    double least =
        finite().isEmpty()
            ? 0
            : NEAR_ZERO * Sample.of(finite(), point -> Math.abs(point.value())).median();
    for (Point point : points) {
      for (Side side : Side.values()) {
        double bound = band.bound(side, point.lambda());
        if (!(side.outward() * bound
            >= side.outward() * point.value() - slack(point.value(), least))) {
          found.add(
              "at "
                  + point.lambda()
                  + " the "
                  + side.word()
                  + " bound is "
                  + bound
                  + " and the reference "
                  + word(point));
        }
      }
    }
    return found;
  }

  /** Returns bound − f at each point where both are finite. */
  double[] errors(Result band, Side side) {
    return finite().stream()
        .mapToDouble(point -> band.bound(side, point.lambda()) - point.value())
        .filter(Double::isFinite)
        .toArray();
  }
}
