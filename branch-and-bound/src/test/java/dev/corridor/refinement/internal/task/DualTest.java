package dev.corridor.refinement.internal.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Gate;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DualTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final Interval UNIT = new Interval(0, 1);

  /** min cost·x with low ≤ x ≤ high and rowLow ≤ (value + λ·slope)x ≤ rowHigh. */
  private static ParametricProgram single(
      double cost,
      double low,
      double high,
      double rowLow,
      double rowHigh,
      double value,
      double slope) {
    ProgramBuilder builder = ParametricProgram.builder();
    int x = builder.column("x", low, high);
    return builder.cost(x, cost).add(builder.row("r", rowLow, rowHigh), x, value, slope).build();
  }

  private static ParametricProgram hyperbola() {
    return single(1, 0, INF, 2, INF, 1, 1);
  }

  /** Requires the primal's optimum at λ = 1 to map to an optimum of the dual, and back. */
  private static void assertStrongDuality(ParametricProgram primal, double x, double y) {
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
      Claim checked = check(dual.program(), claim);
      assertThat(checked.value().orElseThrow().at(0)).isCloseTo(-f, within(1e-9));
      Claim mapped = check(primal, dual.toPrimal(checked));
      assertThat(mapped.kind()).isNotEqualTo(claim.kind());
      assertThat(mapped.witness().get(0).at(0).get(0))
          .isEqualTo(mapped.kind() == Claim.Kind.UPPER ? x : y);
      assertThat(mapped.value().orElseThrow().at(0)).isCloseTo(f, within(1e-9));
    }
  }

  @Test
  void optimaCorrespondForEachKindOfRow() {
    assertStrongDuality(hyperbola(), 1, 0.5);
    assertStrongDuality(single(-1, 0, INF, -INF, 6, 1, 1), 3, -0.5);
    assertStrongDuality(single(-1, -INF, INF, 2, 6, 1, 1), 3, -0.5);
    assertStrongDuality(single(1, -INF, INF, -4, -4, 1, 1), -2, 0.5);
    assertStrongDuality(
        hyperbola().toBuilder().rowSlopes(0, 2, 0).cost(0, 1, 2).constant(5, 7).build(), 2, 1.5);
  }

  @Test
  void optimaCorrespondForEachKindOfColumn() {
    for (double[] limits : new double[][] {{2, 3}, {-3, -2}, {-1, 2}, {0, 2}, {-2, 0}, {4, 4}}) {
      assertStrongDuality(single(1, limits[0], limits[1], -99, 99, 1, 1), limits[0], 0);
      assertStrongDuality(single(-1, limits[0], limits[1], -99, 99, 1, 1), limits[1], 0);
    }
  }

  @Test
  void aSignGivesAnInequality() {
    ParametricProgram dual = new Dual(hyperbola()).program();
    assertThat(dual.rowsAt(UNIT.to())).isEqualTo(new Limits(Vector.of(-INF), Vector.of(1)));
  }

  @Test
  void onlyAnOptimumHasACounterpart() {
    assertThat(new Dual(hyperbola()).optimum(0, Solution.of(Status.INFEASIBLE)).status())
        .isEqualTo(Status.FAILED);
  }

  private static Claim check(ParametricProgram program, Claim claim) {
    NaturalProgram natural = new NaturalProgram(program, claim.interval());
    List<Evidence> passed = new ArrayList<>();
    Verdict verdict =
        Gate.of(natural, Optional.of(passed::add))
            .offer(new Submission.Claimed(natural.toNatural(claim), "", Map.of()));
    assertThat(verdict.objection()).isEmpty();
    return passed.get(0).claim();
  }
}
