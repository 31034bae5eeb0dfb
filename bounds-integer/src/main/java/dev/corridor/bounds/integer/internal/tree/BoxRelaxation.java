package dev.corridor.bounds.integer.internal.tree;

import static java.lang.Double.NEGATIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Vector;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The linear relaxation of one box, as a method that brings its own points sees it. Its points are
 * enclosures, and a wider one is both quicker to find and easier to join to the next.
 */
final class BoxRelaxation {
  private final Task task;
  private final Box box;
  private final Leaves leaves;
  private final Map<Double, Enclosure> enclosures = new HashMap<>();
  private final Set<Double> failures = new HashSet<>();

  /** The relaxation's optimum at one λ lies between two values, and x achieves the higher. */
  record Enclosure(double lambda, double low, double high, Vector x, Vector y, double tolerance) {}

  /** Takes the task of the relaxation, whose columns begin with the program's. */
  BoxRelaxation(Task task, Box box, Leaves leaves) {
    this.task = task;
    this.box = box;
    this.leaves = leaves;
  }

  Box box() {
    return box;
  }

  /** Returns the lower value of an enclosure, or −∞. */
  double low(double lambda, double tolerances) {
    return at(lambda, tolerances).map(Enclosure::low).orElse(NEGATIVE_INFINITY);
  }

  /** Returns an enclosure that is fit for a gap of so many tolerances. */
  Optional<Enclosure> at(double lambda, double tolerances) {
    Enclosure known = enclosures.get(lambda);
    if (failures.contains(lambda)
        || (known != null && known.tolerance <= tolerances * task.tolerance())) {
      return Optional.ofNullable(known);
    }
    Interval place = new Interval(lambda, lambda);
    Vector x = witness(Side.UPPER, place, tolerances).map(curve -> curve.at(0)).orElse(null);
    Curve y = x == null ? null : witness(Side.LOWER, place, tolerances).orElse(null);
    if (x == null || y == null) {
      failures.add(lambda);
      return Optional.ofNullable(known);
    }
    double high = task.program().costAt(lambda).dot(x) + task.program().constantAt(lambda);
    Enclosure found =
        new Enclosure(
            lambda,
            leaves.valueOf(lambda, box, y.at(0)),
            high,
            x,
            y.at(0),
            tolerances * task.tolerance());
    enclosures.put(lambda, found);
    return Optional.of(found);
  }

  /** Returns the gap to expect between the enclosures at the ends of an interval. */
  double gap(Interval interval) {
    return leaves.linear().forecast(task.on(interval)).gap().orElse(0);
  }

  /** Returns the proof of a curve whose gap may be so many tolerances. */
  Optional<Proof> proof(Interval interval, double tolerances) {
    return witness(Side.LOWER, interval, tolerances).flatMap(y -> leaves.ofBound(interval, box, y));
  }

  private Optional<Curve> witness(Side side, Interval interval, double tolerances) {
    return task
        .on(interval)
        .withTolerances(tolerances)
        .apply(leaves.linear(), side)
        .claims()
        .stream()
        .filter(claim -> claim.kind().isBound() && claim.interval().equals(interval))
        .flatMap(claim -> claim.witness().stream())
        .findFirst();
  }
}
