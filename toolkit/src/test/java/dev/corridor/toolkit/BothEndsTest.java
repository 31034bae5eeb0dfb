package dev.corridor.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Shape;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Vector;
import org.junit.jupiter.api.Test;

class BothEndsTest {
  private static final Interval ENDS = new Interval(1, 3);

  private static ProgramBuilder model() {
    ProgramBuilder model = ParametricProgram.builder().constant(1, 1);
    int x = model.column("x", 0, 9);
    int moving = model.row("moving", 1, 8);
    model.integer(x).cost(x, 2, 1).add(moving, x, 1, 2).rowSlopes(moving, 1, 0);
    return model.add(model.row("fixed", 0, 5), x, 4);
  }

  @Test
  void onlyMovingRowsAreWrittenTwiceAndTheObjectiveIsTheMiddles() {
    LinearProgram both = new BothEnds(model().build(), ENDS).program();
    assertThat(both.matrix().times(Vector.of(1))).isEqualTo(Vector.of(3, 4, 7));
    assertThat(both.rows()).isEqualTo(new Limits(Vector.of(2, 0, 4), Vector.of(8, 5, 8)));
    assertThat(both.objective(Vector.of(1))).isEqualTo(7);
    assertThat(both.isInteger(0)).isTrue();
  }

  @Test
  void theRowsCanHaveOtherLimits() {
    Limits start = new Limits(Vector.of(1, 2), Vector.of(3, 4));
    Limits end = new Limits(Vector.of(5, 6), Vector.of(7, 8));
    assertThat(new BothEnds(model().build(), ENDS).program(start, end).rows())
        .isEqualTo(new Limits(Vector.of(1, 2, 5), Vector.of(3, 4, 7)));
  }

  @Test
  void curvedDataIsRefused() {
    ParametricProgram curved = model().add(0, 0, Shape.parse("x^2"), 1).build();
    assertThatThrownBy(() -> new BothEnds(curved, ENDS)).hasMessageContaining("curved");
  }
}
