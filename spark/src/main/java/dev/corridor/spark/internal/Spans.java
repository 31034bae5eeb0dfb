package dev.corridor.spark.internal;

import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Deals open stretches out to tasks. A task's span may hold several, with what lies between. */
final class Spans {
  private Spans() {}

  /**
   * Returns at most a number of spans, each as its stretches in order, the worst spans first.
   *
   * @param free the stretches that need work, in order
   * @param barred what no span may reach across
   * @param narrowest the width below which a span is not cut further
   * @param urgency how badly a stretch needs work
   */
  static List<List<Interval>> deal(
      List<Interval> free,
      IntervalSet barred,
      int count,
      double narrowest,
      ToDoubleFunction<Interval> urgency) {
    List<Run> runs =
        runs(free, barred).stream()
            .map(stretches -> new Run(stretches, stretches.stream().mapToDouble(urgency).sum()))
            .sorted(Comparator.comparingDouble((Run run) -> run.urgency).reversed())
            .limit(count)
            .toList();
    for (int spare = count - runs.size(); spare > 0; spare--) {
      runs.stream()
          .filter(run -> run.width / (run.parts + 1) > narrowest)
          .max(Comparator.comparingDouble(run -> run.width / run.parts))
          .ifPresent(run -> run.parts++);
    }
    return runs.stream().flatMap(run -> run.cut().stream()).toList();
  }

  static double width(List<Interval> stretches) {
    return stretches.stream().mapToDouble(Interval::width).sum();
  }

  private static List<List<Interval>> runs(List<Interval> free, IntervalSet barred) {
    List<List<Interval>> runs = new ArrayList<>();
    for (int k = 0; k < free.size(); k++) {
      if (k == 0
          || !barred.touching(new Interval(free.get(k - 1).to(), free.get(k).from())).isEmpty()) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(free.get(k));
    }
    return runs;
  }

  /** Neighbouring stretches with nothing barred between them. */
  private static final class Run {
    final List<Interval> stretches;
    final double urgency;
    final double width;
    int parts = 1;

    Run(List<Interval> stretches, double urgency) {
      this.stretches = stretches;
      this.urgency = urgency;
      width = width(stretches);
    }

    /** Returns parts that hold equal shares of the open width. */
    List<List<Interval>> cut() {
      List<List<Interval>> spans = new ArrayList<>();
      List<Interval> span = new ArrayList<>();
      double room = width / parts;
      for (Interval stretch : stretches) {
        Interval rest = stretch;
        while (spans.size() < parts - 1 && rest.from() + room < rest.to()) {
          double cut = rest.from() + Math.max(0, room);
          if (cut > rest.from() || span.isEmpty()) {
            span.add(new Interval(rest.from(), cut));
          }
          spans.add(span);
          span = new ArrayList<>();
          rest = new Interval(cut, rest.to());
          room = width / parts;
        }
        span.add(rest);
        room -= rest.width();
      }
      spans.add(span);
      return spans;
    }
  }
}
