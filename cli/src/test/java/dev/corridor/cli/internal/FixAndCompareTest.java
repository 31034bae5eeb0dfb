package dev.corridor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Result;
import dev.corridor.formats.RankingJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A demand of 10 is made at 2(1 + λ), or else bought at 3. */
class FixAndCompareTest {
  private static final String PLANT = "plant.lp --scale cost:make ";
  private static final String RANGE = "--from 0 --to 1 --threads 1 ";

  private Shell shell;

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    Files.writeString(shell.file("plant.lp"), plant(20));
    Files.writeString(
        shell.file("mixed.lp"),
        "min\n cost: s + 3 n + 9 y\nst\n need: s + n + y >= 1\nbounds\n 2 <= s <= 8\n n <= 5\ngeneral\n n\nsemi\n s\nend\n");
  }

  private static String plant(double most) {
    return "min\n cost: 2 make + 3 buy\nst\n demand: make + buy >= 10\nbounds\n make <= "
        + most
        + "\nend\n";
  }

  @Test
  void aValueThatTheModelDoesNotAllowIsRefused() {
    shell.run("solve plant.lp --fix mak=0").refused("plant.lp", "the nearest name is 'make'");
    shell.run("solve plant.lp --fix make").refused("COLUMNS=VALUE");
    shell.run("solve plant.lp --fix make=NaN").refused("not a finite number");
    shell.run("solve plant.lp --fix make=1e30").refused("finite number");
    shell.run("solve plant.lp --fix make=21").refused("21 lies outside", "0 and 20");
    shell.run("solve plant.lp --fix *=1 --fix buy=2").refused("another value, by '*=1'");
    shell.run("solve mixed.lp --fix n=0.5").refused("integer");
    shell.run("solve mixed.lp --fix s=1").refused("between 0 and 2");
    shell.run("solve mixed.lp --fix *on=1").refused("matches no column");
  }

  @Test
  void everyCommandSolvesTheFixedModel() throws IOException {
    assertThat(shell.run("solve mixed.lp --fix s=0").succeeded()).contains("objective: 3.0");
    assertThat(shell.run("solve mixed.lp --fix s=4").succeeded()).contains("objective: 4.0");
    assertThat(shell.run("sweep " + PLANT + "--from 0 --to 1 --points 2 --fix make=4").succeeded())
        .contains("0.0,26.0", "1.0,34.0");
    Files.writeString(shell.file("p.csv"), "name,from,to,scale\nprice,0,1,cost:make\n");
    shell.run("rank plant.lp --parameters p.csv --fix make=4 --out rank.json").succeeded();
    assertThat(RankingJson.read(shell.file("rank.json")).effect("price").largest().atMost())
        .isCloseTo(34, within(0.1));
    assertThat(shell.run("rank plant.lp --parameters p.csv --resume rank.json").err())
        .contains("error: the ranking was made with --fix make=4");
    shell.run("compare rank.json rank.json").refused("rank.json", "ranking");
  }

  @Test
  void aBoundThatMovesStillHolds() throws IOException {
    Files.writeString(shell.file("small.lp"), plant(4));
    Result result = shell.bound("plant.lp small.lp --linear " + RANGE + "--fix make=12");
    assertThat(result.upper(0.4)).isCloseTo(24, within(1e-4));
    assertThat(result.lower(0.6)).isInfinite().isPositive();
  }

  @Test
  void theFixingTravelsWithTheResult() {
    Result result = shell.bound(PLANT + RANGE + "--fix make=4 --fix b*=6.0 --certificate c.jsonl");
    assertThat(result.options()).containsEntry("fix", "make=4 b*=6");
    String verify = "verify last.json --certificate c.jsonl " + PLANT;
    assertThat(shell.run(verify + "--fix buy=6 --fix make=4").succeeded())
        .contains("accepted", "The column 'make' is fixed at 4.");
    assertThat(shell.run(verify).err()).contains("made with --fix 'b*=6' --fix make=4; give that");
    assertThat(shell.run("bound " + PLANT + RANGE + "--resume last.json --fix make=5").err())
        .contains("but this command has --fix make=5");
    shell.run("solution last.json --certificate c.jsonl --at 0 --fix make=5").refused("MODEL");
  }

  @Test
  void twoDesignsBreakEven() throws IOException {
    shell.run("bound " + PLANT + RANGE + "--fix make=10 --out own.json").succeeded();
    shell.run("bound " + PLANT + "--from -1 --to 1 --fix make=0 --out grid.json").succeeded();
    String compare = "compare own.json grid.json ";
    assertThat(shell.run(compare).succeeded())
        .contains(
            "Assumption for own.json: The column 'make' is fixed at 10.", "only their overlap")
        .containsPattern(
            "in \\[0, 0.4999\\d+], own.json is surely better \\(lower\\), by at most 10.1")
        .containsPattern("break-even.* in \\[0.4999\\d+, 0.5000\\d+]")
        .contains("None of this rests on a solver's word.");
    assertThat(shell.run(compare + "--json --points 3 --csv d.csv").succeeded())
        .contains("\"first\": [{\"from\": 0.0, \"to\": 0.4999", "\"undecided\": [{\"from\": 0.4999")
        .contains("\"second\": [{\"from\": 0.5000");
    List<String> rows = Files.readAllLines(shell.file("d.csv"));
    assertThat(rows).hasSize(4);
    assertThat(Double.parseDouble(rows.get(3).split(",", -1)[2])).isBetween(10.0, 10.001);
    shell.run(compare + "--at -0.5").refused("outside");
    shell.run(compare + "--svg own.json").refused("overwrite");
  }
}
