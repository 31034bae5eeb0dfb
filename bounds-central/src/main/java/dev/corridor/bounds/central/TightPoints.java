package dev.corridor.bounds.central;

import dev.corridor.core.Interval;
import dev.corridor.core.method.Task;
import dev.corridor.toolkit.ComputeOnce;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/**
 * One program's interior points across a run, each found once however many threads ask for it.
 * Thread-safe.
 *
 * <p>A {@linkplain RoughPoints rough point}, mixed into the chord between two neighbours, lifts the
 * slacks that would otherwise cut the next point's first steps short.
 */
final class TightPoints {
  /** The gap of a point, in tolerances. The rest is for the chord between two of them. */
  private static final double GAP = 0.2;

  /** A point is tightened once its gap is above this many tolerances. */
  private static final double TOO_WIDE = 0.45;

  /**
   * The gap of a point that comes before the tolerance is known, as a share of the objective's
   * terms.
   */
  private static final double FIRST_GAP = 1e-3;

  /** No gap is sought below this share, where the equations lose their digits. */
  private static final double LEAST_GAP = 1e-8;

  /**
   * The gap that the rough point brings to a warm start, as a share of what the chord itself adds.
   */
  private static final double LIFT = 0.5;

  /** So many points are kept even if they seem done with, since the tolerance may yet shrink. */
  private static final int KEPT = 12;

  private final StandardForm form;
  private final Workspaces workspaces;
  private final ComputeOnce<Double, Found> points = new ComputeOnce<>();
  private final Set<Double> halfReleased = new HashSet<>();
  private final RoughPoints rough;

  /** An attempt, and the tolerance that it was made for, or NaN. */
  private record Found(Attempt attempt, double tolerance) {
    boolean isTooWideFor(double wanted) {
      return !(wanted > tolerance / 2)
          && attempt.point().filter(point -> point.gap() > TOO_WIDE * wanted).isPresent();
    }
  }

  TightPoints(StandardForm form, Workspaces workspaces, RoughPoints rough) {
    this.rough = rough;
    this.form = form;
    this.workspaces = workspaces;
  }

  /** Returns a point that is there already. */
  Optional<InteriorPoint> known(double lambda) {
    return Optional.ofNullable(points.kept().get(lambda)).flatMap(found -> found.attempt().point());
  }

  /** Returns the point at one λ, finding or tightening it if need be. */
  Attempt at(Task task, double lambda) {
    double tolerance = toleranceOf(task);
    return points
        .get(
            lambda,
            kept -> !kept.isTooWideFor(tolerance),
            () -> new Found(find(task, lambda), toleranceOf(task)))
        .attempt();
  }

  private static double toleranceOf(Task task) {
    return task.knowsTolerance() ? task.tolerance() : Double.NaN;
  }

  private Attempt find(Task task, double lambda) {
    InteriorPoint loose = known(lambda).orElse(null);
    if (loose != null) {
      return tighten(task, lambda, copy(loose), PredictorCorrector.MOST_WARM_STEPS)
          .or(() -> Attempt.found(loose));
    }
    Supplier<Attempt> cold =
        () ->
            rough
                .cold(task, lambda)
                .then(
                    point ->
                        tighten(task, lambda, copy(point), PredictorCorrector.MOST_COLD_STEPS));
    return warmStart(lambda)
        .map(point -> tighten(task, lambda, point, PredictorCorrector.MOST_WARM_STEPS).or(cold))
        .orElseGet(cold);
  }

  private Attempt tighten(Task task, double lambda, InteriorPoint point, int mostSteps) {
    DoubleUnaryOperator aim =
        size ->
            Math.max(
                LEAST_GAP * size,
                task.knowsTolerance() ? GAP * task.tolerance() : FIRST_GAP * size);
    return workspaces.lend(
        task,
        solver ->
            solver.reach(form.new Data(lambda), point, aim, mostSteps, Workspaces.isOver(task)));
  }

  private InteriorPoint copy(InteriorPoint point) {
    return InteriorPoint.between(form, point, point, 0);
  }

  private Optional<InteriorPoint> warmStart(double lambda) {
    if (form.isInside(lambda)) {
      form.awaitEnds(points);
    }
    NavigableMap<Double, InteriorPoint> near = neighbours(lambda);
    InteriorPoint chord = InteriorPoint.onChord(form, near, lambda).orElse(null);
    InteriorPoint lifting = chord == null ? null : rough.chord(lambda).orElse(null);
    if (chord == null || lifting == null) {
      return Optional.ofNullable(chord);
    }
    double added =
        chord.gap()
            - near.values().stream().mapToDouble(InteriorPoint::gap).average().orElseThrow();
    return Optional.of(
        InteriorPoint.between(
            form, chord, lifting, Math.max(0, Math.min(1, LIFT * added / lifting.gap()))));
  }

  private NavigableMap<Double, InteriorPoint> neighbours(double lambda) {
    NavigableMap<Double, InteriorPoint> near = new TreeMap<>();
    for (Map<Double, Found> side :
        List.of(
            points.kept().headMap(lambda, false).descendingMap(),
            points.kept().tailMap(lambda, false))) {
      side.entrySet().stream()
          .filter(other -> other.getValue().attempt().point().isPresent())
          .findFirst()
          .ifPresent(
              other -> near.put(other.getKey(), other.getValue().attempt().point().orElseThrow()));
    }
    return near;
  }

  /**
   * Takes note that an interval is done with. If there are many points, one with that on both sides
   * is dropped.
   */
  synchronized void release(Interval interval) {
    for (double end : List.of(interval.from(), interval.to())) {
      if (!halfReleased.add(end) && points.kept().size() > KEPT && form.isInside(end)) {
        halfReleased.remove(end);
        points.kept().remove(end);
      }
    }
  }
}
