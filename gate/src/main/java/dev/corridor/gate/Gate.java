package dev.corridor.gate;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Answer;
import dev.corridor.core.Band;
import dev.corridor.core.Breaks;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Piece;
import dev.corridor.core.Point;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.gate.internal.check.Rejection;
import dev.corridor.gate.internal.check.WitnessCheck;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Owns a band, and is the only way into it: for a run, a resumed run, a merge, a cluster's driver
 * and the verifier alike. Whatever has a witness is {@linkplain WitnessCheck checked}, and an
 * {@link Arbiter} then holds it against all else that is known. Thread-safe.
 *
 * <p>The band is that of the program that minimises, in natural units if there is a program.
 */
public final class Gate {
  private final Sense sense;
  private final Interval range;
  private final @Nullable Checking checking;

  /** The factor from the user's objective units to the band's. */
  private final double scale;

  private final Arbiter arbiter;

  private record Checking(
      NaturalProgram natural,
      Breaks breaks,
      WitnessCheck check,
      Optional<Consumer<Evidence>> listener) {
    boolean hasIntegers() {
      return natural.program().hasIntegers();
    }
  }

  private Gate(
      Sense sense, Interval range, @Nullable Checking checking, double scale, double size) {
    this.sense = sense;
    this.range = range;
    this.checking = checking;
    this.scale = scale;
    arbiter = new Arbiter(range, size);
  }

  /**
   * Returns the gate of a program's range.
   *
   * @param listener hears of each claim as it enters, so that no result holds a piece whose witness
   *     is unheard of
   */
  public static Gate of(NaturalProgram natural, Optional<Consumer<Evidence>> listener) {
    return new Gate(
        natural.sense(),
        natural.range(),
        new Checking(
            natural,
            natural.program().breaks(natural.range()),
            new WitnessCheck(natural),
            listener),
        natural.there().objective(),
        Units.OBJECTIVE);
  }

  /** Returns an empty gate for results of one sense, whose program is not at hand. */
  public static Gate toJoin(List<Result> results) {
    return new Gate(
        results.get(0).sense(),
        new Interval(
            results.stream().mapToDouble(result -> result.range().from()).min().orElseThrow(),
            results.stream().mapToDouble(result -> result.range().to()).max().orElseThrow()),
        null,
        1,
        results.stream()
            .mapToDouble(result -> result.toBand().typicalSize(result.tolerance()))
            .max()
            .orElseThrow());
  }

  /** Lets in as much of a submission as can be trusted, and withdraws what that refutes. */
  public Verdict offer(Submission submission) {
    try {
      if (submission instanceof Submission.Claimed claimed) {
        requireInRange(claimed.claim());
        return enter(
            checking().check().check(claimed.claim(), claimed.optima()), claimed.method(), false);
      } else if (submission instanceof Submission.Certified certified) {
        Claim claim = checking().natural().toNatural(certified.evidence().claim());
        requireInRange(claim);
        return enter(checking().check().checkAgain(claim), certified.evidence().method(), true);
      } else if (submission instanceof Submission.Solved solved) {
        requireKnownData(new Interval(solved.lambda(), solved.lambda()));
        Reading reading = read(solved.lambda(), solved.solution());
        synchronized (this) {
          return new Verdict(reading.exact().isPresent(), arbiter.add(reading).objection());
        }
      } else if (submission instanceof Submission.Vouched vouched) {
        return enter(vouched.findings(), vouched.points(), false);
      }
      Submission.Stored stored = (Submission.Stored) submission;
      return enter(stored.findings(), stored.points(), true);
    } catch (Rejection rejection) {
      return new Verdict(
          false, Optional.ofNullable(rejection.getMessage()), rejection.isOutweighed());
    }
  }

  private Checking checking() {
    return Objects.requireNonNull(checking, "a witness can be checked only against a program");
  }

  private void requireInRange(Claim claim) throws Rejection {
    if (!range.contains(claim.interval())) {
      throw new Rejection("its claim reaches beyond the range");
    }
    requireKnownData(claim.interval());
  }

