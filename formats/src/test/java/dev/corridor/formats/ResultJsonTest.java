package dev.corridor.formats;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.Piece;
import dev.corridor.core.Point;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stats;
import dev.corridor.core.Stop;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Status;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultJsonTest {
  private static final String PLAIN =
      """
      {"format": "corridor-result", "version": 1,
       "sense": "min", "from": -1.0, "to": 1.0, "tolerance": 0.5, "stop": "converged",
       "lower": [{"from": -1.0, "to": 0.0, "bernstein": [10.0, 10.5, 12.0], "method": "chord"}],
       "upper": [{"from": -1, "to": 0, "bernstein": [10.0, 10.9, 12.0], "method": "λ"}],
       "infeasible": [{"from": 0.5, "to": 1.0}], "unbounded": [], "open": [],
       "points": [{"lambda": 0.0, "status": "optimal", "value": 12.0}],
       "stats": {"solves": 92, "seconds": 0.31}, "later": {"key": [1, null]}}""";

  @TempDir Path folder;

  private Result read(String text, Charset charset) throws IOException {
    return ResultJson.read(Files.writeString(folder.resolve("r.json"), text, charset));
  }

  @ParameterizedTest
  @EnumSource(Sense.class)
  void keepsEveryPart(Sense sense) throws IOException {
    List<Piece> steps =
        List.of(
            new Piece(
                new Interval(0, 0.5), Polynomial.of(0.1 + 0.2, Double.MIN_VALUE, 1), "a\"b", true),
            new Piece(new Interval(0.5001, 1), Polynomial.of(7), "chord", false));
    Result result =
        Result.builder(sense, new Interval(0, 3))
            .tolerance(1e-3)
            .stop(Stop.TIME_LIMIT)
            .parameter("η\n</script>")
            .pieces(Side.LOWER, steps)
            .pieces(Side.UPPER, steps)
            .infeasible(List.of(new Interval(1.5, 2)))
            .unbounded(List.of(new Interval(3, 3)))
            .points(
                List.of(
                    new Point(0, Status.OPTIMAL, 0.3),
                    new Point(2, Status.INFEASIBLE, sense.sign() * POSITIVE_INFINITY),
                    new Point(3, Status.UNBOUNDED, sense.sign() * NEGATIVE_INFINITY)))
            .stats(new Stats(1, 2, 3.5, 4.5, 0.25))
            .history(List.of(new Progress(0.1, POSITIVE_INFINITY, 2, 0.5)))
            .notes(List.of("a note"))
            .fingerprint(new Fingerprint("ab", "cd"))
            .options(Map.of("solver", "highs", "model", "m.mps"))
            .build();
    Path file = folder.resolve("r.json");
    ResultJson.write(result, file);

    assertThat(ResultJson.read(file).toBuilder())
        .usingRecursiveComparison()
        .isEqualTo(result.toBuilder());
    assertThat(Files.readString(file))
        .doesNotContain("Infinity")
        .contains(
            "\n    {\"from\": 0.5, \"to\": 0.5001, \"before\": 1.0, \"after\": 7.0, \"size\": 6.0}\n")
        .contains("{\"lambda\": 2.0, \"status\": \"infeasible\"}", "\"largestGap\": null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void opensTheFixedKeysAloneAfterAByteOrderMark(String charset) throws IOException {
    Result result = read("\uFEFF" + PLAIN, Charset.forName(charset));
    assertThat(result.lower(-0.5)).isEqualTo(10.75);
    assertThat(result.open()).containsExactly(new Interval(0, 0.5));
    assertThat(result.pieces(Side.UPPER).get(0).method()).isEqualTo("λ");
    assertThat(result.pieces(Side.UPPER).get(0).witnessed()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "version": 1     | "version": 2        | :1: the file has version 2
      corridor-result  | other               | :1: not a result file
      "min"            | "least"             | :2: "sense" must be one of min, max
      "tolerance": 0.5 | "tolerance": -1     | :2: the tolerance is negative
      10.5             | NaN                 | :3: not valid JSON: Non-standard token
      10.5             | "NaN"               | :3: expected a finite number in "bernstein"
      10.9             | 1e999               | :4: expected a finite number
      10.0, 10.9, 12.0 | ''                  | :4: a piece needs a coefficient
      "from": -1,      | "from": -2,         | :4: the stretch [-2.0, 0.0] is outside the range
      "from": 0.5      | "from": 1.5         | :5: a range needs finite ends
      "open"           | "lower"             | :5: not valid JSON: Duplicate field
      "lambda": 0.0    | "lambda": 4         | :6: the point 4.0 is outside the range
      "value"          | "worth"             | :6: the key "value" is missing
      null]}}          | null]}} {}          | :7: text follows
      """)
  void namesTheLineOfAFault(String good, String bad, String message) {
    assertThatThrownBy(() -> read(PLAIN.replace(good, bad), StandardCharsets.UTF_8))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("r.json" + message)
        .hasMessageNotContaining("\n");
  }

  @Test
  void refusesAFileCutShortAnywhere() {
    for (int length = 0; length < PLAIN.length(); length++) {
      String start = PLAIN.substring(0, length);
      assertThatThrownBy(() -> read(start, StandardCharsets.UTF_8))
          .isInstanceOf(InputException.class)
          .message()
          .matches(".*r\\.json:\\d+: .*");
    }
  }

  @Test
  void namesAMissingFile() {
    assertThatThrownBy(() -> ResultJson.read(folder.resolve("none.json")))
        .hasMessageEndingWith("none.json: cannot read: no such file or folder");
  }
}
