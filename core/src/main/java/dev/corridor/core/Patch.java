package dev.corridor.core;

import dev.corridor.solver.Vector;

/**
 * Encloses a function on a rectangle: it lies within an error of the bilinear function through its
 * four corners, which are in the order (from, from), (to, from), (from, to), (to, to).
 */
record Patch(Vector corners, double error) {
  static Patch level(double value) {
    return new Patch(Vector.of(value, value, value, value), 0);
  }

  Patch minus(Patch other) {
    return new Patch(
        Vector.tabulate(4, k -> corners.get(k) - other.corners.get(k)), error + other.error);
  }

  Patch plus(double constant) {
    return new Patch(Vector.tabulate(4, k -> corners.get(k) + constant), error);
  }

  Patch times(double sign) {
    return new Patch(Vector.tabulate(4, k -> sign * corners.get(k)), error);
  }

  /** Returns a value that the function is never below, which is NaN where ∞ − ∞ was taken. */
  double min() {
    return Math.min(
            Math.min(corners.get(0), corners.get(1)), Math.min(corners.get(2), corners.get(3)))
        - error;
  }

  double max() {
    return -times(-1).min();
  }
}
