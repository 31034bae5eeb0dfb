package dev.corridor.analysis;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Result;
import dev.corridor.solver.Tolerances;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Follows the spread of f over a map, and the tolerance that comes from it. Thread-safe. */
final class MapTolerance {
  private static final int STEPS = 64;

  /** The share of the samples, at the top and at the bottom, that may belong to poles. */
  private static final double TAIL = 0.05;

  /** Values this many times further apart than the rest mean a pole. */
  private static final double POLE = 20;

  /** No tolerance is below this share of |f|, which the witness check's margins would fill. */
  private static final double FINEST = 1e-7;

  private final double gap;
  private double least = POSITIVE_INFINITY;
  private double most = NEGATIVE_INFINITY;

  /** The largest tolerance that a slice would have on its own, which serves if f is constant. */
  private double ofSlices;

  MapTolerance(double gap) {
    this.gap = gap;
  }

  synchronized void reached(double value) {
    if (Double.isFinite(value)) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
  }

  /** Returns the tolerance that the values reached suggest, given a slice's own or NaN. */
  synchronized double guess(double own) {
    ofSlices = Double.isFinite(own) ? Math.max(ofSlices, own) : ofSlices;
    return least < most ? Math.max(own, gap * (most - least)) : own;
  }

  /** Returns the gap times the spread that some slices prove, leaving out poles. */
  synchronized double of(List<Result> bands) {
    List<Double> values = new ArrayList<>();
    double low = POSITIVE_INFINITY;
    double high = NEGATIVE_INFINITY;
    for (Result band : bands) {
      for (int k = 0; k <= STEPS; k++) {
        double lambda = band.range().at((double) k / STEPS);
        double reached = band.bound(BestSolutions.primalSide(band.sense()), lambda);
        if (Double.isFinite(reached)) {
          values.add(reached);
          low = Math.min(low, band.upper(lambda));
          high = Math.max(high, band.lower(lambda));
        }
      }
    }
    if (values.isEmpty()) {
      return ofSlices;
    }
    Collections.sort(values);
    DoubleUnaryOperator quantile =
        share -> values.get((int) Math.round(share * (values.size() - 1)));
    // Bands that were cut short may prove no spread at all; their solutions still suggest one.
    double spread =
        Math.max(high - low, (quantile.applyAsDouble(1) - quantile.applyAsDouble(0)) / 2);
    double body = quantile.applyAsDouble(1 - TAIL) - quantile.applyAsDouble(TAIL);
    double size = Math.abs(quantile.applyAsDouble(0.5));
    double noise = Math.max(FINEST * size, gap * ofSlices);
    if (spread <= noise) {
      return Math.max(ofSlices, Tolerances.AGREEMENT * size);
    }
    if (spread > POLE * body && body > Math.max(FINEST * size, Tolerances.AGREEMENT * spread)) {
      spread = body;
    }
    return Math.max(gap * spread, FINEST * size);
  }
}
