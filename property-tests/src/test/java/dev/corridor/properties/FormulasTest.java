package dev.corridor.properties;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.bounds.robust.RobustSlope;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.internal.Findings;
import dev.corridor.fixtures.internal.Trial;
import dev.corridor.fixtures.internal.Truth;
import dev.corridor.solver.Sense;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each method gives the value of the paper's formula, on programs small enough to do on paper. */
class FormulasTest {
  private static final Interval UNIT = new Interval(0, 1);

  /** The optimum of x subject to (1 + λ)x ≥ 2 is 2/(1 + λ). Maximising takes −x. */
  private static Case hyperbola(Sense sense, Interval range) {
    ProgramBuilder builder = ParametricProgram.builder().sense(sense);
    int x = builder.column("x", 0, POSITIVE_INFINITY);
    builder.cost(x, sense.sign()).add(builder.row("r", 2, POSITIVE_INFINITY), x, 1, 1);
    return new Case("hyperbola", builder.build(), range);
  }

  private static Findings run(Case subject, BoundMethod method, Side side) {
    try (Trial trial = new Trial(subject, Registered.highs())) {
      return trial.run(method, side, List.of(subject.range()));
    }
  }

  /**
   * An affine x needs x(0) ≥ 2, x(1) ≥ 1 and 2x(0) + x(1) ≥ 4; an affine y needs y(0) ≤ 1, y(1) ≤ ½
   * and 2y(0) + y(1) ≤ 2, and is worth 2y.
   */
  @ParameterizedTest
  @CsvSource({
    "coefwise, UPPER, 2, 2, 2",
    "coefwise, LOWER, 1, 1, 1",
    "robust-flat, UPPER, 2, 2, 2",
    "robust-flat, LOWER, 1, 1, 1",
    "robust-yzflat, UPPER, 2, 2, 2",
    "robust-yzflat, LOWER, 1, 1, 1",
    "robust-left, UPPER, 2, 1.5, 1",
    "robust-left, LOWER, 2, 1, 0",
    "robust-right, LOWER, 1.5, 1.25, 1",
    "robust-slope, UPPER, 2, 1.5, 1",
    "robust-slope, LOWER, 1.6666666666667, 1.1666666666667, 0.6666666666667",
    "robust-envelope, LOWER, 2, 1.25, 1",
    "lagrangian, LOWER, 1, 1, 1",
    "lagrangian-coef, LOWER, 2, 1.25, 1"
  })
  void valuesOnAHyperbola(String method, Side side, double start, double middle, double end) {
    for (Sense sense : Sense.values()) {
      Side own = sense == Sense.MIN ? side : side.opposite();
      Result band = run(hyperbola(sense, UNIT), Registered.method(method), own).band();
      double[] values =
          DoubleStream.of(0, 0.5, 1)
              .map(lambda -> sense.sign() * band.bound(own, lambda))
              .toArray();
      assertThat(values).containsExactly(new double[] {start, middle, end}, within(1e-8));
    }
  }

  @ParameterizedTest
  @EnumSource(Sense.class)
  void aSlopeIsInTheUsersUnitsOnBothSides(Sense sense) {
    Case subject = hyperbola(sense, new Interval(0, 2));
    Bands bands = new Bands(Registered.with("mine", RobustSlope.of(0.125)));

    Result band = bands.onIntervals(subject, "mine", "highs", 1);

    for (Side side : Side.values()) {
      assertThat(band.bound(side, 1.5) - band.bound(side, 0.5)).isCloseTo(0.125, within(1e-9));
    }
    new Truth(subject).requireEnclosedBy(band, "a fixed slope");
  }

  @Test
  void aSlopeMustBeFinite() {
    assertThatThrownBy(() -> RobustSlope.of(Double.NaN))
        .isInstanceOf(InputException.class)
        .hasMessage("a slope must be a finite number, not NaN");
  }

  /** The row (1 − λ)x ≥ 0 says nothing at λ = 1, so x has a sign only on intervals short of it. */
  @ParameterizedTest
  @ValueSource(strings = {"coefwise", "robust-flat"})
  void aSignThatHoldsOnAnIntervalOnlyIsUsedThere(String method) {
    ProgramBuilder builder = ParametricProgram.builder();
    int x = builder.column("x", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    builder.cost(x, 1).add(builder.row("sign", 0, POSITIVE_INFINITY), x, 1, -1);
    builder.add(builder.row("r", 2, POSITIVE_INFINITY), x, 1, 1);
    builder.add(1, builder.column("fixed", 0, 0), 1);
    try (Trial trial = new Trial(new Case("sign", builder.build(), UNIT), Registered.highs())) {
      Result band = trial.run(Registered.method(method), Side.LOWER, UNIT.split(2)).band();
      assertThat(band.lower(0.25)).isCloseTo(2 / 1.5, within(1e-9));
    }
  }
}
