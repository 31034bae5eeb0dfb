package dev.corridor.refinement.internal.search;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.refinement.Methods;
import dev.corridor.refinement.Settings;
import dev.corridor.refinement.Setup;
import dev.corridor.refinement.Start;
import dev.corridor.refinement.internal.selection.Persistence;
import dev.corridor.refinement.internal.selection.Sampler;
import dev.corridor.refinement.internal.task.Meter;
import dev.corridor.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** The parts of a refinement on one thread, for tests that drive them one step at a time. */
final class Rig implements AutoCloseable {
  static final double INF = Double.POSITIVE_INFINITY;
  static final Corridor CORRIDOR = Corridor.create();
  static final BoundMethod CHORD = CORRIDOR.methods().get("chord");

  final Setup setup;
  final Search parts;

  /** Aims for an absolute gap, choosing among some methods or running them all. */
  Rig(ParametricProgram program, Interval range, double gap, Methods methods) {
    this(program, range, gap, methods, CORRIDOR.solvers().get("highs"));
  }

  Rig(ParametricProgram program, Interval range, double gap, Methods methods, Solver solver) {
    Settings settings =
        new Settings(0.01, OptionalDouble.of(gap), OptionalDouble.empty(), 1e-6, 0, INF, 1);
    setup =
        new Setup(
            program,
            range,
            settings,
            Map.of("only", solver),
            methods,
            methods,
            new Methods(methods.byName(), true));
    parts = Wiring.search(setup, Optional.empty(), Start.EMPTY, Optional.empty());
  }

  Sampler sampler() {
    return parts.processor().bounding().sampler();
  }

  Meter meter() {
    return parts.run().meter();
  }

  static Methods auto() {
    return new Methods(CORRIDOR.methods(), true);
  }

  static Methods auto(Map<String, BoundMethod> methods) {
    return new Methods(new TreeMap<>(methods), true);
  }

  /** Minimises x ≥ 0 with λx ≥ 1: f is 1/λ above 0, and infeasible from there down. */
  static ParametricProgram hyperbola() {
    ProgramBuilder model = ParametricProgram.builder();
    int x = model.column("x", 0, INF);
    return model.cost(x, 1).add(model.row("need", 1, INF), x, 0, 1).build();
  }

  List<Interval> process(Interval interval) {
    return parts.processor().process(new Node(interval, INF), Persistence.USUAL).stream()
        .map(Node::interval)
        .toList();
  }

  Result result() {
    return parts.band().result(List.of()).build();
  }

  @Override
  public void close() {
    parts.instance().close();
  }

  /** A method that notes its tasks, and passes them on to chord or gives no bound. */
  static class Spy implements BoundMethod {
    final List<Interval> asked = new ArrayList<>();
    private final int order;
    private final boolean works;

    Spy(int order, boolean works) {
      this.order = order;
      this.works = works;
    }

    @Override
    public String summary() {
      return "takes notes";
    }

    @Override
    public Support support(Side side, boolean integers) {
      return Support.DIRECT;
    }

    @Override
    public int order() {
      return order;
    }

    @Override
    public Outcome bound(Side side, Task task) {
      asked.add(task.interval());
      return works ? task.apply(CHORD, side) : Outcome.none("it never works");
    }
  }
}
