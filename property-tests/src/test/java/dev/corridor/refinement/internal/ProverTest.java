package dev.corridor.refinement.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import org.junit.jupiter.api.Test;

final class ProverTest {
  private static final Interval RANGE = new Interval(-1, 1);

  @Test
  void provesInfeasibilityOnlyWhereItHoldsThroughout() {
    try (Rig rig = new Rig(Rig.hyperbola(), RANGE, 0.01, Rig.auto())) {
      Prover prover = new Prover(rig.context, Rig.auto());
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
      assertThat(new Prover(rig.context, Rig.auto()).proveInfeasible(RANGE)).isFalse();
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
      Prover prover = new Prover(rig.context, Rig.auto());
      assertThat(prover.proveUnbounded(new Interval(-0.5, 0))).isFalse();
      assertThat(prover.proveUnbounded(new Interval(-0.5, -0.25))).isTrue();
      assertThat(rig.result().unbounded()).containsExactly(new Interval(-0.5, -0.25));
    }
  }
}
