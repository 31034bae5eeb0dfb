package dev.corridor.refinement.internal.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.solver.Units;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class SpreadTest {
  private static Spread sampled(DoubleUnaryOperator f) {
    Spread spread = new Spread();
    IntStream.rangeClosed(0, 100)
        .mapToDouble(k -> k / 100.0)
        .forEach(at -> spread.add(at, f.applyAsDouble(at), f.applyAsDouble(at)));
    return spread;
  }

  @Test
  void theToleranceIsAShareOfTheSpread() {
    assertThat(sampled(at -> 1000 + 50 * at * at).tolerance(0.01)).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void aConstantHasAFloor() {
    assertThat(sampled(at -> 0).tolerance(0.01)).isEqualTo(1e-6 * Units.OBJECTIVE);
    assertThat(sampled(at -> 1e6).tolerance(0.01)).isEqualTo(1);
  }

  @Test
  void aPoleIsLeftOut() {
    assertThat(sampled(at -> 1 / (at + 1e-9)).tolerance(0.01)).isBetween(0.1, 0.3);
  }

  @Test
  void aValueAtOnePointAloneDoesNotWidenTheTolerance() {
    Spread spread = sampled(at -> at == 0.5 ? -100 : 100 * at);
    spread.add(0.4999, 49.99, 49.99);
    spread.add(0.5001, 50.01, 50.01);
    assertThat(spread.tolerance(0.01)).isCloseTo(1, within(1e-9));
  }

  @Test
  void aDipInAConstantCounts() {
    assertThat(sampled(at -> at == 0.5 ? 3000 : 5000).tolerance(0.01)).isEqualTo(20);
  }
}
