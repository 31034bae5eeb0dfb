package dev.corridor.properties;

import dev.corridor.analysis.Analysis;
import dev.corridor.analysis.Corridor;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.fixtures.Case;
import dev.corridor.solver.Sense;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Whole analyses of small cases, by one method on whichever sides it serves. */
final class Bands {
  static final String AUTO = "auto";

  private final Corridor corridor;
  private final Map<String, BoundMethod> methods;

  Bands(Corridor corridor) {
    this.corridor = corridor;
    methods = corridor.methods();
  }

  /** Returns the names of all registered methods, and "auto". */
  List<String> methods() {
    return Stream.concat(methods.keySet().stream(), Stream.of(AUTO)).distinct().sorted().toList();
  }

  List<String> solvers() {
    return corridor.solvers().keySet().stream().sorted().toList();
  }

  /** Returns the user's sides that a method serves on a case. */
  List<Side> sides(Case subject, String method) {
    ParametricProgram program = subject.program();
    return Stream.of(Side.values())
        .filter(
            side ->
                method.equals(AUTO)
                    || methods
                            .get(method)
                            .support(
                                program.sense() == Sense.MIN ? side : side.opposite(),
                                program.hasIntegers())
                        != BoundMethod.Support.NONE)
        .toList();
  }

  /** Returns the band on equal intervals. */
  Result onIntervals(Case subject, String method, String solver, int intervals) {
    return analysis(subject, method, solver).intervals(intervals).run();
  }

  /** Returns the band refined towards a gap of 1%, down to a resolution. */
  Result refined(Case subject, String method, String solver, double resolution) {
    return analysis(subject, method, solver).gap(0.01).resolution(resolution).run();
  }

  private Analysis analysis(Case subject, String method, String solver) {
    List<Side> sides = sides(subject, method);
    return corridor
        .analysis(subject.program(), subject.range())
        .solver(solver)
        .lower(sides.contains(Side.LOWER) ? method : "none")
        .upper(sides.contains(Side.UPPER) ? method : "none")
        .threads(1);
  }
}
