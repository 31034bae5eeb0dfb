package dev.corridor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.Interval;
import dev.corridor.core.Result;
import dev.corridor.core.Stop;
import dev.corridor.formats.ModelReader;
import dev.corridor.formats.ResultJson;
import dev.corridor.solver.SolveOptions;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleFunction;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The three ways to give curved data, through every command. f = 12/λ throughout. */
class CurvedCommandsTest {
  private static final String MODEL =
      "min\n cost: 4 buy\nst\n need: buy - %s use >= 0\nbounds\n use = 3\nend\n";
  private static final String THREE = "at0.5.lp at0.98.lp at0.7.lp --values 0.5,0.98,0.7";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void export() throws IOException {
    shell = new Shell(folder);
    for (double value : new double[] {0.5, 0.7, 0.98}) {
      Files.writeString(shell.file("at" + value + ".lp"), MODEL.formatted(1 / value));
    }
    Files.writeString(shell.file("base.lp"), MODEL.formatted(0));
    Files.writeString(shell.file("shape.csv"), "row,column,delta,shape\nneed,use,-1,1/x\n");
  }

  private String script(String body) throws IOException {
    Files.writeString(shell.file("make it.sh"), body);
    return "sh '" + shell.file("make it.sh") + "' {value} \"{file}\"";
  }

  private String exporter(String before) throws IOException {
    return script(
        before
            + "\nawk -v v=\"$1\" 'BEGIN { printf \""
            + MODEL.formatted("%.17g").replace("\n", "\\n")
            + "\", 1 / v }' >\"$2\"\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        THREE,
        "base.lp --delta shape.csv --from 0.5 --to 0.98",
        "at0.5.lp at0.98.lp --from 0.5 --to 0.98",
        "at0.5.lp at0.98.lp --from 0.5 --to 0.98 --check at0.7.lp --check-at 0.7"
      })
  void everyCommandFollowsTheCurve(String model) {
    Result band = shell.bound(model + " --certificate c.jsonl");
    assertThat(band.lower(0.6)).isBetween(19.9, 20.0);
    assertThat(band.upper(0.6)).isBetween(20.0, 20.1);
    assertThat(shell.run("verify last.json " + model + " --certificate c.jsonl").succeeded())
        .startsWith("accepted")
        .contains(String.join("", band.assumptions()));
    assertThat(shell.run("solve " + model + " --at 0.6").succeeded())
        .containsPattern("objective: (20\\.0|19\\.99999999)");
    assertThat(shell.run("sweep " + model + " --points 5").succeeded())
        .containsPattern("0\\.74,16\\.216216");
    assertThat(shell.run("solution last.json --certificate c.jsonl --at 0.6").succeeded())
        .containsPattern("buy,(5\\.0|4\\.99999)");
  }

  @Test
  void theAssumptionsReachTheResultTheSummaryAndThePage() throws IOException {
    String sentence = "1 coefficient moves as 1/<η>; confirmed at 0.7.";
    assertThat(shell.run("bound " + THREE + " --name <η> --out r.json --html r.html").succeeded())
        .contains("Assumption: " + sentence);
    assertThat(ResultJson.read(shell.file("r.json")).assumptions()).containsExactly(sentence);
    assertThat(Files.readString(shell.file("r.html")))
        .contains("class=\"assumption\">Assumption: 1 coefficient moves as 1/&lt;η&gt;");
  }

  @Test
  void aResultFromStraightLinesStillVerifiesAndSaysSo() {
    String model = "at0.5.lp at0.98.lp --from 0.5 --to 0.98 --certificate c.jsonl";
    assertThat(shell.bound(model + " --linear").lower(0.6)).isGreaterThan(21);
    assertThat(shell.run("verify last.json " + model).succeeded())
        .contains("straight lines, though their numbers show curves");
  }

