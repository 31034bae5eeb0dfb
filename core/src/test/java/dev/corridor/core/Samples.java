package dev.corridor.core;

/** Pieces for the tests of a band. */
final class Samples {
  static final double INF = Double.POSITIVE_INFINITY;
  static final Interval UNIT = new Interval(0, 1);

  private Samples() {}

  static Piece piece(double from, double to, double... bernstein) {
    return new Piece(new Interval(from, to), Polynomial.of(bernstein), "m", true);
  }
}
