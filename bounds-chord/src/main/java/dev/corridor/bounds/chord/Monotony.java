package dev.corridor.bounds.chord;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.solver.Limits;
import java.util.OptionalDouble;

/** Finds whether raising λ only ever loosens a program, or only ever tightens it. */
final class Monotony {
  private boolean loosens;
  private boolean tightens;

  private Monotony() {}

  /** Returns the end of the interval at which f is least, if the signs of the data show one. */
  static OptionalDouble loosestEnd(ParametricProgram program, Limits columns, Interval interval) {
    Monotony monotony = new Monotony();
    Limits rows = program.base().rows();
    program
        .delta()
        .forEach(
            (i, j, slope) -> {
              if (Double.isFinite(rows.low(i))) {
                monotony.note(slope, columns, j);
              }
              if (Double.isFinite(rows.high(i))) {
                monotony.note(-slope, columns, j);
              }
            });
    for (int i = 0; i < program.rows(); i++) {
      monotony.note(-program.rowLowSlope().get(i));
      monotony.note(program.rowHighSlope().get(i));
    }
    for (int j = 0; j < program.columns(); j++) {
      monotony.note(-program.costSlope().get(j), columns, j);
    }
    monotony.note(-program.constantSlope());
    if (monotony.loosens && monotony.tightens) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(monotony.loosens ? interval.to() : interval.from());
  }

  /** Notes that raising λ brings a gain of slope × xⱼ. */
  private void note(double slope, Limits columns, int j) {
    note(columns.high(j) > 0 ? slope : 0);
    note(columns.low(j) < 0 ? -slope : 0);
  }

  private void note(double gain) {
    loosens |= gain > 0;
    tightens |= gain < 0;
  }
}
