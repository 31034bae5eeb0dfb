package dev.corridor.refinement.internal.goal;

import dev.corridor.core.Activity;
import dev.corridor.core.Breaks;
import dev.corridor.core.Budget;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Point;
import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Gate;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import dev.corridor.refinement.BandTracker;
import dev.corridor.refinement.Peers;
import dev.corridor.refinement.Settings;
import dev.corridor.solver.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A run's band together with its {@link Goal} and its {@link GapTolerance}. */
public final class TrackedBand implements BandTracker {
  /**
   * A linear program's gaps rank up to this many tolerances. So the bulk of the range has its band
   * before the hunt for a pole, jump or edge, where one solve can take longer than all the others.
   */
  private static final double GAP_CAP = 2;

  /** The same with integers, where gaps stay large and their order matters. */
  private static final double INTEGER_GAP_CAP = 100;

  /** Open stretches are cut at this share of the tolerance; at the whole, slivers would stay. */
  private static final double OVERLAP = 0.99;

  private final NaturalProgram natural;
  private final Breaks breaks;
  private final Gate gate;
  private final Goal goal;
  private final GapTolerance tolerance;
  private final double resolutionShare;
  private final Optional<Peers> peers;

  /** The factor from the user's objective units to natural ones, a power of two. */
  private final double scale;

  /** Creates an empty band. With peers, the goal is theirs. */
  public TrackedBand(
      NaturalProgram natural,
      Settings settings,
      Optional<Peers> peers,
      Optional<Consumer<Evidence>> listener) {
    this.natural = natural;
    breaks = natural.program().breaks(natural.range());
    resolutionShare = settings.resolution();
    this.peers = peers;
    scale = natural.there().objective();
    gate = Gate.of(natural, listener);
    Goal asked =
        settings.threshold().isPresent()
            ? new ThresholdGoal(gate, toNatural(settings.threshold().getAsDouble()))
            : new BandGoal(gate);
    goal =
        peers.isPresent()
            ? goalBeside(peers.get(), asked)
            : settings.intervals() > 0
                ? new FixedIntervalsGoal(asked, settings.intervals())
                : asked;
    tolerance =
        new GapTolerance(
            gate,
            settings.gap(),
            settings.absoluteGap().stream().map(gap -> scale * gap).findAny(),
            (own, size) ->
                peers.isPresent()
                    ? scale * peers.get().tolerance(own / scale, size / scale)
                    : Double.NaN);
  }

  private Goal goalBeside(Peers others, Goal asked) {
    if (others.stretches().isEmpty()) {
      return new ExtremesGoal(gate, natural.range(), others.awaitBase());
    }
    Goal closed = new StretchesGoal(asked, new IntervalSet(others.stretches().get()));
    return others
        .budgets()
        .<Goal>map(
            both -> new BudgetGoal(gate, closed, toNatural(both.inner()), toNatural(both.outer())))
        .orElse(closed);
  }

  private Budget toNatural(Budget users) {
    return new Budget(users.lambdas(), users.values().stream().map(this::toNatural).toList());
  }

  private double toNatural(double usersValue) {
    return natural.sense().sign() * scale * usersValue;
  }

  public Interval range() {
    return natural.range();
  }

  /** Returns the narrowest stretch of λ that matters. */
  public double resolution() {
    double furthest = Math.max(Math.abs(range().from()), Math.abs(range().to()));
    return Math.max(resolutionShare * range().width(), 8 * Math.ulp(furthest));
  }

  /** Returns the parts of an interval between the kinks and steps of the data. */
  public List<Interval> smoothParts(Interval interval) {
    return breaks.smoothParts(interval);
  }

  public Goal goal() {
    return goal;
  }

  @Override
  public Gate gate() {
    return gate;
  }

  @Override
  public Verdict offer(Submission submission) {
    Verdict verdict = gate.offer(submission);
    goal.note(submission, verdict);
    if (submission instanceof Submission.Solved solved) {
      Solution solution = solved.solution();
      learn(solved.lambda(), solution.bound().orElse(Double.NaN), solution.objective());
    } else if (submission instanceof Submission.Vouched vouched) {
      learn(vouched.points(), false);
    } else if (submission instanceof Submission.Stored stored) {
      learn(stored.points(), true);
    }
    return verdict;
  }

