package dev.corridor.refinement.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.internal.BoundInference;
import dev.corridor.core.internal.Evidence;
import dev.corridor.core.internal.check.Rejection;
import dev.corridor.core.internal.check.WitnessCheck;
import dev.corridor.core.internal.run.Instance;
import dev.corridor.core.internal.run.Meter;
import dev.corridor.core.internal.run.Run;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Outcome;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.CheckedSolver;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * The state of one run that its threads share, and the gate through which claims enter the band.
 */
final class Context implements Run {
  /** The share of the tolerance that a mixed-integer solve may leave as its own gap. */
  private static final double SOLVER_GAP = 0.4;

  /** The search nodes for a solve that comes before any tolerance is known. */
  private static final long SCOUTING_NODES = 2000;

  /**
   * The share of the remaining time that one mixed-integer solve may take, so that others get a
   * turn.
   */
  private static final double TIME_SHARE = 0.25;

  private static final int LARGE = 40_000;

  /** The share of the range across which a large program is still solved warm. */
  private static final double WARM_SHARE = 0.1;

  final Goal goal;
  final Interval range;
  final Notes notes = new Notes();
  final Ledger ledger;
  final Meter meter;
  final Instance instance;
  final Cancellation halt = new Cancellation();

  private final long start = System.nanoTime();
  private final Sense sense;
  private final Solver solver;
  private final WitnessCheck check;
  private final Observer observer;
  private final AtomicLong hardestSolve = new AtomicLong();

  Context(ParametricProgram program, Interval range, Goal goal, Solver backEnd, Observer observer) {
    this.goal = goal;
    this.range = range;
    this.observer = observer;
    sense = program.sense();
    ledger = new Ledger(program, range, goal, notes);
    meter = new Meter(backEnd);
    solver = new CheckedSolver(meter);
    check = new WitnessCheck(program.minimizing());
    instance = new Instance(this, new BoundInference(program.minimizing()).absorbed(range));
  }

  double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Whether cold solves go to an interior-point method, and every solve counts. */
  boolean isLarge() {
    return instance.program().rows() + instance.program().columns() >= LARGE;
  }

  @Override
  public double warmReach() {
    return isLarge() ? WARM_SHARE * range.width() : POSITIVE_INFINITY;
  }

  @Override
  public boolean refines() {
    return goal.refines();
  }

  boolean hasIntegers() {
    return instance.program().hasIntegers();
  }

  /** Whether no further solve can succeed. */
  boolean isOver() {
    return halt.isRequested() || elapsed() >= goal.seconds();
  }

  /** Returns the work of the hardest solve at a point, which is about that of a cold one. */
  double coldWork() {
    return Meter.work(instance.program().base(), hardestSolve.get());
  }

  @Override
  public Sense sense() {
    return sense;
  }

  @Override
  public Solver solver() {
    return solver;
  }

  @Override
  public SolveOptions options() {
    double left = goal.seconds() - elapsed();
    SolveOptions options = SolveOptions.unlimited().withCancellation(halt).withSeconds(left);
    if (!hasIntegers()) {
      return options;
    }
    options =
        options.withSeconds(
            Math.min(left, Math.max(TIME_SHARE * left, TIME_SHARE * TIME_SHARE * goal.seconds())));
    if (!goal.refines()) {
      return options;
    }
    return ledger.knowsTolerance()
        ? options.withAbsoluteGap(SOLVER_GAP * tolerance())
        : options.withNodes(SCOUTING_NODES);
  }

  @Override
  public double tolerance() {
    return ledger.tolerance();
  }

  @Override
  public double resolution() {
    return Math.max(
        goal.resolution() * range.width(),
        8 * Math.ulp(Math.max(Math.abs(range.from()), Math.abs(range.to()))));
  }

  @Override
  public double known(Side side, double lambda) {
    return ledger.known(side, lambda);
  }

  @Override
  public void solved(double lambda, Solution solution) {
    hardestSolve.accumulateAndGet(solution.work(), Math::max);
    ledger.solved(lambda, solution);
  }

  /** Runs a method and enters what passes the check; returns whether anything did. */
  boolean attempt(String name, String subject, Interval interval, Supplier<Outcome> method) {
    Outcome outcome;
    try {
      outcome = method.get();
    } catch (RuntimeException | LinkageError e) {
      outcome = Outcome.none("it failed with " + e);
    }
    List<String> reasons = new ArrayList<>(outcome.reasons());
    boolean passed = false;
    for (Claim claim : outcome.claims()) {
      try {
        if (range.contains(claim.interval())) {
          enter(new Evidence(check.check(claim, instance.around(claim.interval())), name));
          passed = true;
        } else {
          reasons.add("its claim reaches beyond the range");
        }
      } catch (Rejection rejection) {
        reasons.add(String.valueOf(rejection.getMessage()));
      }
    }
    if (!isOver()) {
      reasons.forEach(reason -> notes.add(name + " gave no " + subject + ": " + reason, interval));
    }
    return passed;
  }

  /**
   * Entering and announcing are one step, so that no result holds a piece whose witness is unheard
   * of.
   */
  private void enter(Evidence evidence) {
    synchronized (ledger) {
      if (ledger.add(evidence)) {
        observer.accepted(evidence);
      }
    }
    if (hasIntegers() && evidence.claim().kind() == Claim.Kind.UPPER) {
      instance.incumbents().record(evidence);
    }
  }
}
