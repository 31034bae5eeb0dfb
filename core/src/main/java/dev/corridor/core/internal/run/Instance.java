package dev.corridor.core.internal.run;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.internal.BoundInference;
import dev.corridor.core.internal.Dual;
import dev.corridor.core.method.Task;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Status;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One program within a run, with its solves, loaded solvers, incumbents and dual. Thread-safe. */
public final class Instance implements AutoCloseable {
  /** A failed solve starts the back end afresh, and often passes then. */
  private static final int ATTEMPTS = 2;

  /** How many duals are kept. Intervals on which the columns have other signs need another. */
  private static final int KEPT_DUALS = 8;

  private final Run run;
  private final ParametricProgram program;
  private final boolean isRoot;
  private final @Nullable DoubleFunction<Solution> fromPrimal;
  private final SolverPool solvers;
  private final Optima optima = new Optima();
  private final IncumbentPool incumbents;
  private final Map<Double, SolveOptions> askedOf = new ConcurrentHashMap<>();
  private final Map<Limits, DualInstance> duals = new HashMap<>();
  private final @Nullable BoundInference inference;
  private final double sign;

  record DualInstance(Dual mapping, Instance instance) {}

  /** Creates the instance of a run's own program. */
  public Instance(Run run, ParametricProgram program) {
    this(run, program, true, run.sense().sign(), null);
  }

  private Instance(
      Run run,
      ParametricProgram program,
      boolean isRoot,
      double sign,
      @Nullable DoubleFunction<Solution> fromPrimal) {
    this.run = run;
    this.program = program;
    this.isRoot = isRoot;
    this.sign = sign;
    this.fromPrimal = fromPrimal;
    // Witnesses are checked against the run's own program, which knows nothing of another's rows.
    inference = isRoot ? new BoundInference(program) : null;
    solvers = new SolverPool(run.solver(), program);
    incumbents = new IncumbentPool(program);
  }

  public Task task(Interval interval) {
    return new InstanceTask(this, interval);
  }

  public ParametricProgram program() {
    return program;
  }

  public IncumbentPool incumbents() {
    return incumbents;
  }

  Run run() {
    return run;
  }

  double known(Side side, double lambda) {
    return isRoot ? run.known(side, lambda) : side.outward() * POSITIVE_INFINITY;
  }

  Instance derive(ParametricProgram other) {
    return new Instance(run, other, false, sign, null);
  }

  double sign() {
    return sign;
  }

  Limits columns(Interval interval) {
    return inference == null ? program.base().columns() : inference.signs(interval);
  }

  /** Lends the dual for an interval, in which each sign implied there gives an inequality. */
  <T> T withDual(Interval interval, Function<DualInstance, T> work) {
    Limits columns = columns(interval);
    DualInstance kept = keptDual(columns);
    if (kept != null) {
      return work.apply(kept);
    }
    DualInstance passing = dual(columns);
    try {
      return work.apply(passing);
    } finally {
      passing.instance().close();
    }
  }

  private synchronized @Nullable DualInstance keptDual(Limits columns) {
    return duals.size() < KEPT_DUALS
        ? duals.computeIfAbsent(columns, this::dual)
        : duals.get(columns);
  }

  private DualInstance dual(Limits columns) {
    Dual mapping = new Dual(program.withColumns(columns));
    return new DualInstance(
        mapping,
        new Instance(
            run,
            mapping.program(),
            false,
            -sign,
            lambda -> mapping.optimum(lambda, optimum(lambda))));
  }

  /** Returns the program solved at one λ, warm from the nearest solve. */
  public Solution optimum(double lambda) {
    if (fromPrimal != null) {
      return fromPrimal.apply(lambda);
    }
    double key = lambda + 0.0;
    return optima.get(
        key,
        kept -> isGoodEnough(key, kept),
        () -> {
          Solution solution = solve(key);
          for (int attempt = 1;
              attempt < ATTEMPTS && solution.status() == Status.FAILED;
              attempt++) {
            solution = run.solver().solve(program.at(key), run.options());
          }
          if (isRoot) {
            run.solved(key, solution);
          }
          return solution;
        });
  }

  /** A mixed-integer solve is repeated once the run asks for much more than it gave. */
  private boolean isGoodEnough(double lambda, Solution kept) {
    SolveOptions then = askedOf.get(lambda);
    if (then == null || !(kept.isOptimal() || kept.status() == Status.LIMIT)) {
      return true;
    }
    SolveOptions now = run.options();
    double gap = kept.objective() - kept.bound().orElse(NEGATIVE_INFINITY);
    return gap <= 2 * now.absoluteGap()
        || (now.nodes() <= then.nodes() && 2 * now.absoluteGap() >= then.absoluteGap());
  }

  private Solution solve(double lambda) {
    if (!program.hasIntegers()) {
      Optional<Map.Entry<Double, Solution>> nearest =
          around(new Interval(lambda, lambda)).entrySet().stream()
              .min(Comparator.comparingDouble(entry -> Math.abs(entry.getKey() - lambda)));
      if (nearest.isPresent() && Math.abs(nearest.get().getKey() - lambda) > run.warmReach()) {
        return run.solver().solve(program.at(lambda), run.options());
      }
      return solvers.lend(
          lambda,
          nearest.flatMap(entry -> entry.getValue().basis()),
          solver -> solver.solve(run.options()));
    }
    LinearProgram fixed = program.at(lambda);
    SolveOptions options = run.options();
    askedOf.put(lambda, options);
    try (IncrementalSolver solver = run.solver().open(fixed)) {
      incumbents.best(lambda).ifPresent(start -> solver.setStart(start.x()));
      Solution found = solver.solve(options);
      found.primal().ifPresent(x -> incumbents.offer(lambda, x));
      return Polish.polish(run.solver(), fixed, found, run.options());
    }
  }

  <T> T withSolverAt(double lambda, Function<IncrementalSolver, T> work) {
    return solvers.lend(lambda, optimum(lambda).basis(), work);
  }

  /** Returns the optimal solves nearest to an interval on either side, by λ. */
  public Map<Double, Solution> around(Interval interval) {
    return optima.around(interval);
  }

  /** Returns how many solves are kept. */
  public int kept() {
    return optima.size();
  }

  /** Forgets the solves at all other points. */
  public void retain(Set<Double> lambdas) {
    optima.retain(lambdas);
  }

  @Override
  public synchronized void close() {
    solvers.close();
    duals.values().forEach(dual -> dual.instance().close());
  }
}
