package dev.corridor.bounds.central;

import dev.corridor.toolkit.Accuracy;

/**
 * Holds down the drift along rays that cost nothing. A slack's multiplier must be 0 there, so that
 * aiming s·z at μ would drive s out for ever. It belongs to one thread.
 *
 * <p>Each variable gets a cost ε towards 0, as in the linear damping of Wächter and Biegler. A cold
 * start has ε = μ/R, which keeps a ray near R. Once the point is well on its way, one more solve
 * shows the slacks that ε alone holds back. Their s·z is aimed at z × a modest slack from then on,
 * which draws them in, and ε falls to where the check does not mind it.
 */
final class Damping {
  /** R, the size at which a cold start holds a ray. */
  private static final double REACH = 1e3 * Accuracy.typical();

  /** R is also this many times the largest column of the start, so that it is beyond real sizes. */
  private static final double BEYOND = 10;

  /** The largest ε of a point that is done. */
  private static final double SLIGHT = 0.25 * Accuracy.allowance(1, 0);

  /** What ε may then take from the lower bound, as a share of the gap. */
  private static final double COST = 0.01;

  /** The least share of a typical size that a wall on a ray keeps as its slack. */
  private static final double LEAST_ROOM = 1e-3;

  /** A slack is on a ray if twice the ε would take this share of it. */
  private static final double OWED = 0.5;

  /** On a ray that share is 1 at most. Beyond this, a real gain pulls the other way. */
  private static final double OVERDRAWN = 1.1;

  /** A multiplier on a ray cannot turn negative. One that tries to by this factor is on none. */
  private static final double RELEASED = 3;

  /** That is believed of a multiplier of this many times the last ε, which is no mere noise. */
  private static final double CLEAR = 100;

  /** A ray is drawn in once its s·z are within this factor of their aim. */
  private static final double NEAR_ENOUGH = 5;

  /**
   * A multiplier falls with ε to this share at the least, in case its wall is on no ray after all.
   */
  private static final double MOST_FALL = 1e-3;

  /** The most steps that are spent on drawing rays in. */
  private static final int MOST_STEPS = 8;

  private final StandardForm form;
  private final double[] zeros;
  private final double[] dv;
  private final double[] dy;

  /** The steps of this search since rays were first looked for. */
  private int steps;

  private double reach;
  private double room = Accuracy.typical();

  Damping(StandardForm form) {
    this.form = form;
    zeros = new double[form.size];
    dv = new double[form.size];
    dy = new double[form.size];
  }

  /** Returns each variable's multiple of ε. It draws towards a wall, but not far beyond 0. */
  static double[] factors(StandardForm form) {
    double[] factors = new double[form.size];
    StandardForm.Data data = form.new Data(form.range.middle());
    for (int w = form.walls - 1; w >= 0; w--) {
      int v = form.owner[w];
      double limit = data.limit(w) + (v < form.columns ? 0 : data.sides[v]);
      if (form.sign[w] * limit >= -Accuracy.typical()) {
        factors[v] = form.sign[w] * (v < form.columns ? Math.min(1, form.unit[v]) : 1);
      }
    }
    return factors;
  }

  /** Returns the ε of a cold start, whose multipliers are at least some price. */
  static double first(StandardForm form, InteriorPoint point, double price) {
    return Math.max(
        2 * SLIGHT,
        Math.min(price / BEYOND, point.gap() / Math.max(1, form.walls) / reach(form, point)));
  }

  private static double reach(StandardForm form, InteriorPoint point) {
    double reach = REACH;
    for (int j = 0; j < form.columns; j++) {
      reach = Math.max(reach, BEYOND * Math.abs(point.v[j]));
    }
    return reach;
  }

  /** Whether a point's ε is too large for its duals to be a witness. */
  static boolean isStrong(InteriorPoint point) {
    return point.damping > SLIGHT;
  }

