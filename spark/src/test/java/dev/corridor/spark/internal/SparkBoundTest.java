package dev.corridor.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.fixtures.Toys;
import dev.corridor.formats.Certificate;
import dev.corridor.formats.ModelReader;
import dev.corridor.formats.ResultJson;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command, on Spark in local mode. */
class SparkBoundTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private final SparkConf settings =
      new SparkConf(false)
          .setMaster("local[2]")
          .set("spark.driver.host", "127.0.0.1")
          .set("spark.driver.bindAddress", "127.0.0.1")
          .set("spark.ui.enabled", "false")
          .set("spark.log.level", "OFF");

  /** Runs a toy of the examples folder; "@name" among the words stands for a file of this test. */
  private int run(String command, int toy, String options) {
    Interval range = Toys.all().get(toy - 1).range();
    String line =
        "%s ../examples/toy%d.mps --delta ../examples/toy%d.delta.csv --from %s --to %s --out @r.json %s"
            .formatted(command, toy, toy, range.from(), range.to(), options);
    return SparkBound.run(
        settings,
        new PrintWriter(out),
        new PrintWriter(err),
        Stream.of(line.strip().split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new));
  }

  private Result result() {
    return ResultJson.read(folder.resolve("r.json"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void enclosesAToyAndWritesEveryOutput(int toy) {
    assertThat(
            run(
                "bound",
                toy,
                "--certificate @c --csv @b.csv --html @b.html --svg @b.svg --name price"))
        .as("%s", err)
        .isZero();
    Soundness.assertEncloses(result(), Toys.all().get(toy - 1).program());
    assertThat(result().closedShare()).isGreaterThan(0.99);
    assertThat(result().options()).containsEntry("threads", "1").containsEntry("solver", "highs");
    ParametricProgram program =
        new ModelReader(message -> {})
            .read(
                Path.of("../examples/toy" + toy + ".mps"),
                Path.of("../examples/toy" + toy + ".delta.csv"));
    assertThat(result().fingerprint()).isEqualTo(Fingerprint.of(program));
    assertThat(Certificate.open(folder.resolve("c")).verify(result(), program).failures())
        .isEmpty();
    assertThat(List.of("b.csv", "b.html", "b.svg"))
        .allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
    assertThat(out.toString()).contains("price", "solves in");
  }

  @Test
  void resumesWithoutTheWordBound() {
    assertThat(run("", 1, "--intervals 2 --tasks 5")).isZero();
    assertThat(result().stop()).isEqualTo(Stop.INTERVALS);
    assertThat(run("", 1, "--resume @r.json --task-seconds 2")).isZero();
    assertThat(result().closedShare()).isGreaterThan(0.99);
    assertThat(run("", 2, "--resume @r.json")).isEqualTo(2);
    assertThat(err.toString()).contains("is for another model");
  }

  @Test
  void aPluginReachesTheTasks() throws IOException {
    writePlugin("return inner.bound(side, task);");
    assertThat(run("bound", 1, "--plugin @plugin.jar --upper mine --intervals 4"))
        .as("%s", err)
        .isZero();
    assertThat(result().pieces(Side.UPPER))
        .isNotEmpty()
        .allMatch(piece -> piece.method().equals("mine"));
  }

  @Test
  void aTaskThatKeepsFailingEndsTheRunWithAValidResult() throws IOException {
    writePlugin("throw new AssertionError(\"broken plugin\");");
    assertThat(run("bound", 1, "--plugin @plugin.jar --upper mine")).isEqualTo(1);
    assertThat(err.toString())
        .startsWith("error: the cluster failed")
        .contains("broken plugin")
        .hasLineCount(1);
    assertThat(result().stop()).isEqualTo(Stop.INTERRUPTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--tasks 0", "--task-seconds 0", "--gap -1", "--upper nothing", "--threads 3"})
  void refusesABadOptionInOneLine(String option) {
    assertThat(run("bound", 1, option)).isEqualTo(2);
    assertThat(err.toString()).startsWith("error: ").hasLineCount(1);
    assertThat(folder).isEmptyDirectory();
  }

  /** Writes a plugin whose class is in its jar alone, and whose method wraps coefwise. */
  private void writePlugin(String body) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Mine.java"),
            """
            import dev.corridor.core.*;
            import dev.corridor.core.method.*;
            public class Mine extends com.google.inject.AbstractModule implements BoundMethod {
              final BoundMethod inner = dev.corridor.analysis.Corridor.create().methods().get("coefwise");
              protected void configure() {
                com.google.inject.multibindings.MapBinder
                    .newMapBinder(binder(), String.class, BoundMethod.class).addBinding("mine").toInstance(this);
              }
              public String summary() { return "mine"; }
              public Support support(Side side, boolean integers) { return inner.support(side, integers); }
              public Outcome bound(Side side, Task task) { BODY }
            }
            """
                .replace("BODY", body));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(folder.resolve("plugin.jar")))) {
      jar.putNextEntry(new JarEntry("Mine.class"));
      Files.copy(folder.resolve("Mine.class"), jar);
      jar.putNextEntry(new JarEntry("META-INF/services/com.google.inject.Module"));
      jar.write("Mine".getBytes(StandardCharsets.UTF_8));
    }
  }
}
