package dev.corridor.cli.internal;

import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.InputException;
import dev.corridor.core.ParameterSet;
import dev.corridor.core.ParametricProgram;
import dev.corridor.formats.Fixing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that hold columns at given values. */
final class FixOptions {
  /** The key among a result's options. */
  private static final String KEY = "fix";

  @Option(
      names = "--fix",
      paramLabel = "COLUMNS=VALUE",
      description = "Hold matching columns at a value; * and ? are wildcards. Repeatable.")
  private List<String> texts = new ArrayList<>();

  @Option(
      names = "--aliases",
      paramLabel = "F",
      description =
          "The names that --fix and quantities see, for a calling program: a JSON list of a column and its alias on each line.")
  private @Nullable Path aliases;

  boolean isGiven() {
    return !texts.isEmpty();
  }

  /** Refuses what is wrong whatever the model, whose exports may take minutes. */
  void check() {
    Fixing unused = Fixing.parse(texts);
  }

  ParametricProgram applyTo(ParametricProgram program, List<Path> models) {
    return applied(models, fixing -> fixing.applyTo(program));
  }

  BiparametricProgram applyTo(BiparametricProgram program, List<Path> models) {
    return applied(models, fixing -> fixing.applyTo(program));
  }

  ParameterSet applyTo(ParameterSet set, Path model) {
    return applied(List.of(model), fixing -> fixing.applyTo(set));
  }

  /** A calling program learns its names as it exports, so the aliases are read only now. */
  private <T> T applied(List<Path> models, Function<Fixing, T> action) {
    Fixing fixing = Fixing.parse(texts).withAliases(aliases());
    try {
      return action.apply(fixing);
    } catch (InputException e) {
      throw models.isEmpty() ? e : new InputException(models.get(0) + ": " + e.getMessage(), e);
    }
  }

  Map<String, String> aliases() {
    return aliases == null ? Map.of() : read(aliases);
  }

  private static Map<String, String> read(Path file) {
    Map<String, String> byColumn = new HashMap<>();
    int number = 0;
    try {
      for (String line : Files.readAllLines(file)) {
        number++;
        List<String> pair = Json.readTexts(line);
        if (pair.size() != 2 || byColumn.put(pair.get(0), pair.get(1)) != null) {
          throw new InputException("it must hold a further column and its alias");
        }
      }
    } catch (IOException e) {
      throw new InputException(file + ": it cannot be read as UTF-8 text", e);
    } catch (InputException e) {
      throw new InputException(file + ":" + number + ": " + e.getMessage(), e);
    }
    return byColumn;
  }

  Optional<Path> file() {
    return Optional.ofNullable(aliases);
  }

  /** Returns the fixing as a result records it. */
  Map<String, String> labels() {
    return isGiven() ? Map.of(KEY, Fixing.parse(texts).toString()) : Map.of();
  }

  /**
   * Refuses stored work that was made with another fixing. Other patterns may fix the same columns,
   * so this is only for work that is known to be for another program.
   */
  void requireSameAs(Map<String, String> options, String subject) {
    String then = typed(options);
    String now = typed(labels());
    if (!then.equals(now)) {
      throw new InputException(
          subject
              + " was made "
              + (then.isEmpty() ? "without --fix" : "with " + then)
              + (now.isEmpty() ? "; give that here too" : ", but this command has " + now));
    }
  }

  private static String typed(Map<String, String> options) {
    return Stream.of(options.getOrDefault(KEY, "").split("(?<==[-+\\d.E]{1,40}) ", -1))
        .filter(text -> !text.isEmpty())
        .sorted()
        .map(text -> Advice.typed(List.of("--fix", text)))
        .collect(Collectors.joining(" "));
  }
}
