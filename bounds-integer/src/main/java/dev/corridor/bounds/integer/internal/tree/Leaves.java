package dev.corridor.bounds.integer.internal.tree;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.Accuracy;
import dev.corridor.toolkit.Subprogram;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds the best proof that a node's two ends allow. It belongs to one thread.
 *
 * <p>The straight line between the ends' duals needs limits on the moving columns. Where
 * propagation has found none, the linear method repairs the line.
 */
record Leaves(
    Task task, BoundMethod linear, Pattern pattern, IntervalData.Cache data, DualBound bound) {
  /** The places inside an interval at which a repaired curve's bound is looked at. */
  private static final int SAMPLES = 8;

  /** Joins the ends' duals by a straight line, or else their rays. */
  Proof straight(Node node, Box box, Target target) {
    IntervalData numbers = data.on(node.interval);
    if (!numbers.isTame()) {
      return Proof.none(node.interval);
    }
    End start = node.ends.get(0);
    End end = node.ends.get(1);
    double[] first = start.duals().toArray(pattern.rows);
    double[] last = end.duals().toArray(pattern.rows);
    Proof line =
        new Proof(bound.of(numbers, box, first, last), start.duals(), end.duals(), List.of());
    if (target.shortfall(line.bound()) <= 0 || start.ray() == null || end.ray() == null) {
      return line;
    }
    double[] left = new double[pattern.rows];
    double[] right = new double[pattern.rows];
    start.ray().writeTo(left);
    end.ray().writeTo(right);
    for (List<double[]> rays :
        List.of(List.of(left, right), List.of(left, left), List.of(right, right))) {
      if (bound.provesInfeasible(numbers, box, rays.get(0), rays.get(1))) {
        return Proof.of(
            Parabola.flat(node.interval, POSITIVE_INFINITY),
            Curve.line(Vector.of(rays.get(0)), Vector.of(rays.get(1))));
      }
    }
    return line;
  }

  /**
   * Returns the proofs that hold one end's duals fixed. They have no sag, which a line has where
   * its ends differ much, as when one of them is barely infeasible.
   */
  List<Proof> level(Node node, Box box) {
    IntervalData numbers = data.on(node.interval);
    List<Proof> proofs = new ArrayList<>();
    for (End end : numbers.isTame() ? node.ends : List.<End>of()) {
      double[] y = end.duals().toArray(pattern.rows);
      proofs.add(new Proof(bound.of(numbers, box, y, y), end.duals(), end.duals(), List.of()));
    }
    return proofs;
  }

  /**
   * Has the linear method bound the node's relaxation, for where a moving column has no limit to
   * pay the line's loss at. Its rows may be broken at a price, so that both ends have an optimum.
   */
  Optional<Proof> repaired(Node node, Box box, Target target) {
    Interval interval = node.interval;
    boolean isInfeasible =
        node.ends.stream().allMatch(end -> end.ray() != null)
            && target.highest(interval, false) == POSITIVE_INFINITY;
    ParametricProgram relaxed =
        pattern.program.relaxed().withColumns(box.ofIntegers(task.columns(), pattern.integers));
    double price = Accuracy.typical();
    for (End end : node.ends) {
      price = Math.max(price, 2 * Vector.of(end.duals().toArray(pattern.rows)).norm());
    }
    ParametricProgram asked =
        isInfeasible
            ? Subprogram.elastic(
                new Subprogram(relaxed).withoutObjective().build(), Accuracy.typical())
            : node.ends.stream().allMatch(end -> end.integers() != null)
                ? relaxed
                : Subprogram.elastic(relaxed, price);
    return task.on(interval).derive(asked, sub -> sub.apply(linear, Side.LOWER)).claims().stream()
        .filter(claim -> claim.kind() == Claim.Kind.LOWER && claim.interval().equals(interval))
        .flatMap(claim -> claim.witness().stream())
        .findFirst()
        .flatMap(y -> isInfeasible ? ofInfeasibility(interval, box, y) : ofBound(interval, box, y));
  }

  private Optional<Proof> ofInfeasibility(Interval interval, Box box, Curve y) {
    for (int k = 0; k <= SAMPLES; k++) {
      double t = (double) k / SAMPLES;
      double[] ray = y.at(t).toArray();
      if (!bound.provesInfeasible(pointData(interval.at(t)), box, signed(ray), ray)) {
        return Optional.empty();
      }
    }
    return Optional.of(Proof.of(Parabola.flat(interval, POSITIVE_INFINITY), y));
  }

  /**
   * Returns the parabola that meets the curve's bound at the ends, and is below it between them.
   */
  Optional<Proof> ofBound(Interval interval, Box box, Curve y) {
    double[] values = new double[SAMPLES + 1];
    for (int k = 0; k <= SAMPLES; k++) {
      double t = (double) k / SAMPLES;
      values[k] = valueOf(interval.at(t), box, y.at(t));
    }
    double start = values[0];
    double end = values[SAMPLES];
    double middle = (start + end) / 2;
    for (int k = 1; k < SAMPLES; k++) {
      double t = (double) k / SAMPLES;
      middle =
          Math.min(
              middle, (values[k] - (1 - t) * (1 - t) * start - t * t * end) / (2 * t * (1 - t)));
    }
    return Optional.of(new Parabola(interval, start, middle, end))
        .filter(Parabola::isFinite)
        .map(parabola -> Proof.of(parabola, y));
  }

  /** Returns what a linear method's duals prove at one λ. */
  double valueOf(double lambda, Box box, Vector y) {
    return bound.loosely(pointData(lambda), box, signed(y.toArray()));
  }

  /** Takes out, in place, the noise that would price a missing limit. */
  private double[] signed(double[] y) {
    Limits rows = pattern.program.base().rows();
    for (int i = 0; i < y.length; i++) {
      y[i] = Double.isFinite(y[i] > 0 ? rows.low(i) : rows.high(i)) ? y[i] : 0;
    }
    return y;
  }

  /** These λ do not come again, and would only push others out of the cache. */
  private IntervalData pointData(double lambda) {
    Interval place = new Interval(lambda, lambda);
    PointData point = new PointData(pattern, lambda);
    return new IntervalData(place, point, point, pattern.program.bends(place));
  }
}
