package dev.corridor.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The figures are those of docs/guarantees.md. */
class AccuracyTest {
  @Test
  void aMethodGetsHalfOfTheStatedAllowance() {
    assertThat(Accuracy.allowance(50, 0)).isCloseTo(5e-8, within(1e-20));
    assertThat(Accuracy.allowance(0.01, 0)).isCloseTo(5e-10, within(1e-20));
    assertThat(Accuracy.allowance(1, 100)).isCloseTo(1e-7, within(1e-20));
  }

  @Test
  void aHugeEntryAndATinyCoefficientCountOnlySoFar() {
    assertThat(Accuracy.counted(-2, 3)).isEqualTo(6);
    assertThat(Accuracy.counted(1, 1e12)).isEqualTo(1000 * Accuracy.typical());
    assertThat(Accuracy.counted(1e-17, 1)).isEqualTo(1e-5);
  }

  @Test
  void anObjectiveOfZeroStillHasASize() {
    assertThat(Accuracy.objectiveSize(0)).isEqualTo(Accuracy.typical() * Accuracy.typical());
    assertThat(Accuracy.objectiveSize(-1e6)).isEqualTo(1e6);
    assertThat(Accuracy.rounding(1e6)).isCloseTo(1e-7, within(1e-20));
  }
}
