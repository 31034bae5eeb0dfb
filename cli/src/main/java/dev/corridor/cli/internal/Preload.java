package dev.corridor.cli.internal;

import dev.corridor.analysis.Corridor;
import dev.corridor.solver.Solver;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Loads the installed plugins and the default back end while the command line is still being
 * parsed.
 */
final class Preload {
  private static final List<String> SOLVING =
      List.of("bound", "decisions", "map", "rank", "solve", "sweep");

  private static volatile @Nullable CompletableFuture<Corridor> installed;

  private Preload() {}

  /** Starts the loading, if the arguments are sure to need it. */
  static void start(String[] arguments) {
    if (arguments.length == 0 || !SOLVING.contains(arguments[0])) {
      return;
    }
    for (String argument : arguments) {
      if (argument.startsWith("--plugin")
          || argument.startsWith("--solver")
          || argument.equals("--help")) {
        return;
      }
    }
    installed =
        CompletableFuture.supplyAsync(() -> ready(Corridor.create(), SolverOptions.DEFAULT));
  }

  /** Returns the library with some plugins. */
  static Corridor withPlugins(List<Path> jars) {
    CompletableFuture<Corridor> loading = installed;
    return loading != null && jars.isEmpty() ? loading.join() : Corridor.withPlugins(jars);
  }

  /** Has a back end load its native code. */
  static Corridor ready(Corridor corridor, String solver) {
    Optional<String> unused =
        Optional.ofNullable(corridor.solvers().get(solver)).flatMap(Solver::unavailable);
    return corridor;
  }
}
