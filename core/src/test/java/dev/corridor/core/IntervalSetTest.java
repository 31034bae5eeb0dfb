package dev.corridor.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class IntervalSetTest {
  private final IntervalSet set =
      new IntervalSet(List.of(new Interval(4, 5), new Interval(0, 1), new Interval(1, 2)));

  @Test
  void joinsWhatTouchesAndNothingElse() {
    set.add(new Interval(Math.nextUp(5.0), 6));
    assertThat(set.toList())
        .containsExactly(new Interval(0, 2), new Interval(4, 5), new Interval(Math.nextUp(5.0), 6));
    set.add(new Interval(2, 5.5));
    assertThat(set.toList()).containsExactly(new Interval(0, 6));
  }

  @Test
  void membersAreClosed() {
    assertThat(set.contains(-0.0)).isTrue();
    assertThat(set.contains(Math.nextUp(2.0))).isFalse();
    assertThat(set.contains(new Interval(1, 4))).isFalse();
    assertThat(set.touching(new Interval(2, 4))).hasSize(2);
  }

  @Test
  void findsWhatIsMissing() {
    assertThat(set.missingFrom(new Interval(-1, 6)))
        .containsExactly(new Interval(-1, 0), new Interval(2, 4), new Interval(5, 6));
    assertThat(set.missingFrom(new Interval(3, 3))).containsExactly(new Interval(3, 3));
    assertThat(set.missingFrom(new Interval(4, 5))).isEmpty();
  }
}
