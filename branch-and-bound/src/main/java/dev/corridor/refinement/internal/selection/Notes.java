package dev.corridor.refinement.internal.selection;

import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Why bounds were not found, kept by cause so that the result can explain its open stretches. */
public final class Notes {
  private static final int MOST_CAUSES = 200;
  private static final int MOST_SHOWN = 8;

  private final Map<String, IntervalSet> places = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public synchronized void add(String cause, Interval place) {
    if (places.size() < MOST_CAUSES || places.containsKey(cause)) {
      places.computeIfAbsent(cause, unused -> new IntervalSet()).add(place);
    }
  }

  public synchronized void warn(String warning) {
    warnings.add(warning);
  }

  /** Returns the warnings, then the causes that concern a stretch that is still open. */
  public synchronized List<String> explain(List<Interval> open) {
    Stream<String> causes =
        places.entrySet().stream()
            .filter(
                cause ->
                    open.stream()
                        .anyMatch(stretch -> !cause.getValue().touching(stretch).isEmpty()))
            .map(Map.Entry::getKey)
            .limit(MOST_SHOWN);
    return Stream.concat(warnings.stream(), causes).toList();
  }
}
