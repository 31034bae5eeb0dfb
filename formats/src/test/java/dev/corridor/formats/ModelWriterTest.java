package dev.corridor.formats;

import static dev.corridor.formats.ModelFiles.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ModelWriterTest {
  private static ProgramBuilder oneCell(String row, String column) {
    ProgramBuilder builder = ParametricProgram.builder();
    return builder.add(builder.row(row, 1, 2), builder.column(column, 0, 1), 1, -2);
  }

  private static void assertNotWritten(ProgramBuilder builder, boolean delta, String cause) {
    StringBuilder out = new StringBuilder();
    assertThatThrownBy(
            () -> {
              if (delta) {
                ModelWriter.writeDelta(builder.build(), out);
              } else {
                ModelWriter.writeMps(builder.build(), out);
              }
            })
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
    assertThat(out).isEmpty();
  }

  @Test
  void namesDoNotBecomeFormulas() throws IOException {
    ParametricProgram program = oneCell("=SUM(A1,B1)", "@x").build();
    StringBuilder mps = new StringBuilder();
    StringBuilder delta = new StringBuilder();
    ModelWriter.writeMps(program, mps);
    ModelWriter.writeDelta(program, delta);
    assertThat(delta).hasToString("row,column,delta\n\"'=SUM(A1,B1)\",'@x,-2\n");
    try (ModelFiles files = new ModelFiles()) {
      assertThat(lines(files.read(mps.toString(), delta.toString()))).isEqualTo(lines(program));
    }
  }

  @Test
  void refusesWhatTheFormatsCannotExpress() {
    assertNotWritten(oneCell("two words", "x"), false, "'two words'");
    assertNotWritten(oneCell("objective", "x"), false, "two rows called");
    assertNotWritten(oneCell("r", "x").rowLimits(0, 2, 1), false, "no range");
    assertNotWritten(oneCell("r", "x").columnLimits(0, 0, 1e25), false, "too large");
    assertNotWritten(oneCell("r", "x").rowSlopes(0, 1, 2), true, "different rates");
    assertNotWritten(oneCell("r", "RHS"), true, "also has a column");
    assertNotWritten(oneCell("r\n=1", "x"), true, "would not read back");
  }
}
