package dev.corridor.formats;

import static dev.corridor.formats.ModelFiles.assertRefused;
import static dev.corridor.formats.ModelFiles.lines;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeltaReadingTest {
  private static final String MODEL =
      "min\n cost: x + 3\nst\n cap: 1 <= x + y[1,2] <= 4\n idle: x <= inf\nend\n";
  private static final String HEADER = "row,column,delta\n";

  @AutoClose private final ModelFiles files = new ModelFiles();

  @Test
  void addressesCoefficientsCostsAndRightHandSides() {
    String delta = HEADER + "cap,x,2\nidle,\"y[1,2]\",-1\ncost,x,0.5\ncost,RHS,7\ncap,RHS,3\n";
    assertThat(lines(files.read(MODEL, delta)))
        .startsWith(
            "MIN cost: (1 + 0.5λ) x (3 + -7λ)",
            "cap: (1 + 2λ) x 1 y[1,2] in [(1 + 3λ), (4 + 3λ)]",
            "idle: 1 x (0 + -1λ) y[1,2] in [-inf, inf]");
    assertThat(files.messages).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "row;column;delta\ncap;y[1,2];-1234,5\n",
        "sep=;\nrow;column;delta\ncap;y[1,2];-1.234,5\n",
        "row;column;delta\ncap;y[1,2];-1234.5\n",
        "row\tcolumn\tdelta\ncap\ty[1,2]\t\u22121\u00a0234,5\n",
        "My \"study\n\nDelta, ROW ,Column,,\n,,,,\n\"-1,234.5\", cap , \"y[1,2]\",,\n\n",
        ",row,column,delta,note\n0,cap,\"y[1,2]\",-1.2345E+03,why\n"
      })
  void readsWhatSpreadsheetsSave(String delta) {
    assertThat(lines(files.read(MODEL, delta)))
        .contains("cap: 1 x (1 + -1234.5λ) y[1,2] in [1, 4]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,234  | 2        | 1.234
      1.234  | 0.5      | 1.234
      12.000 | 1.234,5  | 12000
      """)
  void theRestOfTheFileSettlesAThousandsMark(String text, String other, double value) {
    String delta = "row;column;delta\ncap;x;" + text + "\ncost;x;" + other + "\n";
    assertThat(files.read(MODEL, delta).delta().get(0, 0)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      row,column,delta/cpa,x,1               | delta:2: unknown row 'cpa'; the nearest name is 'cap'
      row,column,delta/cap,X,1               | the nearest name is 'x'
      row,column,delta/cap,x,NaN             | not a finite number
      row,column,delta/cap,x,-inf            | not a finite number
      row,column,delta/cap,x                 | 'delta' is empty
      row,column,delta,/cap,x,0,5            | more cells than the header
      row,column,delta/cap,"x,1              | quote is not closed
      row,column,delta/cap,x,1/cap,x,1       | already have a delta in line 2
      row,column,delta/idle,RHS,1            | no finite right-hand side
      row,column,delta/cap,x,"1,234"         | write 1.234 or 1234
      row;column;delta/cap;x;1.234           | write 1,234 or 1234
      row;column;delta/cap;x;1.234/idle;x;,5 | write 1,234 or 1234
      row;column;delta/cap;x;1.5/idle;x;0,5  | mixes decimal points and decimal commas
      cap,x,1/row,column,delta               | delta:1: this looks like data
      cap,x,1                                | needs the header
      """)
  void refusesWithTheCause(String delta, String cause) {
    assertRefused(() -> files.read(MODEL, delta.replace('/', '\n') + "\n"), cause);
  }

  @Test
  void refusesNamesThatCouldMeanTwoThings() {
    assertRefused(
        () -> files.read("min\n RHS\nst\n c: RHS >= 1\nend", HEADER + "c,RHS,1\n"),
        "also has a column");
    assertRefused(
        () -> files.read("min\n x\nst\n c: x >= 1\n c: x <= 2\nend", HEADER + "c,x,1\n"),
        "several rows");
    assertRefused(
        () -> files.read("ROWS\n N a\n N b\nCOLUMNS\n x a 1\nENDATA", HEADER + "b,x,1\n"),
        "the objective is 'a'");
  }

  @Test
  void anEmptyDeltaOnlyWarns() {
    assertThat(files.read(MODEL, HEADER).moves()).isFalse();
    assertThat(files.messages)
        .singleElement()
        .asString()
        .startsWith("warning: ")
        .contains("nothing moves");
  }

  @Test
  void warnsThatAnUnendedLastLineMayBeCut() {
    assertThat(files.read(MODEL, HEADER + "cap,x,0.2").delta().get(0, 0)).isEqualTo(0.2);
    assertThat(files.messages).singleElement().asString().contains("cut short");
  }
}
