package dev.corridor.refinement.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class SketchesTest {
  private static List<Interval> drain(Sketches sketches) {
    return Stream.generate(sketches::next)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  @Test
  void givesTheEndsAndThenPartsFromTheOutsideIn() {
    assertThat(drain(Sketches.of(new Interval(0, 4), 2)))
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
    assertThat(drain(Sketches.of(new Interval(0, 8), 8)))
        .filteredOn(place -> place.width() == 1)
        .hasSize(8);
  }

  @Test
  void isDoneOnlyWhenWhatWasTakenIsFinished() {
    Sketches sketches = Sketches.of(new Interval(1, 1), 2);
    assertThat(drain(sketches)).containsExactly(new Interval(1, 1));
    assertThat(sketches.isDone()).isFalse();
    sketches.finish();
    assertThat(sketches.isDone()).isTrue();
    assertThat(Sketches.none().isDone()).isTrue();
  }
}
