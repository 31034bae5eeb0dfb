package dev.corridor.bounds.robust;

import dev.corridor.core.Interval;
import dev.corridor.core.Polynomial;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;

/**
 * A solution that moves along a straight line, with the bound that it gives.
 *
 * @param x the solution
 * @param start the bound at t = 0
 * @param end the bound at t = 1
 */
record Line(Curve x, double start, double end) {
  double at(double t) {
    return (1 - t) * start + t * end;
  }

  double rise() {
    return end - start;
  }

  Claim claim(Interval interval) {
    return Claim.upper(interval, x).stating(Polynomial.of(start, end));
  }
}
