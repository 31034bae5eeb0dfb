package dev.corridor.cli.internal;

import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.Rectangle;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The value of an option {@code --points}. */
final class Points {
  static final int MOST = 1_000_000;
  static final int ON_A_MAP = 21;
  private static final int MOST_A_SIDE = 1000;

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

  static int checkedForMap(int count) {
    if (count < 1 || count > MOST_A_SIDE) {
      throw new InputException("on a map, --points must be from 1 to 1,000, not " + count);
    }
    return count;
  }

  /** Returns a grid with so many values a side, in which the second runs fastest. */
  static List<List<Double>> grid(Rectangle whole, int count) {
    List<Double> seconds = across(whole.second(), checkedForMap(count));
    return across(whole.first(), count).stream()
        .flatMap(first -> seconds.stream().map(second -> List.of(first, second)))
        .toList();
  }
}
