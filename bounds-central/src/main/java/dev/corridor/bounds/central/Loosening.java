package dev.corridor.bounds.central;

import dev.corridor.toolkit.Accuracy;
import java.util.Arrays;

/**
 * Moves each wall out by a little δ, so that every program has an interior, and keeps that cheap.
 * It belongs to one thread.
 *
 * <p>The optimum falls by Σ z·δ, which is much where a multiplier z is large. That has two causes.
 * Either z is a real price, such as a penalty, and then the wall is moved back in. Or the wall has
 * no room but δ, and z = μ/δ has drifted along a ray of the dual; then its s·z is aimed lower. One
 * more solve tells which, since only in the second case does the slack follow δ.
 */
final class Loosening {
  /** The most that a wall is moved out, as a share of a witness's allowance. */
  private static final double MOST = 0.25;

  /** What a wall's loosening may cost, as a share of the mean s·z. */
  private static final double COST = 1e-3;

  /** The same for a wall on a ray, whose multiplier overstates the cost. */
  private static final double COST_ON_RAY = 1e-2;

  /** A multiplier on a ray that stays this many times above its aim is a real price. */
  private static final double RESISTING = 10;

  /** What all the limits that a point breaks may cost, as a share of its gap. */
  private static final double MOST_BROKEN = 0.02;

  /** A wall is on a ray if this share of its slack comes from loosening and from residuals. */
  private static final double OWED = 0.3;

  /** The least share of δ that a slack on a ray counts with, so that it can recover. */
  private static final double LEAST_SLACK = 0.01;

  private final StandardForm form;
  private final double[] side;
  private final double[] dv;
  private final double[] dy;

  Loosening(StandardForm form) {
    this.form = form;
    side = new double[form.size];
    dv = new double[form.size];
    dy = new double[form.size];
  }

  static double most(StandardForm form, int w) {
    int v = form.owner[w];
    return MOST * Accuracy.allowance(v < form.columns ? 1 : form.unit[v], 0);
  }

  /** Whether the limits that a point breaks cost little beside its gap. */
  boolean isCheap(InteriorPoint point, double gap) {
    double cost = 0;
    for (int w = 0; w < form.walls; w++) {
      cost += point.s[w] < point.loosening[w] ? point.z[w] * (point.loosening[w] - point.s[w]) : 0;
    }
    return cost <= MOST_BROKEN * gap;
  }

  /** Marks the walls on rays. The system is factorised at the point, which is nearly feasible. */
  void findRays(InteriorPoint point, NewtonSystem newton, Residuals residuals) {
    Arrays.fill(side, 0);
    for (int w = 0; w < form.walls; w++) {
      side[form.owner[w]] -= form.sign[w] * point.z[w] / point.s[w] * point.loosening[w];
    }
    // The direction that would take both the loosening and the residuals away.
    newton.solve(residuals.primal, side, dv, dy);
    for (int w = 0; w < form.walls; w++) {
      if (point.loosening[w] - form.sign[w] * dv[form.owner[w]] > OWED * point.s[w]
          && point.loosening[w] > 0) {
        point.onDualRay.set(w);
      }
    }
  }

  /**
   * Lowers the aims of the walls on rays until their multipliers make the loosening cheap, and
   * returns by how much in all.
   */
  double lowerAims(InteriorPoint point, double mean, double[] aims) {
    double lowered = 0;
    for (int w = point.onDualRay.nextSetBit(0); w >= 0; w = point.onDualRay.nextSetBit(w + 1)) {
      lowered += aims[w];
      aims[w] =
          Math.min(
              aims[w], COST_ON_RAY * mean * Math.max(LEAST_SLACK, point.s[w] / point.loosening[w]));
      lowered -= aims[w];
    }
    return lowered;
  }

  /**
   * Moves in the walls whose prices are real and too high for a mean s·z.
   *
   * @param areRaysKnown whether rays were looked for in the last step
   * @return whether some wall that is not known to be on a ray still costs too much
   */
  boolean shrink(InteriorPoint point, double mean, boolean areRaysKnown) {
    double[] z = point.z;
    double[] loosening = point.loosening;
    double most = COST * mean;
    boolean isDear = false;
    for (int w = 0; w < z.length; w++) {
      double cost = z[w] * loosening[w];
      if (cost > most) {
        if (!point.onDualRay.get(w) && areRaysKnown) {
          moveIn(point, w, COST / RESISTING * mean / point.z[w]);
        } else if (point.onDualRay.get(w)
            && cost > RESISTING * COST_ON_RAY * mean
            && RESISTING * point.s[w] < point.loosening[w]) {
          moveIn(point, w, COST_ON_RAY * mean / point.z[w]);
        }
        isDear = isDear || (z[w] * loosening[w] > most && !point.onDualRay.get(w));
      }
    }
    return isDear;
  }

  /**
   * Up to half of the slack gives way. For the rest the variable moves, which leaves a residual.
   */
  private void moveIn(InteriorPoint point, int w, double loosening) {
    int v = form.owner[w];
    int other = form.opposite(w);
    double given = Math.min(point.loosening[w] - loosening, point.s[w] / 2);
    double moved = point.loosening[w] - loosening - given;
    if (other != w) {
      moved = Math.min(moved, point.s[other] / 2);
      point.s[other] -= moved;
    }
    point.v[v] += form.sign[w] * moved;
    point.s[w] -= given;
    point.loosening[w] = Math.max(loosening, point.loosening[w] - given - moved);
  }
}
