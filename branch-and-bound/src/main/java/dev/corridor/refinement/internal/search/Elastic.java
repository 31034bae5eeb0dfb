package dev.corridor.refinement.internal.search;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Units;
import dev.corridor.toolkit.Subprogram;

/**
 * Linear relaxations in which every row may be broken at a typical cost. Their duals, where the
 * least cost is positive, prove infeasibility.
 */
enum Elastic {
  PLAIN,

  /**
   * Pays a trifle for each column's distance from its limit. Reduced costs that would be 0, give or
   * take the solver's noise, then have the right sign with room to spare, and the proof has no
   * violation to outweigh.
   */
  WITH_ROOM;

  /** That trifle: well above the noise of solvers, and little off the proof's gain. */
  private static final double ROOM = 1e-7;

  /** How far a column is paid it for, so that the payment stays finite. */
  private static final double REACH = 1e6;

  ParametricProgram of(ParametricProgram program) {
    ProgramBuilder elastic = new Subprogram(program.relaxed()).withoutObjective();
    Limits columns = program.base().columns();
    for (int j = 0; this == WITH_ROOM && j < columns.size(); j++) {
      double low = columns.low(j);
      double high = columns.high(j);
      if (Double.isFinite(low)) {
        elastic.cost(j, -ROOM).columnLimits(j, low, Math.min(high, Math.max(low, 0) + REACH));
      } else if (Double.isFinite(high)) {
        elastic.cost(j, ROOM).columnLimits(j, Math.min(high, 0) - REACH, high);
      }
    }
    return Subprogram.elastic(elastic.build(), Units.TYPICAL);
  }
}
