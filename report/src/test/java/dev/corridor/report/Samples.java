package dev.corridor.report;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Comparison;
import dev.corridor.core.Decision;
import dev.corridor.core.Decisions;
import dev.corridor.core.Edge;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.Interval;
import dev.corridor.core.MapAxis;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.ParameterPair;
import dev.corridor.core.Piece;
import dev.corridor.core.Point;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Progress;
import dev.corridor.core.Quantity;
import dev.corridor.core.Result;
import dev.corridor.core.Shape;
import dev.corridor.core.Side;
import dev.corridor.core.Slack;
import dev.corridor.core.Slice;
import dev.corridor.core.Stats;
import dev.corridor.core.Stop;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** Made-up results with the features that are hard to show. */
final class Samples {
  static final String HOSTILE = "</script><b>x&\"'<!--{{data}}$1\\";

  private Samples() {}

  static Map<String, Result> all() {
    return new TreeMap<>(
        Map.of(
            "smooth",
            smooth(24),
            "many",
            smooth(10_000),
            "pole",
            pole(),
            "mixed",
            mixed(),
            "threshold",
            threshold(),
            "point",
            point(),
            "hostile",
            hostile(),
            "nothing",
            Result.builder(Sense.MIN, new Interval(0, 1)).build(),
            "infeasible",
            Result.builder(Sense.MAX, new Interval(0, 1))
                .infeasible(List.of(new Interval(0, 1)))
                .stop(Stop.CONVERGED)
                .build()));
  }

  /** 5λ, which is infeasible from 0.9 on, against 2 on a wider range and on a solver's word. */
  static Comparison comparison() {
    Result rising =
        Result.builder(Sense.MIN, new Interval(0, 1))
            .pieces(Side.LOWER, List.of(piece(0, 0.8, 0, 4)))
            .pieces(Side.UPPER, List.of(piece(0, 0.8, 0, 4)))
            .infeasible(List.of(new Interval(0.9, 1)))
            .build();
    Interval wider = new Interval(-1, 1);
    Result flat =
        Result.builder(Sense.MIN, wider)
            .pieces(Side.LOWER, List.of(new Piece(wider, Polynomial.of(1.9), "lifted", false)))
            .pieces(Side.UPPER, List.of(piece(-1, 1, 2.1)))
            .build();
    return Comparison.of("rising", rising, HOSTILE, flat);
  }

  /** A quantity from 2 to 9, which one plan takes from 3 to 7 until the model is infeasible. */
  static Decisions decisions() {
    Result optimum = comparison().operands().get(0).result();
    Slack slack = Slack.absolute(1);
    Edge nothing = new Edge(List.of(), List.of(), List.of());
    Decision.Plan plan = new Decision.Plan(piece(0, 0.8, 0, 4), Polynomial.of(3, 7));
    Decision.Grounds grounds =
        new Decision.Grounds(
            Quantity.sumOf(HOSTILE, "size"), false, 2, 9, 0.1, List.of(plan), nothing, nothing);
    return new Decisions(
        optimum,
        slack,
        List.of(new Decision(optimum, slack, grounds)),
        Stop.RESOLUTION,
        Stats.NONE);
  }

  /** (1 + 4λ) / μ to within 0.1 at two values of μ, and infeasible from λ = 0.8 on. */
  static ParameterMap map() {
    ParameterPair pair =
        new ParameterPair(
            new MapAxis(HOSTILE, new Interval(1, 2)),
            new MapAxis("λ", new Interval(0, 1)),
            true,
            ParameterPair.Kind.COSTS,
            Shape.parse("1/x"));
    List<Slice> slices = new ArrayList<>();
    for (double at : List.of(1.0, 2.0)) {
      Piece upper = piece(0, 0.8, 1 / at + 0.1, 4.2 / at + 0.1);
      Result band =
          Result.builder(Sense.MIN, new Interval(0, 1))
              .pieces(Side.LOWER, List.of(piece(0, 0.8, 1 / at - 0.1, 4.2 / at - 0.1)))
              .pieces(Side.UPPER, List.of(upper))
              .infeasible(List.of(new Interval(0.8, 1)))
              .build();
      slices.add(
          new Slice(
              at,
              band,
              List.of(new Slice.Tangent(upper, Polynomial.of(-0.5, -2.1), 0)),
              List.of()));
    }
    return new ParameterMap(
        pair,
        Sense.MIN,
        slices,
        new ParameterMap.Run(0.3, Stop.CONVERGED, Stats.NONE, List.of(), Map.of("threshold", "2")));
  }

  static Piece piece(double from, double to, double... bernstein) {
    return new Piece(new Interval(from, to), Polynomial.of(bernstein), "chord", true);
  }

