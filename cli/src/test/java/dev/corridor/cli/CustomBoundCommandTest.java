package dev.corridor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.analysis.Analysis;
import dev.corridor.analysis.Corridor;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

final class CustomBoundCommandTest {
  private static final String TOY =
      "../examples/toy3.mps --delta ../examples/toy3.delta.csv --from -10 --to 9";

  @Command(name = "custom", customSynopsis = "launch MODEL", mixinStandardHelpOptions = true)
  private static final class Custom extends CustomBoundCommand {
    @Option(names = "--parts")
    private int parts = 1;

    @Override
    protected Corridor load(List<Path> plugins) {
      err().println("loaded");
      return Corridor.create();
    }

    @Override
    protected Analysis withDefaults(Analysis analysis) {
      return analysis.intervals(parts);
    }
  }

  private static String run(int status, String line) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text, true);
    assertThat(new Custom().execute(out, out, line.split(" ", -1)))
        .as("%s", text)
        .isEqualTo(status);
    return text.toString();
  }

  @Test
  void itHasTheOptionsOfBothUnderItsOwnName() {
    assertThat(run(0, "--help")).startsWith("Usage: launch MODEL").contains("--parts", "--gap");
    assertThat(run(0, "--version")).startsWith("corridor " + Corridor.version());
    assertThat(run(2, "--nothing")).startsWith("error: ").contains("see 'custom --help'");
  }

  @Test
  void itRunsWithItsOwnLibraryAndDefaults(@TempDir Path folder) {
    assertThat(run(0, TOY + " --parts 2 --out " + folder.resolve("r.json")))
        .contains("loaded", "Finished the fixed intervals", "To go on, repeat the command with");
  }
}
