package dev.corridor.bounds.central;

import dev.corridor.core.Interval;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;

/** A primal and a dual point of a {@link StandardForm}, strictly within its walls. */
final class InteriorPoint {
  /** The columns and the rows' variables. */
  final double[] v;

  /** The rows' duals, at the places of their variables; the columns' places are unused. */
  final double[] y;

  final double[] s;
  final double[] z;

  /** How far each wall is {@linkplain Loosening moved out}. Its slack includes that. */
  final double[] loosening;

  /** The walls that have no room but their loosening, so that their multipliers lie along a ray. */
  final BitSet onDualRay = new BitSet();

  /** The walls whose slacks lie along a ray that costs nothing. */
  final BitSet onPrimalRay = new BitSet();

  /** The cost ε with which {@link Damping} draws each variable back. */
  double damping;

  /** What the steps from here have needed. */
  Regularisation regularisation = Regularisation.LEAST;

  InteriorPoint(StandardForm form) {
    v = new double[form.size];
    y = new double[form.size];
    s = new double[form.walls];
    z = new double[form.walls];
    loosening = new double[form.walls];
  }

  /** Returns the point a share of the way from one to another. */
  static InteriorPoint between(
      StandardForm form, InteriorPoint start, InteriorPoint end, double share) {
    InteriorPoint point = new InteriorPoint(form);
    mix(start.v, end.v, share, point.v);
    mix(start.y, end.y, share, point.y);
    mix(start.s, end.s, share, point.s);
    mix(start.z, end.z, share, point.z);
    mix(start.loosening, end.loosening, share, point.loosening);
    point.damping = (1 - share) * start.damping + share * end.damping;
    point.regularisation = (share < 0.5 ? start : end).regularisation;
    for (InteriorPoint either : List.of(start, end)) {
      point.onDualRay.or(either.onDualRay);
      point.onPrimalRay.or(either.onPrimalRay);
    }
    return point;
  }

  /** Returns the point at one λ on the chord between its neighbours, if it has two. */
  static Optional<InteriorPoint> onChord(
      StandardForm form, NavigableMap<Double, InteriorPoint> known, double lambda) {
    Map.Entry<Double, InteriorPoint> left = known.lowerEntry(lambda);
    Map.Entry<Double, InteriorPoint> right = known.higherEntry(lambda);
    return left == null || right == null
        ? Optional.empty()
        : Optional.of(
            between(
                form,
                left.getValue(),
                right.getValue(),
                new Interval(left.getKey(), right.getKey()).share(lambda)));
  }

  private static void mix(double[] start, double[] end, double share, double[] mixed) {
    for (int k = 0; k < mixed.length; k++) {
      mixed[k] = (1 - share) * start[k] + share * end[k];
    }
  }

  /** Returns the gap between the two objectives, if both points are feasible. */
  double gap() {
    return DenseVectors.dot(s, z);
  }

  /** Returns that of the point halfway to another. */
  double gapHalfwayTo(InteriorPoint other) {
    return (gap() + other.gap() + DenseVectors.dot(s, other.z) + DenseVectors.dot(other.s, z)) / 4;
  }
}
