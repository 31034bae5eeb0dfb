package dev.corridor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Piece;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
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

  @TempDir Path folder;

  private Shell withFixtures() throws IOException {
    try (Stream<Path> files = Files.list(VERSION_1)) {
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
