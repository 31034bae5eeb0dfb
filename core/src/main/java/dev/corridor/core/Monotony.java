package dev.corridor.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Proves that a shape only rises or only falls on a range, and measures how far it has gone. */
final class Monotony {
  private static final int MOST_PIECES = 20_000;

  /** The share of its size by which a shape may seem to turn back, for rounding. */
  private static final double NOISE = 1e-12;

  private Monotony() {}

  static void require(Shape shape, MapAxis axis) {
    if (shape.isParameter()) {
      return;
    }
    Interval range = axis.range();
    shape.requireDefinedOn(range);
    for (Interval step : Breaks.of(List.of(shape), range).steps()) {
      throw refusal(shape, axis, "jumps", step);
    }
    double start = shape.at(range.from());
    double end = shape.at(range.to());
    double sign = end > start ? 1 : -1;
    double noise = NOISE * Math.max(Math.abs(start), Math.abs(end));
    Deque<Interval> pieces = new ArrayDeque<>(List.of(range));
    for (int count = 0; !pieces.isEmpty(); count++) {
      Interval piece = pieces.pop();
      if (count == MOST_PIECES || sign * (shape.at(piece.from()) - shape.at(piece.to())) > noise) {
        throw refusal(shape, axis, "turns back", piece);
      }
      Levels levels = shape.on(piece);
      boolean isProved = levels.error <= noise && rises(levels.polynomial().times(sign), noise);
      if (!isProved && piece.from() < piece.middle() && piece.middle() < piece.to()) {
        piece.split(2).forEach(pieces::push);
      }
    }
    if (start == end) {
      throw refusal(shape, axis, "does not move", range);
    }
  }

  private static boolean rises(Polynomial polynomial, double noise) {
    double[] steps = polynomial.bernstein();
    return IntStream.range(1, steps.length).allMatch(k -> steps[k] >= steps[k - 1] - noise);
  }

  private static InputException refusal(Shape shape, MapAxis axis, String fault, Interval place) {
    return new InputException(
        "%s enters as %s, which %s in or next to %s"
            .formatted(axis.quoted(), ExpressionParser.quote(shape.toString()), fault, place));
  }

  static double share(Shape shape, Interval range, double value) {
    double start = shape.at(range.from());
    double share = (shape.at(value) - start) / (shape.at(range.to()) - start);
    return Math.max(0, Math.min(1, share)) + 0.0;
  }

  /** Returns the most that the share differs from a straight line on a part of the range. */
  static double bend(Shape shape, Interval range, Interval part) {
    if (shape.isParameter()) {
      return 0;
    }
    Levels levels = shape.on(part);
    Polynomial line = Polynomial.of(levels.starts[0], levels.ends[0]);
    double most = levels.polynomial().minus(line).norm() + levels.error;
    return Math.min(most, Math.abs(levels.ends[0] - levels.starts[0]))
        / Math.abs(shape.at(range.to()) - shape.at(range.from()));
  }
}
