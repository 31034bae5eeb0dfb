package dev.corridor.report;

import dev.corridor.core.Interval;
import dev.corridor.core.Result;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Stretches of one result's parameter, in words. */
final class Places {
  private static final int MOST_STRETCHES = 4;

  /** The share of the range up to which the place of an extreme is given as one number. */
  private static final double SINGLE = 1e-7;

  private record Phrase(String relation, String place) {}

  private final Result result;
  private final String name;

  Places(Result result) {
    this.result = result;
    name = result.parameter();
  }

  /** Returns where an extreme can lie. */
  String oneOf(List<Interval> stretches) {
    return places(stretches, this::roughly, "or");
  }

  /** An extreme's place is often a single λ but for rounding, and then reads better as one. */
  private Phrase roughly(Interval place) {
    double range = result.range().width();
    if (place.width() == 0 || place.width() > SINGLE * range) {
      return phrase(place, Figures::stretch);
    }
    return new Phrase(" ≈ ", Figures.plain(place.contains(0) ? 0 : place.middle(), range / 1000));
  }

  private static Phrase phrase(Interval stretch, Function<Interval, String> text) {
    return new Phrase(stretch.width() == 0 ? " = " : " in ", text.apply(stretch));
  }

  /** Returns stretches on which something is proved, as "λ up to 2" if one is at an end. */
  String proved(List<Interval> stretches) {
    Interval only = stretches.get(0);
    boolean atStart = only.from() == result.range().from();
    boolean atEnd = only.to() == result.range().to();
    if (stretches.size() > 1 || only.width() == 0 || !(atStart || atEnd)) {
      return all(stretches, Figures::inside);
    }
    if (atStart && atEnd) {
      return "every " + name;
    }
    return atStart
        ? name + " up to " + Figures.end(only.to(), only.width(), RoundingMode.FLOOR)
        : name + " from " + Figures.end(only.from(), only.width(), RoundingMode.CEILING) + " on";
  }

  String all(List<Interval> stretches, Function<Interval, String> text) {
    return places(stretches, stretch -> phrase(stretch, text), "and");
  }

  /** Returns words such as "λ in [0, 1], [2, 3] and λ = 4", keeping the widest of a long list. */
  private String places(List<Interval> stretches, Function<Interval, Phrase> words, String joiner) {
    List<String> items = new ArrayList<>();
    String relation = "";
    for (Interval stretch : Findings.largest(stretches, MOST_STRETCHES, Interval::width)) {
      Phrase phrase = words.apply(stretch);
      items.add(
          (phrase.relation().equals(relation) ? "" : name + phrase.relation()) + phrase.place());
      relation = phrase.relation();
    }
    if (stretches.size() > MOST_STRETCHES) {
      items.add(Figures.count(stretches.size() - MOST_STRETCHES, "more stretch", "more stretches"));
    }
    String last = items.remove(items.size() - 1);
    return items.isEmpty() ? last : String.join(", ", items) + " " + joiner + " " + last;
  }
}
