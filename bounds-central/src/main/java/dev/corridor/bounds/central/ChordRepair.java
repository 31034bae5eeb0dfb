package dev.corridor.bounds.central;

import dev.corridor.core.Interval;
import dev.corridor.core.method.Curve;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Joins the interior points at an interval's ends by a primal and a dual curve that are feasible
 * throughout.
 *
 * <p>Both are the chord plus t(1 − t)·Σ τᵏδₖ with τ = 2t − 1. With δ₀ alone that is a Bézier curve,
 * whose slacks stay positive if its control point's are above −√(sₐs_b). So δ₀ comes from any
 * interior point of the program at the middle, with its sides shifted and its walls moved out by
 * half of that. The later δ are small, and are least-squares solutions on one more factorisation.
 */
final class ChordRepair {
  private static final int MOST_STEPS = 10;
  private static final int MOST_POWERS = 40;

  /** The powers that may pass before what is lacking has to be shrinking. */
  private static final int GRACE = 4;

  /** How often the series is tried, each time with other weights. */
  private static final int ATTEMPTS = 3;

  /**
   * A wall is stiffened from this share of its room on, by the square of the excess and a factor.
   */
  private static final double NEAR = 0.5;

  private static final double STIFFER = 4;

  /** The places at which a doubtful wall is looked at. The check has the last word. */
  private static final int PROBES = 48;

  private final StandardForm form;
  private final PredictorCorrector solver;
  private final Interval interval;
  private final InteriorPoint start;
  private final InteriorPoint end;
  private final MovingData moving;
  private final StandardForm.Data middle;
  private final List<double[]> primal = new ArrayList<>();
  private final List<double[]> dual = new ArrayList<>();
  private final double[] lack;
  private Regularisation regularisation = Regularisation.LEAST;

  /** The two witnesses, for the program of a form. */
  record Curves(Interval interval, Curve x, Curve y) {}

  ChordRepair(
      StandardForm form,
      PredictorCorrector solver,
      Interval interval,
      InteriorPoint start,
      InteriorPoint end) {
    this.form = form;
    this.solver = solver;
    this.interval = interval;
    this.start = start;
    this.end = end;
    moving = new MovingData(form, interval);
    middle = form.new Data(interval.middle());
    lack = new double[form.size];
  }

  Optional<Curves> build(BooleanSupplier isOver) {
    if (!form.isModest(start.v, start.y) || !form.isModest(end.v, end.y)) {
      return Optional.empty();
    }
    InteriorPoint chord = InteriorPoint.between(form, start, end, 0.5);
    InteriorPoint control = InteriorPoint.between(form, start, end, 0.5);
    moving.lack(0, start, end, primal, dual, lack);
    DenseVectors.add(middle.sides, 0.25, lack);
    double[] slackRoom = new double[form.walls];
    double[] priceRoom = new double[form.walls];
    for (int w = 0; w < form.walls; w++) {
      slackRoom[w] = Math.sqrt(start.s[w] * end.s[w]) / 2;
      priceRoom[w] = Math.sqrt(start.z[w] * end.z[w]) / 2;
      control.s[w] += slackRoom[w];
      control.z[w] += priceRoom[w];
      middle.addCost(form.owner[w], form.sign[w] * priceRoom[w]);
    }
    if (!solver.restore(middle, control, MOST_STEPS, isOver)) {
      return Optional.empty();
    }
    regularisation = control.regularisation;
    primal.add(twiceTheWay(chord.v, control.v));
    dual.add(twiceTheWay(chord.y, control.y));
    double[] cheap = withSpare(solver.residuals.tolerance, control);
    double[] allowed = withSpare(solver.residuals.allowed, control);
    double[] ratios = new double[form.walls];
    for (int w = 0; w < form.walls; w++) {
      control.s[w] += slackRoom[w];
      control.z[w] += priceRoom[w];
      ratios[w] = control.z[w] / control.s[w];
    }
    for (int attempt = 0;
        attempt < ATTEMPTS && sumSeries(ratios, cheap, allowed, isOver);
        attempt++) {
      if (!reweigh(control, ratios)) {
        return Optional.of(
            new Curves(
                interval,
                curve(start.v, end.v, primal, 0, form.columns),
                curve(start.y, end.y, dual, form.columns, form.size)));
      }
      primal.subList(1, primal.size()).clear();
      dual.subList(1, dual.size()).clear();
    }
    return Optional.empty();
  }

  /**
   * Makes each wall that the series goes through harder to move on that side, and returns whether
   * there is any.
   *
   * @param room half of what the series can take from each slack and multiplier at every t
   */
  private boolean reweigh(InteriorPoint room, double[] ratios) {
    double[] moved = new double[form.size];
    for (double[] step : primal.subList(1, primal.size())) {
      for (int v = 0; v < moved.length; v++) {
        moved[v] += Math.abs(step[v]);
      }
    }
    boolean isBroken = false;
    for (int w = 0; w < form.walls; w++) {
      double slackShare = moved[form.owner[w]] / (2 * room.s[w]);
      double priceShare = ratios[w] * moved[form.owner[w]] / (2 * room.z[w]);
      boolean breaksSlack =
          slackShare > 1 && breaks(w, start.s[w], end.s[w], room.s[w], form.sign[w]);
      boolean breaksPrice =
          priceShare > 1 && breaks(w, start.z[w], end.z[w], room.z[w], -form.sign[w] * ratios[w]);
      isBroken |= breaksSlack || breaksPrice;
      // Those near their limit are stiffened too, or they would take up what the others give away.
      if (slackShare > NEAR || priceShare > NEAR) {
        double share = Math.max(slackShare, priceShare) / NEAR;
        ratios[w] *=
            slackShare > priceShare ? STIFFER * share * share : 1 / (STIFFER * share * share);
      }
    }
    return isBroken;
  }

