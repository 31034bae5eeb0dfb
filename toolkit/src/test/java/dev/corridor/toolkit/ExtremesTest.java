package dev.corridor.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Shape;
import dev.corridor.core.Side;
import dev.corridor.core.Term;
import dev.corridor.core.method.Curve;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Vector;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExtremesTest {
  private static final Interval AROUND_ZERO = new Interval(-1, 1);
  private final ProgramBuilder model = ParametricProgram.builder();
  private final int x = model.column("x", 0, 1);
  private final int row = model.row("row", 2, 5);

  @Test
  void linearDataHasThemAtTheEnds() {
    ParametricProgram program =
        model.cost(x, 3, -2).add(row, x, 4, 1).rowSlopes(row, -1, 2).build();
    assertThat(Extremes.coefficients(program, AROUND_ZERO, Side.LOWER).get(row, x)).isEqualTo(3);
    assertThat(Extremes.coefficients(program, AROUND_ZERO, Side.UPPER).get(row, x)).isEqualTo(5);
    assertThat(Extremes.costs(program, AROUND_ZERO, Side.LOWER)).isEqualTo(Vector.of(1));
    assertThat(Extremes.costs(program, AROUND_ZERO, Side.UPPER)).isEqualTo(Vector.of(5));
    assertThat(Extremes.limits(program, AROUND_ZERO))
        .isEqualTo(new Limits(Vector.of(1), Vector.of(7)));
  }

  @Test
  void curvedDataHasThemInside() {
    Shape square = Shape.parse("x^2");
    ParametricProgram program =
        model
            .add(row, x, square, 1)
            .add(new Term(Term.OBJECTIVE, x, square, -1))
            .add(new Term(row, Term.ONE, square, 1))
            .build();
    assertThat(Extremes.coefficients(program, AROUND_ZERO, Side.LOWER).get(row, x))
        .isBetween(-1e-9, 0.0);
    assertThat(Extremes.coefficients(program, AROUND_ZERO, Side.UPPER).get(row, x))
        .isBetween(1.0, 1 + 1e-9);
    assertThat(Extremes.costs(program, AROUND_ZERO, Side.UPPER).get(x)).isBetween(0.0, 1e-9);
    Limits limits = Extremes.limits(program, AROUND_ZERO);
    assertThat(limits.low(row)).isBetween(1 - 1e-9, 1.0);
    assertThat(limits.high(row)).isBetween(5.0, 5 + 1e-9);
  }

  @Test
  void aCurveBulgesByAQuarterOfItsNextLevel() {
    Curve curve =
        new Curve(List.of(Vector.of(1), Vector.of(8)), List.of(Vector.of(1), Vector.of(8)));
    assertThat(Extremes.entries(curve, Side.UPPER)).containsExactly(3);
    assertThat(Extremes.entries(curve, Side.LOWER)).containsExactly(1);
  }
}
