package dev.corridor.benchmark.internal;

import java.util.Locale;

/** What a benchmark can measure. */
public enum Experiment {
  /** Availability, error and time of each method on equal intervals. */
  TABLES,
  /** The gap against time while refining. */
  CURVE,
  /** The default refinement beside a warm sweep. */
  BAND;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
