package dev.corridor.bounds.integer.internal.tree;

import dev.corridor.core.Bends;
import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A program's numbers at both ends of an interval, and how its curved ones bend in between. */
record IntervalData(Interval interval, PointData start, PointData end, Bends bends) {
  /** The numbers of the λ and the intervals that a search has met most lately. */
  static final class Cache {
    private static final int KEPT = 64;

    private final Pattern pattern;
    private final Map<Double, PointData> points = new LinkedHashMap<>();
    private final Map<Interval, IntervalData> intervals = new LinkedHashMap<>();

    Cache(Pattern pattern) {
      this.pattern = pattern;
    }

    IntervalData at(double lambda) {
      return on(new Interval(lambda, lambda));
    }

    IntervalData on(Interval interval) {
      return latest(
          intervals,
          interval,
          () ->
              new IntervalData(
                  interval,
                  point(interval.from()),
                  point(interval.to()),
                  pattern.program.bends(interval)));
    }

    private PointData point(double lambda) {
      return latest(points, lambda, () -> new PointData(pattern, lambda));
    }

    private static <K, V> V latest(Map<K, V> kept, K key, Supplier<V> compute) {
      V old = kept.remove(key);
      V value = old != null ? old : compute.get();
      kept.put(key, value);
      if (kept.size() > KEPT) {
        kept.remove(kept.keySet().iterator().next());
      }
      return value;
    }
  }

  /** Returns whether every curved datum is near enough to a polynomial for a check. */
  boolean isTame() {
    return IntStream.range(0, bends.size()).allMatch(datum -> Double.isFinite(bends.error(datum)));
  }

  /** Returns the most that a curved datum lies on either side of the line between its ends. */
  double stray(int datum) {
    return Math.max(bends.extreme(datum, Side.UPPER), -bends.extreme(datum, Side.LOWER)) / 4
        + bends.error(datum);
  }
}
