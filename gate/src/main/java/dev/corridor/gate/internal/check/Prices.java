package dev.corridor.gate.internal.check;

import dev.corridor.core.ParametricProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Vector;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a small violation in a witness is worth: a primal one by its multiplier, and a dual one by
 * the distance from its limit. The optima nearest to a claim tell both, but may not hold in
 * between, so no price is below a floor.
 */
final class Prices {
  private final ParametricProgram program;
  private final Map<Double, Solution> optima;
  private final double floor;
  private final Map<Double, Vector> activities = new HashMap<>();

  Prices(ParametricProgram program, Map<Double, Solution> optima, double floor) {
    this.program = program;
    this.optima = optima;
    this.floor = floor;
  }

  double multiplier(boolean ofRow, int index) {
    double largest = floor;
    for (Solution optimum : optima.values()) {
      Optional<Vector> multipliers = ofRow ? optimum.duals() : optimum.reducedCosts();
      if (multipliers.isPresent()) {
        largest = Math.max(largest, Math.abs(multipliers.get().get(index)));
      }
    }
    return largest;
  }

  double distance(boolean ofRow, int index, double limit) {
    double largest = floor;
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
