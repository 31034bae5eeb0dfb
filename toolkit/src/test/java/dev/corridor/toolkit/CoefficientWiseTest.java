package dev.corridor.toolkit;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Shape;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Vector;
import java.lang.reflect.Proxy;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CoefficientWiseTest {
  private static final Interval UNIT = new Interval(0, 1);

  /** Minimises (1 + λ)x with 4 ≤ (2 + 2λ)x ≤ 6 + λ. */
  private static ParametricProgram program(double low) {
    ProgramBuilder model = ParametricProgram.builder();
    int x = model.column("x", low, 10);
    int row = model.row("range", 4, 6);
    return model.cost(x, 1, 1).add(row, x, 2, 2).rowSlopes(row, 0, 1).build();
  }

  private static Task task(ParametricProgram program) {
    Map<String, Object> answers =
        Map.of("program", program, "interval", UNIT, "columns", program.base().columns());
    return (Task)
        Proxy.newProxyInstance(
            Task.class.getClassLoader(),
            new Class<?>[] {Task.class},
            (task, method, arguments) -> answers.get(method.getName()));
  }

  @Test
  void theRelaxationTakesEachDatumAtItsMostFavourable() {
    LinearProgram relaxed = CoefficientWise.relaxation(task(program(0))).program();
    assertThat(relaxed.cost()).isEqualTo(Vector.of(1));
    assertThat(relaxed.matrix().times(Vector.of(1))).isEqualTo(Vector.of(2, 4));
    assertThat(relaxed.rows())
        .isEqualTo(new Limits(Vector.of(NEGATIVE_INFINITY, 4), Vector.of(7, POSITIVE_INFINITY)));
  }

  @Test
  void theRestrictionTakesEachAtItsLeastFavourable() {
    LinearProgram restricted = CoefficientWise.restriction(task(program(0))).program();
    assertThat(restricted.cost()).isEqualTo(Vector.of(2));
    assertThat(restricted.matrix().times(Vector.of(1))).isEqualTo(Vector.of(4, 2));
    assertThat(restricted.rows().high(0)).isEqualTo(6);
  }

  @Test
  void aColumnOfEitherSignGetsItsNegativePartAsACompanion() {
    CoefficientWise relaxation = CoefficientWise.relaxation(program(-3), UNIT);
    // At x = −1 the least cost is −2, and the row lies between −4 and −2.
    Vector point = Vector.of(-1, 1);
    assertThat(relaxation.program().objective(point)).isEqualTo(-2);
    assertThat(relaxation.program().matrix().times(point)).isEqualTo(Vector.of(-4, -2, 0));
    assertThat(relaxation.point(point)).isEqualTo(Vector.of(-1));
    assertThat(relaxation.multipliers(Vector.of(-1, 3, 7))).isEqualTo(Vector.of(2));
  }

  @Test
  void curvedDataIsRefused() {
    ParametricProgram curved = program(0).toBuilder().add(0, 0, Shape.parse("x^2"), 1).build();
    assertThatThrownBy(() -> CoefficientWise.relaxation(curved, UNIT))
        .hasMessageContaining("curved");
  }
}
