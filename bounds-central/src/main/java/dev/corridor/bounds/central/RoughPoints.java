package dev.corridor.bounds.central;

import dev.corridor.core.method.Task;
import dev.corridor.toolkit.Cuts;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;

/**
 * One program's <i>rough</i> points, which are feasible and far from every wall. A cold start
 * passes through one, and they can be joined over long intervals. Thread-safe.
 */
final class RoughPoints {
  /** The gap of a rough point, as a share of the objective's terms. */
  private static final double GAP = 0.3;

  private final Form form;
  private final Walks walks;
  private final NavigableMap<Double, Point> found = new ConcurrentSkipListMap<>();
  private final Map<Double, CompletableFuture<Optional<Point>>> coldStarts =
      new ConcurrentHashMap<>();

  private final Map<Double, CompletableFuture<Optional<Point>>> warmStarts =
      new ConcurrentHashMap<>();
  private final double middle;

  RoughPoints(Form form, Walks walks) {
    middle = Cuts.split(form.range, 2).get(0).to();
    this.form = form;
    this.walks = walks;
  }

  /** Returns the point on the chord between the neighbours of a λ, which is nearly feasible. */
  Optional<Point> chord(double lambda) {
    return Point.onChord(form, found, lambda);
  }

  /** Returns a point, which is cheap between two others. */
  Optional<Point> at(Task task, double lambda) {
    Point kept = found.get(lambda);
    if (kept != null) {
      return Optional.of(kept);
    }
    if (form.range.from() < lambda && lambda < form.range.to()) {
      // The range's ends are worth waiting for, since without both this would be a cold start.
      for (double end : List.of(form.range.from(), form.range.to())) {
        Optional.ofNullable(coldStarts.get(end)).ifPresent(CompletableFuture::join);
      }
      // Near an end, the chord across the whole range has too little room for its residuals.
      if (lambda != middle && found.keySet().equals(Set.of(form.range.from(), form.range.to()))) {
        Optional<Point> unused = at(task, middle);
      }
    }
    return chord(lambda)
        .map(start -> once(warmStarts, lambda, () -> warm(task, lambda, start)))
        .orElseGet(() -> cold(task, lambda));
  }

  private Optional<Point> warm(Task task, double lambda, Point start) {
    double gap = start.gap();
    return walks.lend(
        walk ->
            Optional.of(start)
                .filter(
                    point ->
                        walk.reach(
                            form.new Stage(lambda),
                            point,
                            unused -> gap,
                            Walk.MOST_WARM_STEPS,
                            Walks.isOver(task))));
  }

  /** Returns a point that owes nothing to any other. */
  Optional<Point> cold(Task task, double lambda) {
    return once(
        coldStarts,
        lambda,
        () ->
            walks.lend(
                walk -> {
                  Form.Stage stage = form.new Stage(lambda);
                  return Optional.of(walk.coldStart(stage))
                      .filter(
                          point ->
                              walk.reach(
                                  stage,
                                  point,
                                  size -> GAP * size,
                                  Walk.MOST_COLD_STEPS,
                                  Walks.isOver(task)));
                }));
  }

  /** Seeks a point once, however many threads ask, and keeps it. */
  private Optional<Point> once(
      Map<Double, CompletableFuture<Optional<Point>>> begun,
      double lambda,
      Supplier<Optional<Point>> search) {
    CompletableFuture<Optional<Point>> mine = new CompletableFuture<>();
    CompletableFuture<Optional<Point>> earlier = begun.putIfAbsent(lambda, mine);
    if (earlier != null) {
      return earlier.join();
    }
    try {
      Optional<Point> point = search.get();
      point.ifPresent(rough -> found.put(lambda, rough));
      mine.complete(point);
      return point;
    } finally {
      mine.complete(Optional.empty());
    }
  }
}
