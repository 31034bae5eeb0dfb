package dev.corridor.bounds.central;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.factorisation.Elimination;
import dev.corridor.toolkit.Accuracy;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;

/**
 * Mehrotra's predictor-corrector steps with Gondzio's further correctors, which go to a feasible
 * point with a given gap and no further. It belongs to one thread, and its steps allocate nothing.
 */
final class PredictorCorrector {
  /** The most steps from a cold start, and from a point that is nearly feasible. */
  static final int MOST_COLD_STEPS = 150;

  static final int MOST_WARM_STEPS = 60;

  /** A gap up to this multiple of the one aimed for will do. */
  private static final double NEAR_ENOUGH = 1.5;

  /** No step aims to shrink the gap below this share, which would leave the central path. */
  private static final double LEAST_SHRINKING = 0.02;

  /** Correctors draw each s·z to within this factor of the aim. */
  private static final double SPREAD = 10;

  /** The size beyond which a slack or multiplier is no longer drawn outwards. */
  private static final double FAR = 1e6;

  /**
   * The smaller of the two counts as at least this, or one that has come too near its wall would
   * stay there.
   */
  private static final double NEAREST = 1e-8;

  /** However large its multiplier, a slack above this is not taken for one on a ray. */
  private static final double ROOMY = 1e-2;

  /** The sum of the primal and the dual step from which no further corrector is tried. */
  private static final double LONG_ENOUGH = 1.9;

  /** That sum below which a repair is given up. */
  private static final double HOPELESS = 0.3;

  /** That sum below which a step has been blocked. */
  private static final double BLOCKED = 0.02;

  /** The share of its tolerance to which a direction is refined at the most. */
  private static final double EXACT = 0.5;

  /** Otherwise it is refined to this share of the residual that its step leaves. */
  private static final double LEFT = 0.1;

  /** A direction that is off by this many times more is not taken, if a better one can be had. */
  private static final double SPOILT = 10;

  /**
   * After so many in a row the regularisation is going round in a circle, and the next is taken.
   */
  private static final int MOST_SKIPPED = 2;

  private static final int CORRECTORS = 2;

  /** Rays that cost nothing are looked for once the gap is within this factor of its goal. */
  private static final double SETTLED = 2;

  final NewtonSystem newton;
  final Residuals residuals;
  private final StandardForm form;
  private final Loosening loosening;
  private final Damping damping;

  private final double[] accuracy;
  private final double[] ratios;
  private final double[] inverses;
  private final double[] aims;
  private final double[] change;

  /** How many walls the last aims would make if none were lowered. It turns a gap into an aim. */
  private double fullAims;

  /** The directions in a row that were not taken. */
  private int skipped;

  private Direction direction;
  private Direction spare;

  PredictorCorrector(StandardForm form, Elimination elimination) {
    this.form = form;
    newton = new NewtonSystem(form, elimination);
    residuals = new Residuals(form);
    loosening = new Loosening(form);
    damping = new Damping(form);
    accuracy = new double[form.size];
    ratios = new double[form.walls];
    inverses = new double[form.walls];
    aims = new double[form.walls];
    change = new double[form.walls];
    direction = new Direction(form);
    spare = new Direction(form);
  }

  /**
   * Moves a point until it is feasible with about a gap.
   *
   * @param aim gives the gap to aim for, from the size of the objective's terms
   */
  Attempt reach(
      StandardForm.Data data,
      InteriorPoint point,
      DoubleUnaryOperator aim,
      int mostSteps,
      BooleanSupplier isOver) {
    Progress progress = new Progress();
    boolean areRaysKnown = false;
    damping.begin(point);
    damping.setRoom(data.objectiveTerms(point));
    setAims(point, point.gap() / Math.max(1, form.walls));
    for (int steps = 0; ; steps++) {
      double gap = point.gap();
      double count = fullAims;
      double mean = gap / count;
      boolean hasDearWall = loosening.shrink(point, mean, areRaysKnown);
      if (damping.adjust(point, gap)) {
        progress.forgetDualResiduals();
      }
      residuals.find(data, point);
      double size = data.objectiveTerms(point);
      double goal = aim.applyAsDouble(Accuracy.objectiveSize(size));
      damping.setRoom(size);
      boolean isThere =
          gap <= NEAR_ENOUGH * goal && residuals.areSmall(steps) && !Damping.isStrong(point);
      if (isThere && loosening.isCheap(point, gap)) {
        return Attempt.found(point);
      }
      if (isOver.getAsBoolean()) {
        return Attempt.STOPPED;
      }
      if (!progress.continues(gap, goal, residuals) || steps == mostSteps) {
        return progress.failure();
      }
      factorise(data, point);
      areRaysKnown = hasDearWall && residuals.isNearlyFeasible();
      if (areRaysKnown) {
        loosening.findRays(point, newton, residuals);
      }
      if (Damping.isStrong(point) && gap <= SETTLED * goal) {
        damping.findRays(point, newton, residuals);
      }
      double held = Math.min(mean, goal / count);
      setAims(point, held);
      predict(point);
      damping.release(point, direction);
      setAims(point, Math.max(held, mean * shrinking(point, gap)));
      correctAndGo(point);
      if (direction.length() < BLOCKED) {
        damping.raise(point, residuals);
      }
    }
  }

