package dev.corridor.refinement.internal.task;

import static java.lang.Double.NEGATIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.method.Incumbents;
import dev.corridor.solver.Basis;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** Solves one program at points, each once and from the best start at hand. Thread-safe. */
public final class PointSolver implements AutoCloseable {
  /** The share of the range across which a warm start still beats a cold one on a large program. */
  private static final double WARM_SHARE = 0.1;

  private final Run run;
  private final BandView band;
  private final ParametricProgram program;
  private final Incumbents incumbents;
  private final SolverPool solvers;
  private final PointSolutions optima = new PointSolutions();

  /** Pairs of witnesses at points that are near an optimum, and were not solved for. */
  private final PointSolutions nearOptima = new PointSolutions();

  private final Map<Double, SolveOptions> askedOf = new ConcurrentHashMap<>();
  private final AtomicLong mostIterations = new AtomicLong();

  PointSolver(Run run, BandView band, ParametricProgram program, Incumbents incumbents) {
    this.run = run;
    this.band = band;
    this.program = program;
    this.incumbents = incumbents;
    solvers = new SolverPool(run.solver(), program);
  }

  /** Whether the back end takes the program for large, so that every solve counts. */
  public boolean isLarge() {
    return run.solver().isLarge(program.base());
  }

  /** Returns the iterations of the hardest solve so far, which are about those of a cold one. */
  public long coldIterations() {
    return mostIterations.get();
  }

  public double coldWork() {
    return Meter.work(program.base(), coldIterations());
  }

  public Solution optimum(double lambda) {
    double key = lambda + 0.0;
    return optima.get(key, kept -> isGoodEnough(key, kept), () -> solveWell(key));
  }

  /** Whether a thread is at a mixed-integer solve there. */
  public boolean isSolving(double lambda) {
    return program.hasIntegers() && optima.isRunning(lambda + 0.0);
  }

  /** A mixed-integer solve is repeated once the run asks for much more than it gave. */
  private boolean isGoodEnough(double lambda, Solution kept) {
    SolveOptions then = askedOf.get(lambda);
    if (then == null || !(kept.isOptimal() || kept.status() == Status.LIMIT)) {
      return true;
    }
    SolveOptions now = run.options().get();
    double gap = kept.objective() - kept.bound().orElse(NEGATIVE_INFINITY);
    return gap <= 2 * now.absoluteGap()
        || (now.nodes() <= then.nodes() && 2 * now.absoluteGap() >= then.absoluteGap());
  }

  /**
   * A second solve, from scratch, often mends one that failed, or that lost its way from an
   * ill-conditioned basis and ended "unbounded" or too rough to be a witness.
   */
  private Solution solveWell(double lambda) {
    Optional<Map.Entry<Double, Solution>> start =
        program.hasIntegers()
            ? Optional.empty()
            : optima.startFor(lambda).or(() -> band.base().map(base -> Map.entry(0.0, base)));
    Solution first = program.hasIntegers() ? search(lambda) : solveFrom(start, lambda);
    boolean isDoubtful =
        first.status() == Status.FAILED
            || (start.isPresent() && first.status() == Status.UNBOUNDED);
    if (!isDoubtful && (report(lambda, first) || start.isEmpty() || !first.isOptimal())) {
      return first;
    }
    Solution second = run.solver().solve(program.at(lambda), run.options().get());
    Solution better = second.isOptimal() || first.status() == Status.FAILED ? second : first;
    boolean unused = report(lambda, better);
    return better;
  }

  private boolean report(double lambda, Solution solution) {
    mostIterations.accumulateAndGet(solution.work(), Math::max);
    return band.solved(lambda, solution);
  }

  private Solution solveFrom(Optional<Map.Entry<Double, Solution>> start, double lambda) {
    if (start.isPresent()
        && Math.abs(start.get().getKey() - lambda) > WARM_SHARE * run.range().width()
        && isLarge()) {
      return run.solver().solve(program.at(lambda), run.options().get());
    }
    return withSolverAt(
        lambda,
        start.flatMap(entry -> entry.getValue().basis()),
        solver -> solver.solve(run.options().get()));
  }

  private Solution search(double lambda) {
    SolveOptions options = run.options().get();
    askedOf.put(lambda, options);
    try (IncrementalSolver solver = run.solver().open(program.at(lambda))) {
      incumbents
          .best(lambda)
          .map(Incumbents.Incumbent::x)
          .or(() -> band.base().flatMap(Solution::primal))
          .ifPresent(solver::setStart);
      Solution found = solver.solve(options);
      found.primal().ifPresent(x -> incumbents.offer(lambda, x));
      if (found.status() == Status.LIMIT && found.bound().isPresent()) {
        band.fellShort(lambda, found.objective() - found.bound().getAsDouble());
      }
      return found;
    }
  }

  /** Lends a solver that holds the program at one λ, and a basis if there is one. */
  <T> T withSolverAt(double lambda, Optional<Basis> basis, Function<IncrementalSolver, T> work) {
    return solvers.lend(lambda, basis, work);
  }

  /** Takes a point for infeasible from now on, without a solve. The band learns nothing by it. */
  public void assumeInfeasible(double lambda) {
    Solution unused = optima.get(lambda, kept -> true, () -> Solution.of(Status.INFEASIBLE));
  }

  /** Whether a kept solve within an interval ended with a status. */
  public boolean hasFound(Status status, Interval within) {
    return optima.has(status, within);
  }

  /** Keeps a method's two witnesses at a point, to price violations where there is no solve. */
  public void keepNearOptimum(double lambda, Vector x, Vector y) {
    LinearProgram data = program.at(lambda);
    Solution pair =
        Solution.of(Status.OPTIMAL)
            .withPrimal(x, data.objective(x))
            .withDuals(y)
            .withReducedCosts(data.cost().plus(-1, data.matrix().transposeTimes(y)));
    Solution unused = nearOptima.get(lambda, kept -> false, () -> pair);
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
  void retain(Set<Double> lambdas) {
    optima.retain(lambdas);
    nearOptima.retain(lambdas);
  }

  @Override
  public void close() {
    solvers.close();
  }
}
