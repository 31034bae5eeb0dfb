package dev.corridor.refinement.internal.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

final class PointSolutionsTest {
  @Test
  void theLaterNeighbourGivesTheStartUnlessTheOtherIsMuchNearer() {
    PointSolutions optima = new PointSolutions();
    for (double lambda : List.of(0.0, 1.0)) {
      optima.get(lambda, kept -> true, () -> Solution.of(Status.OPTIMAL));
    }
    assertThat(optima.startFor(0.45).orElseThrow().getKey()).isEqualTo(1);
    assertThat(optima.startFor(0.3).orElseThrow().getKey()).isEqualTo(0);
  }
}
