package dev.corridor.refinement.internal.task;

import dev.corridor.core.Interval;
import dev.corridor.solver.Limits;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The duals of one program. Each sign that an interval implies gives another. Thread-safe. */
final class DualCache implements AutoCloseable {
  /** How many are kept, each as large as the program. */
  private static final int KEPT = 8;

  private final Instance primal;
  private final Map<Limits, Entry> kept = new HashMap<>();

  private record Entry(Dual mapping, Instance instance) {}

  DualCache(Instance primal) {
    this.primal = primal;
  }

  /** Lends the dual for an interval, with the mapping to it. */
  <T> T lend(Interval interval, BiFunction<Dual, Instance, T> work) {
    Limits columns = primal.columns(interval);
    Entry entry = keptFor(columns);
    if (entry != null) {
      return work.apply(entry.mapping, entry.instance);
    }
    Entry passing = dual(columns);
    try (Instance instance = passing.instance) {
      return work.apply(passing.mapping, instance);
    }
  }

  private synchronized @Nullable Entry keptFor(Limits columns) {
    return kept.size() < KEPT ? kept.computeIfAbsent(columns, this::dual) : kept.get(columns);
  }

  private Entry dual(Limits columns) {
    Dual mapping = new Dual(primal.program().withColumns(columns));
    return new Entry(
        mapping,
        new Instance(
            primal.run,
            BandView.EMPTY,
            mapping.program(),
            primal.derivation.dual(),
            new IncumbentPool(mapping.program()),
            lambda -> mapping.optimum(lambda, primal.optimum(lambda)),
            null));
  }

  @Override
  public synchronized void close() {
    kept.values().forEach(entry -> entry.instance.close());
  }
}
