package dev.corridor.gate.internal.check;

import static dev.corridor.gate.internal.check.Rejection.require;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.method.Curve;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;
import java.util.Map;

/**
 * Finds what a dual curve y(t) proves: the bound k + Σ min yᵢsᵢ + Σ min rⱼxⱼ, each minimum over
 * that row's or column's limits, with r = c − Aᵀy. Its signs must leave each minimum finite.
 */
record DualCheck(
    ParametricProgram program, Pencil pricing, double pointHorizon, double largestLimit) {
  /** Returns the check on one interval. */
  OnInterval on(Interval interval) throws Rejection {
    return new OnInterval(interval, false);
  }

  /** The same for a tree's leaves, whose straight duals the exact check sums as parabolas. */
  OnInterval ofLeaves(Interval interval) throws Rejection {
    return new OnInterval(interval, true);
  }

  /** The program's data on one interval, which serves any number of curves. */
  final class OnInterval {
    final Interval interval;
    final Pencil.Section matrix;
    final Frame rows;
    final Vector startCost;
    final Vector endCost;
    final double startConstant;
    final double endConstant;
    private final boolean isLeaf;

    private OnInterval(Interval interval, boolean isLeaf) throws Rejection {
      this.interval = interval;
      this.isLeaf = isLeaf;
      matrix = pricing.on(interval, program.bends(interval));
      rows = Frame.ofRows(program, interval);
      startCost = program.costAt(interval.from());
      endCost = program.costAt(interval.to());
      startConstant = program.constantAt(interval.from());
      endConstant = program.constantAt(interval.to());
    }

    /** Returns the bound on the objective within some column limits. */
    Sum bound(Curve y, Frame columns, Prices prices) throws Rejection {
      Sum sum = sum(Entries.of(y, Leeway.BOUND), true, columns, prices);
      sum.addLine(startConstant, endConstant);
      return sum;
    }

    /** Requires the bound on a zero objective to be decisively positive. */
    void requireInfeasible(Curve y, Frame columns) throws Rejection {
      Leeway leeway = Leeway.ofRay(y);
      Prices prices = new Prices(program, Map.of(), pointHorizon, pointHorizon, largestLimit);
      Sum sum = sum(Entries.of(y, leeway), false, columns, prices);
      double gain = sum.value().min();
      require(
          sum.isDecisive(gain + sum.margin(), leeway),
          "the proof of infeasibility is not decisive");
      if (!sum.isDecisive(gain, leeway)) {
        throw Rejection.outweighed();
      }
    }

    private Sum sum(Entries multipliers, boolean hasObjective, Frame columns, Prices prices)
        throws Rejection {
      double one = hasObjective ? -1 : 0;
      Entries reduced =
          multipliers
              .image(matrix, one)
              .subtractFrom(
                  hasObjective ? startCost : Vector.zeros(program.columns()),
                  hasObjective ? endCost : Vector.zeros(program.columns()));
      Sum sum = new Sum(reduced.levels(), isLeaf && multipliers.levels() == 1);
      if (program.isCurved()) {
        sum.addBent(multipliers.bentSum(matrix, one), -1);
      }
      for (int i = 0; i < multipliers.size(); i++) {
        addMinimum(multipliers, i, rows, prices, !hasObjective, sum);
      }
      for (int j = 0; j < reduced.size(); j++) {
        addMinimum(reduced, j, columns, prices, !hasObjective, sum);
      }
      return sum;
    }
  }

  /** Adds a lower bound on multiplier × value, for any value within the frame's limits. */
  private static void addMinimum(
      Entries multipliers, int i, Frame frame, Prices prices, boolean isProof, Sum sum)
      throws Rejection {
    Limits start = frame.start();
    Limits end = frame.end();
    if (start.low(i) == start.high(i) && end.low(i) == end.high(i)) {
      sum.add(multipliers, i, start.low(i), end.low(i));
      return;
    }
    if (multipliers.terms(i) == 0) {
      return;
    }
    double negative = multipliers.violation(i, Side.LOWER, 0, 0);
    double positive = multipliers.violation(i, Side.UPPER, 0, 0);
    if (Double.isInfinite(negative) && Double.isInfinite(positive)) {
      require(Double.isFinite(start.high(i) - start.low(i)), "the dual witness has a wrong sign");
      sum.addPart(multipliers, i, 1, start.low(i), end.low(i));
      sum.addPart(multipliers, i, -1, start.high(i), end.high(i));
      return;
    }
    // A multiplier that is only noise is taken at the value nearest to 0, not at a distant limit.
    double anchor = start.clamp(i, 0);
    double first = anchor;
    double last = end.clamp(i, 0);
    double violation = Math.max(negative, positive);
    if (Double.isInfinite(violation)) {
      boolean atLow = Double.isFinite(negative);
      first = atLow ? start.low(i) : start.high(i);
      last = atLow ? end.low(i) : end.high(i);
      violation = Math.min(negative, positive);

      require(Double.isFinite(first), "the dual witness has a wrong sign");
    } else if (first == start.low(i) && last == end.low(i)) {
      violation = negative;
    } else if (first == start.high(i) && last == end.high(i)) {
      violation = positive;
    }
    sum.add(multipliers, i, first, last);
    if (violation > 0) {
      double fromAnchor = Math.max(Math.abs(first - anchor), Math.abs(last - end.clamp(i, 0)));
      double distance = prices.distance(frame.ofRows(), i, first);
      // What no cancellation explains may be real, and is then worth all the room within the
      // limits.
      if (violation > Tolerances.UNEXPLAINED * multipliers.terms(i)) {
        distance =
            Math.max(
                distance,
                Math.max(prices.room(start.low(i) - first), prices.room(start.high(i) - first)));
      }
      if (isProof) {
        // No point is further off than the other limit. The factor keeps this above the exact
        // check's price.
        distance =
            Math.min(
                distance,
                2
                    * Math.max(
                        Math.abs(start.high(i) - start.low(i)),
                        Math.abs(end.high(i) - end.low(i))));
      }
      sum.charge(violation, fromAnchor + distance);
    }
  }
}
