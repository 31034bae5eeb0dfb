package dev.corridor.formats;

import static dev.corridor.formats.ModelFiles.assertRefused;
import static dev.corridor.formats.ModelFiles.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.solver.Sense;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MpsReadingTest {
  private static final String HEAD = "ROWS\n N obj\n L r\nCOLUMNS\n x obj 1 r 2\n";

  @AutoClose private final ModelFiles files = new ModelFiles();

  private static String model(String tail) {
    return HEAD + tail.replace('/', '\n') + "\nENDATA\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      L | 5   | 2    | 3, 5
      L | 5   | -2   | 3, 5
      G | 5   | -2   | 5, 7
      E | 5   | 2    | 5, 7
      E | 5   | -2   | 3, 5
      E | 5   | 0    | 5, 5
      G | 0.1 | 0.2  | 0.1, 0.3
      G | 1d1 | 1e30 | 10, inf
      """)
  void rangesFollowTheRowTypeAndTheirSign(String type, String side, String range, String limits) {
    String model =
        model("RHS/ rhs r " + side + "/RANGES/ rng r " + range).replace(" L r", " " + type + " r");
    assertThat(lines(files.read(model))).contains("r: 2 x in [" + limits + "]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      UP b x 4             | x in [0, 4]
      UP x 4               | x in [0, 4]
      up b x 1.5D+1        | x in [0, 15]
      UP b x 10E20         | x in [0, inf]
      LO b x -Infinity     | x in [-inf, inf]
      FX b x -.5           | x in [-0.5, -0.5]
      FR b x 0             | x in [-inf, inf]
      FR x                 | x in [-inf, inf]
      MI b x/UP b x 3      | x in [-inf, 3]
      LO b x 1/PL b x      | x in [1, inf]
      BV b x               | x integer in [0, 1]
      BV x 1               | x integer in [0, 1]
      LI b x 2             | x integer in [2, inf]
      UI b x 7             | x integer in [0, 7]
      UP b x -1/LO b x -3  | x in [-3, -1]
      """)
  void readsEveryBoundType(String bounds, String column) {
    assertThat(lines(files.read(model("BOUNDS/" + bounds)))).contains(column);
    assertThat(files.messages).isEmpty();
  }

  @Test
  void negativeUpperBoundAloneFreesTheLowerAndWarns() {
    assertThat(lines(files.read(model("BOUNDS/ UP b x -2")))).contains("x in [-inf, -2]");
    assertThat(files.messages)
        .singleElement()
        .asString()
        .startsWith("warning: ")
        .contains("-infinity", "'x'");
  }

  @Test
  void markedIntegersAreBinaryOnlyWithoutAnyBound() {
    String model =
        model(" M 'MARKER' 'INTORG'/ y r 1/ z r 1/ M 'MARKER' 'INTEND'/ w r 1/BOUNDS/ LO b z 0");
    assertThat(lines(files.read(model)))
        .endsWith("y integer in [0, 1]", "z integer in [0, inf]", "w in [0, inf]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "OBJSENSE MAX\n",
        "NAME\nOBJSENSE\n  MAXIMIZE\n",
        "objsense\nmax\nNAME m\n",
        "*SENSE:Maximize\nOBJSENSE\n MAX\n"
      })
  void readsTheSense(String start) {
    assertThat(files.read(start + model("")).sense()).isEqualTo(Sense.MAX);
  }

  @Test
  void theCommentOfPulpNeedsASense() {
    Path path = files.write("m", "*SENSE:Maximize\n" + model(""));
    assertRefused(() -> files.reader.read(path), "--sense");
    assertThat(lines(files.reader.withSense(Sense.MAX).read(path))).startsWith("MAX obj: 1 x");
    assertThat(lines(files.reader.withSense(Sense.MIN).read(path))).startsWith("MIN obj: 1 x");
  }

  @Test
  void sumsRepeatsAndKeepsOneObjective() {
    String model =
        "ROWS\n N a\n N b\n G r\nCOLUMNS\n x a 1 b 2\n y r 1 $ note\n x r 1 r 2\nRHS\n a 4 b 5\nENDATA";
    assertThat(lines(files.read(model))).startsWith("MIN a: 1 x -4", "r: 3 x 1 y in [0, inf]");
    assertThat(files.messages).hasSize(2);
    assertThat(lines(files.read("OBJNAME b\n" + model))).startsWith("MIN b: 2 x -5");
  }

  @Test
  void readsFixedFormWithSpacesAndBlankNames() {
    String model =
        """
        NAME          TWO WORDS
        ROWS
         N  COST
         G  ROW 1
        COLUMNS
            COL A     COST               1.5   ROW 1               2.
            COL B     COST                -1
                      ROW 1                3
        RHS
                      ROW 1                4
        BOUNDS
         UP           COL B                9
        ENDATA
        """;
    assertThat(lines(files.read(model)))
        .containsExactly(
            "MIN COST: 1.5 COL A -1 COL B",
            "ROW 1: 2 COL A 3 COL B in [4, inf]",
            "COL A in [0, inf]",
            "COL B in [0, 9]");
    assertRefused(
        () -> files.read(model.replace(" UP           COL B ", " UP BOUNDSET1 COL B ")),
        "needs fixed form");
  }

  @Test
  void aTypoInFreeFormIsNotTakenForANameWithSpaces() {
    assertRefused(
        () -> files.read(model("    y objj 1  r         2")),
        "unknown row 'objj'; the nearest name is 'obj'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      y r NaN                    | model:6: 'NaN' is not a number
      y r 1f                     | '1f' is not a number
      y r 1,5                    | '1,5' is not a number
      y r 1e999                  | must be finite
      y r                        | pairs of a row and a number
      RHS/ a r 1/ b obj 2        | two sets
      RHS/ a r 1/ a r 2          | two right-hand sides
      RHS/ a r -1e30             | cannot be met
      BOUNDS/ UP xx 1            | the nearest name is 'x'
      BOUNDS/ UP b x             | has no value
      BOUNDS/ XX b x 1           | unknown bound type
      BOUND/ UP b x 1            | unknown section 'BOUND'
      ROWS/ E r                  | two rows called 'r'
      M 'MARKER' 'INTEND'        | expected the marker INTORG
      M 'MARKER' 'INTORG'/ x r 1 | inside and outside
      ENDATA/QUADOBJ/ x x 1      | more of a model after ENDATA
      QUADOBJ/ x x 1             | quadratic objective
      QCMATRIX r/ x x 1          | quadratic constraints
      SOS/ S3 SOS s 1            | S1 or S2
      SOS/ S1 SOS s 1/ xx 1      | the nearest name is 'x'
      M 'MARKER' 'SOSORG'        | must start with the type
      INDICATORS/ IF r x 1       | must be a binary column
      INDICATORS/ IF r x 2       | 0 or 1
      BOUNDS/ SC b x 0           | write 1e30 for none
      """)
  void refusesWithTheCause(String tail, String cause) {
    assertRefused(() -> files.read(model(tail)), cause);
  }

  @Test
  void hintsAfterTheEndAreSkippedWithAWarning() {
    assertThat(files.read(model("") + "\nIMPORTANCES\nx 2\n").columns()).isPositive();
    assertThat(files.messages).anyMatch(line -> line.contains("all after ENDATA is skipped"));
  }
}
