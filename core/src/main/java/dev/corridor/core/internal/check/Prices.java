package dev.corridor.core.internal.check;

import dev.corridor.core.ParametricProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Vector;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The optima nearest to a claim. They tell what a small violation in its witness is worth: a primal
 * one by their multipliers, and a dual one by their distance from the limit.
 */
final class Prices {
  private final ParametricProgram program;
  private final Map<Double, Solution> optima;
  private final Map<Double, Vector> activities = new HashMap<>();

  Prices(ParametricProgram program, Map<Double, Solution> optima) {
    this.program = program;
    this.optima = optima;
  }

  double multiplier(boolean ofRow, int index) {
    double largest = 0;
    for (Solution optimum : optima.values()) {
      Optional<Vector> multipliers = ofRow ? optimum.duals() : optimum.reducedCosts();
      if (multipliers.isPresent()) {
        largest = Math.max(largest, Math.abs(multipliers.get().get(index)));
      }
    }
    return largest;
  }

  double distance(boolean ofRow, int index, double limit) {
    double largest = 0;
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
