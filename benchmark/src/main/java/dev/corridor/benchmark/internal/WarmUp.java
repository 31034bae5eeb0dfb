package dev.corridor.benchmark.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.Cancellation;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Runs the plan on a toy before a back end is first timed, so that no instance pays for loading and
 * compiling code.
 */
final class WarmUp {
  private static final int SIZE = 30;

  private final Corridor corridor;
  private final Plan plan;
  private final Cancellation cancellation;
  private final Set<List<Object>> warm = new HashSet<>();

  WarmUp(Corridor corridor, Plan plan, Cancellation cancellation) {
    this.corridor = corridor;
    this.plan = plan;
    this.cancellation = cancellation;
  }

  /** Programs with integers take other paths, and have a toy of their own. */
  synchronized void ensure(String solver, boolean integers) {
    double seconds = plan.conduct().warmUp();
    if (seconds == 0 || !warm.add(List.of(solver, integers))) {
      return;
    }
    Subject toy = toy(integers);
    List<Row> questions = new Questions(corridor, plan, toy.program()).from(Row.EMPTY);
    Plan.Conduct brief = new Plan.Conduct(seconds / 4, 1, 0, 1, false, OptionalDouble.empty());
    try (Deadline deadline = Deadline.after(seconds, cancellation)) {
      while (!deadline.isOver()) {
        Bench bench = new Bench(corridor, toy, solver, brief, deadline.options().cancellation());
        questions.stream().takeWhile(question -> !deadline.isOver()).forEach(bench::measure);
      }
    } catch (RuntimeException | Error e) {
      // The runs that count meet the same fault, and record it.
    }
  }

  /** A covering problem on a ring, in which two coefficients of each row move. */
  private static Subject toy(boolean integers) {
    int size = integers ? SIZE / 5 : SIZE;
    ProgramBuilder toy = ParametricProgram.builder();
    for (int j = 0; j < size; j++) {
      toy.cost(toy.column("", 0, 20), 2 + Math.sin(j));
    }
    for (int i = 0; i < size; i++) {
      double demand = 6 + Math.cos(3.0 * i);
      toy.row("", demand, i % 5 == 0 ? demand : POSITIVE_INFINITY);
      toy.add(i, i, 2, Math.sin(2.0 * i + 1))
          .add(i, (i + 1) % size, 1, Math.cos(5.0 * i) / 2)
          .add(i, (i + 3) % size, 0.5);
      if (integers && i % 2 == 1) {
        toy.integer(i);
      }
    }
    IndexEntry entry =
        new IndexEntry(
            Path.of(""), "", "", Recipe.RANGE, OptionalDouble.empty(), OptionalDouble.of(1));
    return new Subject(entry, toy.build(), new References(List.of()));
  }
}