  private void requireKnownData(Interval interval) throws Rejection {
    if (checking().breaks().stepIn(interval).isPresent()) {
      throw new Rejection("the data jumps there");
    }
  }

  private synchronized Verdict enter(Claim checked, String method, boolean fromFile) {
    Verdict verdict = Verdict.NOTHING;
    for (Finding finding : Finding.allOf(checked, method, checking().hasIntegers())) {
      verdict = verdict.and(arbiter.add(finding, fromFile && finding.isWord()));
    }
    if (verdict.isTaken()) {
      checking()
          .listener()
          .ifPresent(
              listener ->
                  listener.accept(
                      new Evidence(
                          checking().natural().toUser(checked), method, Optional.of(range))));
    }
    return verdict;
  }

  private synchronized Verdict enter(List<Finding> findings, List<Point> points, boolean stored) {
    Verdict verdict = Verdict.NOTHING;
    // After one contradiction, the rest of a file is not worth having.
    for (Finding finding : findings) {
      Optional<Finding> part = finding.times(scale).within(range);
      if (part.isPresent() && !(stored && verdict.objection().isPresent())) {
        verdict = verdict.and(arbiter.add(part.get(), stored));
      }
    }
    for (Point point : points) {
      if (range.contains(point.lambda()) && !(stored && verdict.objection().isPresent())) {
        verdict = verdict.and(arbiter.add(read(point, stored)));
      }
    }
    return verdict;
  }

  /** Another gate reports a point only if its witnesses passed, and a MILP's has only the upper. */
  private Reading read(Point point, boolean stored) {
    double value = sense.sign() * scale * point.value();
    Reading.Between checked =
        stored || point.status() != Status.OPTIMAL
            ? Reading.Between.ANYTHING
            : new Reading.Between(
                checking().hasIntegers() ? NEGATIVE_INFINITY : value - pinned(value),
                value + pinned(value));
    return new Reading(
        point.lambda(),
        checked,
        new Reading.Between(value, value),
        Optional.of(new Point(point.lambda(), point.status(), value)),
        stored);
  }

  /** Returns how near its limits on f must be for a solve to count as exact. */
  private static double pinned(double value) {
    return Tolerances.ABSOLUTE * Tolerances.objectiveSize(value);
  }

  private Reading read(double lambda, Solution solution) {
    Status status = solution.status();
    if (status == Status.INFEASIBLE || status == Status.UNBOUNDED) {
      double value = status == Status.INFEASIBLE ? POSITIVE_INFINITY : NEGATIVE_INFINITY;
      return new Reading(
          lambda,
          Reading.Between.ANYTHING,
          new Reading.Between(value, value),
          Optional.of(new Point(lambda, status, value)),
          false);
    }
    Interval place = new Interval(lambda, lambda);
    Map<Double, Solution> own = Map.of(lambda, solution);
    double high =
        solution
            .primal()
            .flatMap(x -> value(Claim.upper(place, Curve.constant(x)), own))
            .orElse(POSITIVE_INFINITY);
    double low =
        solution
            .duals()
            .flatMap(y -> value(Claim.lower(place, Curve.constant(y)), own))
            .orElse(NEGATIVE_INFINITY);
    double said = checking().hasIntegers() ? solution.bound().orElse(NEGATIVE_INFINITY) : low;
    double value = solution.objective();
    return new Reading(
        lambda,
        new Reading.Between(low, high),
        new Reading.Between(said, high),
        Optional.of(new Point(lambda, Status.OPTIMAL, value))
            .filter(unused -> high - said <= pinned(value)),
        false);
  }

  private Optional<Double> value(Claim atPoint, Map<Double, Solution> optima) {
    try {
      return checking().check().check(atPoint, optima).value().map(value -> value.at(0));
    } catch (Rejection notAWitness) {
      return Optional.empty();
    }
  }

