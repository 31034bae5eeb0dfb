package dev.corridor.formats.internal.exports;

import dev.corridor.core.Interval;
import dev.corridor.formats.internal.model.Datum;
import dev.corridor.formats.internal.model.Names;
import dev.corridor.formats.internal.model.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says what varies between exports, how, and what that rests on. */
final class Wording {
  /** How the sentence on coarse exports starts. */
  static final String ROUNDED = "The exports are rounded coarsely: ";

  /**
   * From this share of a number on, its rounding can move f by more than a solver's tolerance does.
   */
  private static final double COARSE = Samples.SINGLE;

  /** With more shapes of one family than this, only the family is named. */
  private static final int MOST_NAMED = 3;

  private static final int MOST_LISTED = 4;
  private static final Pattern PARAMETER = Pattern.compile("\\bx\\b");

  private final Alignment alignment;
  private final List<Mover> movers;
  private final List<Course> courses;
  private final String parameter;

  Wording(Alignment alignment, List<Mover> movers, List<Course> courses, String parameter) {
    this.alignment = alignment;
    this.movers = movers;
    this.courses = courses;
    this.parameter = Names.printable(parameter);
  }

  /** Returns one line for each kind of datum, with a count and the first example. */
  List<String> varying() {
    if (movers.isEmpty()) {
      return alignment.size() == 1
          ? List.of()
          : List.of(
              "warning: "
                  + alignment.exports().get(0).file()
                  + " and "
                  + alignment.exports().get(1).file()
                  + " hold the same model, so nothing moves with lambda");
    }
    return movers.stream()
        .collect(Collectors.groupingBy(Mover::datum, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            kind -> {
              Mover first = kind.get(0);
              return "varies: "
                  + (kind.size() == 1
                      ? ""
                      : Names.count(kind.size(), first.datum().noun) + ", such as ")
                  + first.describe(alignment)
                  + " from "
                  + Numbers.format(first.samples()[0])
                  + " to "
                  + Numbers.format(first.samples()[alignment.size() - 1]);
            })
        .toList();
  }

  /** Returns a sentence for each way in which data moves. */
  List<String> shapes(Grid grid) {
    Map<String, Set<String>> laws =
        courses.stream()
            .collect(
                Collectors.groupingBy(
                    Course::family, Collectors.mapping(Course::law, Collectors.toSet())));
    Map<String, List<Integer>> groups =
        IntStream.range(0, movers.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    k -> {
                      Course course = courses.get(k);
                      return laws.getOrDefault(course.family(), Set.of()).size() > MOST_NAMED
                          ? course.family()
                          : course.law();
                    },
                    LinkedHashMap::new,
                    Collectors.toList()));
    if (groups.isEmpty() && grid.size() > 1) {
      return List.of(
          "Nothing differs between the exports at "
              + list(grid.unused(0))
              + ", and nothing is assumed to move between them.");
    }
    return groups.entrySet().stream()
        .map(group -> sentence(group.getKey(), group.getValue(), grid, groups.size() > 1))
        .toList();
  }

  private String sentence(String law, List<Integer> members, Grid grid, boolean hasOthers) {
    boolean isOne = members.size() == 1;
    Set<String> nouns =
        members.stream().map(k -> noun(movers.get(k).datum())).collect(Collectors.toSet());
    String subject =
        nouns.equals(Set.of(Datum.CONSTANT.noun))
            ? "The objective's constant"
            : Names.count(members.size(), nouns.size() == 1 ? nouns.iterator().next() : "number");
    String how = PARAMETER.matcher(law).replaceAll(Matcher.quoteReplacement(parameter));
    if (law.equals(Pieces.WORDS)) {
      return subject
          + (isOne ? " moves " : " move ")
          + how
          + ", which "
          + grid.size()
          + " exports show.";
    }
    if (grid.size() > 2) {
      List<Double> unused =
          grid.unused(members.stream().mapToInt(k -> courses.get(k).used()).max().orElseThrow());
      return subject
          + (isOne ? " moves " : " move ")
          + how
          + "; confirmed at "
          + list(unused)
          + (law.equals(Interpolant.WORDS)
              ? ", with an estimated error of "
                  + share(Math.max(1e-15, misfit(members)))
                  + " of their size."
              : ".");
    }
    String start = subject + (isOne ? " is" : " are") + " assumed to move " + how;
    if (!law.equals(Course.LINEAR)) {
      return start + ", as the ratio between the two exports shows; no third export confirms it.";
    }
    return start
        + (hasOthers
            ? ". Other numbers curve, so these may well do too, and the band is then wrong"
            : ", which two exports cannot show. If that is not so, the band is wrong")
        + " between the exports; a third export tests it (--values, or --check FILE --check-at VALUE).";
  }

  private static String noun(Datum datum) {
    return switch (datum) {
      case COEFFICIENT -> "coefficient";
      case ROW_LOW, ROW_HIGH, COLUMN_LOW, COLUMN_HIGH -> "limit";
      default -> datum.noun;
    };
  }

  /** Returns a sentence on rounding, if the exports show enough of it to matter. */
  Optional<String> rounding() {
    return IntStream.range(0, movers.size())
        .boxed()
        .max(Comparator.comparingDouble(k -> courses.get(k).misfit()))
        .filter(k -> courses.get(k).misfit() > COARSE)
        .map(
            k ->
                ROUNDED
                    + movers.get(k).describe(alignment)
                    + " is off its fitted curve by an estimated "
                    + share(courses.get(k).misfit())
                    + " of its size at most, and no other number by more. The band is for the fitted numbers, and the optimum of an export may differ by a like share; write more digits if that matters.");
  }

  /**
   * Returns sentences on the kinks, of which some are confirmed from both sides, and on the jumps.
   */
  static List<String> breaks(List<Double> kinks, int confirmed, List<Interval> jumps) {
    List<String> sentences = new ArrayList<>();
    if (!kinks.isEmpty()) {
      List<Double> places =
          kinks.stream()
              .map(kink -> BigDecimal.valueOf(kink).round(new MathContext(6)).doubleValue())
              .toList();
      sentences.add(
          "The data has "
              + (kinks.size() == 1 ? "a kink" : "kinks")
              + " at "
              + list(places)
              + (confirmed == kinks.size()
                  ? "; confirmed by exports close by on both sides."
                  : ". Exports close by on both sides confirm "
                      + confirmed
                      + " of them, some of each kind. The others are assumed to lie where two pieces cross, with no jump nearby."));
    }
    if (!jumps.isEmpty()) {
      sentences.add(
          jumps.stream()
              .map(jump -> "between " + all(List.of(jump.from(), jump.to())))
              .collect(
                  Collectors.joining(", ", "The data jumps ", "; no bound is given in between.")));
    }
    return sentences;
  }

  private double misfit(List<Integer> members) {
    return members.stream().mapToDouble(k -> courses.get(k).misfit()).max().orElse(0);
  }

  private static String share(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(1, RoundingMode.UP))
        .toString()
        .toLowerCase(Locale.ROOT);
  }

  /** Returns words such as "0.6, 0.7 and 0.8". */
  static String all(List<Double> values) {
    List<String> words =
        values.stream()
            .map(value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
            .toList();
    return words.size() == 1
        ? words.get(0)
        : String.join(", ", words.subList(0, words.size() - 1))
            + " and "
            + words.get(words.size() - 1);
  }

  private static String list(List<Double> values) {
    return values.size() <= MOST_LISTED
        ? all(values)
        : values.size()
            + " values from "
            + all(values.subList(0, 1))
            + " to "
            + all(values.subList(values.size() - 1, values.size()));
  }
}
