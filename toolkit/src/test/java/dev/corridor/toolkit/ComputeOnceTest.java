package dev.corridor.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
final class ComputeOnceTest {
  private final ComputeOnce<Integer, String> values = new ComputeOnce<>();

  /** Asks for key 1 on another thread, and returns once that thread waits. */
  private FutureTask<String> askMeanwhile(Supplier<String> compute) {
    FutureTask<String> asked = new FutureTask<>(() -> values.get(1, compute));
    Thread other = new Thread(asked);
    other.start();
    while (other.isAlive() && other.getState() != Thread.State.WAITING) {
      Thread.onSpinWait();
    }
    return asked;
  }

  @Test
  void aKeptValueIsComputedAgainOnlyIfItIsNotGoodEnoughOrWasRemoved() {
    assertThat(values.get(1, () -> "first")).isEqualTo("first");
    assertThat(values.get(1, () -> "second")).isEqualTo("first");
    assertThat(values.get(1, String::isEmpty, () -> "third")).isEqualTo("third");
    values.kept().remove(1);
    assertThat(values.get(1, () -> "fourth")).isEqualTo("fourth");
  }

  @Test
  void aSecondThreadWaitsForTheFirst() throws Exception {
    FutureTask<?>[] second = new FutureTask<?>[1];
    values.get(
        1,
        () -> {
          second[0] = askMeanwhile(() -> "second");
          assertThat(values.isRunning(1)).isTrue();
          return "first";
        });
    assertThat(second[0].get()).isEqualTo("first");
    assertThat(values.isRunning(1)).isFalse();
  }

  @Test
  void aThreadThatWaitedForAFailureComputesInItsTurn() throws Exception {
    FutureTask<?>[] second = new FutureTask<?>[1];
    Supplier<String> failing =
        () -> {
          second[0] = askMeanwhile(() -> "second");
          throw new IllegalStateException();
        };
    assertThatThrownBy(() -> values.get(1, failing)).isInstanceOf(IllegalStateException.class);
    assertThat(second[0].get()).isEqualTo("second");
  }
}
