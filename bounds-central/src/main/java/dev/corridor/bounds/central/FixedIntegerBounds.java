package dev.corridor.bounds.central;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.toolkit.Cuts;
import dev.corridor.toolkit.FixedIntegers;
import java.util.stream.Stream;

/**
 * Upper bounds for a mixed-integer program, from the linear programs that its best assignments
 * leave.
 */
final class FixedIntegerBounds {
  /** How often a stretch is halved, for a chord that is loose or cannot be repaired. */
  private static final int DEEPEST = 4;

  /**
   * A chord is tight enough at this share of the tolerance. About half of that is on the upper
   * side.
   */
  private static final double TIGHT = 0.6;

  private FixedIntegerBounds() {}

  /** Uses the assignments that are best at the interval's ends. */
  static Outcome bound(Task task) {
    Interval interval = task.interval();
    if (task.incumbents().best(interval.middle()).isEmpty()) {
      task.optimum(interval.middle());
    }
    return Stream.of(interval.from(), interval.to())
        .flatMap(end -> task.incumbents().best(end).stream())
        .distinct()
        .map(member -> extend(task, new FixedIntegers(task.program(), member.x())))
        .reduce(Outcome::and)
        .filter(outcome -> !outcome.claims().isEmpty())
        .orElse(Outcome.none("no known integer assignment leaves an interior point here"));
  }

  private static Outcome extend(Task task, FixedIntegers fixed) {
    // What is feasible on a sliver may be so only by rounding.
    Interval reach =
        fixed
            .reach(task.interval())
            .filter(part -> part.equals(task.interval()) || part.width() > task.resolution())
            .orElse(null);
    if (reach == null) {
      return Outcome.of();
    }
    return task.derive(
            fixed.rest(),
            rest ->
                new Preprocessing(rest.program(), reach)
                    .interior()
                    .map(interior -> cover(interior, rest.on(reach), 0))
                    .orElse(Outcome.of()))
        .map(fixed::toWhole);
  }

  private static Outcome cover(InteriorBounds interior, Task task, int depth) {
    Interval stretch = task.interval();
    long ends =
        Stream.of(stretch.from(), stretch.to()).filter(end -> interior.hasPoint(task, end)).count();
    boolean isLast = depth == DEEPEST || stretch.width() <= task.resolution();
    if (ends == 2 && (isLast || interior.gap(stretch).orElse(0) <= TIGHT * task.tolerance())) {
      Outcome outcome = interior.bound(Side.UPPER, task);
      if (isLast || !outcome.claims().isEmpty()) {
        return outcome;
      }
    }
    return ends == 0 || isLast
        ? Outcome.of()
        : Cuts.split(stretch, 2).stream()
            .map(half -> cover(interior, task.on(half), depth + 1))
            .reduce(Outcome.of(), Outcome::and);
  }
}
