package dev.corridor.report;

import dev.corridor.core.Interval;
import java.util.Locale;

/** A stretch of λ that the page and the figure point out. */
record Mark(Kind kind, Interval place) {
  enum Kind {
    INFEASIBLE,
    UNBOUNDED,
    OPEN,
    NO_LOWER_BOUND,
    NO_UPPER_BOUND,
    NO_BOUNDS,
    HOLDS,
    FAILS,
    UNDECIDED;

    String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }
}
