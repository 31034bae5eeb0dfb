package dev.corridor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a model through {@code generate} to {@code benchmark}. */
class BenchmarkCommandTest {
  @TempDir Path folder;
  private StringWriter printed = new StringWriter();

  @BeforeEach
  void generateAnInstance() throws IOException {
    Files.writeString(
        folder.resolve("m.lp"),
        "Maximize\n obj: 3 x + 2 y\nSubject To\n a: x + y <= 4\n b: x + 3 y <= 6\nEnd\n");
    assertThat(run("generate ./m.lp --out ./c/toys/m --index ./c/index.csv --points 5")).isZero();
  }

  private int run(String line) {
    printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed);
    return Main.run(
        out,
        out,
        Stream.of(line.split(" "))
            .map(
                word -> word.startsWith("./") ? folder.resolve(word.substring(2)).toString() : word)
            .toArray(String[]::new));
  }

  @Test
  void aGeneratedInstanceIsBenchmarkedAndResumed() {
    String line =
        "benchmark ./c/index.csv --out ./out --methods auto,robust-flat --warm-up 0.1 --jobs 2 --require-closed 0.999";

    assertThat(run(line)).as(printed::toString).isZero();
    assertThat(printed.toString())
        .contains("12 runs (0 from earlier calls): 12 done, 0 contradictions");
    assertThat(run(line)).isZero();
    assertThat(printed.toString()).contains("12 runs (12 from earlier calls)");
    assertThat(folder.resolve("out/report.md"))
        .content()
        .contains(
            "Availability, N = 10",
            "Time for an interval, N = 1\n",
            "Bands by set",
            "Gap against time",
            "Machine and versions");
  }

  @Test
  void aBandThatClosesTooLittleFailsTheCheck() {
    String line =
        "benchmark ./c/index.csv --out ./out --experiments band --threads 1 --warm-up 0 --time-limit 1e-9";

    assertThat(run(line)).isZero();
    assertThat(run(line + " --require-closed 0.5")).isEqualTo(1);
    assertThat(printed.toString()).contains("closed 0% where 50% is required");
  }

  @Test
  void generatingAgainReplacesTheLineAndTheStaleValues() throws IOException {
    assertThat(run("generate ./m.lp --out ./c/toys/m --index ./c/index.csv --seed 2")).isZero();

    assertThat(Files.readAllLines(folder.resolve("c/index.csv")))
        .hasSize(2)
        .last()
        .asString()
        .startsWith("toys,m,-1.0,1.0,2,2,0,4,");
    assertThat(Files.readAllLines(folder.resolve("c/toys/m.truth.csv"))).hasSize(101);
  }

  @Test
  void badUsageIsRefusedBeforeAnythingIsWritten() {
    String benchmark = "benchmark ./c/index.csv --out ./out ";
    Map.of(
            benchmark + "--methods nope",
            "unknown method 'nope'",
            benchmark + "--solver highs,nope",
            "unknown solver 'nope'",
            benchmark + "--instance nope",
            "no instance matches 'nope'",
            benchmark + "--threads 0",
            "the number of threads",
            benchmark + "--experiments tables --require-closed 1",
            "needs the experiment 'band'",
            "generate ./m.lp --out ./out/x --rows eq",
            "no equality row",
            "generate ./m.lp --out ./out/x --index ./c/index.csv",
            "--out must have the form",
            "generate ./c/toys/m.mps.gz --out ./c/toys/m",
            "would overwrite the model")
        .forEach(
            (line, message) -> {
              assertThat(run(line)).as(line).isEqualTo(2);
              assertThat(printed.toString()).contains(message);
            });
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
