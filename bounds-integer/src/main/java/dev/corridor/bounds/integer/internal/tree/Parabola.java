package dev.corridor.bounds.integer.internal.tree;

import dev.corridor.core.Interval;

/** A bound on an interval, by its three Bernstein coefficients. They may be infinite. */
record Parabola(Interval interval, double start, double middle, double end) {
  static Parabola flat(Interval interval, double value) {
    return new Parabola(interval, value, value, value);
  }

  boolean isFinite() {
    return Double.isFinite(start + middle + end);
  }

  /** Returns the least coefficient, which this is never below. */
  double floor() {
    return Math.min(middle, Math.min(start, end));
  }

  double at(double lambda) {
    double t = interval.share(lambda);
    return isFinite()
        ? (1 - t) * (1 - t) * start + 2 * t * (1 - t) * middle + t * t * end
        : floor();
  }

  /**
   * Returns the most by which a line, given at the ends of a part of the interval, is above this.
   */
  double shortfall(Interval part, double first, double last) {
    double left = first - at(part.from());
    double right = last - at(part.to());
    double share = interval.width() == 0 ? 0 : part.width() / interval.width();
    double bulge = (start + end - 2 * middle) * share * share;
    if (!(bulge > Math.abs(right - left))) {
      return Math.max(left, right);
    }
    double t = (1 + (right - left) / bulge) / 2;
    return (1 - t) * left + t * right + t * (1 - t) * bulge;
  }
}
