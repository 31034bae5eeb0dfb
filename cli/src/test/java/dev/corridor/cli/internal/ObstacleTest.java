package dev.corridor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A model whose optimum, 0, needs x to be 5e13. No solver gets there, and none may claim 5. */
final class ObstacleTest {
  private Shell shell;

  private static String program() {
    return """
        Minimize
         cost: y
        Subject To
         ahead: x - w <= 0
         link: y + 1e-13 x >= 5
        Bounds
         y <= 9
        Generals
         y
        End
        """;
  }

  @BeforeEach
  void writeTheModel(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    Files.writeString(shell.file("m.lp"), program());
  }

  @Test
  void solveNamesTheRowWithOrWithoutATimeLimit() {
    for (String limit : new String[] {"", " --time-limit 600"}) {
      Shell.Run run = shell.run("solve m.lp" + limit);
      assertThat(run.status()).isEqualTo(Main.FAILED);
      assertThat(run.err()).contains("between 0.0 and 5.0", "row 'link'", "too small");
      assertThat(run.out()).isEmpty();
    }
  }

  @Test
  void theBandKeepsTheOptimumAndNamesTheRow() {
    Result result = shell.bound("m.lp --scale link:y --from 0 --to 1 --intervals 1");
    assertThat(result.lower(0.5)).isBetween(-1e-3, 0.0);
    assertThat(result.notes()).anyMatch(note -> note.contains("row 'link'"));
  }

  @Test
  void sweepNamesTheRowOnce() {
    Shell.Run run =
        shell.run("sweep m.lp --scale link:y --from 0 --to 1 --points 2 --time-limit 600");
    assertThat(run.succeeded().lines()).containsExactly("lambda,value", "0.0,failed", "1.0,failed");
    assertThat(run.err()).containsOnlyOnce("row 'link'");
  }
}
