package dev.corridor.toolkit;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Vector;
import java.util.BitSet;
import org.junit.jupiter.api.Test;

class SubprogramTest {
  private static ParametricProgram program() {
    ProgramBuilder model = ParametricProgram.builder().sense(Sense.MAX).constant(3, 1);
    int n = model.column("n", 0, 9);
    int x = model.column("x", -1, 4);
    model.integer(n).cost(n, 5, 1).cost(x, 2);
    return model
        .add(model.row("first", 1, 8), n, 3, 1)
        .add(model.row("second", 0, 6), x, 2, 2)
        .build();
  }

  @Test
  void anEmptiedRowKeepsItsPlaceAndAllElseStays() {
    LinearProgram rest =
        new Subprogram(program()).withoutEntriesIn(BitSet.valueOf(new long[] {1})).at(1);
    assertThat(rest.matrix().times(Vector.of(1, 1))).isEqualTo(Vector.of(0, 4));
    assertThat(rest.rows())
        .isEqualTo(new Limits(Vector.of(NEGATIVE_INFINITY, 0), Vector.of(POSITIVE_INFINITY, 6)));
    assertThat(rest.objective(Vector.of(1, 1))).isEqualTo(12);
    assertThat(rest.sense()).isEqualTo(Sense.MAX);
    assertThat(rest.isInteger(0)).isTrue();
  }

  @Test
  void withoutItsObjectiveEveryPointCostsNothing() {
    LinearProgram rest = new Subprogram(program()).withoutObjective().build().at(1);
    assertThat(rest.objective(Vector.of(2, 3))).isZero();
    assertThat(rest.matrix().times(Vector.of(1, 1))).isEqualTo(Vector.of(4, 4));
  }

  @Test
  void integersArePinnedAtTheirRoundedValues() {
    LinearProgram rest = Subprogram.withIntegersAt(program().at(0), Vector.of(1.9999, 0.5));
    assertThat(rest.hasIntegers()).isFalse();
    assertThat(rest.columns()).isEqualTo(new Limits(Vector.of(2, -1), Vector.of(2, 4)));
  }
}