  @Test
  void badInputGetsOneLine() {
    shell
        .run("bound at0.5.lp at0.7.lp at0.98.lp --values 0.5,0.7")
        .refused("3 exports and 2 values");
    shell.run("bound at0.5.lp at0.7.lp --values 0.5,0.5").refused("0.5 is given for two exports");
    shell.run("bound at0.5.lp at0.7.lp at0.98.lp --from 0 --to 1").refused("--values");
    shell.run("bound " + THREE + " --to 1").refused("say nothing outside");
    shell
        .run("bound base.lp --delta shape.csv --from -1 --to 1")
        .refused("shape.csv", "'1/x' has a pole at x = 0");
    shell.run("solve base.lp --delta shape.csv").refused("has a pole");
    shell.run("bound --from 0 --to 1").refused("give a MODEL");
    shell.run("bound --from 0 --to 1 --export", "make {value}").refused("lacks {file}");
    shell
        .run("bound --from 0 --to 1 --export", "make '{value} {file}")
        .refused("quote is not closed");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCommandIsRunThreeTimesAndNeverThroughAShell() throws IOException {
    String command = exporter("echo \"$1 $3\" >>'" + shell.file("calls") + "'") + " $HOME;";
    assertThat(
            shell
                .run(
                    "bound --from 0.5 --to 0.98 --out r.json --certificate c.jsonl --export",
                    command)
                .succeeded())
        .contains("as 1/λ; confirmed at 0.6824142137");
    assertThat(Files.readAllLines(shell.file("calls")))
        .containsExactly("0.5 $HOME;", "0.98 $HOME;", "0.6824142137 $HOME;");
    assertThat(shell.run("verify r.json --certificate c.jsonl --export", command).succeeded())
        .startsWith("accepted");
    assertThat(shell.run("solve --at 0.0000001 --export", command).succeeded()).contains("1.2E8");
    assertThat(Files.readAllLines(shell.file("calls"))).endsWith("0.0000001 $HOME;");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFailingCommandShowsItsOutputAndLosesNothing() throws IOException {
    String start = "bound --from 0.5 --to 0.98 --keep-exports " + shell.file("kept") + " --export";
    Shell.Run run =
        shell.run(start, exporter("[ $1 != 0.98 ] || { seq 100; echo no licence >&2; exit 3; }"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("at 0.98 failed with status 3", "  100\n  no licence", "kept in")
        .doesNotContain("  50\n");
    assertThat(shell.file("kept/export_0.5.lp")).isNotEmptyFile();
    assertThat(shell.run(start, script("true")).err()).contains("at 0.5 did not write");
  }

  @ParameterizedTest
  @CsvSource({
    "rate,continuous,0.01,0.12",
    "rate,units,0.01,0.12",
    "temperature,continuous,45,95",
    "temperature,units,45,95"
  })
  void theHeatingExampleClosesAroundItsOwnExports(
      String parameter, String kind, double from, double to) throws Exception {
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-encoding",
                    "UTF-8",
                    "-d",
                    folder.toString(),
                    shell.file("examples/Heating.java").toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      DoubleFunction<Path> export =
          value -> {
            Path file = shell.file("heating.lp");
            try {
              loader
                  .loadClass("Heating")
                  .getMethod("main", String[].class)
                  .invoke(
                      null,
                      (Object)
                          new String[] {parameter, kind, String.valueOf(value), file.toString()});
            } catch (ReflectiveOperationException e) {
              throw new IllegalStateException(e);
            }
            return file;
          };
      ModelReader reader = new ModelReader(line -> {});
      Corridor corridor = Corridor.create();
      Interval range = new Interval(from, to);
      Result band = corridor.analysis(reader.readExports(export, range), range).run();
      assertThat(band.stop()).isEqualTo(Stop.CONVERGED);
      for (Interval part : range.split(7)) {
        double f =
            corridor
                .solver("highs", line -> {})
                .solve(reader.read(export.apply(part.middle())).base(), SolveOptions.unlimited())
                .objective();
        assertThat(f)
            .isBetween(
                band.lower(part.middle()) * (1 - 1e-8), band.upper(part.middle()) * (1 + 1e-8));
      }
    }
  }
}
