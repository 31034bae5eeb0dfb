package dev.corridor.refinement.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Activity;
import dev.corridor.core.Interval;
import dev.corridor.core.Point;
import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Gate;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Gate}'s band, held against a {@link Goal}: the tolerance, and what is left to do. Its
 * numbers are those of the program that minimises, in natural units. Thread-safe.
 */
public final class Ledger {
  private final NaturalProgram natural;
  private final Gate gate;
  private final double gap;
  private final OptionalDouble absoluteGap;
  private final OptionalDouble threshold;
  private final Spread spread = new Spread();

  /** The places at which the spread has its value from a file. */
  private final Set<Double> fromFile = new HashSet<>();

  private final @Nullable DoubleBinaryOperator common;
  private final @Nullable Reached reached;

  /** The tolerance from this run's values alone, and the one in force. */
  private double own;

  private double tolerance;
  private double smallestSize = POSITIVE_INFINITY;
  private long shrinkings;
  private long withdrawalsSeen;

  /** How many values the tolerance was last computed from. */
  private int counted = -1;

  /** Creates an empty band, whose gate tells a listener of each claim that enters. */
  public Ledger(NaturalProgram natural, Goal goal, Optional<Consumer<Evidence>> listener) {
    this.natural = natural;
    gate = Gate.of(natural, listener);
    gap = goal.gap();
    common = goal.member().map(Family.Member::tolerance).orElse(null);
    reached = goal.isForExtremes() ? new Reached(gate, natural.range()) : null;
    absoluteGap = goal.absoluteGap().stream().map(this::toNatural).findAny();
    threshold =
        goal.threshold().stream().map(value -> natural.sense().sign() * toNatural(value)).findAny();
  }

  /** Returns a difference in the user's objective units in natural ones. */
  public double toNatural(double amount) {
    return amount * natural.there().objective();
  }

  /** Returns a difference in natural objective units in the user's. */
  public double toUser(double amount) {
    return amount * natural.back().objective();
  }

  /** Returns the gate, to ask about the band. */
  public Gate gate() {
    return gate;
  }

  /** Offers something to the gate, and learns the size of f from its solves. */
  public Verdict offer(Submission submission) {
    Verdict verdict = gate.offer(submission);
    if (reached != null && (verdict.isTaken() || !(submission instanceof Submission.Solved))) {
      reached.note(submission);
    }
    if (submission instanceof Submission.Solved solved) {
      learn(
          solved.lambda(),
          solved.solution().bound().orElse(Double.NaN),
          solved.solution().objective());
    } else if (submission instanceof Submission.Vouched vouched) {
      learn(vouched.points(), false);
    } else if (submission instanceof Submission.Stored stored) {
      learn(stored.points(), true);
    }
    return verdict;
  }

  private synchronized void learn(List<Point> points, boolean stored) {
    for (Point point : points) {
      double value = natural.sense().sign() * toNatural(point.value());
      if (natural.range().contains(point.lambda())) {
        learn(point.lambda(), value, value);
        if (stored) {
          fromFile.add(point.lambda());
        }
      }
    }
  }

  /**
   * Takes note of two limits on f at one λ, for the tolerance alone. Infinite ones tell nothing.
   */
  public synchronized void learn(double lambda, double atLeast, double atMost) {
    if (Double.isFinite(atLeast) && Double.isFinite(atMost)) {
      spread.add(lambda, atLeast, atMost);
      smallestSize = Math.min(smallestSize, Math.abs(atMost));
      fromFile.remove(lambda);
      counted = spread.size() == counted ? -1 : counted;
    }
  }

  /** Whether the tolerance was given, or rests on at least this many values. */
  public synchronized boolean restsOn(int values) {
    return absoluteGap.isPresent() || spread.size() >= values;
  }

  /** Whether the tolerance rests on enough values to guide a solver's effort. */
  public boolean knowsTolerance() {
    return restsOn(2) || !Double.isNaN(commonTolerance());
  }

