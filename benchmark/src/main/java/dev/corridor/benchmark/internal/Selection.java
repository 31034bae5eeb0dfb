package dev.corridor.benchmark.internal;

import dev.corridor.core.InputException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which instances of an index to run. In a pattern {@code *} is any text and {@code ?} any one
 * character; no pattern at all selects everything.
 *
 * @param sets patterns for the set
 * @param instances patterns for NAME or SET/NAME
 * @param mostNonzeros leaves out instances with more nonzeros than this
 */
public record Selection(List<String> sets, List<String> instances, long mostNonzeros) {
  /** A pattern that matches nothing is refused, so that a mistyped check cannot pass. */
  List<IndexEntry> apply(List<IndexEntry> all) {
    List<IndexEntry> inSets = keep(all, sets, "set", entry -> Stream.of(entry.set()));
    List<IndexEntry> chosen =
        keep(inSets, instances, "instance", entry -> Stream.of(entry.name(), entry.id())).stream()
            .filter(this::isSmallEnough)
            .toList();
    if (chosen.isEmpty()) {
      throw new InputException("no instance is selected, of " + all.size() + " in the index");
    }
    return chosen;
  }

  private boolean isSmallEnough(IndexEntry entry) {
    if (mostNonzeros < Long.MAX_VALUE && entry.nonzeros().isEmpty()) {
      throw new InputException(
          "cannot select by size: the index gives no nonzeros for " + entry.id());
    }
    return entry.nonzeros().orElse(0) <= (double) mostNonzeros;
  }

  private static List<IndexEntry> keep(
      List<IndexEntry> entries,
      List<String> patterns,
      String kind,
      Function<IndexEntry, Stream<String>> names) {
    Set<IndexEntry> matched = new HashSet<>();
    for (String pattern : patterns) {
      Predicate<String> matches = compile(pattern).asMatchPredicate();
      List<IndexEntry> found =
          entries.stream().filter(entry -> names.apply(entry).anyMatch(matches)).toList();
      if (found.isEmpty()) {
        throw new InputException("no " + kind + " matches '" + Csv.oneLine(pattern) + "'");
      }
      matched.addAll(found);
    }
    return patterns.isEmpty() ? entries : entries.stream().filter(matched::contains).toList();
  }

  private static Pattern compile(String pattern) {
    return Pattern.compile(
        pattern
            .replaceAll("\\*+", "*")
            .codePoints()
            .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
            .collect(Collectors.joining()));
  }
}
