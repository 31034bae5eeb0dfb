package dev.corridor.gate.internal.exact;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.solver.Limits;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The limits of one row or column across an interval; null where there is none. */
record Span(@Nullable Line low, @Nullable Line high) {
  /** Returns a row's limits without their curved part, which moves both alike. */
  static Span ofRow(ParametricProgram program, int i, Interval interval) {
    Limits rows = program.base().rows();
    return new Span(
        limit(interval, rows.low(i), program.rowLowSlope().get(i)),
        limit(interval, rows.high(i), program.rowHighSlope().get(i)));
  }

  static Span ofColumn(ParametricProgram program, int j, Interval interval) {
    Limits columns = program.base().columns();
    return new Span(limit(interval, columns.low(j), 0), limit(interval, columns.high(j), 0));
  }

  private static @Nullable Line limit(Interval interval, double value, double slope) {
    return Double.isInfinite(value) ? null : Line.across(interval, value, slope);
  }

  Span minus(Line shift) {
    return new Span(low == null ? null : low.minus(shift), high == null ? null : high.minus(shift));
  }

  /** Returns the directions in which one can go for ever without leaving these limits. */
  Span cone() {
    return new Span(low == null ? null : Line.ZERO, high == null ? null : Line.ZERO);
  }

  /** Returns whether no value fits, at any λ. */
  boolean crosses() {
    return low != null && high != null && low.minus(high).least().signum() > 0;
  }

  /** Returns the least of factor × a value within constant limits, or null if there is none. */
  @Nullable Dyadic leastTimes(Dyadic factor) {
    if (factor.signum() == 0) {
      return factor;
    }
    Line limit = factor.signum() > 0 ? low : high;
    return limit == null ? null : factor.times(limit.start());
  }

  /** Returns these constant limits with a new one, unless the present one is tighter. */
  Span tightened(Side side, Dyadic limit) {
    return side == Side.LOWER
        ? new Span(Line.constant(low == null ? limit : limit.max(low.start())), high)
        : new Span(low, Line.constant(high == null ? limit : limit.min(high.start())));
  }

  boolean isFixed() {
    return low != null && high != null && low.minus(high).isZero();
  }

  /** Returns the line that joins the values nearest to 0 at the two ends. */
  Line anchor() {
    return new Line(nearestZero(Line::start), nearestZero(Line::end));
  }

  private Dyadic nearestZero(Function<Line, Dyadic> end) {
    Dyadic capped = high == null ? Dyadic.ZERO : end.apply(high).min(Dyadic.ZERO);
    return low == null ? capped : capped.max(end.apply(low));
  }
}
