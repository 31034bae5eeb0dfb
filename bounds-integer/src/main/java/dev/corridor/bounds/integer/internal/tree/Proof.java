package dev.corridor.bounds.integer.internal.tree;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.method.Curve;
import dev.corridor.solver.SparseVector;
import java.util.ArrayList;
import java.util.List;

/**
 * A dual curve, with the bound that it is expected to give. That is +∞ if it proves infeasibility.
 *
 * @param bends the start and the end of each level from 1 up, in turn
 */
record Proof(Parabola bound, Duals start, Duals end, List<SparseVector> bends) {
  static Proof none(Interval interval) {
    return new Proof(Parabola.flat(interval, NEGATIVE_INFINITY), Duals.ZERO, Duals.ZERO, List.of());
  }

  static Proof of(Parabola bound, Curve y) {
    List<SparseVector> bends = new ArrayList<>();
    for (int k = 1; k < y.levels(); k++) {
      bends.add(SparseVector.nonzeros(y.starts().get(k).toArray()));
      bends.add(SparseVector.nonzeros(y.ends().get(k).toArray()));
    }
    return new Proof(
        bound,
        Duals.ZERO.followedBy(y.starts().get(0).toArray()),
        Duals.ZERO.followedBy(y.ends().get(0).toArray()),
        bends);
  }

  boolean isInfeasible() {
    return bound.floor() == POSITIVE_INFINITY;
  }
}
