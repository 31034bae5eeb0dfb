package dev.corridor.analysis;

import dev.corridor.solver.Cancellation;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What an analysis that is made of many bands may use and spend, and whom it reports to. */
final class RunOptions {
  final Corridor corridor;
  final Map<String, String> labels = new LinkedHashMap<>();
  double seconds = Double.POSITIVE_INFINITY;
  int threads = Runtime.getRuntime().availableProcessors();
  String solver = Corridor.DEFAULT_SOLVER;
  Optional<String> crossCheck = Optional.empty();
  Optional<Path> certificate = Optional.empty();
  @Nullable Path checkpoint;
  Cancellation cancellation = new Cancellation();
  Consumer<Stage> progress = stage -> {};
  Consumer<String> warnings = warning -> {};

  RunOptions(Corridor corridor) {
    this.corridor = corridor;
  }
}