  /**
   * Makes a point feasible while it keeps each s·z about as it is, and returns whether it could.
   */
  boolean restore(
      StandardForm.Data data, InteriorPoint point, int mostSteps, BooleanSupplier isOver) {
    for (int w = 0; w < aims.length; w++) {
      aims[w] = point.s[w] * point.z[w];
    }
    for (int steps = 0; ; steps++) {
      residuals.find(data, point);
      if (residuals.areSmall(steps)) {
        return form.isModest(point.v, point.y);
      }
      // Short steps say early that the control point does not exist.
      if (steps == mostSteps
          || (steps > 1 && direction.length() < HOPELESS)
          || !Double.isFinite(residuals.primalExcess + residuals.dualExcess)
          || isOver.getAsBoolean()) {
        return false;
      }
      factorise(data, point);
      predict(point);
      correctAndGo(point);
    }
  }

  /** Aims each s·z at one value, or lower where that would drive s or z far out along a ray. */
  private void setAims(InteriorPoint point, double aim) {
    double farPrice = Math.max(FAR, aim / ROOMY);
    double farSlack = Damping.isStrong(point) ? POSITIVE_INFINITY : FAR;
    double[] s = point.s;
    double[] z = point.z;
    double near = aim / FAR;
    double[] all = aims;
    double lowered = 0;
    for (int w = 0; w < all.length; w++) {
      double slack = s[w];
      double price = z[w];
      double own = aim;
      if (slack > FAR || price > FAR || slack < near || price < near) {
        double larger = Math.max(slack, price);
        double far = slack < price ? Math.max(farPrice, SPREAD * form.penalty[w]) : farSlack;
        double smaller = Math.max(NEAREST, Math.min(slack, price));
        own = Math.min(aim, (larger < far ? far : far * far / larger) * smaller);
        lowered += aim - own;
      }
      all[w] = own;
    }
    lowered += loosening.lowerAims(point, aim, aims) + damping.lowerAims(point, aims);
    double sum = aim * all.length - lowered;
    fullAims = Math.max(Math.max(1, form.walls / SPREAD), aim > 0 ? sum / aim : 0);
  }

  private void factorise(StandardForm.Data data, InteriorPoint point) {
    double[] s = point.s;
    double[] z = point.z;
    for (int w = 0; w < s.length; w++) {
      double inverse = 1 / s[w];
      inverses[w] = inverse;
      ratios[w] = z[w] * inverse;
    }
    newton.factorise(data.entries, ratios, point.regularisation);
  }

  /** Finds the first-order direction to the aims. */
  private void predict(InteriorPoint point) {
    for (int w = 0; w < change.length; w++) {
      change[w] = aims[w] - point.s[w] * point.z[w];
    }
    find(point, direction);
  }

  /** Returns the share of the gap to aim for: little if the predictor gets far. */
  private double shrinking(InteriorPoint point, double gap) {
    double primalStep = direction.fullPrimalStep();
    double dualStep = direction.fullDualStep();
    double reached = 0;
    for (int w = 0; w < aims.length; w++) {
      reached +=
          (point.s[w] + primalStep * direction.ds[w]) * (point.z[w] + dualStep * direction.dz[w]);
    }
    return gap == 0 ? 1 : Math.max(LEAST_SHRINKING, Math.min(1, reached / gap * reached / gap));
  }