  /** Returns one side's bound at a λ. */
  public synchronized double at(Side side, double lambda) {
    return arbiter.band().at(side, lambda);
  }

  public synchronized List<Band.Cell> cells(Interval interval) {
    return arbiter.band().cells(interval);
  }

  public synchronized double largestGap(Interval interval) {
    return arbiter.band().largestGap(interval);
  }

  public synchronized double closedShare(double tolerance) {
    return arbiter.band().closedShare(tolerance);
  }

  /** Returns the parts of an interval that are neither closed nor told apart from a threshold. */
  public synchronized List<Interval> unsettled(
      Interval interval, double tolerance, OptionalDouble threshold) {
    Band band = arbiter.band();
    List<Interval> open = band.open(interval, tolerance);
    return threshold.isEmpty()
        ? open
        : open.stream()
            .flatMap(
                stretch ->
                    band.compare(stretch, Side.UPPER, threshold.getAsDouble()).undecided().stream())
            .toList();
  }

  /** Returns the parts of an interval on which f is not known to lie between two values. */
  public synchronized List<Interval> perhapsOutside(Interval interval, double least, double most) {
    IntervalSet doubtful = new IntervalSet();
    for (Side side : Side.values()) {
      Answer within = arbiter.band().compare(interval, side, side == Side.LOWER ? least : most);
      new IntervalSet(within.holds()).missingFrom(interval).forEach(doubtful::add);
    }
    return doubtful.toList();
  }

  /**
   * Returns the band on an interval, in the user's units and cut to fit. The cuts round, so these
   * may guide another run but do not belong in a result.
   */
  public List<Finding> sketch(Interval interval) {
    List<Finding> parts = new ArrayList<>();
    for (Band.Cell cell : cells(interval)) {
      if (cell.infinite() != 0) {
        parts.add(
            Finding.infinite(
                cell.infinite() > 0 ? Claim.Kind.INFEASIBLE : Claim.Kind.UNBOUNDED,
                cell.interval(),
                cell.infinite() < 0 || !checking().hasIntegers()));
      }
      for (Side side : Side.values()) {
        Piece piece = cell.piece(side);
        if (piece != null) {
          parts.add(
              Finding.bound(
                      side,
                      new Piece(
                          cell.interval(),
                          piece.on(cell.interval()),
                          piece.method(),
                          piece.witnessed()))
                  .times(1 / scale));
        }
      }
    }
    return parts;
  }

  /** Counts the times that claims were taken out again. */
  public synchronized long withdrawals() {
    return arbiter.withdrawals();
  }

  /**
   * Whether witnesses on all of an interval were withdrawn, so that finding them again is no use.
   */
  public synchronized boolean isDisputed(Interval interval) {
    return arbiter.isDisputed(interval);
  }

  /** Returns why claims were withdrawn. */
  public synchronized List<String> warnings() {
    return arbiter.warnings();
  }

  /** Returns the claims in the band that only a file stands behind. */
  public synchronized List<Finding> onTrust() {
    return arbiter.stored();
  }

  /** Returns the band and its exact points, in the user's sense and units. */
  public synchronized Result.Builder result() {
    Band band = arbiter.band();
    double factor = sense.sign() / scale;
    Result.Builder result =
        Result.builder(sense, range)
            .infeasible(band.infeasible())
            .infeasibleOnWord(arbiter.infeasibleOnWord())
            .unbounded(band.unbounded());
    for (Side side : Side.values()) {
      result.pieces(
          sense == Sense.MIN ? side : side.opposite(),
          band.pieces(side).stream()
              .map(
                  piece ->
                      new Piece(
                          piece.interval(),
                          piece.polynomial().times(factor),
                          piece.method(),
                          piece.witnessed()))
              .toList());
    }
    return result.points(
        arbiter.points(checking != null && !checking.hasIntegers()).stream()
            .map(point -> new Point(point.lambda(), point.status(), factor * point.value() + 0.0))
            .toList());
  }
}
