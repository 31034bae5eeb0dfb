package dev.corridor.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Vector;
import java.util.List;
import org.junit.jupiter.api.Test;

class BandCsvTest {
  private final StringBuilder out = new StringBuilder();
  private final Result result =
      Result.builder(Sense.MIN, new Interval(0, 1))
          .pieces(
              Side.LOWER,
              List.of(new Piece(new Interval(0, 1.0 / 3), Polynomial.of(0.1 + 0.2), "m", true)))
          .build();

  @Test
  void writesTheGridAndEveryBreakpoint() {
    BandCsv.write(result, out);
    assertThat(out.toString().lines())
        .hasSize(203)
        .startsWith("lambda,lower,upper", "0.0,0.30000000000000004,inf")
        .contains("0.3333333333333333,0.30000000000000004,inf")
        .endsWith("1.0,-inf,inf");
  }

  @Test
  void writesNothingIfALambdaIsOutsideTheRange() {
    assertThatThrownBy(() -> BandCsv.write(result, List.of(0.5, 2.0), out))
        .isInstanceOf(InputException.class);
    assertThat(out).isEmpty();
  }

  @Test
  void keepsNamesText() {
    BandCsv.writeSolution(
        List.of("x[1,2]", "=1+1", " @a", "a;-b", "a-b"), Vector.of(1, -2, 0, 0, 0), out);
    assertThat(out.toString().replace("\"", "").lines())
        .containsExactly(
            "column,value", "x[1,2],1.0", "'=1+1,-2.0", "' @a,0.0", "a;'-b,0.0", "a-b,0.0");
    assertThat(out).contains("\"x[1,2]\",");
  }
}