  private void correctAndGo(InteriorPoint point) {
    double[] s = point.s;
    double[] z = point.z;
    // After a very short predictor its second-order term is no guide.
    double shorter = Math.min(direction.fullPrimalStep(), direction.fullDualStep());
    double trust = shorter < 1 / SPREAD ? direction.fullPrimalStep() * direction.fullDualStep() : 1;
    for (int w = 0; w < s.length; w++) {
      change[w] = aims[w] - s[w] * z[w] - trust * direction.ds[w] * direction.dz[w];
    }
    find(point, direction);
    for (int round = 0;
        round < CORRECTORS && direction.length() < LONG_ENOUGH && correct(point);
        round++) {
      Direction better = spare;
      spare = direction;
      direction = better;
    }
    direction.chooseSteps(point, aims);
    // Only the direction that is taken is refined, and only as far as the residual that it leaves
    // anyway.
    double primalLeft = Math.max(EXACT, LEFT * (1 - direction.primalStep) * residuals.primalExcess);
    double dualLeft = Math.max(EXACT, LEFT * (1 - direction.dualStep) * residuals.dualExcess);
    for (int v = 0; v < accuracy.length; v++) {
      accuracy[v] = residuals.tolerance[v] * (v < form.columns ? dualLeft : primalLeft);
    }
    if (newton.refine(residuals.primal, direction.side, accuracy, direction.dv, direction.dy)) {
      measure(point, direction);
      direction.chooseSteps(point, aims);
    }
    Regularisation used = point.regularisation;
    point.regularisation = newton.adapt(used, accuracy);
    if (!point.regularisation.equals(used)
        && skipped < MOST_SKIPPED
        && newton.error(accuracy) > SPOILT) {
      skipped++;
      return;
    }
    skipped = 0;
    DenseVectors.add(point.v, direction.primalStep, direction.dv);
    DenseVectors.add(s, direction.primalStep, direction.ds);
    DenseVectors.add(point.y, direction.dualStep, direction.dy);
    DenseVectors.add(z, direction.dualStep, direction.dz);
  }

  /**
   * Tries to mend the products that a longer step would throw off, and returns whether that
   * lengthens it.
   */
  private boolean correct(InteriorPoint point) {
    double primalStep = Math.min(1, 1.5 * direction.primalReach + 0.15);
    double dualStep = Math.min(1, 1.5 * direction.dualReach + 0.15);

    double[] ds = direction.ds;
    double[] dz = direction.dz;
    for (int w = 0; w < change.length; w++) {
      double product = (point.s[w] + primalStep * ds[w]) * (point.z[w] + dualStep * dz[w]);
      double least = aims[w] / SPREAD;
      double most = aims[w] * SPREAD;
      change[w] +=
          product < least
              ? least - product
              : product <= most ? 0 : product < 2 * most ? most - product : -most;
    }
    find(point, spare);
    return spare.length() >= 1.01 * direction.length();
  }

  /** Finds the direction that removes the residuals and changes each s·z as wanted. */
  private void find(InteriorPoint point, Direction found) {
    int[] owner = form.owner;
    double[] sign = form.sign;
    double[] wanted = found.side;
    System.arraycopy(residuals.dual, 0, wanted, 0, wanted.length);
    double[] changes = change;
    double[] inverse = inverses;
    double[] unmoved = found.unmoved;
    for (int w = 0; w < owner.length; w++) {
      double dz = changes[w] * inverse[w];
      unmoved[w] = dz;
      wanted[owner[w]] -= sign[w] * dz;
    }
    newton.solve(residuals.primal, wanted, found.dv, found.dy);
    measure(point, found);
  }

  /** Brings a direction's ds and dz up to its dv, and finds how far it can go. */
  private void measure(InteriorPoint point, Direction found) {
    int[] owner = form.owner;
    double[] sign = form.sign;
    double[] dv = found.dv;
    double[] z = point.z;
    double[] unmoved = found.unmoved;
    double[] slacks = found.ds;
    double[] prices = found.dz;
    double[] ratio = ratios;
    double[] inverse = inverses;
    double primalRate = Double.MIN_NORMAL;
    double dualRate = Double.MIN_NORMAL;
    for (int w = 0; w < owner.length; w++) {
      double ds = sign[w] * dv[owner[w]];
      double dz = unmoved[w] - ratio[w] * ds;
      slacks[w] = ds;
      prices[w] = dz;
      if (-ds * inverse[w] > primalRate) {
        primalRate = -ds * inverse[w];
      }
      if (-dz > dualRate * z[w]) {
        dualRate = -dz / z[w];
      }
    }
    found.primalReach = 1 / primalRate;
    found.dualReach = 1 / dualRate;
  }
}
