package dev.corridor.bounds.integer;

import dev.corridor.core.Bends;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.Term;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Tolerances;
import java.util.OptionalDouble;

/** Finds whether raising λ only ever loosens a program, or only ever tightens it. */
final class Monotony {
  private final ParametricProgram program;
  private final Limits columns;
  private boolean loosens;
  private boolean tightens;

  private Monotony(ParametricProgram program, Limits columns) {
    this.program = program;
    this.columns = columns;
  }

  /** Returns the end of the interval at which f is least, if the signs of the data show one. */
  static OptionalDouble loosestEnd(ParametricProgram program, Limits columns, Interval interval) {
    Monotony monotony = new Monotony(program, columns);
    program.delta().forEach(monotony::note);
    for (int i = 0; i < program.rows(); i++) {
      monotony.note(-program.rowLowSlope().get(i));
      monotony.note(program.rowHighSlope().get(i));
    }
    for (int j = 0; j < program.columns(); j++) {
      monotony.note(Term.OBJECTIVE, j, program.costSlope().get(j));
    }
    monotony.note(Term.OBJECTIVE, Term.ONE, program.constantSlope());
    Bends bends = program.bends(interval);
    for (int datum = 0; datum < bends.size(); datum++) {
      if (!staysBetweenItsEnds(bends, datum)) {
        return OptionalDouble.empty();
      }
      monotony.note(
          bends.row(datum), bends.column(datum), bends.end(datum, 0) - bends.start(datum, 0));
    }
    if (monotony.loosens && monotony.tightens) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(monotony.loosens ? interval.to() : interval.from());
  }

  /**
   * t·rise + t(1 − t)·bend lies between 0 and the rise while the bend is no larger than the rise.
   */
  private static boolean staysBetweenItsEnds(Bends bends, int datum) {
    double start = bends.start(datum, 0);
    double end = bends.end(datum, 0);
    double bend = Math.max(bends.extreme(datum, Side.UPPER), -bends.extreme(datum, Side.LOWER));
    return bend <= Math.abs(end - start)
        && bends.error(datum) <= Tolerances.ROUNDING * Math.max(Math.abs(start), Math.abs(end));
  }

  /** Notes that raising λ adds rise × a column to a row or the objective. */
  private void note(int i, int j, double rise) {
    if (i != Term.OBJECTIVE && Double.isFinite(program.base().rows().low(i))) {
      noteTimes(j, rise);
    }
    if (i == Term.OBJECTIVE || Double.isFinite(program.base().rows().high(i))) {
      noteTimes(j, -rise);
    }
  }

  private void note(double gain) {
    loosens |= gain > 0;
    tightens |= gain < 0;
  }

  private void noteTimes(int j, double gain) {
    note(j == Term.ONE || columns.high(j) > 0 ? gain : 0);
    note(j != Term.ONE && columns.low(j) < 0 ? -gain : 0);
  }
}
