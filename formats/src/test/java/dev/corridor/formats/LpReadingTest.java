package dev.corridor.formats;

import static dev.corridor.formats.ModelFiles.assertRefused;
import static dev.corridor.formats.ModelFiles.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpReadingTest {
  @AutoClose private final ModelFiles files = new ModelFiles();

  private List<String> read(String rest) {
    return lines(
        files.read("Minimize\n x + y\nSubject To\n" + rest.replace('/', '\n') + "\nEnd\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      c: 3x + 2.5e1y<=4                  | c: 3 x 25 y in [-inf, 4]
      c : x - - 2 * y + x => -1          | c: 2 x 2 y in [-1, inf]
      x + 0.1 = 0.3                      | R1: 1 x in [0.2, 0.2]
      c: -2 <= x - y + 1 <= 5            | c: 1 x -1 y in [-3, 4]
      c: 5 >= 2 x >= -inf                | c: 2 x in [-inf, 5]
      c: 3 <= x                          | c: 1 x in [3, inf]
      c:/+1 x/-2/y/>=/3                  | c: 1 x -2 y in [3, inf]
      x >= 2/- y < 3                     | R2: -1 y in [-inf, 3]
      c: >= 1                            | c: in [1, inf]
      c: 0 >= -1/x <= 1e30               | R2: 1 x in [-inf, inf]
      c[1,2]: z[-1,a:b] + z(1)#3 = 0     | c[1,2]: 1 z[-1,a:b] 1 z(1)#3 in [0, 0]
      north-east: x- y = 0 \\ y = 1      | north-east: 1 x -1 y in [0, 0]
      1: x = 1                           | 1: 1 x in [1, 1]
      c: x = 1/c: y = 2                  | c#2: 1 y in [2, 2]
      bounds: gen +/bin = 1              | bounds: 1 gen 1 bin in [1, 1]
      Lazy Constraints/c: x <= 1         | c: 1 x in [-inf, 1]
      Bounds/x free                      | x in [-inf, inf]
      BOUND/-INF <= x <= +Infinity       | x in [-inf, inf]
      bounds/4 >= x/x >= -1              | x in [-1, 4]
      bounds/x = 2                       | x in [2, 2]
      Bounds/x <= -2                     | x in [0, -2]
      Generals x y                       | y integer in [0, inf]
      Bounds/x free/bin/x/gen/semi/sos   | x integer in [0, 1]
      Bounds/x = 1/Binaries/x            | x integer in [1, 1]
      c: gen + bin = 1/General/ bin/ x   | x integer in [0, inf]
      """)
  void reads(String text, String line) {
    assertThat(read(text)).contains(line);
  }

  @ParameterizedTest
  @CsvSource({
    "MAXIMIZE,SUBJECT TO",
    "maximise,such  that",
    "Max,st",
    "maximum,S.T.",
    "Maximize:,Subject To:",
    "max,st."
  })
  void knowsTheSpellingsOfSections(String sense, String rows) {
    String model = "\\* note *\\\n" + sense + "\n gain: 2 + x + 3\n" + rows + "\n c: x <= 1\nend";
    assertThat(lines(files.read(model)))
        .containsExactly("MAX gain: 1 x 5", "c: 1 x in [-inf, 1]", "x in [0, inf]");
  }

  @Test
  void aHyphenIsPartOfANameOnlyForGurobi() {
    String model = "Minimize\n 2 St-Louis\nEnd\n";
    assertThat(lines(files.read("\\ LP format - for model browsing.\n" + model)))
        .startsWith("MIN obj: 2 St-Louis");
    assertThat(files.messages).isEmpty();
    assertThat(lines(files.read(model))).startsWith("MIN obj: 2 St -1 Louis");
    assertThat(files.messages).singleElement().asString().contains("'St-Louis' is read as a minus");
  }

  @Test
  void warnsOfABoundOnAColumnThatIsUsedNowhere() {
    assertThat(read("Bounds/xx <= 1")).contains("xx in [0, 1]");
    assertThat(files.messages).singleElement().asString().startsWith("warning: ").contains("'xx'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      c: x y <= 1                        | model:4: expected a sign
      c: x <= 2 y                        | only one number may follow
      c: x <= 2 + 3                      | only one number may follow
      c: x <= 1,5                        | '1,5' is not a number
      c: 1.5D+2 x <= 1                   | is not a number
      c: nan x <= 1                      | not a number
      c: x + inf <= 1                    | must be finite
      c: x >= inf                        | cannot be met
      c: 1 <= x >= 0                     | both relations
      c: x +/Bounds                      | expected
      c: x <> 1                          | unknown relation
      Bounds/x <= 1/Subject To           | rows must come before
      c: bin = 1/General/x/bin/y         | could be a column or a section
      End/c: x <= 1                      | nothing after End
      c: [ x ^ 2 ] <= 1                  | quadratic constraints
      c: x * y <= 1                      | quadratic
      c: x = 1 -> y <= 2                 | must be a binary column
      c: x = 1 <-> y <= 2                | cannot hold both ways
      Semi-Continuous/x                  | an upper limit on the column 'x'
      SOS/s: S1:: x:1 y:2                | an upper limit on the column 'x'
      SOS/s: S2:: x:1 y:1                | have no order
      SOS/s: x:1 y:2                     | a set such as
      General Constraints/g: x = ABS (y) | general constraints
      """)
  void refusesWithTheCause(String text, String cause) {
    assertRefused(() -> read(text), cause);
  }

  @Test
  void namesOtherDialects() {
    assertRefused(() -> files.read("max: 3x + 2y;\nc1: x + y <= 4;\n"), "lp_solve");
    assertRefused(() -> files.read("Minimize multi-objectives\n"), "several objectives");
    assertRefused(() -> files.read("row,column,delta\n"), "neither MPS");
  }
}
