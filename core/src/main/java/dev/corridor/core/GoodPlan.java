package dev.corridor.core;

import dev.corridor.solver.Sense;
import dev.corridor.solver.Tolerances;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows a quantity through the best known solutions, where those are surely within the slack. */
final class GoodPlan {
  private GoodPlan() {}

  static List<Piece> of(Result optimum, Slack slack, List<Decision.Plan> plans) {
    Map<Piece, Polynomial> values = new HashMap<>();
    plans.forEach(plan -> values.put(plan.objective(), plan.value()));
    Side primal = optimum.sense() == Sense.MIN ? Side.UPPER : Side.LOWER;
    double sign = optimum.sense().sign();
    List<Piece> pieces = new ArrayList<>();
    for (Band.Cell cell : optimum.toBand().cells(optimum.range())) {
      Piece best = cell.piece(primal);
      Polynomial proved = cell.bound(primal.opposite());
      Polynomial value = best == null ? null : values.get(best);
      if (best == null || value == null || proved == null) {
        continue;
      }
      Polynomial reached = best.on(cell.interval()).times(sign);
      IntervalSet within = new IntervalSet();
      for (Polynomial budget : slack.floors(proved.times(sign), reached)) {
        double rounding = Tolerances.ROUNDING * budget.norm();
        cell.inside(budget.minus(reached).plus(-rounding).nonNegative()).forEach(within::add);
      }
      Piece whole = new Piece(best.interval(), value, "plan", true);
      within.toList().forEach(part -> pieces.add(whole.within(part)));
    }
    return List.copyOf(pieces);
  }
}
