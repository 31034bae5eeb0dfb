package dev.corridor.toolkit;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.Limits;
import org.junit.jupiter.api.Test;

class TighteningTest {
  private static final Interval UNIT = new Interval(0, 1);
  private final ProgramBuilder model = ParametricProgram.builder();
  private final int x = model.column("x", 0, POSITIVE_INFINITY);

  @Test
  void aLimitHoldsForTheLoosestCoefficientAndStaysClearOfTheImpliedOne() {
    model.add(model.row("most", NEGATIVE_INFINITY, 6), x, 2, 1);
    assertThat(Tightening.of(model.build(), UNIT).high(x)).isBetween(3.003, 3.04);
    assertThat(Tightening.of(model.build(), new Interval(1, 2)).high(x)).isBetween(2.002, 2.04);
  }

  @Test
  void anIntegerLimitIsWholeAndPassesAlongRows() {
    int n = model.column("n", 0, POSITIVE_INFINITY);
    int under = model.row("under", NEGATIVE_INFINITY, 0);
    model.integer(n).add(under, x, 1).add(under, n, -10).add(model.row("count", 1, 7), n, 2);
    Limits limits = Tightening.of(model.build(), UNIT);
    assertThat(limits.low(n)).isEqualTo(1);
    assertThat(limits.high(n)).isEqualTo(3);
    assertThat(limits.high(x)).isBetween(30.0, 30.1);
  }

  @Test
  void aCoefficientThatPassesZeroOrIsDustLimitsNothing() {
    model.add(model.row("passes", NEGATIVE_INFINITY, 6), x, -1, 2);
    model.add(model.row("dust", NEGATIVE_INFINITY, 0), x, 1e-17);
    assertThat(Tightening.of(model.build(), UNIT).high(x)).isInfinite();
  }

  @Test
  void limitsCrossWhereNothingIsFeasible() {
    model
        .add(model.row("most", NEGATIVE_INFINITY, 2), x, 1)
        .add(model.row("least", 5, POSITIVE_INFINITY), x, 1);
    Limits limits = Tightening.of(model.build(), UNIT);
    assertThat(limits.low(x)).isGreaterThan(limits.high(x));
  }
}
