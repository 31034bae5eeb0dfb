package dev.corridor.formats.internal.exports;

import dev.corridor.formats.internal.model.Datum;
import dev.corridor.formats.internal.model.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The kinks of all data, and which of them exports must confirm. A jump whose pieces cross nearby
 * looks like a kink from afar, but exports are too costly to look at each hour of a profile. So a
 * few kinks speak for those that one line of a script is likely to have made, and for no others.
 */
final class Kinks {
  /** A kind with at most this many kinks has all confirmed, and a model at least this many. */
  private static final int FEW = 4;

  /** So many speak for a larger kind. */
  private static final int SPEAKERS = 2;

  /** A name's index starts at its bracket. */
  private static final Pattern BRACKETED = Pattern.compile("[(\\[].*");

  /** Without one, all but the first word may be an index, as in sun_Berlin_12. */
  private static final Pattern APPENDED = Pattern.compile("(?<=\\p{L})\\P{L}.*");

  private final Export names;

  /** What the data with a kink at each place still want. One that is exact wants closer exports. */
  private final Map<Double, Set<Double>> wanted = new LinkedHashMap<>();

  /** The places of the kinks that are alike, by their level. */
  private final Map<Likeness, Map<OptionalDouble, Set<Double>>> alike = new LinkedHashMap<>();

  private record Likeness(Datum datum, List<String> families, List<String> form, int repeat) {}

  Kinks(Export names) {
    this.names = names;
  }

  void add(Mover mover, Kink kink) {
    wanted.computeIfAbsent(kink.place(), unused -> new LinkedHashSet<>()).addAll(kink.wanted());
    alike
        .computeIfAbsent(
            new Likeness(mover.datum(), families(mover), kink.form(), kink.repeat()),
            unused -> new LinkedHashMap<>())
        .computeIfAbsent(kink.level(), unused -> new LinkedHashSet<>())
        .add(kink.place());
  }

  private List<String> families(Mover mover) {
    return switch (mover.datum()) {
      case COEFFICIENT ->
          List.of(
              family(names.rows().get(mover.row())), family(names.columns().get(mover.column())));
      case ROW_LOW, ROW_HIGH -> List.of(family(names.rows().get(mover.row())));
      case COST, COLUMN_LOW, COLUMN_HIGH -> List.of(family(names.columns().get(mover.column())));
      case CONSTANT -> List.of();
    };
  }

  private static String family(String name) {
    String stem = BRACKETED.matcher(name).replaceFirst("");
    return stem.equals(name) ? APPENDED.matcher(name).replaceFirst("") : stem;
  }

  /** Returns the places in rising order. */
  List<Double> places() {
    return wanted.keySet().stream().sorted().toList();
  }

  /** Counts the places that are confirmed for all data with a kink there. */
  int confirmed() {
    return (int) wanted.values().stream().filter(Set::isEmpty).count();
  }

  /** Asks for exports until every kink is confirmed, or else enough of each kind. */
  void requireConfirmed(boolean every) throws Unsettled {
    Set<Double> chosen = new LinkedHashSet<>();
    for (Set<Double> kind : kinds()) {
      chosen.addAll(nearest(kind, every || kind.size() <= FEW ? kind.size() : SPEAKERS));
    }
    chosen.addAll(nearest(wanted.keySet(), FEW));
    List<Double> doubtful =
        nearest(chosen, chosen.size()).stream().filter(place -> !wants(place).isEmpty()).toList();
    if (!doubtful.isEmpty()) {
      throw new Unsettled(
          "the data seems to have a kink at "
              + Numbers.format(doubtful.get(0))
              + ", but it could jump nearby instead",
          doubtful.stream().limit(FEW).flatMap(place -> wants(place).stream()).distinct().toList(),
          doubtful.stream().mapToInt(place -> wants(place).size()).sum(),
          false);
    }
  }

  /**
   * Kinks that are alike are parted by level, since numbered names tell nothing. Many levels are
   * themselves data, as each plant's capacity is; then only the rare ones stand apart.
   */
  private List<Set<Double>> kinds() {
    List<Set<Double>> kinds = new ArrayList<>();
    for (Map<OptionalDouble, Set<Double>> byLevel : alike.values()) {
      for (boolean isRare : List.of(true, false)) {
        List<Set<Double>> levels =
            byLevel.values().stream().filter(level -> (level.size() <= FEW) == isRare).toList();
        if (levels.size() <= FEW) {
          kinds.addAll(levels);
        } else {
          kinds.add(new LinkedHashSet<>(levels.stream().flatMap(Set::stream).toList()));
        }
      }
    }
    return kinds;
  }

  /** Returns those of some places that are nearest to being confirmed. */
  private List<Double> nearest(Set<Double> places, int count) {
    return places.stream()
        .sorted(Comparator.comparingInt(place -> wants(place).size()))
        .limit(count)
        .toList();
  }

  /** Returns the closest value wanted on each side, which serves all data with a kink there. */
  private List<Double> wants(double place) {
    Set<Double> all = wanted.getOrDefault(place, Set.of());
    List<Double> closest = new ArrayList<>();
    all.stream().filter(value -> value < place).max(Double::compare).ifPresent(closest::add);
    all.stream().filter(value -> value >= place).min(Double::compare).ifPresent(closest::add);
    return closest;
  }
}
