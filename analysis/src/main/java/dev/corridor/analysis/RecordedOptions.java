package dev.corridor.analysis;

import dev.corridor.core.Side;
import dev.corridor.refinement.Settings;
import dev.corridor.refinement.Setup;
import dev.corridor.solver.Solver;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** The options of a run, as its result records them. */
final class RecordedOptions {
  static final String CROSS_CHECK = "cross-check";

  private RecordedOptions() {}

  static Map<String, String> of(Map<String, String> labels, Setup setup, MethodChoice methods) {
    Map<String, String> options = new LinkedHashMap<>(labels);
    options.put("program", setup.program().toString());
    Iterator<Map.Entry<String, Solver>> solvers = setup.solvers().entrySet().iterator();
    Map.Entry<String, Solver> first = solvers.next();
    options.put("solver", first.getKey());
    options.put("solver-version", first.getValue().version());
    solvers.forEachRemaining(second -> options.put(CROSS_CHECK, second.getKey()));
    for (Side side : Side.values()) {
      options.put(side.word(), String.join(",", methods.names(side)));
    }
    Settings settings = setup.settings();
    options.put(
        settings.absoluteGap().isPresent() ? "abs-gap" : "gap",
        String.valueOf(settings.absoluteGap().orElse(settings.gap())));
    settings.threshold().ifPresent(value -> options.put("threshold", String.valueOf(value)));
    if (settings.intervals() > 0) {
      options.put("intervals", String.valueOf(settings.intervals()));
    } else {
      options.put("resolution", String.valueOf(settings.resolution()));
    }
    if (Double.isFinite(settings.seconds())) {
      options.put("time-limit", String.valueOf(settings.seconds()));
    }
    options.put("threads", String.valueOf(settings.threads()));
    options.put("corridor-version", Corridor.version());
    return options;
  }
}
