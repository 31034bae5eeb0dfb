package dev.corridor.benchmark;

import dev.corridor.benchmark.internal.Generator;
import dev.corridor.benchmark.internal.Recipe;
import dev.corridor.core.ParametricProgram;
import dev.corridor.formats.ModelReader;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solver;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The options of {@code corridor generate} as a picocli mixin, and the instance that they describe.
 * See docs/benchmark.md.
 */
public final class GenerateOptions {
  @Parameters(paramLabel = "MODEL", description = "An MPS or LP file.")
  private Path model;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PREFIX",
      description = "Write PREFIX.mps.gz and PREFIX.delta.csv.")
  private Path prefix;

  @Option(
      names = "--rows",
      paramLabel = "ineq|eq",
      description = "The kind of row to perturb (default: ineq).")
  private Recipe.Rows rows = Recipe.Rows.INEQ;

  @Option(names = "--seed", paramLabel = "S", description = "The seed of the draws (default: 1).")
  private long seed = 1;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "The number of rows to perturb (default: 100).")
  private int count = 100;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "Draws to try before halving the number of rows (default: 20).")
  private int draws = 20;

  @Option(names = "--truth", description = "Also write reference values to PREFIX.truth.csv.")
  private boolean truth;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "The number of reference values; implies --truth (default: 100).")
  private @Nullable Integer points;

  @Option(
      names = "--index",
      paramLabel = "INDEX.csv",
      description = "List the instance there; PREFIX must be SET/NAME in that file's folder.")
  private @Nullable Path index;

  @Option(
      names = "--sense",
      paramLabel = "min|max",
      description = "Overrides the file's direction of optimisation.")
  private @Nullable Sense sense;

  /**
   * Writes the instance, and returns lines that say what was done.
   *
   * @param solver is asked once the model has been read
   * @param messages gets the reader's findings and warnings
   */
  public List<String> run(Supplier<Solver> solver, Consumer<String> messages) {
    Recipe recipe = new Recipe(rows, count, draws, seed);
    Generator generator =
        new Generator(
            prefix,
            Objects.requireNonNullElse(points, truth ? 100 : 0),
            Optional.ofNullable(index));
    ModelReader reader = new ModelReader(messages);
    ParametricProgram program = (sense == null ? reader : reader.withSense(sense)).read(model);
    return generator.generate(model, program, recipe, solver.get());
  }
}
