package dev.corridor.refinement.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.band.Band;
import dev.corridor.core.band.IntervalSet;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Outcome;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Gate;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import dev.corridor.refinement.internal.run.Instance;
import dev.corridor.refinement.internal.run.Meter;
import dev.corridor.refinement.internal.run.Run;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The state of one run that its threads share, in natural units. */
final class Context implements Run {

  final Goal goal;
  final Interval range;
  final Notes notes = new Notes();
  final Ledger ledger;
  final Gate gate;
  final Meter meter = new Meter();
  final Instance instance;
  final Survey survey;
  final Cancellation halt = new Cancellation();

  private final long start = System.nanoTime();

  private final NaturalProgram natural;
  private final Solver solver;
  private final RoughPlaces rough = new RoughPlaces();

  private final AtomicLong hardestSolve = new AtomicLong();

  Context(Setup setup, Optional<Consumer<Evidence>> listener) {
    goal = setup.goal();
    range = setup.range();
    natural = new NaturalProgram(setup.program(), range);
    ledger = new Ledger(natural, goal, listener);
    gate = ledger.gate();
    solver = setup.backEnds().checked(meter::around, notes::warn);
    instance = Instance.of(this, natural);
    survey = new Survey(this, setup);
  }

  double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Whether the back end takes the program for large, so that every solve counts. */
  boolean isLarge() {
    return solver.isLarge(instance.program().base());
  }

  @Override
  public double warmReach() {
    return isLarge() ? Tuning.WARM_SHARE * range.width() : POSITIVE_INFINITY;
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
            Math.min(
                left,
                Math.max(
                    Tuning.TIME_SHARE * left,
                    Tuning.TIME_SHARE * Tuning.TIME_SHARE * goal.seconds())));
    if (!goal.refines()) {
      return options;
    }
    return ledger.knowsTolerance()
        ? options.withAbsoluteGap(Tuning.SOLVER_GAP * tolerance())
        : options.withNodes(Tuning.SCOUTING_NODES);
  }

  @Override
  public double tolerance() {
    return ledger.tolerance();
  }

  @Override
  public Interval range() {
    return range;
  }

  @Override
  public boolean knowsTolerance() {
    return ledger.knowsTolerance();
  }

  @Override
  public double resolution() {
    return Math.max(
        goal.resolution() * range.width(),
        8 * Math.ulp(Math.max(Math.abs(range.from()), Math.abs(range.to()))));
  }

  @Override
  public double known(Side side, double lambda) {
    return gate.at(side, lambda);
  }

  @Override
  public boolean solved(double lambda, Solution solution) {
    hardestSolve.accumulateAndGet(solution.work(), Math::max);
    if (lambda == 0 && goal.base() == Family.Base.WANTED && solution.primal().isPresent()) {
      goal.member().orElseThrow().family().keepBase(natural.back().solution(solution));
    }
    return ledger.offer(new Submission.Solved(lambda, solution)).isTaken();
  }

  @Override
  public Optional<Solution> base() {
    return goal.member()
        .filter(member -> member.base() != Family.Base.OTHER)
        .flatMap(member -> member.family().base())
        .map(natural.there()::solution);
  }

  @Override
  public <T> T sharedByRuns(Class<T> type, Supplier<T> first) {
    return goal.member().map(member -> member.family().shared(type, first)).orElseGet(first);
  }

  /**
   * Returns the parts of an interval on which a side has no bound, and f is not proved infinite.
   */
  List<Interval> missing(Side side, Interval interval) {
    return new IntervalSet(
            gate.cells(interval).stream()
                .filter(cell -> cell.infinite() == 0 && cell.piece(side) == null)
                .map(Band.Cell::interval)
                .toList())
        .toList();
  }

  /** Whether a side has no bound on part of an interval, or only one from a {@link RoughBand}. */
  boolean lacksBound(Side side, Interval interval) {
    return !missing(side, interval).isEmpty() || rough.isAloneOn(side, interval);
  }

  /** Offers a claim for a rough band, which the refinement is not to be content with. */
  void offerRough(Claim claim, String method, Side side) {
    List<Interval> bare = missing(side, claim.interval());
    if (ledger
        .offer(new Submission.Claimed(claim, method, instance.pricesAround(claim.interval())))
        .isTaken()) {
      bare.forEach(part -> rough.add(side, part));
    }
  }

  /** Runs a method, whose failure must not end the run. */
  static Outcome guarded(Supplier<Outcome> method) {
    try {
      return method.get();
    } catch (RuntimeException | LinkageError e) {
      return Outcome.none("it failed with " + e);
    }
  }

  /** Runs a method and offers its claims to the gate; returns whether any passed. */
  boolean attempt(String name, String subject, Interval interval, Supplier<Outcome> method) {
    return attempt(name, subject, interval, method, objection -> {});
  }

  /** The same, and passes on what the gate had against the claims. */
  boolean attempt(
      String name,
      String subject,
      Interval interval,
      Supplier<Outcome> method,
      Consumer<Verdict> objections) {
    Outcome outcome = guarded(method);
    List<String> reasons = new ArrayList<>(outcome.reasons());
    boolean passed = false;
    for (Claim claim : outcome.claims()) {

      Verdict verdict =
          ledger.offer(
              new Submission.Claimed(claim, name, instance.pricesAround(claim.interval())));
      if (verdict.isTaken() || verdict.objection().isEmpty()) {
        passed = true;
        rough.replace(claim);
        if (hasIntegers() && claim.kind() == Claim.Kind.UPPER) {
          instance.incumbents().record(claim);
        }
      } else {
        reasons.add(verdict.objection().get());
        objections.accept(verdict);
      }
    }

    if (!isOver()) {
      reasons.forEach(reason -> notes.add(name + " gave no " + subject + ": " + reason, interval));
    }
    return passed;
  }
}
