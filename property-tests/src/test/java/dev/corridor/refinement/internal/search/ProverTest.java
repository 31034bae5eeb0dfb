package dev.corridor.refinement.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;

final class ProverTest {
  private static final Interval RANGE = new Interval(-1, 1);

  @Test
  void provesInfeasibilityOnlyWhereItHoldsThroughout() {
    try (Rig rig = new Rig(Rig.hyperbola(), RANGE, 0.01, Rig.auto())) {
      Prover prover = rig.parts.processor().bounding().prover();
      assertThat(prover.proveInfeasible(new Interval(-1, 1e-9))).isFalse();
      assertThat(prover.proveUnbounded(new Interval(-1, -0.5))).isFalse();
      assertThat(prover.proveInfeasible(new Interval(-1, -0.5))).isTrue();
      assertThat(rig.result().infeasible()).containsExactly(new Interval(-1, -0.5));
    }
  }

  @Test
  void findsAFeasibleIslandBetweenInfeasibleEnds() {
    // x = λ, within ±0.01.
    ProgramBuilder model = ParametricProgram.builder();
    int x = model.column("x", -0.01, 0.01);
    int y = model.column("y", 0, 0);
    model.add(model.row("", 0, 0), x, 1).add(0, y, 1).rowSlopes(0, 1, 1);
    try (Rig rig = new Rig(model.build(), RANGE, 0.01, Rig.auto())) {
      assertThat(rig.parts.processor().bounding().prover().proveInfeasible(RANGE)).isFalse();
      assertThat(rig.result().infeasible()).isEmpty();
    }
  }

  @Test
  void provesUnboundednessOnlyWhereARayImprovesThroughout() {
    ProgramBuilder model = ParametricProgram.builder();
    int x = model.column("x", 0, Rig.INF);
    int y = model.column("y", 0, Rig.INF);
    model.cost(x, 0, 1).add(model.row("", 1, 1), x, 1).add(0, y, -2, 0.5);
    try (Rig rig = new Rig(model.build(), RANGE, 0.01, Rig.auto())) {
      Prover prover = rig.parts.processor().bounding().prover();
      assertThat(prover.proveUnbounded(new Interval(-0.5, 0))).isFalse();
      assertThat(prover.proveUnbounded(new Interval(-0.5, -0.25))).isTrue();
      assertThat(rig.result().unbounded()).containsExactly(new Interval(-0.5, -0.25));
    }
  }

  @Test
  void neighbouringProofsShareTheSolveAtTheirCommonEnd() {
    try (Rig rig = new Rig(Rig.hyperbola(), RANGE, 0.01, Rig.auto())) {
      Prover prover = rig.parts.processor().bounding().prover();
      assertThat(prover.proveInfeasible(new Interval(-1, -0.75))).isTrue();
      assertThat(prover.proveInfeasible(new Interval(-0.75, -0.5))).isTrue();
      assertThat(rig.meter().solves()).isEqualTo(3);
    }
  }

  /**
   * Three rows that cannot be met above λ = 0, beside a large limit that sets the price of rounding
   * errors.
   */
  private static ParametricProgram narrowMiss() {
    ProgramBuilder model = ParametricProgram.builder();
    int x = model.column("x", 0, Rig.INF);
    int y = model.column("y", 0, Rig.INF);
    int z = model.column("z", 0, Rig.INF);
    model.add(model.row("", 0.31, Rig.INF), x, 0.7).add(0, y, 0.1);
    model.add(model.row("", -Rig.INF, 0.63), x, 1.1, 7e-4).add(1, y, 0.3);
    model.add(model.row("", 0.96, Rig.INF), x, 0.2).add(2, y, 0.9);
    model.add(model.row("", 1e6, Rig.INF), x, 1).add(3, y, 1).add(3, z, 1);
    model.add(model.row("", 1, Rig.INF), z, 1).add(4, x, 1);
    model.add(model.row("", 1, Rig.INF), z, 1).add(5, y, 1);
    model.add(model.row("", 1, Rig.INF), z, 1).add(6, x, -1);
    return model.build();
  }

  @Test
  void givesAProofRoomWhenItsRoundingErrorsOutweighIt() {
    try (Rig rig = new Rig(narrowMiss(), RANGE, 0.01, Rig.auto())) {
      Prover prover = rig.parts.processor().bounding().prover();
      assertThat(prover.proveInfeasible(new Interval(0.5, 1))).isTrue();
      assertThat(rig.parts.notes().explain(List.of(RANGE)).toString())
          .contains("beside its rounding errors");
      assertThat(prover.proveInfeasible(new Interval(-1e-3, 0.5))).isFalse();
      assertThat(rig.result().infeasible()).containsExactly(new Interval(0.5, 1));
    }
  }
}
