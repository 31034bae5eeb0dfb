package dev.corridor.cli.internal;

import dev.corridor.analysis.Corridor;
import dev.corridor.benchmark.GenerateOptions;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "generate",
    description = "Make a benchmark instance on [-1, 1] from any model, by a seeded recipe.")
final class GenerateCommand extends Subcommand {
  @Mixin private GenerateOptions options = new GenerateOptions();
  @Mixin private SolverOptions solver = new SolverOptions();

  @Override
  public Integer call() {
    Supplier<Corridor> corridor = solver.loadAhead();
    options
        .run(() -> corridor.get().solver(solver.name(), this::warn), err()::println)
        .forEach(out()::println);
    return 0;
  }
}
