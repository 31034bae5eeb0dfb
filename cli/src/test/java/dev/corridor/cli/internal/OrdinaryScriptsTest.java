package dev.corridor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Result;
import dev.corridor.formats.RankingJson;
import dev.corridor.formats.ResultJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Scripts with kinks and steps, and the time that scripts take. f is 12 times what they compute.
 */
@DisabledOnOs(OS.WINDOWS)
class OrdinaryScriptsTest {
  private static final String RANGE = " --from 0.5 --to 2 ";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void open() {
    shell = new Shell(folder);
  }

  private String script(String before, String formula, String integers) throws IOException {
    Files.writeString(
        shell.file("make.sh"),
        """
        echo "$1" >>'%s'
        %s
        awk -v x="$1" 'BEGIN { printf "min\\n 4 buy\\nst\\n need: buy - %%.17g use = 0\\n all: use >= 2.5\\n%s\\nend\\n", (%s) }' >"$2"
        """
            .formatted(shell.file("calls"), before, integers, formula));
    return "sh '" + shell.file("make.sh") + "' {value} {file}";
  }

  private String script(String formula) throws IOException {
    return script("", formula, "bounds\\n use = 3");
  }

  private Result band(String options, String command) {
    shell.run("bound" + RANGE + options + " --out r.json --export", command).succeeded();
    return ResultJson.read(shell.file("r.json"));
  }

  private static void assertCloses(Result band, double at, double value) {
    assertThat(value).isBetween(band.lower(at) - 1e-9, band.upper(at) + 1e-9);
    assertThat(band.upper(at) - band.lower(at)).isLessThanOrEqualTo(band.tolerance());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bounds\\n use = 3", "general\\n use"})
  void aKinkAndAStepAreBoundedVerifiedAndSolved(String integers) throws IOException {
    String command = script("", "x < 1.5 ? (x > 0.8 ? 1 / x : 1.25) : 2", integers);
    Result band = band("--certificate c.jsonl", command);
    for (double at : new double[] {0.5, 0.8, 0.81, 1.2, 1.4999, 1.5, 2}) {
      assertCloses(band, at, 12 * (at < 1.5 ? Math.min(1.25, 1 / at) : 2));
    }
    assertThat(List.of(-band.lower(1.4999999999), band.upper(1.4999999999)))
        .containsOnly(Double.POSITIVE_INFINITY);
    assertThat(shell.run("verify r.json --certificate c.jsonl --export", command).succeeded())
        .startsWith("accepted")
        .contains("a kink at 0.8", "jumps between 1.499999999 and 1.5");
  }

  @Test
  void aDeltaFileTakesKinksAndSteps() throws IOException {
    Files.writeString(
        shell.file("m.lp"), "min\n 4 buy\nst\n need: buy + 0 use = 0\nbounds\n use = 3\nend\n");
    Files.writeString(
        shell.file("d.csv"),
        "row,column,delta,shape\nneed,use,-1,\"min(1.25, 1/x) + step(1.4, 1.5)\"\n");
    for (String how :
        List.of("--intervals 40", "--lower central --upper central", "--lower coefwise,chord")) {
      Result band = shell.bound("m.lp --delta d.csv" + RANGE + how);
      assertCloses(band, 0.7, 15);
      assertCloses(band, 1.6, 19.5);
      assertThat(band.upper(1.45)).isInfinite();
    }
    shell.run("solve m.lp --delta d.csv --at 1.45").refused("jumps somewhere in");
    assertThat(shell.run("sweep m.lp --delta d.csv --from 1.35 --to 1.55 --points 3").succeeded())
        .contains(",failed");
  }

  @Test
  void theTimeLimitStopsAScriptThatPrintsWithoutEnd() throws IOException {
    Shell.Run run =
        shell.run("bound" + RANGE + "--time-limit 0.3 --export", script("exec yes again", "x", ""));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("at 0.5 was stopped at the time limit", "  again")
        .hasSizeLessThan(500);
  }

  @Test
  void keptExportsServeAgainUntilTheScriptChanges() throws IOException {
    String keep = "--keep-exports " + shell.file("kept");
    Result first = band(keep, script("1 / x"));
    assertThat(band(keep, script("1 / x")).fingerprint()).isEqualTo(first.fingerprint());
    assertThat(Files.readAllLines(shell.file("calls"))).hasSize(3 + 1);
    assertCloses(band(keep, script("2 / x")), 1.6, 15);
    assertThat(Files.readAllLines(shell.file("calls"))).hasSize(3 + 1 + 3);
  }

  @Test
  void exportsSideBySideGiveTheSameProgram() throws IOException {
    String formula = "sin(x)";
    Result alone = band("", script(formula));
    Files.delete(shell.file("calls"));
    // No export goes on until three have begun.
    String waits = "until [ $(wc -l <'" + shell.file("calls") + "') -ge 3 ]; do sleep 0.01; done";
    Result together =
        band("--export-jobs 3 --time-limit 60", script(waits, formula, "bounds\\n use = 3"));
    assertThat(together.fingerprint()).isEqualTo(alone.fingerprint());
  }

  @Test
  void valuesMayHaveBlanksAndAParameterFileCommentsAndPercentages() throws IOException {
    for (int k = 1; k <= 3; k++) {
      Files.writeString(shell.file(k + ".lp"), "min\n cost: x\nst\n c: x >= " + k + "\nend\n");
    }
    assertCloses(shell.bound("1.lp 2.lp 3.lp --values 1, 2 ,3"), 2.5, 2.5);
    Files.writeString(
        shell.file("p.csv"),
        "# name,from,to,scale\nname,from,to,scale\n#prices\nprice,-10%,20 %,cost:x # a guess\n# need,0,1,c:RHS\n");
    shell.run("rank 2.lp --parameters p.csv --out k.json").succeeded();
    assertThat(RankingJson.read(shell.file("k.json")).effects())
        .singleElement()
        .satisfies(effect -> assertThat(effect.band().upper(0.2)).isCloseTo(2.4, within(1e-6)));
  }
}
