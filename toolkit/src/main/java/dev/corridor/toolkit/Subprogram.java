package dev.corridor.toolkit;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Term;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Vector;
import java.util.BitSet;
import java.util.function.UnaryOperator;

/** Programs made from the rows and columns of another, which keep their numbers. */
public final class Subprogram {
  private final ParametricProgram program;

  /** Takes the program to start from. */
  public Subprogram(ParametricProgram program) {
    this.program = program;
  }

  /** Returns the program with some rows made empty and free. */
  public ParametricProgram withoutEntriesIn(BitSet rows) {
    LinearProgram base = program.base();
    ProgramBuilder builder =
        ParametricProgram.builder()
            .sense(base.sense())
            .constant(base.constant(), program.constantSlope());
    for (int j = 0; j < program.columns(); j++) {
      builder.column("", base.columns().low(j), base.columns().high(j));
      builder.cost(j, base.cost().get(j), program.costSlope().get(j));
    }
    base.integers().stream().forEach(builder::integer);
    for (int i = 0; i < program.rows(); i++) {
      boolean dropped = rows.get(i);
      builder.row(
          "",
          dropped ? NEGATIVE_INFINITY : base.rows().low(i),
          dropped ? POSITIVE_INFINITY : base.rows().high(i));
      builder.rowSlopes(i, program.rowLowSlope().get(i), program.rowHighSlope().get(i));
    }
    base.matrix().forEach((i, j, value) -> builder.add(i, j, rows.get(i) ? 0 : value));
    program.delta().forEach((i, j, slope) -> builder.add(i, j, 0, rows.get(i) ? 0 : slope));
    program.terms().stream()
        .filter(term -> term.row() == Term.OBJECTIVE || !rows.get(term.row()))
        .forEach(builder::add);
    return builder.build();
  }

  /** Returns a builder that holds the program with a zero objective. */
  public ProgramBuilder withoutObjective() {
    ProgramBuilder builder = program.toBuilder().constant(0, 0);
    for (int j = 0; j < program.columns(); j++) {
      builder.cost(j, 0);
    }
    return builder;
  }

  /** Returns a program whose rows may be broken at a price, by further columns after its own. */
  public static ParametricProgram elastic(ParametricProgram program, double price) {
    ProgramBuilder elastic = program.toBuilder();
    Limits rows = program.base().rows();
    for (int i = 0; i < rows.size(); i++) {
      for (double direction : new double[] {1, -1}) {
        if (Double.isFinite(direction > 0 ? rows.low(i) : rows.high(i))) {
          int slack = elastic.column("", 0, POSITIVE_INFINITY);
          elastic.cost(slack, price).add(i, slack, direction);
        }
      }
    }
    return elastic.build();
  }

  /**
   * Returns the linear program that is left when the integer columns take a point's rounded values.
   */
  public static LinearProgram withIntegersAt(LinearProgram program, Vector x) {
    UnaryOperator<Vector> pin =
        limits ->
            Vector.tabulate(
                limits.size(), j -> program.isInteger(j) ? Math.rint(x.get(j)) : limits.get(j));
    Limits columns = program.columns();
    return program
        .withColumns(new Limits(pin.apply(columns.low()), pin.apply(columns.high())))
        .withIntegers(new BitSet());
  }
}
