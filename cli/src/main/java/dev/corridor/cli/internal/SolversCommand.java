package dev.corridor.cli.internal;

import dev.corridor.solver.Solver;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "solvers", description = "List the back ends and what each can do on this machine.")
final class SolversCommand extends Subcommand {
  @Mixin private PluginOptions plugins = new PluginOptions();

  @Override
  public Integer call() {
    Table table = new Table("solver", "version", "capabilities");
    plugins
        .load()
        .solvers()
        .forEach(
            (name, solver) ->
                table.add(
                    name,
                    solver.version(),
                    solver
                        .unavailable()
                        .map(cause -> "unavailable: " + cause)
                        .orElseGet(() -> capabilities(solver))));
    table.print(out());
    return 0;
  }

  private static String capabilities(Solver solver) {
    return solver.capabilities().stream()
        .sorted()
        .map(capability -> capability.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .collect(Collectors.joining(", "));
  }
}
