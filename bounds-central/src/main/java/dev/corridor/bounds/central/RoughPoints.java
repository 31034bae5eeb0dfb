package dev.corridor.bounds.central;

import dev.corridor.core.method.Task;
import dev.corridor.toolkit.ComputeOnce;
import dev.corridor.toolkit.Cuts;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * One program's <i>rough</i> points, which are feasible and far from every wall. A cold start
 * passes through one, and they can be joined over long intervals. Thread-safe.
 */
final class RoughPoints {
  /** The gap of a rough point, as a share of the objective's terms. */
  private static final double GAP = 0.3;

  private final StandardForm form;
  private final Workspaces workspaces;
  private final NavigableMap<Double, InteriorPoint> found = new ConcurrentSkipListMap<>();
  private final ComputeOnce<Double, Attempt> coldStarts = new ComputeOnce<>();
  private final ComputeOnce<Double, Attempt> warmStarts = new ComputeOnce<>();
  private final double middle;

  RoughPoints(StandardForm form, Workspaces workspaces) {
    middle = Cuts.split(form.range, 2).get(0).to();
    this.form = form;
    this.workspaces = workspaces;
  }

  /** Returns the point on the chord between the neighbours of a λ, which is nearly feasible. */
  Optional<InteriorPoint> chord(double lambda) {
    return InteriorPoint.onChord(form, found, lambda);
  }

  /** Returns a point, which is cheap between two others. */
  Attempt at(Task task, double lambda) {
    InteriorPoint kept = found.get(lambda);
    if (kept != null) {
      return Attempt.found(kept);
    }
    if (form.isInside(lambda)) {
      form.awaitEnds(coldStarts);
      // Near an end, the chord across the whole range has too little room for its residuals.
      if (lambda != middle && found.keySet().equals(Set.of(form.range.from(), form.range.to()))) {
        Attempt unused = at(task, middle);
      }
    }
    return chord(lambda)
        .map(start -> warmStarts.get(lambda, () -> keep(lambda, warm(task, lambda, start))))
        .orElseGet(() -> cold(task, lambda));
  }

  private Attempt warm(Task task, double lambda, InteriorPoint start) {
    double gap = start.gap();
    return workspaces.lend(
        task,
        solver ->
            solver.reach(
                form.new Data(lambda),
                start,
                unused -> gap,
                PredictorCorrector.MOST_WARM_STEPS,
                Workspaces.isOver(task)));
  }

  /** Returns a point that owes nothing to any other. */
  Attempt cold(Task task, double lambda) {
    return coldStarts.get(
        lambda, () -> keep(lambda, workspaces.lend(task, solver -> cold(task, lambda, solver))));
  }

  private Attempt cold(Task task, double lambda, PredictorCorrector solver) {
    StandardForm.Data data = form.new Data(lambda);
    InteriorPoint start = StartingPoint.of(form, data, solver.newton, solver.residuals);
    return solver.reach(
        data,
        start,
        size -> GAP * size,
        PredictorCorrector.MOST_COLD_STEPS,
        Workspaces.isOver(task));
  }

  private Attempt keep(double lambda, Attempt attempt) {
    attempt.point().ifPresent(rough -> found.put(lambda, rough));
    return attempt;
  }
}
