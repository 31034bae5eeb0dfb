package dev.corridor.solver.internal;

import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;

/** Refuses data that is not finite, which some libraries accept and call optimal. */
public final class Finite {
  private Finite() {}

  public static void require(SparseMatrix matrix) {
    for (int k = 0; k < matrix.entries(); k++) {
      if (!Double.isFinite(matrix.value(k))) {
        throw new IllegalArgumentException(
            "row " + matrix.row(k) + " has the coefficient " + matrix.value(k));
      }
    }
  }

  public static void require(Vector cost, double constant) {
    if (!Double.isFinite(cost.norm()) || !Double.isFinite(constant)) {
      throw new IllegalArgumentException("the objective is not finite");
    }
  }
}