  /**
   * Whether a slack or multiplier, which moves by a factor times its variable's series, comes too
   * near 0.
   */
  private boolean breaks(int w, double first, double last, double room, double factor) {
    double repair = 2 * (room - Math.sqrt(first * last)) - (first + last);
    for (int probe = 0; probe < PROBES; probe++) {
      double tau = Math.cos(Math.PI * (probe + 0.5) / PROBES);
      double series = 0;
      for (int power = primal.size() - 1; power > 0; power--) {
        series = tau * (series + factor * primal.get(power)[form.owner[w]]);
      }
      if (2 * first / (1 + tau) + 2 * last / (1 - tau) + repair + series
          < CheapResiduals.SPARE * room) {
        return true;
      }
    }
    return false;
  }

  private static double[] twiceTheWay(double[] from, double[] to) {
    double[] way = new double[from.length];
    for (int k = 0; k < way.length; k++) {
      way[k] = 2 * (to[k] - from[k]);
    }
    return way;
  }

  /**
   * A row that keeps off its walls, and a column whose reduced cost keeps off 0, need not be exact.
   */
  private double[] withSpare(double[] tolerance, InteriorPoint control) {
    double[] sum = tolerance.clone();
    for (int v = 0; v < form.size; v++) {
      sum[v] +=
          CheapResiduals.SPARE
              * Math.min(form.room(v, control), Math.min(form.room(v, start), form.room(v, end)));
    }
    return sum;
  }

  /** Adds powers until what is lacking is cheap, and returns whether it is at least allowed. */
  private boolean sumSeries(
      double[] ratios, double[] cheap, double[] allowed, BooleanSupplier isOver) {
    double[] accuracy = new double[form.size];
    double[] prices = new double[form.size];
    double[] excesses = new double[MOST_POWERS];
    double lost = 0;
    for (int power = 1; power < MOST_POWERS && !isOver.getAsBoolean(); power++) {
      // τᵏ·t(1 − t) is at most about this.
      double weight = 1 / (4 + 5.4 * power);
      double excess = 0;
      double dearness = 0;
      for (int ahead = moving.isCurved() ? 2 : 0; ahead >= 0; ahead--) {
        moving.lack(power + ahead, start, end, primal, dual, lack);
        excess += weight * DenseVectors.excess(lack, allowed, 0, form.size);
        dearness += weight * DenseVectors.excess(lack, cheap, 0, form.size);
      }
      excesses[power] = excess;
      boolean isHopeless =
          power > GRACE
              && !(excess * Math.pow(excess / excesses[power - 2], MOST_POWERS - power) <= 1);
      if (excess + lost <= 1
          && (dearness <= 1
              || power == MOST_POWERS - 1
              || (power > GRACE && excess > excesses[power - 2] / 2))) {
        return true;
      }
      if (isHopeless) {
        return false;
      }
      if (power == 1) {
        solver.newton.factorise(middle.entries, ratios, regularisation);
      }
      for (int v = 0; v < accuracy.length; v++) {
        accuracy[v] = cheap[v] / (8 * weight);
      }
      System.arraycopy(lack, 0, prices, 0, form.columns);
      primal.add(new double[form.size]);
      dual.add(new double[form.size]);
      solver.newton.solve(lack, prices, primal.get(power), dual.get(power));
      boolean unused =
          solver.newton.refine(lack, prices, accuracy, primal.get(power), dual.get(power));
      lost += weight * solver.newton.error(allowed);
      if (!(lost <= 1 && form.isModest(primal.get(power), dual.get(power)))) {
        return false;
      }
    }
    return false;
  }

  /**
   * Writes the chord plus the series in levels, by τ² = 1 − 4t(1 − t). The series' arrays are used
   * up.
   */
  private static Curve curve(
      double[] first, double[] last, List<double[]> series, int from, int to) {
    for (int done = 0; 2 * done < series.size(); done++) {
      for (int power = series.size() - 3; power >= 2 * done; power--) {
        DenseVectors.add(series.get(power), 1, series.get(power + 2));
      }
    }
    List<Vector> starts = new ArrayList<>(List.of(Vector.of(Arrays.copyOfRange(first, from, to))));
    List<Vector> ends = new ArrayList<>(List.of(Vector.of(Arrays.copyOfRange(last, from, to))));
    double[] left = new double[to - from];
    double[] right = new double[to - from];
    double factor = 1;
    for (int power = 0; power < series.size(); power += 2, factor *= -4) {
      double[] even = series.get(power);
      double[] odd = power + 1 < series.size() ? series.get(power + 1) : new double[to];
      for (int k = from; k < to; k++) {
        left[k - from] = factor * (even[k] - odd[k]);
        right[k - from] = factor * (even[k] + odd[k]);
      }
      starts.add(Vector.of(left));
      ends.add(Vector.of(right));
    }
    return new Curve(starts, ends);
  }
}
