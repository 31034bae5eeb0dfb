package dev.corridor.properties;

import com.google.inject.multibindings.MapBinder;
import dev.corridor.analysis.Corridor;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.backend.ForwardingSession;
import dev.corridor.solver.backend.ForwardingSolver;
import java.util.function.BiFunction;

/** The methods and back ends on the class path. */
final class Registered {
  private Registered() {}

  static BoundMethod method(String name) {
    return Corridor.create().methods().get(name);
  }

  static Solver highs() {
    return Corridor.create().solvers().get("highs");
  }

  /** Returns HiGHS with each solve passed through a function, which is given the real session. */
  static Solver highsSolving(BiFunction<IncrementalSolver, SolveOptions, Solution> solve) {
    return new ForwardingSolver(highs()) {
      @Override
      public IncrementalSolver open(LinearProgram program) {
        IncrementalSolver real = target().open(program);
        return new ForwardingSession(real) {
          @Override
          public Solution solve(SolveOptions options) {
            return solve.apply(real, options);
          }
        };
      }
    };
  }

  /** Returns a Corridor that has one more method. */
  static Corridor with(String name, BoundMethod method) {
    return with(BoundMethod.class, name, method);
  }

  /** Returns a Corridor that has one more back end. */
  static Corridor with(String name, Solver solver) {
    return with(Solver.class, name, solver);
  }

  private static <T> Corridor with(Class<T> kind, String name, T extra) {
    return Corridor.create(
        binder ->
            MapBinder.newMapBinder(binder, String.class, kind).addBinding(name).toInstance(extra));
  }
}
