package dev.corridor.refinement.internal.goal;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Side;
import dev.corridor.gate.Gate;
import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;

/**
 * The gap that counts as closed, in natural units: the one that was given, a ranking's common one,
 * or a share of the {@link Spread} of f. Thread-safe.
 */
final class GapTolerance {
  private final Gate gate;
  private final double gap;
  private final OptionalDouble absoluteGap;
  private final DoubleBinaryOperator common;
  private final Spread spread = new Spread();

  /** The places at which the spread has its value from a file. */
  private final Set<Double> fromFile = new HashSet<>();

  /** The tolerance from this run's values alone, and the one in force. */
  private double own;

  private double tolerance;
  private double smallestSize = POSITIVE_INFINITY;
  private long shrinkings;
  private long withdrawalsSeen;

  /** How many values the tolerance was last computed from. */
  private int counted = -1;

  /** Takes the common tolerance as a function of the run's own and of the size of its f. */
  GapTolerance(Gate gate, double gap, OptionalDouble absoluteGap, DoubleBinaryOperator common) {
    this.gate = gate;
    this.gap = gap;
    this.absoluteGap = absoluteGap;
    this.common = common;
  }

  /** Takes note of two limits on f at one λ. Infinite ones tell nothing. */
  synchronized void learn(double lambda, double atLeast, double atMost, boolean isFromFile) {
    if (Double.isFinite(atLeast) && Double.isFinite(atMost)) {
      spread.add(lambda, atLeast, atMost);
      smallestSize = Math.min(smallestSize, Math.abs(atMost));
      boolean unused = isFromFile ? fromFile.add(lambda) : fromFile.remove(lambda);
      counted = spread.size() == counted ? -1 : counted;
    }
  }

  synchronized void narrow() {
    spread.narrow(lambda -> gate.at(Side.LOWER, lambda), lambda -> gate.at(Side.UPPER, lambda));
    counted = -1;
  }

  synchronized boolean restsOn(int values) {
    return absoluteGap.isPresent() || spread.size() >= values;
  }

  synchronized boolean isKnown() {
    return restsOn(2) || !Double.isNaN(common());
  }

  synchronized double value() {
    if (!fromFile.isEmpty() && gate.withdrawals() > withdrawalsSeen) {
      forgetWithdrawnPoints();
    }
    // Sorting the values anew after every one of many thousands would cost more than it tells.
    if (spread.size() - counted > counted / 100) {
      own = absoluteGap.orElseGet(() -> spread.tolerance(gap));
      counted = spread.size();
    }
    double shared = common();
    double fresh = Double.isNaN(shared) ? own : shared;
    shrinkings += fresh < tolerance ? 1 : 0;
    tolerance = fresh;
    return tolerance;
  }

  /** Counts the times that the tolerance has fallen. */
  synchronized long shrinkings() {
    double unused = value();
    return shrinkings;
  }

  private double common() {
    return common.applyAsDouble(
        counted >= 2 ? own : Double.NaN, spread.size() == 0 ? 0 : smallestSize);
  }

  private void forgetWithdrawnPoints() {
    withdrawalsSeen = gate.withdrawals();
    Set<Double> gone = new HashSet<>(fromFile);
    gate.result().build().points().forEach(point -> gone.remove(point.lambda()));
    gone.forEach(spread::remove);
    fromFile.removeAll(gone);
    counted = -1;
  }
}
