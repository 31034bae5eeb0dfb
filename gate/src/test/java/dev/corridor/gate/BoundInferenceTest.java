package dev.corridor.gate;

import static dev.corridor.gate.Samples.INF;
import static dev.corridor.gate.Samples.UNIT;
import static dev.corridor.gate.Samples.single;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.Limits;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoundInferenceTest {
  private static List<Double> limits(ParametricProgram program) {
    Limits limits = new BoundInference(program).limits(UNIT);
    return List.of(limits.low(0), limits.high(0));
  }

  @Test
  void takesTheLoosestLimitOfTheInterval() {
    assertThat(limits(single(1, -INF, INF, 2, 8, 1, 1))).containsExactly(1.0, 8.0);
    assertThat(limits(single(1, -INF, INF, 2, 8, -1, -1))).containsExactly(-8.0, -1.0);
    assertThat(limits(single(1, -INF, 5, -INF, 0, -1, -0.4))).containsExactly(0.0, 5.0);
  }

  @Test
  void infersNothingWhereTheCoefficientReachesZero() {
    assertThat(limits(single(1, -INF, INF, 0, 1, 1, -1))).containsExactly(-INF, INF);
    assertThat(limits(single(1, -INF, INF, 0, 1, 1, -2))).containsExactly(-INF, INF);
  }

  @Test
  void anEntryThatOnlyLambdaAddsMakesARowLonger() {
    ProgramBuilder builder = single(1, -INF, INF, 0, 1, 1, 0).toBuilder();
    assertThat(limits(builder.add(0, builder.column("y", 0, 1), 0, 1).build()))
        .containsExactly(-INF, INF);
  }

  @Test
  void absorbsOnlyRowsThatSayNoMoreThanAFixedLimit() {
    BoundInference.Absorbed sign =
        new BoundInference(single(1, -INF, INF, 0, INF, 1, 1)).absorbed(UNIT);
    assertThat(sign.columns().low(0)).isZero();
    assertThat(sign.rows().stream()).containsExactly(0);
    assertThat(new BoundInference(Samples.hyperbola()).absorbed(UNIT).rows().stream()).isEmpty();
  }
}
