package dev.corridor.spark.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import org.junit.jupiter.api.Test;

class TallyTest {
  private static final Interval RANGE = new Interval(0, 1);
  private final Tally tally = new Tally(ParametricProgram.builder().build(), RANGE);

  private static Finding flat(Side side, double value, boolean witnessed) {
    return Finding.bound(side, new Piece(RANGE, Polynomial.of(value), "flat", witnessed));
  }

  @Test
  void aWitnessOutweighsASolversWord() {
    tally.add(flat(Side.LOWER, 2, false));
    assertThat(tally.add(flat(Side.UPPER, 1, true))).containsExactly(flat(Side.LOWER, 2, false));
    assertThat(tally.at(Side.LOWER, 0.5)).isEqualTo(NEGATIVE_INFINITY);
    assertThat(tally.at(Side.UPPER, 0.5)).isEqualTo(1);
  }

  @Test
  void witnessesThatDisagreeAreBothWithdrawn() {
    tally.add(flat(Side.LOWER, 2, true));
    assertThat(tally.add(flat(Side.UPPER, 1, true))).hasSize(2);
    assertThat(tally.result().build().open()).containsExactly(RANGE);
    assertThat(tally.at(Side.UPPER, 0.5)).isEqualTo(POSITIVE_INFINITY);
  }
}
