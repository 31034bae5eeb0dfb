package dev.corridor.refinement.internal.task;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Incumbents;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A task on one interval of an instance. */
record InstanceTask(Instance instance, Interval interval, Effort effort) implements Task {
  @Override
  public ParametricProgram program() {
    return instance.program();
  }

  @Override
  public Limits columns() {
    return instance.columns(interval);
  }

  @Override
  public double sign() {
    return instance.derivation.sign();
  }

  @Override
  public double scale() {
    return instance.derivation.scale();
  }

  @Override
  public double leeway() {
    return instance.derivation.leeway();
  }

  @Override
  public <T> T shared(Class<T> type, Supplier<T> first) {
    return instance.shared(type, first);
  }

  @Override
  public <T> T sharedByRuns(Class<T> type, Supplier<T> first) {
    return instance.run.peers().shared(type, first);
  }

  @Override
  public double tolerance() {
    double tolerances = effort.tolerances();
    return Double.isInfinite(tolerances)
        ? tolerances
        : tolerances * instance.run.tolerance().getAsDouble();
  }

  @Override
  public Interval range() {
    return instance.run.range();
  }

  @Override
  public boolean knowsTolerance() {
    return instance.run.knowsTolerance().getAsBoolean();
  }

  @Override
  public double resolution() {
    return instance.run.resolution();
  }

  @Override
  public boolean isFinal() {
    return instance.run.isFinal();
  }

  @Override
  public Solver solver() {
    return instance.run.solver();
  }

  @Override
  public SolveOptions options() {
    return instance.run.options().get().withIterations(effort.iterations());
  }

  @Override
  public void countWork(double work) {
    instance.run.meter().add(work);
  }

  @Override
  public Solution optimum(double lambda) {
    return instance.optimum(lambda);
  }

  @Override
  public Solution relaxedOptimum(double lambda) {
    return instance.relaxedOptimum(lambda);
  }

  @Override
  public Solution goodSolution(double lambda) {
    return instance.goodSolutions().at(lambda);
  }

  @Override
  public void useIncumbents() {
    effort.upperSide().accept(interval);
  }

  @Override
  public double budget() {
    return effort.budget().getAsDouble();
  }

  @Override
  public Solution solve(LinearProgram program) {
    return solver().solve(program, options());
  }

  @Override
  public double known(Side side, double lambda) {
    return instance.band.known(side, lambda);
  }

  @Override
  public Optional<BoundMethod> pointMethod() {
    return effort.pointMethod();
  }

  @Override
  public Task withTolerances(double tolerances) {
    return instance.task(interval, effort.withTolerances(tolerances));
  }

  @Override
  public Task on(Interval other) {
    return instance.task(other, effort);
  }

  @Override
  public Outcome apply(BoundMethod method, Side side) {
    UnitViews views = instance.views;
    if (views != null && !views.forMethod(method).equals(instance)) {
      Task inOther = views.forMethod(method).task(interval, effort);
      return inOther.apply(method, side).map(claim -> views.convert(claim, instance));
    }
    if (program().isCurved() && !method.takesCurvedData()) {
      return throughLinearisation(method, side);
    }
    return switch (method.support(side, program().hasIntegers())) {
      case NONE -> Outcome.none("it does not apply to this kind of program");
      case DIRECT -> method.bound(side, this);
      case DUAL ->
          program().hasIntegers()
              ? Outcome.none("a program with integers has no dual")
              : instance.duals.lend(
                  interval,
                  (mapping, dual) ->
                      toPrimal(mapping, method.bound(side.opposite(), sameOn(dual))));
    };
  }

  private Task sameOn(Instance other) {
    return other.task(interval, Effort.of(1, effort.iterations()));
  }

  /** The stand-in sees this program's band and integer assignments. */
  private Outcome throughLinearisation(BoundMethod method, Side side) {
    Linearisation standIn = Linearisation.of(program(), columns(), interval, side).orElse(null);
    if (standIn == null) {
      return Outcome.none("the curved data changes too fast for so long an interval");
    }
    try (Instance linear =
        new Instance(
            instance.run,
            this::known,
            standIn.program(),
            instance.derivation,
            standIn.view(incumbents()),
            null,
            null)) {
      return standIn.toSource(sameOn(linear).apply(method, side));
    }
  }

  /** That the dual is infeasible or unbounded is no bound on the primal. */
  private static Outcome toPrimal(Dual mapping, Outcome ofDual) {
    return new Outcome(
        ofDual.claims().stream()
            .filter(claim -> claim.kind().isBound())
            .map(mapping::toPrimal)
            .toList(),
        ofDual.reasons().stream().map(reason -> "on the dual, " + reason).toList());
  }

  @Override
  public <T> T derive(ParametricProgram program, Function<Task, T> work) {
    try (Instance derived = instance.auxiliary(program, leeway())) {
      return work.apply(sameOn(derived));
    }
  }

  @Override
  public <T> T withSolverAt(double lambda, Function<IncrementalSolver, T> work) {
    return instance.points().withSolverAt(lambda, optimum(lambda).basis(), work);
  }

  @Override
  public Incumbents incumbents() {
    return instance.incumbents;
  }
}
