package dev.corridor.refinement.internal.task;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Forecast;
import dev.corridor.core.method.Incumbents;
import dev.corridor.core.method.Task;
import dev.corridor.gate.BoundInference;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.toolkit.ComputeOnce;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One program within a run, with all that its tasks share. Thread-safe. */
public final class Instance implements AutoCloseable {
  final Run run;
  final BandView band;
  private final ParametricProgram program;
  final Derivation derivation;
  final Incumbents incumbents;
  private final PointSolver points;
  private final DoubleFunction<Solution> optima;
  private final GoodSolutions goodSolutions;
  final DualCache duals = new DualCache(this);
  private final ComputeOnce<String, Instance> auxiliaries = new ComputeOnce<>();
  private final ComputeOnce<String, Object> shared = new ComputeOnce<>();

  /** Only the run's own program has these, since witnesses are checked against no other's rows. */
  final @Nullable UnitViews views;

  private final @Nullable BoundInference inference;

  /** Takes the optima from another instance's if a function gives them, and solves otherwise. */
  Instance(
      Run run,
      BandView band,
      ParametricProgram program,
      Derivation derivation,
      Incumbents incumbents,
      @Nullable DoubleFunction<Solution> optima,
      @Nullable UnitViews views) {
    this.run = run;
    this.band = band;
    this.program = program;
    this.derivation = derivation;
    this.incumbents = incumbents;
    this.views = views;
    points = new PointSolver(run, band, program, incumbents);
    this.optima = optima != null ? optima : points::optimum;
    inference = views != null ? new BoundInference(program) : null;
    goodSolutions = new GoodSolutions(this, views != null && optima == null);
  }

  public Task task(Interval interval) {
    return task(interval, Effort.USUAL);
  }

  public Task task(Interval interval, Effort effort) {
    return new InstanceTask(this, interval, effort);
  }

  public ParametricProgram program() {
    return program;
  }

  public PointSolver points() {
    return points;
  }

  Solution optimum(double lambda) {
    return optima.apply(lambda);
  }

  public GoodSolutions goodSolutions() {
    return goodSolutions;
  }

  /** Returns the instance of the linear relaxation, whose solves are shared and warm. */
  public Instance relaxed() {
    return keptAuxiliary("relaxed", program::relaxed, 1);
  }

  Solution relaxedOptimum(double lambda) {
    return (program.hasIntegers() ? relaxed() : this).optimum(lambda);
  }

  Limits columns(Interval interval) {
    return inference == null ? program.base().columns() : inference.signs(interval);
  }

  <T> T shared(Class<T> type, Supplier<T> first) {
    return type.cast(shared.get(type.getName(), first::get));
  }

  /** Returns this program in the units that a method wants. An auxiliary one has only its own. */
  private Instance inUnitsOf(BoundMethod method) {
    return views == null ? this : views.forMethod(method);
  }

  /** Notes what the assignment of an upper claim that has passed the gate achieves. */
  public void recordAssignment(Claim upper) {
    Objects.requireNonNull(views).pool.record(upper);
  }

  /**
   * Returns the instance of another program, which the caller closes. Its witnesses should use a
   * share of their allowance.
   */
  public Instance auxiliary(ParametricProgram other, double leeway) {
    return apart(run, other, new Derivation(derivation.sign(), derivation.scale(), leeway));
  }

  /**
   * The same, kept under a name until this one is closed, so that its solves are shared and warm.
   */
  public Instance keptAuxiliary(String name, Supplier<ParametricProgram> other, double leeway) {
    return auxiliaries.get(name, () -> auxiliary(other.get(), leeway));
  }

  /**
   * Returns an instance for a rough band on this program or a relaxation of it, which the caller
   * closes. Its solves and assignments are poor, and stay apart from this one's.
   */
  public Instance rough(ParametricProgram other) {
    return apart(run.rough(), other, derivation);
  }

  private static Instance apart(Run run, ParametricProgram program, Derivation derivation) {
    return new Instance(
        run, BandView.EMPTY, program, derivation, new IncumbentPool(program), null, null);
  }

  /** Returns a method's forecast, in this program's units. */
  public Forecast forecast(BoundMethod method, Interval interval) {
    if (program.isCurved() && !method.takesCurvedData()) {
      return new Forecast(OptionalDouble.empty(), method.cost());
    }
    Instance asked = inUnitsOf(method);
    Forecast forecast = method.forecast(asked.task(interval));
    double factor = derivation.scale() / asked.derivation.scale();
    return new Forecast(
        forecast.gap().stream().map(gap -> factor * gap).findAny(), forecast.cost());
  }

  /** Returns whether a method expects to close the whole range within some work. */
  public boolean closesWithin(BoundMethod method, double work) {
    return (method.takesCurvedData() || !program.isCurved())
        && method.closesWithin(inUnitsOf(method).task(run.range()), work);
  }

  /** Forgets the solves at all other points. */
  public void retain(Set<Double> lambdas) {
    points.retain(lambdas);
    auxiliaries.kept().values().forEach(other -> other.retain(lambdas));
  }

  @Override
  public void close() {
    points.close();
    auxiliaries.kept().values().forEach(Instance::close);
    duals.close();
    if (views != null) {
      views.closeOther(this);
    }
  }
}
