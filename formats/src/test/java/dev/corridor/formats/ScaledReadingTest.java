package dev.corridor.formats;

import static dev.corridor.formats.ModelFiles.assertRefused;
import static dev.corridor.formats.ModelFiles.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaledReadingTest {
  private static final String MODEL =
      "min\n cost: 5 x[1] + 7\nst\n r[a:b]: 2 x[1] + 3 x1 >= 1\n s: 2 <= 4 x1 <= 6\nend\n";

  @AutoClose private final ModelFiles files = new ModelFiles();

  private List<String> scaled(String... patterns) {
    return lines(files.reader.readScaled(files.write("model", MODEL), List.of(patterns)));
  }

  @Test
  void bracketsAreLiteralAndNamesMayHoldColons() {
    assertThat(scaled("r[a:b]:x[?]")).contains("r[a:b]: (2 + 2λ) x[1] 3 x1 in [1, inf]");
    assertThat(files.messages).containsExactly("'r[a:b]:x[?]' scales 1 coefficient by 1 + lambda");
  }

  @Test
  void wildcardsLeaveTheObjectiveAndLimitsAndScaleOnce() {
    assertThat(scaled("*:*", "s:x*1"))
        .startsWith(
            "MIN cost: 5 x[1] 7",
            "r[a:b]: (2 + 2λ) x[1] (3 + 3λ) x1 in [1, inf]",
            "s: (4 + 4λ) x1 in [2, 6]");
  }

  @Test
  void theObjectiveAndLimitsScaleWhenNamed() {
    assertThat(scaled("cost:*", "cost:RHS", "s:RHS"))
        .contains("MIN cost: (5 + 5λ) x[1] (7 + 7λ)", "s: 4 x1 in [(2 + 2λ), (6 + 6λ)]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      s         | ROWS:COLUMNS
      t*:x1     | no row matches 't*'
      r[a:b]:x2 | unknown column 'x2'; the nearest name is 'x1'
      s:x[1]    | no nonzero coefficient
      """)
  void refusesAPatternThatMatchesNothing(String pattern, String cause) {
    assertRefused(() -> scaled("*:*", pattern), cause);
  }

  @Test
  void refusesAPatternThatSplitsInTwoWays() {
    Path model =
        files.write("m", "ROWS\n N o\n L a\n L a:b\nCOLUMNS\n c a:b 1\n b:c a 1\nENDATA\n");
    assertRefused(() -> files.reader.readScaled(model, List.of("a:b:c")), "more than one colon");
    assertThat(lines(files.reader.readScaled(model, List.of("a?b:c"))))
        .contains("a:b: (1 + 1λ) c in [-inf, 0]");
  }
}