  /** A band around the chords of f, which bulges by a share of each chord's rise. */
  static Result.Builder around(
      DoubleUnaryOperator f, Interval range, List<Interval> parts, double bulge) {
    Result.Builder result = Result.builder(Sense.MIN, range).stop(Stop.CONVERGED);
    for (Side side : Side.values()) {
      List<Piece> pieces = new ArrayList<>();
      for (Interval part : parts) {
        double start = f.applyAsDouble(part.from());
        double end = f.applyAsDouble(part.to());
        double middle = (start + end) / 2 + side.outward() * bulge * Math.abs(end - start);
        pieces.add(
            new Piece(
                part,
                Polynomial.of(start, middle, end),
                end > start && side == Side.LOWER ? "lagrangian" : "chord",
                true));
      }
      result.pieces(side, pieces);
    }
    return result.points(
        parts.stream()
            .map(part -> new Point(part.from(), Status.OPTIMAL, f.applyAsDouble(part.from())))
            .toList());
  }

  static Result smooth(int pieces) {
    Interval range = new Interval(0.7, 1);
    return around(
            at -> 52_000 - 9_000 * at + 400 * Math.sin(40 * at), range, range.split(pieces), 0.08)
        .tolerance(30)
        .parameter("efficiency")
        .stats(new Stats(3L * pieces, pieces, 0.84, 1.5, 1.1))
        .history(
            List.of(
                new Progress(0.1, POSITIVE_INFINITY, POSITIVE_INFINITY, 0),
                new Progress(0.3, 2400, 700, 0.1),
                new Progress(0.6, 200, 20, 0.7),
                new Progress(0.84, 25, 8, 1)))
        .options(new TreeMap<>(Map.of("model", "plant.mps", "solver", "highs", "gap", "0.01")))
        .fingerprint(new Fingerprint("0123abcd".repeat(8), "4567cdef".repeat(8)))
        .build();
  }

  static Result pole() {
    List<Interval> parts = new ArrayList<>();
    for (double at = 1; at > 1e-6; at /= 1.25) {
      parts.add(new Interval(at / 1.25, at));
      parts.add(new Interval(-at, -at / 1.25));
    }
    return around(at -> 1 / at, new Interval(-1, 1), parts, 0.05)
        .tolerance(0.2)
        .stop(Stop.RESOLUTION)
        .build();
  }

  /** A jump, overlapping pieces, single points, a missing side and both kinds of proof. */
  static Result mixed() {
    return Result.builder(Sense.MIN, new Interval(0, 10))
        .tolerance(0.25)
        .stop(Stop.TIME_LIMIT)
        .pieces(
            Side.LOWER,
            List.of(
                piece(1, 3, 1, 2),
                new Piece(new Interval(3.000001, 5), Polynomial.of(5, 4), "coefwise", false),
                piece(5, 7, 4, 3, 5),
                piece(5, 7, 3, 4.5),
                piece(7.5, 7.5, 5.5)))
        .pieces(
            Side.UPPER,
            List.of(
                piece(0.5, 3, 0.875, 2.125),
                piece(3.000001, 5, 5.125, 4.125),
                piece(5, 6, 4.125, 6),
                piece(7.5, 7.5, 5.5)))
        .unbounded(List.of(new Interval(0, 0.5)))
        .infeasible(List.of(new Interval(8.5, 10), new Interval(8.25, 8.25)))
        .points(
            List.of(
                new Point(1, Status.OPTIMAL, 1.1),
                new Point(5, Status.OPTIMAL, 4.1),
                new Point(7.5, Status.OPTIMAL, 5.5),
                new Point(8, Status.INFEASIBLE, POSITIVE_INFINITY)))
        .notes(List.of("chord gave no upper bound: the solver reached its limit"))
        .build();
  }

  static Result threshold() {
    Interval range = new Interval(0, 4);
    return around(at -> 100 + 10 * at, range, range.split(2), 0.25)
        .tolerance(0.4)
        .options(Map.of("threshold", "120"))
        .build();
  }

  static Result point() {
    return Result.builder(Sense.MAX, new Interval(2, 2))
        .tolerance(1)
        .stop(Stop.CONVERGED)
        .pieces(Side.LOWER, List.of(piece(2, 2, 7)))
        .pieces(Side.UPPER, List.of(piece(2, 2, 7.5)))
        .build();
  }

  static Result hostile() {
    return mixed().toBuilder()
        .parameter(HOSTILE)
        .notes(List.of(HOSTILE + "\0\u001b\n"))
        .options(Map.of("model", HOSTILE, HOSTILE, HOSTILE))
        .fingerprint(new Fingerprint(HOSTILE, HOSTILE))
        .pieces(Side.UPPER, List.of(new Piece(new Interval(1, 7), Polynomial.of(9), HOSTILE, true)))
        .build();
  }
}
