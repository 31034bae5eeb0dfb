package dev.corridor.bounds.integer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

final class ProductTrialTest {
  private final ProductTrial trial = new ProductTrial();

  @Test
  void productsTakeOverOnceSeveralSearchesHaveBeenMisled() {
    add(false, true, 2);
    assertThat(trial.favoursProducts()).isFalse();
    add(false, true, 1);
    assertThat(trial.favoursProducts()).isTrue();
  }

  @Test
  void misledSearchesMustBeTheMajority() {
    add(false, false, 5);
    add(false, true, 5);
    assertThat(trial.favoursProducts()).isFalse();
  }

  @Test
  void productsThatAreAlwaysMisledAreGivenUp() {
    add(false, true, 3);
    add(true, true, 11);
    assertThat(trial.favoursProducts()).isTrue();
    add(true, true, 1);
    assertThat(trial.favoursProducts()).isFalse();
  }

  @Test
  void productsThatSometimesWorkStay() {
    add(false, true, 3);
    add(true, false, 5);
    add(true, true, 20);
    assertThat(trial.favoursProducts()).isTrue();
  }

  private void add(boolean hadProducts, boolean wasMisled, int searches) {
    for (int k = 0; k < searches; k++) {
      trial.add(hadProducts, wasMisled);
    }
  }
}
