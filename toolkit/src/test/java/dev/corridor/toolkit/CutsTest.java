package dev.corridor.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Interval;
import java.util.List;
import org.junit.jupiter.api.Test;

class CutsTest {
  @Test
  void aCutIsNearItsShareAndHasFewDigits() {
    double cut = Cuts.near(new Interval(0, 10), 1 / 3.0);
    assertThat(cut).isCloseTo(10 / 3.0, within(0.01)).isNotEqualTo(10 / 3.0);
    assertThat(Cuts.isExact(cut, 1e-5)).isTrue();
  }

  @Test
  void thePartsFillTheIntervalEvenly() {
    List<Interval> parts = Cuts.split(new Interval(0.1, 0.8), 7);
    assertThat(parts)
        .hasSize(7)
        .allSatisfy(part -> assertThat(part.width()).isCloseTo(0.1, within(1e-3)));
    double end = 0.1;
    for (Interval part : parts) {
      assertThat(part.from()).isEqualTo(end);
      end = part.to();
    }
    assertThat(end).isEqualTo(0.8);
  }

  @Test
  void aRoundedFractionAndWhatACancellationLeftAreNotExact() {
    assertThat(Cuts.isExact(0, 1e-6)).isTrue();
    assertThat(Cuts.isExact(0.375, 1e-6)).isTrue();
    assertThat(Cuts.isExact(0.1, 1e-6)).isFalse();
    assertThat(Cuts.isExact(0x1p-54, 1e-6)).isFalse();
  }
}
