package dev.corridor.formats.internal.model;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.LinearProgram;

/** Lets data of a model that does not move yet move with λ. Each datum is named at most once. */
final class Slopes {
  /** Stands for the right-hand side among the columns. */
  static final int SIDE = -1;

  private final LinearProgram base;
  private final ProgramBuilder builder;

  Slopes(ParametricProgram program) {
    this.base = program.base();
    this.builder = program.toBuilder();
  }

  /** Sets the slope of a coefficient, a cost, or a right-hand side as MPS understands it. */
  void set(int row, int column, double slope) {
    if (row == Model.OBJECTIVE && column == SIDE) {
      builder.constant(base.constant(), 0 - slope);
    } else if (row == Model.OBJECTIVE) {
      builder.cost(column, base.cost().get(column), slope);
    } else if (column == SIDE) {
      builder.rowSlopes(row, slope, slope);
    } else {
      builder.add(row, column, 0, slope);
    }
  }

  ParametricProgram build() {
    return builder.build();
  }
}
