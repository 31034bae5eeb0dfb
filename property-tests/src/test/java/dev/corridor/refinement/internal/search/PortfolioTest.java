package dev.corridor.refinement.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import dev.corridor.core.method.Forecast;
import dev.corridor.core.method.Task;
import dev.corridor.refinement.Methods;
import dev.corridor.refinement.internal.selection.Persistence;
import dev.corridor.refinement.internal.selection.Portfolio;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

final class PortfolioTest {
  private static final Interval RANGE = new Interval(1, 2);

  /** Bounds the upper side of many intervals, and returns how many got a bound. */
  private static long boundAll(Methods methods, double workSoFar) {
    try (Rig rig = new Rig(Rig.hyperbola(), RANGE, 0.01, methods)) {
      rig.meter().add(workSoFar);
      Portfolio upper = rig.parts.processor().bounding().upper();
      return RANGE.split(20).stream()
          .filter(interval -> upper.bound(interval, Persistence.USUAL))
          .count();
    }
  }

  @Test
  void namedMethodsAllRun() {
    Rig.Spy first = new Rig.Spy(2, true);
    Rig.Spy second = new Rig.Spy(1, true);
    boundAll(new Methods(Map.of("a", first, "b", second), false), 0);
    assertThat(first.asked).hasSize(20).isEqualTo(second.asked);
  }

  @Test
  void theMostPromisingMethodLeadsAndRivalsWaitForABudget() {
    Rig.Spy rival = new Rig.Spy(1, true);
    Rig.Spy leader = new Rig.Spy(2, true);
    assertThat(boundAll(Rig.auto(Map.of("a", rival, "b", leader)), 0)).isEqualTo(20);
    assertThat(leader.asked).hasSize(20);
    assertThat(rival.asked).isEmpty();
  }

  @Test
  void aLeaderThatNeverWorksIsReplacedWithNoBudget() {
    Rig.Spy rival = new Rig.Spy(1, true);
    assertThat(boundAll(Rig.auto(Map.of("a", rival, "b", new Rig.Spy(2, false))), 0))
        .isBetween(14L, 19L);
  }

  @Test
  void aFallbackIsChosenByItsOwnForecastOfItsCost() {
    Rig.Spy dear =
        new Rig.Spy(1, true) {
          @Override
          public Forecast forecast(Task task) {
            return new Forecast(OptionalDouble.empty(), 1e9);
          }
        };
    Rig.Spy cheap = new Rig.Spy(1, true);
    assertThat(boundAll(Rig.auto(Map.of("a", dear, "b", cheap, "c", new Rig.Spy(2, false))), 1e6))
        .isEqualTo(20);
    assertThat(dear.asked).isEmpty();
  }
}
