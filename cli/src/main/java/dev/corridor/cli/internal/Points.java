package dev.corridor.cli.internal;

import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The value of an option {@code --points}. */
final class Points {
  static final int MOST = 1_000_000;

  private Points() {}

  static int checked(int count) {
    if (count < 1 || count > MOST) {
      throw new InputException(
          String.format(Locale.ROOT, "--points must be from 1 to %,d, not %d", MOST, count));
    }
    return count;
  }

  /** Returns so many evenly spaced values, which include both ends if there are several. */
  static List<Double> across(Interval range, int count) {
    return IntStream.range(0, checked(count))
        .mapToObj(k -> range.at(k / Math.max(1.0, count - 1)))
        .toList();
  }
}
