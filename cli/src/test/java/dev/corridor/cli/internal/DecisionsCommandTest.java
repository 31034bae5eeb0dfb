package dev.corridor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Stop;
import dev.corridor.formats.DecisionsJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A demand of 10 is made at 2(1 + λ) or bought at 3. With a slack of 1, the most that is bought
 * below λ = 0.5 is 1 / (1 − 2λ). In mixed.lp, making needs a plant that costs 4.
 */
final class DecisionsCommandTest {
  private static final String PLANT = "plant.lp --delta price.csv ";
  private static final String ASK = "--from 0 --to 1 --abs-slack 1 --threads 1 ";
  private static final String BOUGHT = "decisions " + PLANT + ASK + "--quantity bought=buy ";

  private Shell shell;

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    Files.writeString(shell.file("price.csv"), "row,column,delta\ncost,make,2\n");
    Files.writeString(
        shell.file("plant.lp"),
        "min\n cost: 2 make + 3 buy + 0 spare\nst\n demand: make + buy = 10\nend\n");
    Files.writeString(
        shell.file("mixed.lp"),
        """
        min
         cost: 2 make + 3 buy + 4 plant
        st
         demand: make + buy = 10
         needs: make - 10 plant <= 0
        binary
         plant
        end
        """);
  }

  @Test
  void theTableEnclosesTheLeastAndTheMost() throws IOException {
    assertThat(shell.run(BOUGHT + "--quantity spare=spare --points 5 --csv d.csv").succeeded())
        .startsWith("Converged")
        .contains("bought is at least 0 and at most 10", "spare has no upper limit")
        .containsPattern("bought is above 0 in every good plan for λ from 0.55\\d* on");
    List<String> rows = Files.readAllLines(shell.file("d.csv"));
    assertThat(rows)
        .hasSize(11)
        .startsWith("quantity,lambda,least_at_least,least_at_most,plan,most_at_least,most_at_most");
    String[] cells = rows.get(2).split(",", -1);
    assertThat(cells).startsWith("bought", "0.25");
    assertThat(Double.parseDouble(cells[5])).isBetween(1.8, 2.0);
    assertThat(Double.parseDouble(cells[6])).isBetween(2.0, 2.2);
  }

  @Test
  void aSwitchIsSaidToBeOnOrOff() {
    assertThat(
            shell
                .run("decisions mixed.lp --delta price.csv " + ASK + "--quantity plant=plant")
                .succeeded())
        .containsPattern("plant is 1 in every good plan for λ up to 0.2(4|5\\.)")
        .containsPattern("plant is 0 in every good plan for λ from 0.35")
        .contains("plant is 0 in some good plans");
  }

  @Test
  void badInputGetsOneLine() throws IOException {
    String start = "decisions " + PLANT + "--from 0 --to 1 ";
    shell.run(start).refused("--quantity");
    shell.run(start + "--quantity q=sell*").refused("'q'", "sell*");
    shell.run(start + "--quantity q=buy --quantity q=make").refused("'q'");
    shell.run(start + "--quantity q=buy --slack 0").refused("slack");
    shell.run(start + "--quantity q=buy --abs-slack NaN").refused("slack");
    shell.run(start + "--quantity q=buy --slack 1 --abs-slack 1").refused("not both");
    Files.writeString(shell.file("q.csv"), "quantity,column,weight\nq,buy,1\nq,make,many\n");
    shell.run(start + "--quantities q.csv").refused("q.csv:3", "many");
  }

  @Test
  void namesStayText() throws IOException {
    Files.writeString(shell.file("q.csv"), "quantity,column,weight\n=1+<b>,buy,2\n");
    shell
        .run("decisions " + PLANT + ASK + "--quantities q.csv --csv d.csv --svg d.svg")
        .succeeded();
    assertThat(shell.file("d.csv")).content(UTF_8).contains("\n'=1+<b>,").doesNotContain("\n=");
    assertThat(shell.file("d.svg")).content(UTF_8).contains("=1+&lt;b&gt;").doesNotContain("<b>");
  }

  @Test
  void aRunThatWasCutShortGoesOn() {
    assertThat(
            shell.run(BOUGHT + "--time-limit 1e-9 --out d.json --certificate d.jsonl").succeeded())
        .contains("time limit");
    shell.run(BOUGHT + "--resume d.json --out d.json --certificate d.jsonl").succeeded();
    assertThat(DecisionsJson.read(shell.file("d.json")).stop()).isEqualTo(Stop.CONVERGED);
    shell.run(BOUGHT + "--resume d.json --out e.json --certificate d.jsonl").succeeded();
    assertThat(DecisionsJson.read(shell.file("e.json")).stats().solves()).isLessThan(3);
    shell.run("verify e.json --certificate d.jsonl " + PLANT).succeeded();
    shell.run(BOUGHT.replace("slack 1", "slack 2") + "--resume d.json").refused("slack of 1");
    shell.run(BOUGHT.replace("=buy", "=make") + "--resume d.json").refused("'bought'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(\"absSlack\" : )1.0|$12.0|admit every plan",
        "(\"absSlack\" : )1.0|$10.5|admit only plans",
        "(\"floor\" : )0.0|$11.0|limits allow more",
        "(\"whole\" : )false|$1true|whole number",
        "\"buy\"|\"make\"|bought"
      })
  void verifyRejectsWhatDoesNotFollow(String pattern, String replacement, String cause)
      throws IOException {
    shell.run(BOUGHT + "--out d.json --certificate d.jsonl").succeeded();
    String verify = "verify d.json --certificate d.jsonl " + PLANT;
    assertThat(shell.run(verify).succeeded()).startsWith("accepted");
    Path file = shell.file("d.json");
    Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
    Shell.Run run = shell.run(verify);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains(cause);
  }
}
