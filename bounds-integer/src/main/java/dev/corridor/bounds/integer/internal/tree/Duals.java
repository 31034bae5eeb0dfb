package dev.corridor.bounds.integer.internal.tree;

import dev.corridor.solver.SparseVector;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The rows' duals, kept as their changes from those of an ancestor. Immutable. */
final class Duals {
  static final Duals ZERO = new Duals(null, SparseVector.nonzeros(new double[0]), 0);

  /** A dual that is this near to its ancestor's differs by the solver's noise only. */
  private static final double SAME = 1e-12;

  private final @Nullable Duals parent;
  private final SparseVector changes;

  /** The entries to write in order to get these duals from nothing. */
  private final int length;

  private Duals(@Nullable Duals parent, SparseVector changes, int length) {
    this.parent = parent;
    this.changes = changes;
    this.length = length;
  }

  /** Returns some duals, after setting those in the array that are nearly these to these. */
  Duals followedBy(double[] y) {
    double[] own = toArray(y.length);
    for (int i = 0; i < y.length; i++) {
      y[i] = Math.abs(y[i] - own[i]) <= SAME * Math.abs(own[i]) ? own[i] : y[i];
    }
    SparseVector changed = SparseVector.changes(own, y);
    if (length + changed.size() <= 2 * y.length) {
      return new Duals(this, changed, length + changed.size() + 1);
    }
    SparseVector all = SparseVector.nonzeros(y);
    return new Duals(null, all, all.size());
  }

  /** Returns the entries that these duals take up by themselves. */
  int stored() {
    return changes.size();
  }

  double[] toArray(int rows) {
    Deque<Duals> path = new ArrayDeque<>();
    for (Duals step = this; step != null; step = step.parent) {
      path.push(step);
    }
    double[] y = new double[rows];
    path.forEach(step -> step.changes.writeTo(y));
    return y;
  }
}
