package dev.corridor.bounds.robust;

import dev.corridor.core.Interval;
import dev.corridor.solver.Basis;
import dev.corridor.solver.Basis.Position;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Vector;
import java.util.function.IntFunction;

/**
 * The paper's tightness criterion. When the cost moves by δ·d, each reduced cost moves by δ(d −
 * AᵀB⁻ᵀd), and the basis stays optimal while all of them keep their sign.
 */
final class CostRanging {
  /** A rate below this share of the largest cost is rounding. */
  private static final double NOISE = 1e-11;

  private final double noise;
  private double back = -1;
  private double forth = 1;

  private CostRanging(double noise) {
    this.noise = noise;
  }

  /** Returns the δ within [−1, 1] for which an optimum's basis stays optimal, given B⁻ᵀd. */
  static Interval steps(
      LinearProgram program, Solution optimum, Vector direction, Vector dualRates) {
    Basis basis = optimum.basis().orElseThrow();
    CostRanging ranging = new CostRanging(NOISE * direction.norm());
    ranging.keepSigns(program.rows(), basis::row, optimum.duals().orElseThrow(), dualRates);
    ranging.keepSigns(
        program.columns(),
        basis::column,
        optimum.reducedCosts().orElseThrow(),
        direction.plus(-1, program.matrix().transposeTimes(dualRates)));
    return new Interval(ranging.back, ranging.forth);
  }

  private void keepSigns(
      Limits limits, IntFunction<Position> positions, Vector values, Vector rates) {
    for (int k = 0; k < limits.size(); k++) {
      Position position = positions.apply(k);
      if (position == Position.BASIC || limits.low(k) == limits.high(k)) {
        continue;
      }
      if (position != Position.HIGH) {
        keepNonNegative(values.get(k), rates.get(k));
      }
      if (position != Position.LOW) {
        keepNonNegative(-values.get(k), -rates.get(k));
      }
    }
  }

  private void keepNonNegative(double value, double rate) {
    if (rate < -noise) {
      forth = Math.min(forth, Math.max(0, value) / -rate);
    } else if (rate > noise) {
      back = Math.max(back, Math.max(0, value) / -rate);
    }
  }
}
