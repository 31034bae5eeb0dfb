package dev.corridor.bounds.robust;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.Subprogram;

/**
 * A program whose objective does not move: min τ subject to c(λ)·x + k(λ) ≤ τ, with τ and that row
 * last. A program whose objective is fixed already stays as it is.
 */
final class Epigraph {
  private final ParametricProgram source;
  private final ParametricProgram program;

  Epigraph(ParametricProgram source) {
    this.source = source;
    if (!source.objectiveMoves()) {
      program = source;
      return;
    }
    ProgramBuilder builder = new Subprogram(source).withoutObjective();
    int tau = builder.column("", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    int row = builder.row("", NEGATIVE_INFINITY, -source.base().constant());
    builder.rowSlopes(row, 0, -source.constantSlope()).cost(tau, 1).add(row, tau, -1);
    for (int j = 0; j < source.columns(); j++) {
      builder.add(row, j, source.base().cost().get(j), source.costSlope().get(j));
    }
    program = builder.build();
  }

  ParametricProgram program() {
    return program;
  }

  /** Returns the source's columns of a point. */
  Vector point(Vector x) {
    return Vector.tabulate(source.columns(), x::get);
  }
}
