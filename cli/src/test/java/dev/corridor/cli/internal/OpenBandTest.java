package dev.corridor.cli.internal;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Activity;
import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.formats.ResultJson;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run says while it lasts, and when it leaves the band open. */
final class OpenBandTest {
  private static final String GRID =
      "bound " + Shell.example("microgrid") + " --from 0.3 --to 0.95";

  private Shell shell;

  @BeforeEach
  void enter(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  private static String find(String pattern, String text) {
    Matcher match = Pattern.compile(pattern).matcher(text);
    assertThat(match.find()).as(text).isTrue();
    return match.group(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--intervals 2",
        "--intervals=2",
        "--threshold 60000 --gap 1e-4",
        "--lower none",
        "--time-limit 0",
        "--resolution 0.2",
        "--upper coefwise --resolution 0.1"
      })
  void theCommandThatIsAdvisedClosesTheBand(String options) {
    String summary = shell.run(GRID + " --out band.json " + options).succeeded();
    String command = find("To go on: corridor (.*)", summary);
    assertThat(command).endsWith("--resume " + shell.file("band.json"));
    assertThat(shell.run(command).succeeded())
        .startsWith("Converged")
        .doesNotContain("To go on", "open");
  }

  @Test
  void theGapThatIsAdvisedIsMetAndNotFarOff() {
    String summary = shell.run(GRID + " --intervals 3 --out band.json").succeeded();
    assertThat(summary).contains("There the gap is typically ", "Fixed intervals are never split");
    Result band = ResultJson.read(shell.file("band.json"));
    double met = Double.parseDouble(find("--abs-gap ([\\d.]+)", summary));
    assertThat(band.toBuilder().tolerance(met).build().closedShare()).isGreaterThanOrEqualTo(0.999);
    assertThat(band.toBuilder().tolerance(met / 2).build().closedShare()).isLessThan(0.999);
    assertThat(Double.parseDouble(find("meets --gap ([\\d.]+)", summary)) / 0.01 * band.tolerance())
        .isBetween(met, 1.1 * met);
  }

  @Test
  void aRunThatWasCutShortSaysHowToGoOn() {
    assertThat(shell.run(GRID + " --time-limit 0").succeeded())
        .contains("a bound is mostly missing", "Give --out F.json")
        .doesNotContain("meets");
    assertThat(shell.run(GRID + " --time-limit 0 --out band.json --name", "it's mine").succeeded())
        .contains("--name 'it'\\''s mine' --resume");
    assertThat(shell.run("report band.json").succeeded())
        .contains("repeat the command with --resume");
  }

  @Test
  void theSliversAtJumpsNeedNoAdvice() {
    assertThat(shell.run("bound " + Shell.example("toy1") + " --from -4 --to 4").succeeded())
        .contains("more time would not close them", "(from about 0 to -0.5)")
        .doesNotContain("--resume");
  }

  @Test
  void infeasibleStretchesAreNamedAndCountsAgree() {
    String summary =
        shell
            .run("bound " + Shell.example("facility") + " --from -0.9 --to -0.8 --out band.json")
            .succeeded();
    assertThat(summary).containsPattern("-0.85 +infeasible +infeasible");
    assertThat(shell.run("query band.json").succeeded())
        .contains("worst case (largest f): infeasible in [-0.9, -0.8]");
    assertThat(shell.run("bound " + Shell.example("toy3") + " --from 0 --to 0").succeeded())
        .doesNotContain("\n1 solves");
  }

  private static Activity at(double seconds) {
    return new Activity(
        Activity.Phase.TIGHTENING, 1, new Progress(seconds, 1e9, 29_514, 0.4567), 2_123);
  }

  @Test
  void withoutATerminalProgressIsALineNowAndThen() {
    StringWriter printed = new StringWriter();
    try (ProgressDisplay display = new ProgressDisplay(new PrintWriter(printed, true), false)) {
      IntStream.range(0, 3600).forEach(seconds -> display.show(at(seconds)));
    }
    assertThat(printed.toString().lines())
        .hasSizeBetween(15, 30)
        .first()
        .isEqualTo("tightening: 45.6% closed, typical gap 29,500 (goal 2,120), 1 solve, 10 s");
  }

  @Test
  void onATerminalOneLineIsRedrawnAndCleared() {
    StringWriter printed = new StringWriter();
    try (ProgressDisplay display = new ProgressDisplay(new PrintWriter(printed, true), true)) {
      display.show(
          new Activity(
              Activity.Phase.ROUGH_BAND,
              2,
              new Progress(0, POSITIVE_INFINITY, POSITIVE_INFINITY, 0),
              Double.NaN));
      display.show(at(1));
    }
    assertThat(printed.toString())
        .startsWith("\rrough band: 0.0% closed, mostly no bounds yet, 2 solves, 0 s\r")
        .doesNotContain("\n")
        .endsWith("  \r");
  }
}
