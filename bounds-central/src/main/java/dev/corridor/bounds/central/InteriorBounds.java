package dev.corridor.bounds.central;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.factorisation.Elimination;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.Cuts;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Turns one program's interior points, and the repaired chords between them, into claims.
 * Thread-safe.
 */
final class InteriorBounds {
  /**
   * No repair is tried whose gap would be this many times its ends': they have too little room for
   * it.
   */
  private static final double MOST_BULGE = 15;

  /** How often an interval is halved for a rough band. */
  private static final int ROUGH_DEPTH = 5;

  private final Reduction reduction;
  private final StandardForm form;
  private final Workspaces workspaces;
  private final TightPoints points;
  private final RoughPoints rough;

  /** A repaired chord serves both sides, which a thread asks for one after the other. */
  private final Map<Thread, Built> halfUsed = new ConcurrentHashMap<>();

  private record Built(Interval interval, List<ChordRepair.Curves> curves) {}

  InteriorBounds(Reduction reduction, StandardForm form, Elimination elimination) {
    this.reduction = reduction;
    this.form = form;
    workspaces = new Workspaces(form, elimination);
    rough = new RoughPoints(form, workspaces);
    points = new TightPoints(form, workspaces, rough);
  }

  /** Returns the gap to expect between two points that are there already. */
  OptionalDouble gap(Interval interval) {
    Optional<InteriorPoint> start = points.known(interval.from());
    Optional<InteriorPoint> end = points.known(interval.to());
    return start.isEmpty() || end.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(start.get().gapHalfwayTo(end.get()));
  }

  /** Returns whether there is a point at one λ, after a search if need be. */
  boolean hasPoint(Task task, double lambda) {
    return points.at(task, lambda).point().isPresent();
  }

  /** Returns the objective of the point at one λ, or NaN if there is none. */
  double value(Task task, double lambda) {
    ParametricProgram rest = reduction.rest();
    return points
        .at(task, lambda)
        .point()
        .map(
            point ->
                rest.costAt(lambda).dot(Vector.of(Arrays.copyOf(point.v, form.columns)))
                    + rest.constantAt(lambda))
        .orElse(Double.NaN);
  }

  /** Returns one side's witness on a task's interval. */
  Outcome bound(Side side, Task task) {
    Interval interval = task.interval();
    Built built = halfUsed.remove(Thread.currentThread());
    List<ChordRepair.Curves> curves =
        built != null && built.interval.equals(interval) ? built.curves : null;
    if (curves == null && Double.isInfinite(task.tolerance())) {
      curves = roughChords(task, ROUGH_DEPTH);
      halfUsed.put(Thread.currentThread(), new Built(interval, curves));
    } else if (curves == null) {
      Attempt first = points.at(task, interval.from());
      Attempt last = first.then(unused -> points.at(task, interval.to()));
      if (last.point().isEmpty()) {
        return Outcome.none(last.reason());
      }
      InteriorPoint start = first.point().orElseThrow();
      InteriorPoint end = last.point().get();
      curves = interval.width() == 0 ? constant(interval, start) : chords(task, start, end);
    }
    double covered = curves.stream().mapToDouble(both -> both.interval().width()).sum();
    return new Outcome(
        curves.stream().map(both -> claim(side, both)).toList(),
        curves.isEmpty() || covered < interval.width() * (1 - Math.scalb(0.5, -ROUGH_DEPTH))
            ? List.of(
                interval.width() == 0
                    ? "no interior point was found whose entries are small enough for the check"
                    : "the chord between the interior points could not be repaired")
            : List.of());
  }

  private Claim claim(Side side, ChordRepair.Curves both) {
    return side == Side.UPPER
        ? Claim.upper(both.interval(), reduction.primal(both.x()))
        : Claim.lower(both.interval(), reduction.dual(both.y(), both.interval()));
  }

  private List<ChordRepair.Curves> constant(Interval place, InteriorPoint point) {
    if (!form.isModest(point.v, point.y)) {
      return List.of();
    }
    return List.of(
        new ChordRepair.Curves(
            place,
            Curve.constant(Vector.of(Arrays.copyOf(point.v, form.columns))),
            Curve.constant(Vector.of(Arrays.copyOfRange(point.y, form.columns, form.size)))));
  }

  private List<ChordRepair.Curves> chords(Task task, InteriorPoint start, InteriorPoint end) {
    boolean closes = start.gapHalfwayTo(end) <= task.tolerance();
    List<ChordRepair.Curves> curves =
        build(task, start, end)
            .map(List::of)
            .orElseGet(() -> closes ? List.of() : roughChords(task, ROUGH_DEPTH));
    halfUsed.put(Thread.currentThread(), new Built(task.interval(), curves));
    if (closes && !curves.isEmpty()) {
      points.release(task.interval());
    }
    return curves;
  }

  /**
   * On an interval that is too wide to close, rough points give a rough band where tight ones give
   * none.
   */
  private List<ChordRepair.Curves> roughChords(Task task, int depth) {
    InteriorPoint start = rough.at(task, task.interval().from()).point().orElse(null);
    InteriorPoint end =
        start == null ? null : rough.at(task, task.interval().to()).point().orElse(null);
    if (start == null || end == null) {
      return List.of();
    }
    if (task.interval().width() == 0) {
      return constant(task.interval(), start);
    }
    return build(task, start, end)
        .map(List::of)
        .orElseGet(
            () ->
                depth == 0
                    ? List.of()
                    : Cuts.split(task.interval(), 2).stream()
                        .flatMap(half -> roughChords(task.on(half), depth - 1).stream())
                        .toList());
  }

  private Optional<ChordRepair.Curves> build(Task task, InteriorPoint start, InteriorPoint end) {
    if (start.gapHalfwayTo(end)
        > Math.max(task.tolerance(), MOST_BULGE * Math.max(start.gap(), end.gap()))) {
      return Optional.empty();
    }
    return workspaces.lend(
        task,
        solver ->
            new ChordRepair(form, solver, task.interval(), start, end)
                .build(Workspaces.isOver(task)));
  }
}
