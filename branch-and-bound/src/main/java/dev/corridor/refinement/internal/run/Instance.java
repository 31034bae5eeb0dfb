package dev.corridor.refinement.internal.run;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Forecast;
import dev.corridor.core.method.Incumbents;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.gate.BoundInference;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.refinement.internal.Tuning;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.Subprogram;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One program within a run, with its solves, loaded solvers, incumbents and dual. Thread-safe. */
public final class Instance implements AutoCloseable {

  private final Run run;
  private final ParametricProgram program;

  /** The user's program in both units, if this is one of the two. */
  private final @Nullable Root root;

  /** Gives the optima from another instance's, if this one does no solves at points. */
  private final @Nullable DoubleFunction<Solution> fromOther;

  private final SolverPool solvers;
  private final Optima optima = new Optima();

  /** Pairs of witnesses at points that are near an optimum, and were not solved for. */
  private final Optima nearOptima = new Optima();

  private final IncumbentPool incumbents;
  private final Map<Double, SolveOptions> askedOf = new ConcurrentHashMap<>();
  private final Map<Limits, DualInstance> duals = new HashMap<>();
  private final Map<Object, Instance> auxiliaries = new ConcurrentHashMap<>();
  private final @Nullable BoundInference inference;
  private final Lineage lineage;
  private final Map<Class<?>, Object> shared = new HashMap<>();

  /**
   * The curved instance that this one stands in for, and its integer assignments, if there is one.
   */
  private @Nullable Original original;

  private record Original(Instance instance, Incumbents incumbents) {}

  record DualInstance(Dual mapping, Instance instance) {}

  /** The run's own program in natural units, and in the user's for the methods that want those. */
  private static final class Root {
    final NaturalProgram natural;
    final Instance inNatural;
    private @Nullable Instance inUsers;

    Root(Run run, NaturalProgram natural) {
      this.natural = natural;
      Lineage lineage = new Lineage(natural.sense().sign(), natural.there().objective(), 1);
      inNatural = new Instance(run, absorbed(natural.program()), lineage, this, null);
    }

    /**
     * A row that is only a fixed column limit becomes that limit, and stays in place empty and
     * free.
     */
    private ParametricProgram absorbed(ParametricProgram program) {
      BoundInference.Absorbed limits = new BoundInference(program).absorbed(natural.range());
      return limits.rows().isEmpty()
          ? program
          : new Subprogram(program).withoutEntriesIn(limits.rows()).withColumns(limits.columns());
    }

    synchronized Instance inUsers() {
      if (inUsers == null) {
        inUsers =
            new Instance(
                new InUserUnits(inNatural.run, inNatural.incumbents, natural),
                absorbed(natural.inUserUnits()),
                new Lineage(natural.sense().sign(), 1, 1),
                this,
                lambda -> natural.back().solution(inNatural.optimum(lambda)));
      }
      return inUsers;
    }

    synchronized void closeOther(Instance closing) {
      if (inUsers != null && !closing.equals(inUsers)) {
        inUsers.close();
      }
    }
  }

  /** Returns the instance of a run's own program, in natural units. */
  public static Instance of(Run run, NaturalProgram natural) {
    return new Root(run, natural).inNatural;
  }

  private Instance(
      Run run,
      ParametricProgram program,
      Lineage lineage,
      @Nullable Root root,
      @Nullable DoubleFunction<Solution> fromOther) {
    this.run = run;
    this.program = program;
    this.lineage = lineage;
    this.root = root;
    this.fromOther = fromOther;
    // Witnesses are checked against the run's own program, which knows nothing of another's rows.
    inference = root != null ? new BoundInference(program) : null;
    solvers = new SolverPool(run.solver(), program);
    incumbents = new IncumbentPool(program);
  }

  public Task task(Interval interval) {
    return task(interval, 1);
  }

  /** Returns a task on which a gap of so many tolerances will do. */
  public Task task(Interval interval, double tolerances) {
    return new InstanceTask(this, interval, tolerances);
  }

  /** Returns a task for which any finite bound will do. */
  public Task roughTask(Interval interval) {
    return task(interval, POSITIVE_INFINITY);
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
    if (original != null) {
      return original.instance().known(side, lambda);
    }
    return root != null ? run.known(side, lambda) : side.outward() * POSITIVE_INFINITY;
  }

  /**
   * Runs work on a task for another program, whose witnesses should use a share of their allowance.
   */
  public <T> T withAuxiliary(
      ParametricProgram other, double leeway, Interval interval, Function<Task, T> work) {
    try (Instance derived = auxiliary(other, leeway)) {
      return work.apply(derived.task(interval));
    }
  }

  /**
   * Returns such another program's instance, which is kept under a key so that its solves are
   * shared and warm.
   */
  public Instance keptAuxiliary(Object key, Supplier<ParametricProgram> other, double leeway) {
    return auxiliaries.computeIfAbsent(key, unused -> auxiliary(other.get(), leeway));
  }

  private Instance auxiliary(ParametricProgram other, double leeway) {
    return new Instance(
        run, other, new Lineage(lineage.sign(), lineage.scale(), leeway), null, null);
  }

  /**
   * Returns an instance for a rough band on this program or a relaxation of it, which the caller
   * closes. Its solves and assignments are poor, and stay apart from this one's.
   */
  public Instance hasty(ParametricProgram other) {
    return new Instance(new Hasty(run), other, lineage, null, null);
  }

  /**
   * Runs work on a task for a linear stand-in, which sees this program's band and integer
   * assignments.
   */
  Outcome withStraightened(Interval interval, Side side, Function<Task, Outcome> work) {
    Straightened standIn = Straightened.of(program, columns(interval), interval, side).orElse(null);
    if (standIn == null) {
      return Outcome.none("the curved data changes too fast for so long an interval");
    }
    try (Instance linear = new Instance(run, standIn.program(), lineage, null, null)) {
      linear.original = new Original(this, standIn.view(visibleIncumbents()));
      return standIn.toSource(work.apply(linear.task(interval)));
    }
  }

