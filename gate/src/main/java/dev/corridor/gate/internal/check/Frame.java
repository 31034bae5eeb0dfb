package dev.corridor.gate.internal.check;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;
import java.util.stream.IntStream;

/** The limits of all rows or columns at an interval's two ends. */
record Frame(boolean ofRows, Limits start, Limits end) {
  static Frame ofRows(ParametricProgram program, Interval interval) {
    Limits atStart = program.rowsAt(interval.from());
    return new Frame(
        true, atStart, interval.width() == 0 ? atStart : program.rowsAt(interval.to()));
  }

  double violation(Entries entries, int i) {
    return Math.max(
        entries.violation(i, Side.LOWER, start.low(i), end.low(i)),
        entries.violation(i, Side.UPPER, start.high(i), end.high(i)));
  }

  /** Returns the directions in which one can go for ever without leaving these limits. */
  Frame cone() {
    Limits cone = new Limits(zeroIfFinite(start.low()), zeroIfFinite(start.high()));
    return new Frame(ofRows, cone, cone);
  }

  private static Vector zeroIfFinite(Vector limits) {
    return Vector.tabulate(limits.size(), i -> Double.isFinite(limits.get(i)) ? 0 : limits.get(i));
  }

  boolean crosses() {
    return IntStream.range(0, start.size()).anyMatch(i -> crosses(start, i) && crosses(end, i));
  }

  private static boolean crosses(Limits limits, int i) {
    return limits.low(i) - limits.high(i) > 2 * Tolerances.allowance(1, Math.abs(limits.low(i)));
  }
}
