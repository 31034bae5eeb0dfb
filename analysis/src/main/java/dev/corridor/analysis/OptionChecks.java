package dev.corridor.analysis;

import dev.corridor.core.InputException;
import java.time.Duration;

/** The checks of the numbers that an analysis and a ranking take. */
final class OptionChecks {
  private static final int MOST_THREADS = 1024;

  private OptionChecks() {}

  static int threads(int count) {
    require(
        count >= 1 && count <= MOST_THREADS,
        "the number of threads must be from 1 to " + MOST_THREADS,
        count);
    return count;
  }

  static double seconds(Duration limit) {
    return notNegative("the time limit", limit.getSeconds() + limit.getNano() / 1e9);
  }

  static double notNegative(String what, double value) {
    require(
        value >= 0 && Double.isFinite(value),
        what + " must be a finite number of at least 0",
        value);
    return value;
  }

  static void require(boolean holds, String rule, Number value) {
    if (!holds) {
      throw new InputException(rule + ", not " + value);
    }
  }
}