  private void learn(List<Point> points, boolean isFromFile) {
    for (Point point : points) {
      if (natural.range().contains(point.lambda())) {
        double value = toNatural(point.value());
        tolerance.learn(point.lambda(), value, value, isFromFile);
      }
    }
  }

  @Override
  public void learn(double lambda, double atLeast, double atMost) {
    tolerance.learn(lambda, atLeast, atMost, false);
    if (Double.isFinite(atMost)) {
      peers.ifPresent(others -> others.reached(natural.sense().sign() * atMost / scale));
    }
  }

  /** Takes what the band has found into the spread, at the points that have a part in that. */
  public void narrowSpread() {
    tolerance.narrow();
  }

  @Override
  public boolean restsOn(int values) {
    return tolerance.restsOn(values);
  }

  /** Whether the tolerance rests on enough values to guide a solver's effort. */
  public boolean knowsTolerance() {
    return tolerance.isKnown();
  }

  @Override
  public double tolerance() {
    return tolerance.value();
  }

  /** Counts the events that can open a closed stretch: a smaller tolerance, or a withdrawal. */
  public long setbacks() {
    return tolerance.shrinkings() + gate.withdrawals();
  }

  /** Returns the {@linkplain Goal#valueToBeat upper bound that guides the work} at a λ. */
  public double valueToBeat(double lambda) {
    double upper = gate.at(Side.UPPER, lambda);
    return goal.hasCutoff() ? goal.valueToBeat(lambda, upper, tolerance()) : upper;
  }

  /** Returns the largest gap on an interval, or about how far its lower side is from a cutoff. */
  public double gapToClose(Interval interval) {
    return goal.hasCutoff()
        ? interval.split(8).stream()
            .mapToDouble(Interval::middle)
            .map(lambda -> Math.max(0, valueToBeat(lambda) - gate.at(Side.LOWER, lambda)))
            .max()
            .orElseThrow()
        : gate.largestGap(interval);
  }

  public boolean isSettled(Interval interval) {
    return unsettled(interval, tolerance()).isEmpty();
  }

  @Override
  public List<Interval> unsettled(Interval interval, double otherTolerance) {
    return goal.unsettled(interval, otherTolerance);
  }

  /** Returns the unsettled parts, each reaching a little into what is closed. */
  public List<Interval> toRefine(Interval interval) {
    return unsettled(interval, OVERLAP * tolerance()).stream()
        .filter(part -> !isSettled(part))
        .toList();
  }

  @Override
  public double urgency(Interval interval, double gap) {
    double cap = natural.program().hasIntegers() ? INTEGER_GAP_CAP : GAP_CAP;
    return Math.min(gap, cap * tolerance()) * interval.width();
  }

  @Override
  public Activity activity(Activity.Phase phase, long solves, double seconds) {
    double[] gaps =
        natural.range().split(101).stream()
            .mapToDouble(part -> gate.largestGap(new Interval(part.middle(), part.middle())))
            .sorted()
            .toArray();
    Progress progress =
        new Progress(
            seconds,
            gate.largestGap(natural.range()) / scale,
            gaps[gaps.length / 2] / scale,
            gate.closedShare(tolerance()));
    return new Activity(
        phase, solves, progress, knowsTolerance() ? tolerance() / scale : Double.NaN);
  }

  @Override
  public Stop stop(Optional<Stop> cutShort) {
    return goal.stop(natural.range(), tolerance(), cutShort);
  }

  @Override
  public Result.Builder result(List<String> notes) {
    List<String> all = new ArrayList<>(gate.warnings());
    if (gate.onTrust().stream().anyMatch(finding -> finding.piece().witnessed())) {
      all.add(
          "bounds from the earlier result came without their witnesses, and were tested only against"
              + " each other and the new solves; resume with its --certificate to check them");
    }
    all.addAll(notes);
    return gate.result().tolerance(tolerance() / scale).notes(all.stream().distinct().toList());
  }
}
