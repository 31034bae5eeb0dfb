package dev.corridor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.report.OpenBand;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Runs the commands and code that the manual shows. */
final class ManualTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("```sh\n(?<commands>[^`]*)```(\n\n```text\n(?<shown>[^`]*)```)?");

  @TempDir Path folder;

  private static List<String> blocks(String page, String language) throws IOException {
    String text = Files.readString(Shell.PROJECT.resolve(page));
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(text)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** Runs a page's commands, and holds each block of them against the output shown below it. */
  private List<String> runCommands(String page) throws IOException {
    Shell shell = new Shell(folder);
    List<String> outputs = new ArrayList<>();
    Matcher example = EXAMPLE.matcher(Files.readString(Shell.PROJECT.resolve(page)));
    while (example.find()) {
      List<String> printed =
          example
              .group("commands")
              .replace("\\\n", " ")
              .replace("'", "")
              .lines()
              .filter(line -> line.startsWith("./corridor "))
              .map(line -> shell.run(line.substring("./corridor ".length())).succeeded())
              .toList();
      if (example.group("shown") != null) {
        assertShows(example.group("shown"), String.join("", printed));
      }
      outputs.addAll(printed);
    }
    return outputs;
  }

  /** A line that is only "…" stands for any lines. */
  private void assertShows(String shown, String printed) {
    String typed =
        printed.replace(folder + File.separator, "").replace(Shell.PROJECT + File.separator, "");
    String pattern =
        repeatable(shown)
            .lines()
            .map(line -> line.equals("…") ? "(?s:.*\n)?" : Pattern.quote(line) + "\n")
            .collect(Collectors.joining());
    assertThat(repeatable(typed))
        .withFailMessage("The manual shows%n%s%nbut the commands print%n%s", shown, typed)
        .matches(pattern);
  }

  /** Drops what may differ between machines: times, counts of solves and the last digits. */
  private static String repeatable(String output) {
    String untimed = output.replaceAll("[\\d,]+ solves in [\\d.]+ s", "solves");
    return Pattern.compile("\\d+\\.\\d{10,}")
        .matcher(untimed.replace(System.lineSeparator(), "\n"))
        .replaceAll(number -> String.format(Locale.ROOT, "%.6g", Double.valueOf(number.group())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/certificates.md",
        "docs/clusters.md",
        "docs/command-line.md",
        "docs/decisions.md",
        "docs/guarantees.md",
        "docs/maps.md",
        "docs/methods.md",
        "docs/model-files.md",
        "docs/open-band.md",
        "docs/ranking.md",
        "docs/result-format.md",
        "docs/solvers.md"
      })
  void everyCommandSucceedsAndPrintsWhatIsShown(String page) throws IOException {
    assertThat(runCommands(page)).isNotEmpty().allSatisfy(out -> assertThat(out).isNotBlank());
  }

  @Test
  void theTutorialEndsInTheDecisionThatItStates() throws IOException {
    List<String> outputs = runCommands("docs/tutorial.md");
    assertThat(outputs.get(0)).startsWith("Converged");
    assertThat(outputs.get(1))
        .containsPattern("holds: \\[0\\.61\\d*, 0\\.95]")
        .containsPattern("fails: \\[0\\.3, 0\\.61\\d*]");
    assertThat(outputs.get(5))
        .containsPattern("\\[0\\.247\\d*, 0\\.95], with.json is surely better");
    assertThat(outputs.get(6)).containsPattern("battery is at least 59\\d\\S* and at most 68\\d");
    assertThat(outputs.get(8)).containsPattern("^column,value\\s+panels,[\\d.]+\\s+battery,");
    assertThat(outputs.get(10))
        .containsPattern(
            "(?s)1 +demand.* 13,8.*2 +battery price.*panel direction .* 4,[78].*8 +diesel price");
  }

  @Test
  void theReferenceNamesEveryOptionOfBound() throws IOException {
    String reference = Files.readString(Shell.PROJECT.resolve("docs/command-line.md"));
    assertThat(new CommandLine(new BoundCommand()).getCommandSpec().options())
        .allSatisfy(option -> assertThat(reference).containsPattern(option.longestName() + "[ `]"));
  }

  @Test
  void theReferenceNamesEveryOptionOfRank() throws IOException {
    String reference = Files.readString(Shell.PROJECT.resolve("docs/ranking.md"));
    assertThat(new CommandLine(new RankCommand()).getCommandSpec().options())
        .allSatisfy(option -> assertThat(reference).containsPattern(option.longestName() + "[ `]"));
  }

  @Test
  void thePageOnOpenBandsNamesEveryCause() throws IOException {
    String page = Files.readString(Shell.PROJECT.resolve("docs/open-band.md"));
    assertThat(OpenBand.Cause.values())
        .extracting(cause -> cause.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .allSatisfy(cause -> assertThat(page).contains("| `" + cause + "` |"));
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    try (Stream<Path> docs = Files.list(Shell.PROJECT.resolve("docs"))) {
      for (Path page :
          Stream.concat(
                  docs,
                  Stream.of("README.md", "CONTRIBUTING.md", "examples/README.md")
                      .map(Shell.PROJECT::resolve))
              .filter(file -> file.toString().endsWith(".md"))
              .toList()) {
        Matcher link =
            Pattern.compile("]\\(([\\w./-]*)(?:#([^)]*))?\\)").matcher(Files.readString(page));
        while (link.find()) {
          Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
          assertThat(target).as("a link in %s", page).exists();
          if (link.group(2) != null) {
            assertThat(anchors(target)).as("a link in %s", page).contains(link.group(2));
          }
        }
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip())
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }

  @Test
  void theJavaExamplesCompileAndRun() throws Exception {
    List<String> examples = blocks("docs/java.md", "java");
    String imports =
        Stream.of(
                "java.nio.file",
                "java.util",
                "dev.corridor.analysis",
                "dev.corridor.core",
                "dev.corridor.formats")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());
    Shell shell = new Shell(folder);
    String body =
        examples.stream()
            .map(code -> "{" + code + "}")
            .collect(Collectors.joining())
            .replace("System.out.println(", "printed.add(")
            .replace("Path.of(", "files.apply(");
    Path source =
        Files.writeString(
            folder.resolve("Manual.java"),
            imports
                + "public class Manual { public static void run(java.util.List<Object> printed, java.util.function.Function<String, Path> files) {"
                + body
                + "}}");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    List<Object> printed = new ArrayList<>();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader
          .loadClass("Manual")
          .getMethod("run", List.class, Function.class)
          .invoke(null, printed, (Function<String, Path>) shell::file);
    }
    assertThat(printed).hasSize(10).element(6).isEqualTo("demand");
    assertThat((Double) printed.get(7)).isBetween(590.0, 604.0);
    assertThat(printed.get(8).toString()).matches("\\[\\[0\\.2\\d*, 0\\.95]]");
    assertThat((Double) printed.get(9)).isBetween(61_890.0, 62_400.0);
    assertThat((Double) printed.get(5)).isBetween(25.0, 25.1);
    assertThat(printed.get(3)).isEqualTo(true);
    assertThat((Double) printed.get(4)).isBetween(12.5 - 1e-6, 12.6);
  }
}
