package dev.corridor.refinement.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import org.junit.jupiter.api.Test;

final class InteriorRoughBandTest {
  @Test
  void takesTheEndsAndThenPartsFromTheOutsideIn() {
    assertThat(InteriorRoughBand.places(new Interval(0, 4), 2))
        .containsExactly(
            new Interval(0, 0),
            new Interval(4, 4),
            new Interval(0, 1),
            new Interval(3, 4),
            new Interval(1, 2),
            new Interval(2, 3));
  }

  @Test
  void hasAPartForEachThread() {
    assertThat(InteriorRoughBand.places(new Interval(0, 8), 8))
        .filteredOn(place -> place.width() == 1)
        .hasSize(8);
  }

  @Test
  void takesASinglePointOnce() {
    assertThat(InteriorRoughBand.places(new Interval(1, 1), 2)).containsExactly(new Interval(1, 1));
  }
}
