package dev.corridor.gate.internal.check;

import dev.corridor.core.ParametricProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Units;
import dev.corridor.solver.Vector;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a small violation in a witness is worth: a primal one by its multiplier, and a dual one by
 * the distance from its limit. The optima nearest to a claim tell both, but may not hold in
 * between, so no price is below a floor.
 */
final class Prices {
  private final ParametricProgram program;
  private final Map<Double, Solution> optima;
  private final double leastMultiplier;
  private final double leastDistance;
  private final double largestLimit;
  private final Map<Double, Vector> activities = new HashMap<>();

  Prices(
      ParametricProgram program,
      Map<Double, Solution> optima,
      double leastMultiplier,
      double leastDistance,
      double largestLimit) {
    this.program = program;
    this.optima = optima;
    this.leastMultiplier = leastMultiplier;
    this.leastDistance = leastDistance;
    this.largestLimit = largestLimit;
  }

  /** Returns prices whose floor is the largest entry of those optima, within reason. */
  static Prices near(ParametricProgram program, Map<Double, Solution> optima, double largestLimit) {
    return new Prices(
        program,
        optima,
        floor(optima, Solution::duals),
        floor(optima, Solution::primal),
        largestLimit);
  }

  private static double floor(
      Map<Double, Solution> optima, Function<Solution, Optional<Vector>> part) {
    double largest = Units.TYPICAL;
    for (Solution optimum : optima.values()) {
      largest = Math.max(largest, part.apply(optimum).map(Vector::norm).orElse(0.0));
    }
    return Math.min(largest, Tolerances.COUNTED);
  }

  /** Returns the size of a distance to a limit. With no limit, the program's largest stands in. */
  double room(double toLimit) {
    return Double.isFinite(toLimit) ? Math.abs(toLimit) : largestLimit;
  }

  double multiplier(boolean ofRow, int index) {
    double largest = leastMultiplier;
    for (Solution optimum : optima.values()) {
      Optional<Vector> multipliers = ofRow ? optimum.duals() : optimum.reducedCosts();
      if (multipliers.isPresent()) {
        largest = Math.max(largest, Math.abs(multipliers.get().get(index)));
      }
    }
    return largest;
  }

  double distance(boolean ofRow, int index, double limit) {
    double largest = leastDistance;
    for (Map.Entry<Double, Solution> optimum : optima.entrySet()) {
      Vector x = optimum.getValue().primal().orElse(null);
      if (x != null) {
        Vector values =
            ofRow
                ? activities.computeIfAbsent(
                    optimum.getKey(), lambda -> program.activity(lambda, x))
                : x;
        largest = Math.max(largest, Math.abs(values.get(index) - limit));
      }
    }
    return largest;
  }
}
