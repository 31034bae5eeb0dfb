package dev.corridor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class NoOptimumTest {
  @ParameterizedTest
  @CsvSource({"Minimize, <=, infeasible", "Maximize, <=, infeasible", "Maximize, >=, unbounded"})
  void theSummaryAndThePageOpenWithThatFact(
      String sense, String relation, String fact, @TempDir Path folder) throws IOException {
    Shell shell = new Shell(folder);
    Files.writeString(
        shell.file("m.lp"),
        "%s\n cost: x\nSubject To\n a: x >= 5\n b: x %s 1\nEnd\n".formatted(sense, relation));
    String opening = "The model is " + fact + " everywhere in the range";
    assertThat(
            shell
                .run("bound m.lp --scale a:x --from 0 --to 1 --out r.json --html r.html")
                .succeeded())
        .startsWith(opening + ", for λ in [0, 1].")
        .containsOnlyOnce("The model is")
        .doesNotContain("Converged", "closed");
    assertThat(shell.file("r.html")).content(UTF_8).contains("\"verdict\">" + opening);
    assertThat(shell.run("report r.json --json").succeeded().replace("\": ", "\":"))
        .contains("\"stop\":\"converged\"", "\"findings\":[\"" + opening);
  }
}
