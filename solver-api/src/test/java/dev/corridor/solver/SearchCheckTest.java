package dev.corridor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import org.junit.jupiter.api.Test;

final class SearchCheckTest {
  private static Limits whole(double low, double high) {
    Limits limits = new Limits(Vector.of(low), Vector.of(high));
    LinearProgram program =
        LinearProgram.minimize(
                Vector.of(1),
                SparseMatrix.builder().build(0, 1),
                new Limits(Vector.of(), Vector.of()),
                limits)
            .withIntegers(BitSet.valueOf(new long[] {1}));
    return SearchCheck.wholeLimits(program, limits);
  }

  @Test
  void aLimitThatMissesAWholeNumberByRoundingKeepsIt() {
    for (double value = 3; value < 1e14; value *= 10) {
      Limits limits = whole(Math.nextUp(value), Math.nextDown(value));
      assertThat(limits.low(0)).isEqualTo(value);
      assertThat(limits.high(0)).isEqualTo(value);
    }
  }

  @Test
  void otherLimitsAreDrawnIn() {
    assertThat(whole(3e12 + 0.5, Double.POSITIVE_INFINITY).low(0)).isEqualTo(3e12 + 1);
    assertThat(whole(0, Double.POSITIVE_INFINITY).high(0)).isInfinite();
    assertThat(whole(-1.75, -0.75).high(0)).isEqualTo(-1);
  }
}
