package dev.corridor.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.fixtures.Oracle;
import java.util.List;

/** Holds a band against the exact oracle. */
final class Soundness {
  private Soundness() {}

  static void assertEncloses(Result result, ParametricProgram program) {
    for (Interval part : result.range().split(23)) {
      for (double lambda : List.of(part.from(), part.to())) {
        double value = Oracle.value(program, lambda);
        double slack = Double.isFinite(value) ? 1e-6 * Math.max(1, Math.abs(value)) : 0;
        assertThat(result.lower(lambda)).as("lower(%s)", lambda).isLessThanOrEqualTo(value + slack);
        assertThat(result.upper(lambda))
            .as("upper(%s)", lambda)
            .isGreaterThanOrEqualTo(value - slack);
      }
    }
  }
}
