package dev.corridor.bounds.central;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.method.Task;
import dev.corridor.factorisation.Elimination;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Central} keeps for one program on one range. It is made when it is first needed.
 * Thread-safe.
 */
final class Preprocessing {
  private final ParametricProgram program;
  private final Interval range;
  private final OrderingCache orderings;
  private volatile @Nullable InteriorBounds interior;
  private double flops = Double.NaN;

  Preprocessing(ParametricProgram program, Interval range) {
    this(program, range, new OrderingCache());
  }

  private Preprocessing(ParametricProgram program, Interval range, OrderingCache orderings) {
    this.orderings = orderings;
    this.program = program;
    this.range = range;
  }

  static Preprocessing of(Task task) {
    return task.shared(
        Preprocessing.class,
        () ->
            new Preprocessing(
                task.program(),
                task.range(),
                task.sharedByRuns(OrderingCache.class, OrderingCache::new)));
  }

  Optional<InteriorBounds> begun() {
    return Optional.ofNullable(interior);
  }

  /** Returns the operations of one factorisation, which are infinite if no factor would fit. */
  synchronized double flops() {
    if (Double.isNaN(flops)) {
      Reduction reduction = Reduction.of(program, range);
      StandardForm form = new StandardForm(reduction, range);
      Elimination elimination = orderings.of(form.pattern, form.freeColumns()).orElse(null);
      interior = elimination == null ? null : new InteriorBounds(reduction, form, elimination);
      flops = elimination == null ? POSITIVE_INFINITY : elimination.flops();
    }
    return flops;
  }

  Optional<InteriorBounds> interior() {
    return Double.isFinite(flops()) ? begun() : Optional.empty();
  }
}
