package dev.corridor.refinement.internal;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.atomic.DoubleAdder;

/** The parts of a refinement on one thread, for tests that drive them one step at a time. */
final class Rig implements AutoCloseable {
  static final double INF = Double.POSITIVE_INFINITY;
  static final Corridor CORRIDOR = Corridor.create();
  static final BoundMethod CHORD = CORRIDOR.methods().get("chord");

  final Setup setup;
  final Context context;
  final DoubleAdder allWork = new DoubleAdder();
  final Strategy strategy;

  /** Aims for an absolute gap, choosing among some methods or running them all. */
  Rig(ParametricProgram program, Interval range, double gap, Methods methods) {
    Goal goal = new Goal(0.01, OptionalDouble.of(gap), OptionalDouble.empty(), 1e-6, 0, INF, 1);
    BackEnds highs = new BackEnds(CORRIDOR.solvers().get("highs"), Optional.empty());
    setup =
        new Setup(
            program,
            range,
            goal,
            highs,
            Map.of(Side.LOWER, methods, Side.UPPER, methods),
            new Methods(methods.byName(), true));
    context = new Context(setup, Optional.empty());
    strategy = Strategy.of(context, new Frontier(context.ledger, range, true, 1), setup, allWork);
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
    return strategy.process(new Leaf(interval, INF)).stream().map(Leaf::interval).toList();
  }

  Result result() {
    return context.ledger.result().build();
  }

  @Override
  public void close() {
    context.instance.close();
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
