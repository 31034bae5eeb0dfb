package dev.corridor.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpansTest {
  private static final List<Interval> FREE = List.of(new Interval(0, 1), new Interval(2, 5));

  @Test
  void spansHoldEqualSharesOfWhatIsOpen() {
    assertThat(Spans.deal(FREE, new IntervalSet(), 2, 0, Interval::width))
        .containsExactly(
            List.of(new Interval(0, 1), new Interval(2, 3)), List.of(new Interval(3, 5)));
    assertThat(Spans.deal(FREE, new IntervalSet(), 4, 0, Interval::width))
        .containsExactly(
            List.of(new Interval(0, 1)),
            List.of(new Interval(2, 3)),
            List.of(new Interval(3, 4)),
            List.of(new Interval(4, 5)));
  }

  @Test
  void noSpanCrossesWhatIsBarredAndTheWorstGoesFirst() {
    IntervalSet barred = new IntervalSet(List.of(new Interval(1.2, 1.3)));
    assertThat(Spans.deal(FREE, barred, 1, 0, Interval::width))
        .containsExactly(List.of(new Interval(2, 5)));
  }

  @Test
  void nothingIsCutBelowTheResolution() {
    assertThat(Spans.deal(FREE, new IntervalSet(), 100, 3, Interval::width)).containsExactly(FREE);
  }
}
