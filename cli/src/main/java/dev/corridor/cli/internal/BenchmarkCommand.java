package dev.corridor.cli.internal;

import dev.corridor.benchmark.BenchmarkOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "benchmark",
    description = "Compare methods and back ends on a folder of instances; a second call resumes.")
final class BenchmarkCommand extends Subcommand {
  @Mixin private BenchmarkOptions options = new BenchmarkOptions();
  @Mixin private PluginOptions plugins = new PluginOptions();

  @Override
  public Integer call() {
    try (Interruption interruption = new Interruption()) {
      return options.run(plugins::load, interruption.cancellation(), out()::println, err()::println)
          ? 0
          : Main.FAILED;
    }
  }
}