  void begin(InteriorPoint point) {
    steps = 0;
    reach = reach(form, point);
  }

  /**
   * Sets the slack that the walls on rays keep, from the size of the objective's terms. That is a
   * typical size, but less where the terms show that penalties have made the units too large.
   */
  void setRoom(double size) {
    double share = size / (Accuracy.objectiveSize(0) * Math.max(1, form.columns));
    room = Accuracy.typical() * Math.max(LEAST_ROOM, Math.min(1, share));
  }

  /** Sets the ε of the next step, and returns whether it has just become slight. */
  boolean adjust(InteriorPoint point, double gap) {
    boolean wasStrong = isStrong(point);
    if (isStrong(point) && steps == 0) {
      point.damping =
          Math.min(point.damping, Math.max(2 * SLIGHT, gap / Math.max(1, form.walls) / reach));
    } else if (!isStrong(point) || steps >= MOST_STEPS || areShort(point)) {
      // The check prices a wrong sign at the largest limit.
      double distance = Math.max(REACH, form.largestLimit) * point.onPrimalRay.cardinality();
      double slight = Math.min(Math.min(point.damping, SLIGHT), COST * gap / distance);
      if (wasStrong) {
        // These multipliers come from ε. A Newton step could not take them down so far at once.
        double share = Math.max(MOST_FALL, slight / point.damping);
        point.onPrimalRay.stream().forEach(w -> point.z[w] *= share);
      }
      point.damping = slight;
    }
    return wasStrong && !isStrong(point);
  }

  /**
   * Marks the walls on rays, once ε outweighs the residuals. The system is factorised at the point.
   */
  void findRays(InteriorPoint point, NewtonSystem newton, Residuals residuals) {
    if (steps == 0
        && (DenseVectors.largest(residuals.primal) > Accuracy.typical()
            || (DenseVectors.largest(residuals.dual) > point.damping
                && residuals.dualExcess > 1))) {
      return;
    }
    steps++;
    newton.solve(zeros, form.damped, dv, dy);
    for (int w = 0; w < form.walls; w++) {
      double share = -form.sign[w] * point.damping * dv[form.owner[w]] / point.s[w];
      if (share > OWED && share < OVERDRAWN) {
        point.onPrimalRay.set(w);
      }
    }
  }

  /** Lets go of the walls from which a direction shows that the optimum moves away. */
  void release(InteriorPoint point, Direction direction) {
    for (int w = point.onPrimalRay.nextSetBit(0); w >= 0; w = point.onPrimalRay.nextSetBit(w + 1)) {
      if (-direction.dz[w] > RELEASED * point.z[w] && point.z[w] > CLEAR * SLIGHT) {
        point.onPrimalRay.clear(w);
      }
    }
  }

  /** Raises the multipliers on rays to the dual residuals, beside which they block every step. */
  void raise(InteriorPoint point, Residuals residuals) {
    double noise = DenseVectors.largest(residuals.dual);
    double mean = point.gap() / form.walls;
    point.onPrimalRay.stream()
        .forEach(w -> point.z[w] = Math.max(point.z[w], Math.min(noise, mean / point.s[w])));
  }

  private boolean areShort(InteriorPoint point) {
    return point.onPrimalRay.stream()
        .allMatch(w -> point.s[w] * point.z[w] <= NEAR_ENOUGH * aim(point, w));
  }

  private double aim(InteriorPoint point, int w) {
    return room * Math.max(point.z[w], point.damping);
  }

  /** Lowers the aims of the walls on rays, and returns by how much in all. */
  double lowerAims(InteriorPoint point, double[] aims) {
    double lowered = 0;
    for (int w = point.onPrimalRay.nextSetBit(0); w >= 0; w = point.onPrimalRay.nextSetBit(w + 1)) {
      lowered += aims[w];
      aims[w] = Math.min(aims[w], aim(point, w));
      lowered -= aims[w];
    }
    return lowered;
  }
}
