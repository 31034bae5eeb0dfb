package dev.corridor.core.internal;

import static dev.corridor.core.Samples.INF;
import static dev.corridor.core.Samples.UNIT;
import static dev.corridor.core.Samples.single;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Samples;
import dev.corridor.core.internal.check.Rejection;
import dev.corridor.core.internal.check.WitnessCheck;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DualTest {
  /** Requires the primal's optimum at λ = 1 to map to an optimum of the dual, and back. */
  private static void assertStrongDuality(ParametricProgram primal, double x, double y)
      throws Rejection {
    double f = primal.at(1).objective(Vector.of(x));
    Solution solved =
        Solution.of(Status.OPTIMAL)
            .withPrimal(Vector.of(x), f)
            .withDuals(Vector.of(y))
            .withReducedCosts(primal.reducedCosts(1, Vector.of(y)));
    Dual dual = new Dual(primal);
    Solution optimum = dual.optimum(1, solved);
    Interval one = new Interval(1, 1);
    for (Claim claim :
        List.of(
            Claim.upper(one, Curve.constant(optimum.primal().orElseThrow())),
            Claim.lower(one, Curve.constant(optimum.duals().orElseThrow())))) {
      Claim checked = new WitnessCheck(dual.program()).check(claim, Map.of());
      assertThat(checked.value().orElseThrow().at(0)).isCloseTo(-f, within(1e-9));
      Claim mapped = new WitnessCheck(primal).check(dual.toPrimal(checked), Map.of());
      assertThat(mapped.kind()).isNotEqualTo(claim.kind());
      assertThat(mapped.witness().get(0).at(0).get(0))
          .isEqualTo(mapped.kind() == Claim.Kind.UPPER ? x : y);
      assertThat(mapped.value().orElseThrow().at(0)).isCloseTo(f, within(1e-9));
    }
  }

  @Test
  void optimaCorrespondForEachKindOfRow() throws Rejection {
    assertStrongDuality(Samples.hyperbola(), 1, 0.5);
    assertStrongDuality(single(-1, 0, INF, -INF, 6, 1, 1), 3, -0.5);
    assertStrongDuality(single(-1, -INF, INF, 2, 6, 1, 1), 3, -0.5);
    assertStrongDuality(single(1, -INF, INF, -4, -4, 1, 1), -2, 0.5);
    assertStrongDuality(
        Samples.hyperbola().toBuilder().rowSlopes(0, 2, 0).cost(0, 1, 2).constant(5, 7).build(),
        2,
        1.5);
  }

  @Test
  void optimaCorrespondForEachKindOfColumn() throws Rejection {
    for (double[] limits : new double[][] {{2, 3}, {-3, -2}, {-1, 2}, {0, 2}, {-2, 0}, {4, 4}}) {
      assertStrongDuality(single(1, limits[0], limits[1], -99, 99, 1, 1), limits[0], 0);
      assertStrongDuality(single(-1, limits[0], limits[1], -99, 99, 1, 1), limits[1], 0);
    }
  }

  @Test
  void aSignGivesAnInequality() {
    ParametricProgram dual = new Dual(Samples.hyperbola()).program();
    assertThat(dual.rowsAt(UNIT.to())).isEqualTo(new Limits(Vector.of(-INF), Vector.of(1)));
  }

  @Test
  void onlyAnOptimumHasACounterpart() {
    assertThat(new Dual(Samples.hyperbola()).optimum(0, Solution.of(Status.INFEASIBLE)).status())
        .isEqualTo(Status.FAILED);
  }
}
