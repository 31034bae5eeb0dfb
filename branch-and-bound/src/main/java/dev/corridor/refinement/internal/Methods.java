package dev.corridor.refinement.internal;

import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The methods for one side of the band.
 *
 * @param byName the methods; none leaves the side unbounded
 * @param automatic whether to choose among them, in place of running all
 */
public record Methods(Map<String, BoundMethod> byName, boolean automatic) {
  /** Returns the names of those that apply, the most promising first. */
  List<String> ranked(Side side, boolean integers) {
    Stream<Map.Entry<String, BoundMethod>> usable =
        byName.entrySet().stream()
            .filter(entry -> entry.getValue().support(side, integers) != BoundMethod.Support.NONE);
    Comparator<BoundMethod> promise =
        Comparator.comparingInt(BoundMethod::order)
            .reversed()
            .thenComparingDouble(BoundMethod::cost);
    return (automatic ? usable.sorted(Map.Entry.comparingByValue(promise)) : usable)
        .map(Map.Entry::getKey)
        .toList();
  }

  BoundMethod get(String name) {
    return Objects.requireNonNull(byName.get(name));
  }
}
