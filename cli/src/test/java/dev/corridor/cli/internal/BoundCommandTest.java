package dev.corridor.cli.internal;

import static dev.corridor.cli.internal.Shell.example;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Piece;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.formats.ResultJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class BoundCommandTest {
  private static final String TOY = example("toy3") + " --from -10 --to 9";

  private Shell shell;

  @BeforeEach
  void enter(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "ortools", "ortools-clp", "ojalgo"})
  void theMicrogridClosesAroundItsSolves(String solver) {
    Result result = shell.bound(example("microgrid") + " --from 0.3 --to 0.95 --solver " + solver);
    assertThat(result.stop()).isEqualTo(Stop.CONVERGED);
    assertThat(result.options()).containsEntry("solver", solver);
    assertEnclosesSweep(result, "microgrid");
  }

  @ParameterizedTest
  @CsvSource({"facility, -0.3, 0.1", "commitment, -0.3, 0.3"})
  void theIntegerExamplesCloseExceptAtTheirJumps(String name, double from, double to) {
    Result result = shell.bound(example(name) + " --from " + from + " --to " + to);
    assertThat(result.closedShare()).isGreaterThan(0.999);
    assertThat(result.jumps()).isNotEmpty();
    assertEnclosesSweep(result, name);
  }

  private void assertEnclosesSweep(Result result, String name) {
    String sweep =
        shell
            .run(
                "sweep "
                    + example(name)
                    + " --points 23 --from "
                    + result.range().from()
                    + " --to "
                    + result.range().to())
            .succeeded();
    assertThat(sweep.lines().skip(1).map(line -> line.split(",", -1)))
        .hasSize(23)
        .allSatisfy(
            row -> {
              double lambda = Double.parseDouble(row[0]);
              double value = Double.parseDouble(row[1]);
              assertThat(value)
                  .isBetween(
                      result.lower(lambda) - 1e-6 * value, result.upper(lambda) + 1e-6 * value);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--from 1 --to 0 | greater than",
        "--from NaN --to 1 | not a finite number",
        "--from 0 | --to",
        "--from 0 --to 1 --lower cord | unknown method 'cord'",
        "--from 0 --to 1 --lower auto,chord | cannot be combined",
        "--from 0 --to 1 --lower tilted | gives no lower bound",
        "--from 0 --to 1 --solver cplex | unknown solver 'cplex'",
        "--from 0 --to 1 --gap -1 | at least 0",
        "--from 0 --to 1 --gap 1 --abs-gap 1 | not both",
        "--from 0 --to 1 --threads 0 | threads",
        "--from 0 --to 1 --intervals 0 | intervals",
        "--from 0 --to 1 --time-limit -1 | time limit",
        "--from 0 --to 1 --scale a:b | only one of",
        "--from 0 --to 1 --check-at 1 | go together",
        "--from 0 --to 1 --plugin none.jar | no such plugin",
        "--from 0 --to 1 --csv missing/band.csv | band.csv",
        "--from 0 --to 1 --csv kept.json | would overwrite",
        "--from 0 --to 1 --resume kept.json | kept.json",
        "--from 0 --to 1 --gpa 1 | --gpa"
      })
  void badInputGetsOneLineAndDamagesNothing(String options, String cause) throws IOException {
    Files.writeString(shell.file("kept.json"), "precious");
    shell.run("bound " + example("toy3") + " --out kept.json " + options).refused(cause);
    assertThat(shell.file("kept.json")).hasContent("precious");
  }

  @Test
  void aModelWithoutAParameterIsRefused() {
    shell.run("bound examples/toy3.mps --from 0 --to 1").refused("--delta");
    shell.run("bound none.mps --delta none.csv --from 0 --to 1").refused("none.mps");
  }

  @Test
  void anEmptyDeltaOnlyWarns() throws IOException {
    Files.writeString(shell.file("empty.csv"), "row,column,delta\n");
    Shell.Run run = shell.run("bound examples/toy3.mps --delta empty.csv --from 0 --to 1");
    assertThat(run.succeeded()).startsWith("Converged");
    assertThat(run.err()).startsWith("warning: ");
  }

  @Test
  void threeWaysToPlaceTheParameterGiveOneBand() throws IOException {
    String model =
        "Maximize\n 3 x + 2 y\nSubject To\n wood: %s x + y <= 8\n time: x + 3 y <= 9\nEnd\n";
    Files.writeString(shell.file("base.lp"), model.formatted(2));
    Files.writeString(shell.file("low.lp"), model.formatted(1));
    Files.writeString(shell.file("high.lp"), model.formatted(4));
    Files.writeString(shell.file("d.csv"), "row,column,delta\nwood,x,2\n");
    String range = " --from -0.5 --to 1 --threads 1";
    Result expected = shell.bound("base.lp --delta d.csv" + range);
    assertThat(expected.lower(0)).isCloseTo(13, within(expected.tolerance()));
    for (String other :
        List.of("base.lp --scale w*:x", "low.lp high.lp --check base.lp --check-at 0")) {
      Result result = shell.bound(other + range + " --certificate c.jsonl");
      assertThat(result.pieces(Side.LOWER)).isEqualTo(expected.pieces(Side.LOWER));
      assertThat(result.pieces(Side.UPPER)).isEqualTo(expected.pieces(Side.UPPER));
      shell.run("verify last.json --certificate c.jsonl " + other).succeeded();
    }
  }

  @Test
  void verifyFailsForAMovedPieceAChangedWitnessOrAnotherModel() throws IOException {
    Result result = shell.bound(TOY + " --certificate c.jsonl");
    String verify = "verify last.json --certificate c.jsonl ";
    shell.run(verify + example("toy3")).succeeded();
    assertThat(shell.run(verify + example("toy4")).status()).isEqualTo(1);

    List<Piece> moved = new ArrayList<>(result.pieces(Side.UPPER));
    Piece first = moved.get(0);
    moved.set(0, new Piece(first.interval(), first.polynomial().plus(-0.1), first.method(), true));
    ResultJson.write(
        result.toBuilder().pieces(Side.UPPER, moved).build(), shell.file("moved.json"));
    assertThat(shell.run("verify moved.json --certificate c.jsonl " + example("toy3")).status())
        .isEqualTo(1);

    List<String> lines = new ArrayList<>(Files.readAllLines(shell.file("c.jsonl")));
    lines.set(1, lines.get(1).replaceFirst("(\"witness\".*?\\d\\.)", "$19"));
    Files.write(shell.file("c.jsonl"), lines);
    assertThat(shell.run(verify + example("toy3")).status()).isEqualTo(1);
  }

  @Test
  void aTimeLimitStillWritesAValidBand() {
    Result result = shell.bound(TOY + " --time-limit 0");
    assertThat(result.stop()).isEqualTo(Stop.TIME_LIMIT);
    assertThat(result.open()).containsExactly(result.range());
    assertThat(shell.run("eval last.json --at 0").succeeded()).contains("-inf,inf");
    shell.run("eval last.json --at 0,10").refused("outside");
  }

  @Test
  void solvePrintsTwoLines() {
    assertThat(shell.run("solve " + example("toy3") + " --at 0").succeeded().lines())
        .containsExactly("status: optimal", "objective: -4.0");
    assertThat(shell.run("solve " + example("facility") + " --at -0.9").succeeded().lines())
        .containsExactly("status: infeasible", "objective: inf");
  }

  @Test
  void helpAndVersionSucceed() {
    assertThat(shell.run("--help").succeeded()).contains("bound", "verify", "benchmark");
    assertThat(shell.run("bound --help").succeeded()).contains("--delta");
    assertThat(shell.run("--version").succeeded()).startsWith("corridor ");
    assertThat(shell.run("completion").succeeded()).contains("--abs-gap");
    shell.run("bond").refused("did you mean bound");
  }
}
