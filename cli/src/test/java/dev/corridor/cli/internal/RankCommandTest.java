package dev.corridor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Effect;
import dev.corridor.core.Interval;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Ranking;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.formats.RankingJson;
import dev.corridor.solver.Sense;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class RankCommandTest {
  private static final String ISLAND =
      "rank examples/ranking/island.mps --parameters examples/ranking/parameters.csv";
  private static final String MODEL =
      "Minimize\n cost: %s x + y\nSubject To\n a: x >= 1\n b: y >= 2\nEnd\n";
  private static final String SMALL = "rank m.lp --parameters p.csv";

  private Shell shell;

  @BeforeEach
  void enter(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    write("m.lp", MODEL.formatted(3));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(shell.file(name).getParent());
    Files.writeString(shell.file(name), text);
  }

  @Test
  void eachBandIsAResultThatVerifiesAndResumes() throws IOException {
    String summary =
        shell
            .run(
                ISLAND + " --out r.json --csv r.csv --certificates --bands",
                shell.file("bands").toString())
            .succeeded();
    assertThat(summary)
        .startsWith("Converged")
        .contains("do not add up", "panel direction: the smallest optimum lies inside");
    Ranking ranking = RankingJson.read(shell.file("r.json"));
    Effect first = ranking.effects().get(0);
    assertThat(Files.readAllLines(shell.file("r.csv")))
        .hasSize(9)
        .startsWith(
            "name,smallest_at_least,smallest_at_most,largest_at_least,largest_at_most,left_out",
            "%s,%s,%s,%s,%s,"
                .formatted(
                    first.name(),
                    first.smallest().atLeast(),
                    first.smallest().atMost(),
                    first.largest().atLeast(),
                    first.largest().atMost()));
    assertThat(shell.run("report r.json").succeeded()).isEqualTo(summary);
    String model = " examples/ranking/island.mps --delta examples/ranking/direction.csv";
    String certificate = shell.file("bands/panel_direction.jsonl.gz").toString();
    shell
        .run("verify bands/panel_direction.json" + model + " --certificate", certificate)
        .succeeded();
    assertThat(shell.bound(model + " --from -1 --to 1 --resume bands/panel_direction.json").stop())
        .isEqualTo(Stop.CONVERGED);
  }

  @Test
  void aStoppedRankingGoesOnWithTheCommandThatItPrints() {
    String stopped = shell.run(ISLAND + " --time-limit 0 --out r.json").succeeded();
    assertThat(stopped)
        .startsWith("Stopped at the time limit")
        .contains("not known", "To go on: corridor rank");
    shell.run(ISLAND + " --gap 0.2 --resume r.json --out r.json").succeeded();
    double rough = RankingJson.read(shell.file("r.json")).tolerance();
    assertThat(shell.run(ISLAND + " --gap 0.001 --resume r.json --out r.json").succeeded())
        .startsWith("Converged");
    Ranking fine = RankingJson.read(shell.file("r.json"));
    assertThat(fine.tolerance()).isLessThan(rough / 100);
    shell.run(ISLAND + " --time-limit 0 --resume r.json --out r.json").succeeded();
    assertThat(RankingJson.read(shell.file("r.json")).effects())
        .extracting(Effect::largest)
        .isEqualTo(fine.effects().stream().map(Effect::largest).toList());
  }

  @Test
  void aChangedParameterStartsAfreshAndAnotherModelIsRefused() throws IOException {
    write("p.csv", "name,from,to,scale\np,0,1,cost:x\n");
    shell.run(SMALL + " --out r.json").succeeded();
    write("p.csv", "name,from,to,scale\np,0,1,cost:y\n");
    assertThat(shell.run(SMALL + " --resume r.json --out r.json").err()).contains("starts afresh");
    assertThat(RankingJson.read(shell.file("r.json")).effect("p").atMost()).isBetween(2.0, 2.01);
    write("m.lp", MODEL.formatted(4));
    assertThat(shell.run(SMALL + " --resume r.json").err())
        .contains("error: the ranking to resume is for another model");
  }

  @Test
  void aSpreadsheetsFileIsReadWithPathsAndCommandsInItsFolder() throws IOException {
    write("sub/d.csv", "row,column,delta,shape\nb,RHS,1,x^2\n");
    write("sub/make.sh", "printf '" + MODEL.replace("\n", "\\n") + "' \"$1\" >\"$2\"\n");
    write(
        "sub/p.csv",
        String.join(
            "\r\n",
            "\ufeffOur doubts",
            "",
            "To;Name;From;Export;Delta;Scale;Remark",
            "0,5;'=both;-0,5;;;cost:x cost:y;a",
            "2;../square;0;;d.csv;;",
            "3,5;price;2,5;sh make.sh {value} {file};;;",
            ""));
    shell
        .run(
            "rank m.lp --parameters sub/p.csv --out r.json --csv r.csv --bands",
            shell.file("out").toString())
        .succeeded();
    Ranking ranking = RankingJson.read(shell.file("r.json"));
    assertThat(ranking.effects())
        .extracting(Effect::name)
        .containsExactly("=both", "../square", "price");
    assertThat(ranking.effects())
        .extracting(effect -> Math.round(effect.atMost()))
        .containsExactly(5L, 4L, 1L);
    assertThat(Files.readAllLines(shell.file("r.csv")).get(1)).startsWith("'=both,");
    assertThat(shell.file("out").toFile().list())
        .containsExactlyInAnyOrder("_both.json", "_square.json", "price.json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "q,1,0,cost:x,, | greater than",
        "q,0,ten,cost:x,, | 'ten' is not a finite number",
        "q,0,,cost:x,, | 'to' is empty",
        "q,0,1,,, | fill one of",
        "q,0,1,cost:x,d.csv, | only one of",
        "p,0,1,cost:x,, | used in line 2",
        "q,0,1,cost:z,, | cost:z",
        "q,0,1,,none.csv, | none.csv",
        "q,-1,1,,pole.csv, | 1/x",
        "q,0,1,,,make.sh | lacks {value}",
        "q,0,1,cost:x,,,more | more cells"
      })
  void aBadLineIsRefusedBeforeAnyExportOrSolve(String line, String cause) throws IOException {
    write("pole.csv", "row,column,delta,shape\na,x,1,1/x\n");
    write(
        "p.csv",
        "name,from,to,scale,delta,export\np,0,1,,,touch ran {value} {file}\n" + line + "\n");
    shell.run(SMALL + " --out r.json").refused("p.csv:3:", cause);
    assertThat(List.of(shell.file("ran"), shell.file("r.json"))).noneMatch(Files::exists);
  }

  @Test
  void anOutputDoesNotReplaceADeltaFile() throws IOException {
    write("d.csv", "row,column,delta\na,x,1\n");
    write("p.csv", "name,from,to,delta\np,0,1,d.csv\n");
    shell.run(SMALL + " --csv d.csv").refused("d.csv", "would overwrite");
  }

  /** A pipe can be read only once, so that one reading must also tell of the delta files. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theParameterFileIsReadOnce() throws Exception {
    String delta = "row,column,delta\na,x,1\n";
    write("d.csv", delta);
    assertThat(new ProcessBuilder("mkfifo", shell.file("p.csv").toString()).start().waitFor())
        .isZero();
    FutureTask<Path> feeding =
        new FutureTask<>(
            () -> Files.writeString(shell.file("p.csv"), "name,from,to,delta\np,0,1,d.csv\n"));
    new Thread(feeding).start();
    shell.run(SMALL + " --csv d.csv").refused("p.csv:2:", "d.csv", "would overwrite");
    assertThat(feeding.get()).exists();
    assertThat(shell.file("d.csv")).hasContent(delta);
  }

  @Test
  void aBandDoesNotReplaceADeltaFile() throws IOException {
    write("bands/p.json", "row,column,delta\na,x,1\n");
    write("p.csv", "name,from,to,delta\np,0,1,bands/p.json\n");
    Shell.Run run = shell.run(SMALL + " --bands", shell.file("bands").toString());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("p.json: this output would overwrite");
  }

  @Test
  void theTableShowsASliverThatIsLeftOut() throws IOException {
    Interval bounded = new Interval(-1, -1e-4);
    Result band =
        Result.builder(Sense.MIN, new Interval(-1, 1))
            .parameter("p")
            .pieces(Side.LOWER, List.of(new Piece(bounded, Polynomial.of(2), "m", true)))
            .pieces(Side.UPPER, List.of(new Piece(bounded, Polynomial.of(3), "m", true)))
            .infeasible(List.of(new Interval(0, 1)))
            .build();
    RankingJson.write(
        new Ranking(List.of(Effect.of(band)), Optional.empty(), 1, Stop.CONVERGED, 0, Map.of()),
        shell.file("r.json"));
    assertThat(shell.run("report r.json --csv r.csv").succeeded()).contains("left out");
    assertThat(Files.readAllLines(shell.file("r.csv")))
        .last()
        .isEqualTo("p,2.0,3.0,2.0,3.0,[-1.0E-4 0.0]");
  }

  @Test
  void aRankingOfVersion1OpensWholeAndResumes() throws IOException {
    for (String name : List.of("ranking.json", "ranking.lp", "ranking.csv")) {
      Files.copy(Path.of("src/test/resources/version-1", name), shell.file(name));
    }
    Ranking stored = RankingJson.read(shell.file("ranking.json"));
    assertThat(stored.groups())
        .extracting(group -> group.get(0).name())
        .containsExactly("demand", "price");
    assertThat(stored.effect("demand").band().infeasible()).hasSize(1);
    assertThat(3.0).isBetween(stored.effect("price").atLeast(), stored.effect("price").atMost());
    assertThat(stored.base().orElseThrow().contains(5)).isTrue();
    Shell.Run resumed = shell.run("rank ranking.lp --parameters ranking.csv --resume ranking.json");
    assertThat(resumed.succeeded()).startsWith("Converged");
    assertThat(resumed.err()).doesNotContain("afresh");
    write(
        "later.json",
        Files.readString(shell.file("ranking.json"))
            .replaceFirst("\"version\" ?: 1", "\"version\": 2"));
    shell.run("report later.json").refused("later.json:3:", "version 2");
    shell.run("eval ranking.json --at 0").refused("not a result file: it is a ranking file");
  }
}
