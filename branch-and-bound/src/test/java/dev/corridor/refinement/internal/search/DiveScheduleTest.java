package dev.corridor.refinement.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

final class DiveScheduleTest {
  @Test
  void divesBecomeRarerWhileTheyGain() {
    assertThat(divesAmong(100, node -> true)).containsExactly(0, 2, 7, 24, 89);
  }

  @Test
  void afterADiveThatFailsEachNodeGetsItsOwn() {
    assertThat(divesAmong(10, node -> node < 5)).containsExactly(0, 2, 7, 8, 9);
  }

  private static List<Integer> divesAmong(int stalledNodes, IntPredicate gains) {
    DiveSchedule schedule = new DiveSchedule();
    List<Integer> dived = new ArrayList<>();
    for (int node = 0; node < stalledNodes; node++) {
      if (!schedule.postpones()) {
        dived.add(node);
        schedule.add(gains.test(node));
      }
    }
    return dived;
  }
}