  /** Returns this program in the units that a method wants. An auxiliary one has only its own. */
  Instance inUnitsOf(BoundMethod method) {
    return root == null ? this : method.usesNaturalUnits() ? root.inNatural : root.inUsers();
  }

  /** Converts a claim about this program in its other units. */
  Claim fromOtherUnits(Claim claim) {
    Root both = Objects.requireNonNull(root);
    return equals(both.inNatural) ? both.natural.toNatural(claim) : both.natural.toUser(claim);
  }

  /** Returns a method's forecast, in this program's units. */
  public Forecast forecast(BoundMethod method, Interval interval) {
    if (program.isCurved() && !method.takesCurvedData()) {
      return new Forecast(OptionalDouble.empty(), method.cost());
    }
    Instance asked = inUnitsOf(method);
    Forecast forecast = method.forecast(asked.task(interval));
    double factor = lineage.scale() / asked.lineage.scale();
    return new Forecast(
        forecast.gap().stream().map(gap -> factor * gap).findAny(), forecast.cost());
  }

  /** Returns whether a method expects to close the whole range within some work. */
  public boolean closesWithin(BoundMethod method, double work) {
    return (method.takesCurvedData() || !program.isCurved())
        && method.closesWithin(inUnitsOf(method).task(run.range()), work);
  }

  /** Returns the run's integer assignments in this program's units. */
  Incumbents visibleIncumbents() {
    if (original != null) {
      return original.incumbents();
    }
    return root != null && run instanceof InUserUnits view ? view : incumbents;
  }

  <T> T shared(Class<T> type, Supplier<T> first) {
    synchronized (shared) {
      if (!shared.containsKey(type)) {
        shared.put(type, first.get());
      }
      return type.cast(Objects.requireNonNull(shared.get(type)));
    }
  }

  Lineage lineage() {
    return lineage;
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
    return duals.size() < Tuning.KEPT_DUALS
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
            lineage.dual(),
            null,
            lambda -> mapping.optimum(lambda, optimum(lambda))));
  }

  /** Returns the program solved at one λ, warm from the nearest solve. */
  public Solution optimum(double lambda) {
    if (fromOther != null) {
      return fromOther.apply(lambda);
    }
    double key = lambda + 0.0;
    return optima.get(key, kept -> isGoodEnough(key, kept), () -> solveWell(key));
  }

  /**
   * A second solve, from scratch, often mends one that failed, or that lost its way from an
   * ill-conditioned basis and ended "unbounded" or too rough to be a witness.
   */
  private Solution solveWell(double lambda) {
    Solution first = solve(lambda);
    boolean wasWarm =
        !program.hasIntegers()
            && (!around(new Interval(lambda, lambda)).isEmpty() || base().isPresent());
    boolean isDoubtful =
        first.status() == Status.FAILED || (wasWarm && first.status() == Status.UNBOUNDED);
    if (!isDoubtful && (report(lambda, first) || !wasWarm || !first.isOptimal())) {
      return first;
    }
    Solution second = run.solver().solve(program.at(lambda), run.options());
    Solution better = second.isOptimal() || first.status() == Status.FAILED ? second : first;
    boolean unused = report(lambda, better);
    return better;
  }

  private Optional<Solution> base() {
    return root == null ? Optional.empty() : run.base();
  }

  private boolean report(double lambda, Solution solution) {
    return root == null || run.solved(lambda, solution);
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
          optima.startFor(lambda).or(() -> base().map(optimum -> Map.entry(0.0, optimum)));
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
      visibleIncumbents()
          .best(lambda)
          .map(Incumbents.Incumbent::x)
          .or(() -> base().flatMap(Solution::primal))
          .ifPresent(solver::setStart);
      Solution found = solver.solve(options);
      found.primal().ifPresent(x -> visibleIncumbents().offer(lambda, x));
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

  /**
   * Takes a point for infeasible from now on, without a solve. The band learns nothing from that.
   */
  public void assumeInfeasible(double lambda) {
    Solution unused = optima.get(lambda + 0.0, kept -> true, () -> Solution.of(Status.INFEASIBLE));
  }

  /** Keeps a method's two witnesses at a point, to price violations where there is no solve. */
  public void keepNearOptimum(double lambda, Vector x, Vector y) {
    LinearProgram data = program.at(lambda);
    Solution pair =
        Solution.of(Status.OPTIMAL)
            .withPrimal(x, data.objective(x))
            .withDuals(y)
            .withReducedCosts(data.cost().plus(-1, data.matrix().transposeTimes(y)));
    Solution unused = nearOptima.get(lambda + 0.0, kept -> false, () -> pair);
  }

  /** Returns the solves and the near optima that are nearest to an interval, by λ. */
  public Map<Double, Solution> pricesAround(Interval interval) {
    Map<Double, Solution> nearest = nearOptima.around(interval);
    nearest.putAll(optima.around(interval));
    return nearest;
  }

  /** Returns how many solves and near optima are kept. */
  public int kept() {
    return Math.max(optima.size(), nearOptima.size());
  }

  /** Forgets the solves at all other points. */
  public void retain(Set<Double> lambdas) {
    optima.retain(lambdas);
    nearOptima.retain(lambdas);
    auxiliaries.values().forEach(other -> other.retain(lambdas));
  }

  @Override
  public synchronized void close() {
    solvers.close();
    auxiliaries.values().forEach(Instance::close);
    duals.values().forEach(dual -> dual.instance().close());
    if (root != null) {
      root.closeOther(this);
    }
  }
}
