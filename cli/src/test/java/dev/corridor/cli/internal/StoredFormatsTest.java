package dev.corridor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Decision;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.Piece;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.formats.DecisionsJson;
import dev.corridor.formats.MapJson;
import dev.corridor.formats.ResultJson;
import dev.corridor.solver.Sense;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that a release wrote open, whole, in every later one. The fixtures are never rewritten. */
final class StoredFormatsTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/version-1");
  private static final Path VERSION_2 = Path.of("src/test/resources/version-2");
  private static final String VERIFY_TREE =
      "verify tree.json --certificate tree.jsonl tree.lp --delta tree.csv";

  @TempDir Path folder;

  private Shell withFixtures() throws IOException {
    return withFixtures(VERSION_1);
  }

  private Shell withFixtures(Path version) throws IOException {
    try (Stream<Path> files = Files.list(version)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName().toString()));
      }
    }
    return new Shell(folder);
  }

  @Test
  void aLinearResultOfVersion1OpensVerifiesAndResumes() throws IOException {
    Shell shell = withFixtures();
    Result result = ResultJson.read(shell.file("linear.json"));
    assertThat(result.sense()).isEqualTo(Sense.MAX);
    assertThat(result.parameter()).isEqualTo("yield");
    assertThat(result.infeasible())
        .singleElement()
        .satisfies(stretch -> assertThat(stretch.to()).isCloseTo(0.25, within(1e-5)));
    assertThat(29 / 3.0).isBetween(result.lower(0.75), result.upper(0.75));
    shell
        .run("verify linear.json --certificate linear.jsonl linear.lp --delta linear.csv")
        .succeeded();
    assertThat(shell.run("solution linear.json --certificate linear.jsonl --at 0.75").succeeded())
        .contains("bought,", "sold,");
    assertThat(
            shell
                .bound("linear.lp --delta linear.csv --from 0 --to 1 --resume linear.json")
                .closedShare())
        .isGreaterThan(0.999);
  }

  @Test
  void anIntegerResultOfVersion1OpensAndVerifies() throws IOException {
    Shell shell = withFixtures();
    Result result = ResultJson.read(shell.file("integer.json"));
    assertThat(result.jumps()).hasSize(2);
    assertThat(result.pieces(Side.LOWER)).isNotEmpty().noneMatch(Piece::witnessed);
    assertThat(result.upper(3)).isCloseTo(4, within(1e-9));
    shell
        .run("verify integer.json --certificate integer.jsonl integer.lp --delta integer.csv")
        .succeeded();
  }

  @Test
  void decisionsOfVersion1OpenVerifyAndResume() throws IOException {
    Shell shell = withFixtures();
    Decision bought = DecisionsJson.read(shell.file("decisions.json")).decisions().get(0);
    Decision trucks = DecisionsJson.read(shell.file("capped.json")).decisions().get(0);

    assertThat(bought.name()).isEqualTo("bought");
    assertThat(8 / 3.0).isBetween(bought.most().lower(0.75), bought.most().upper(0.75));
    assertThat(trucks.grounds().edge(Sense.MAX).capped()).isNotEmpty();
    assertThat(trucks.most().upper(3)).isEqualTo(5);
    shell
        .run("verify decisions.json --certificate decisions.jsonl linear.lp --delta linear.csv")
        .succeeded();
    shell
        .run("verify capped.json --certificate capped.jsonl integer.lp --delta integer.csv")
        .succeeded();
    assertThat(
            shell
                .run(
                    "decisions linear.lp --delta linear.csv --from 0.5 --to 1 --name yield --quantity bought=bought --slack 0.1 --gap 0.2 --resume decisions.json --time-limit 0")
                .succeeded())
        .startsWith("Converged");
  }

  @Test
  void aMapOfVersion1OpensVerifiesAndResumes() throws IOException {
    Shell shell = withFixtures();
    ParameterMap map = MapJson.read(shell.file("map.json"));

    assertThat(map.second().name()).isEqualTo("contract");
    assertThat(29 / 3.0).isBetween(map.lower(0.75, 0), map.upper(0.75, 0));
    assertThat(map.infeasible()).anyMatch(part -> part.contains(0.1, 0.1));
    shell.run("verify map.json --certificate map.jsonl linear.lp --parameters map.csv").succeeded();
    shell.run("map linear.lp --parameters map.csv --resume map.json --out again.json").succeeded();
    assertThat(MapJson.read(shell.file("again.json")).closedShare()).isGreaterThan(0.99);
  }

  @Test
  void aCertificateOfVersion2VerifiesAndResumes() throws IOException {
    Shell shell = withFixtures(VERSION_2);
    Result stored = ResultJson.read(shell.file("tree.json"));
    assertThat(shell.run(VERIFY_TREE).succeeded()).contains("solver's word: 0");
    Result resumed =
        shell.bound(
            "tree.lp --delta tree.csv --from 3 --to 5 --lower none --resume tree.json"
                + " --certificate tree.jsonl");
    assertThat(resumed.lower(4.5)).isEqualTo(stored.lower(4.5)).isFinite();
    assertThat(resumed.lower(3.1)).isInfinite();
    assertThat(resumed.infeasibleOnWord()).isEmpty();
  }

  private String verdictAfter(String pattern, String replacement, int status) throws IOException {
    Shell shell = new Shell(folder);
    Files.writeString(
        shell.file("tree.jsonl"),
        Files.readString(VERSION_2.resolve("tree.jsonl")).replaceFirst(pattern, replacement));
    Shell.Run run = shell.run(VERIFY_TREE);
    assertThat(run.status()).isEqualTo(status);
    return run.out() + run.err();
  }

  @Test
  void aDamagedTreeIsRejectedWithItsLineAndCause() throws IOException {
    withFixtures(VERSION_2);
    assertThat(verdictAfter("\"version\":2", "\"version\":1", 1))
        .contains("version 1 has no trees");
    assertThat(verdictAfter("\"range\":\\{[^}]*},", "", 1))
        .contains("every record needs its \"range\"");
    assertThat(verdictAfter("\"step\":\"branch\"", "\"step\":\"cut\"", 1))
        .containsPattern("tree.jsonl:\\d+: unknown value in \"step\"");
    assertThat(verdictAfter("(?s)\\{\"step\":\"leaf\".*", "", 1)).contains("cut short");
    assertThat(verdictAfter("\"steps\":\\d+", "\"steps\":2000001", 2))
        .contains("more steps than the limit");
  }

  @Test
  void aTreeIsCheckedWhileItIsStillBeingRead() throws IOException {
    withFixtures(VERSION_2);
    // The false branch is met first, so the step after it, which is no JSON, is never decoded.
    assertThat(verdictAfter("(\"step\":\"branch\",\"column\"):\\d(.*\n).*", "$1:2$2junk", 1))
        .contains("branches on a column that is not integer")
        .doesNotContain("not valid JSON");
  }

  @Test
  void aNewerVersionIsRefused() throws IOException {
    Shell shell = withFixtures();
    for (String name : List.of("linear.json", "linear.jsonl")) {
      Files.writeString(
          shell.file("new-" + name),
          Files.readString(shell.file(name)).replaceFirst("\"version\": ?1", "\"version\": 3"));
    }
    shell.run("eval new-linear.json --at 1").refused("version 3");
    shell.run("solution linear.json --certificate new-linear.jsonl --at 1").refused("version 3");
  }
}
