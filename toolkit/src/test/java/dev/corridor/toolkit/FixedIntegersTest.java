package dev.corridor.toolkit;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Vector;
import org.junit.jupiter.api.Test;

class FixedIntegersTest {
  /** Minimises (5 + λ)n + 2x with x + (3 + λ)n ≥ 10 and (1 + λ)n ≤ 3. */
  private static ParametricProgram program() {
    ProgramBuilder model = ParametricProgram.builder();
    int n = model.column("n", 0, 9);
    int x = model.column("x", 0, 20);
    int cover = model.row("cover", 10, POSITIVE_INFINITY);
    model.integer(n).cost(n, 5, 1).cost(x, 2).add(cover, x, 1).add(cover, n, 3, 1);
    return model.add(model.row("room", NEGATIVE_INFINITY, 3), n, 1, 1).build();
  }

  private final FixedIntegers fixed = new FixedIntegers(program(), Vector.of(2, 7));

  @Test
  void theIntegersGoIntoTheLimitsAndTheConstant() {
    LinearProgram rest = fixed.rest().at(0.25);
    assertThat(rest.hasIntegers()).isFalse();
    assertThat(rest.rows().low()).isEqualTo(Vector.of(3.5));
    assertThat(rest.objective(Vector.of(4))).isEqualTo(18.5);
  }

  @Test
  void theReachEndsJustBeforeARowOfIntegersBreaks() {
    assertThat(fixed.reach(new Interval(0, 0.25))).contains(new Interval(0, 0.25));
    assertThat(fixed.reach(new Interval(0, 1)).orElseThrow().to())
        .isLessThan(0.5)
        .isCloseTo(0.5, within(1e-12));
    assertThat(fixed.reach(new Interval(0.5, 1))).contains(new Interval(0.5, 0.5));
    assertThat(fixed.reach(new Interval(0.75, 1))).isEmpty();
  }

  @Test
  void aClaimGetsItsIntegersBack() {
    Claim rest = Claim.upper(new Interval(0, 0.5), Curve.line(Vector.of(4), Vector.of(3)));
    Curve whole = fixed.toWhole(rest).witness().get(0);
    assertThat(whole.starts().get(0)).isEqualTo(Vector.of(2, 4));
    assertThat(whole.ends().get(0)).isEqualTo(Vector.of(2, 3));
  }
}