  public synchronized double tolerance() {
    if (!fromFile.isEmpty() && gate.withdrawals() > withdrawalsSeen) {
      forgetWithdrawnPoints();
    }
    // Sorting the values anew after every one of many thousands would cost more than it tells.
    if (spread.size() - counted > counted / 100) {
      own = absoluteGap.orElseGet(() -> spread.tolerance(gap));
      counted = spread.size();
    }
    double shared = commonTolerance();
    double fresh = Double.isNaN(shared) ? own : shared;
    shrinkings += fresh < tolerance ? 1 : 0;
    tolerance = fresh;
    return tolerance;
  }

  /** Returns the tolerance of the ranking that this run is part of, or NaN. */
  private synchronized double commonTolerance() {
    return common == null
        ? Double.NaN
        : toNatural(
            common.applyAsDouble(
                counted >= 2 ? toUser(own) : Double.NaN,
                spread.size() == 0 ? 0 : toUser(smallestSize)));
  }

  /** Returns the gap that an interval with these values of f at its ends may keep at its middle. */
  double allowedGap(double start, double end) {
    return reached == null ? tolerance() : reached.allowedGap(start, end, tolerance());
  }

  private void forgetWithdrawnPoints() {
    withdrawalsSeen = gate.withdrawals();
    Set<Double> gone = new HashSet<>(fromFile);
    gate.result().build().points().forEach(point -> gone.remove(point.lambda()));
    gone.forEach(spread::remove);
    fromFile.removeAll(gone);
    counted = -1;
  }

  /** Counts the events that can open a closed stretch: a smaller tolerance, or a withdrawal. */
  synchronized long setbacks() {
    double unused = tolerance();
    return shrinkings + gate.withdrawals();
  }

  OptionalDouble threshold() {
    return threshold;
  }

  /** Returns the parts of an interval that need more work to meet the goal. */
  public List<Interval> unsettled(Interval interval) {
    return unsettled(interval, tolerance());
  }

  /** Returns the parts that would need more work under another tolerance. */
  public List<Interval> unsettled(Interval interval, double otherTolerance) {
    List<Interval> open = gate.unsettled(interval, otherTolerance, threshold);
    Reached window = reached;
    return window == null
        ? open
        : open.stream().flatMap(part -> window.inDoubt(part, otherTolerance).stream()).toList();
  }

  /** Returns the unsettled parts, each reaching a little into what is closed. */
  List<Interval> toRefine(Interval interval) {
    return unsettled(interval, Tuning.OVERLAP * tolerance()).stream()
        .filter(part -> !unsettled(part).isEmpty())
        .toList();
  }

  /** Returns how badly an interval with a gap needs work. */
  public double urgency(Interval interval, double itsGap) {
    double cap = natural.program().hasIntegers() ? Tuning.INTEGER_GAP_CAP : Tuning.GAP_CAP;
    return Math.min(itsGap, cap * tolerance()) * interval.width();
  }

  /** Returns the state of the band, in the user's units. */
  public Progress progress(double seconds) {
    double[] gaps =
        natural.range().split(101).stream()
            .mapToDouble(part -> gate.largestGap(new Interval(part.middle(), part.middle())))
            .sorted()
            .toArray();
    return new Progress(
        seconds,
        toUser(gate.largestGap(natural.range())),
        toUser(gaps[gaps.length / 2]),
        gate.closedShare(tolerance()));
  }

  /** Returns the state of a run, in the user's units. */
  public Activity activity(Activity.Phase phase, long solves, double seconds) {
    return new Activity(
        phase, solves, progress(seconds), knowsTolerance() ? toUser(tolerance()) : Double.NaN);
  }

  /** Returns what a user should know of the claims that were withdrawn or taken on trust. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(gate.warnings());
    if (gate.onTrust().stream().anyMatch(finding -> finding.piece().witnessed())) {
      warnings.add(
          "bounds from the earlier result came without their witnesses, and were tested only against"
              + " each other and the new solves; resume with its --certificate to check them");
    }
    return warnings;
  }

  /** Returns the band in the user's sense and units. */
  public Result.Builder result() {
    return gate.result().tolerance(toUser(tolerance()));
  }
}
