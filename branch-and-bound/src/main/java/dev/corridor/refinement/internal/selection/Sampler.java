package dev.corridor.refinement.internal.selection;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.method.Outcome;
import dev.corridor.refinement.internal.goal.TrackedBand;
import dev.corridor.refinement.internal.task.Instance;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.ComputeOnce;
import dev.corridor.toolkit.Cuts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds f at points: by a solve, or as a narrow enclosure from the {@linkplain PointSource point
 * method} that leads. Thread-safe.
 */
public final class Sampler {
  /** An enclosure that is wider than this many tolerances leaves a chord too little. */
  private static final double WIDEST_POINT = 0.5;

  /** The widest gap, in tolerances, that is tried between enclosures that were made for 1. */
  private static final double WIDEST_GAP = 40;

  /** A cut at which the point method fails is moved by this share of the interval, once. */
  private static final double SIDESTEP = 0.11;

  /** Within this share of the range from a point that failed, solves take over. */
  private static final double NEAR_FAILURE = 0.1;

  /** They also do on an interval below this share, which holds a jump or a pole if it is open. */
  private static final double NARROWEST = 1e-3;

  /** The same share with integers, where it holds a step whose edge interior points miss. */
  private static final double NARROWEST_ASSIGNMENT = 0.01;

  /** With more integers than this a tree has too many nodes for a cold start at each. */
  private static final int FEW_INTEGERS = 24;

  private final Instance instance;
  private final Interval range;
  private final TrackedBand band;
  private final Claims claims;
  private final PointSource source;
  private final ComputeOnce<Double, Enclosure> enclosures = new ComputeOnce<>();

  /**
   * What is known at one λ.
   *
   * @param value f, or a value near it; NaN unless there is a feasible point
   */
  public record Sample(Status status, double value) {}

  /** The band at one λ after the point method was asked for it under a tolerance. */
  private record Enclosure(double middle, double width, double tolerance) {
    static final Enclosure FAILED = new Enclosure(Double.NaN, POSITIVE_INFINITY, 0);

    boolean isFound() {
      return Double.isFinite(width);
    }

    boolean isWorthTightening(double wanted) {
      return isFound() && (width > WIDEST_POINT * wanted && wanted < tolerance / 2);
    }
  }

  public Sampler(Instance instance, TrackedBand band, Claims claims, PointSource source) {
    this.instance = instance;
    range = band.range();
    this.band = band;
    this.claims = claims;
    this.source = source;
  }

  public Sample at(double lambda) {
    // A method that takes over does the range's ends first, so that each later point has two
    // neighbours.
    if (source.cameLate() && range.from() < lambda && lambda < range.to()) {
      for (double end : List.of(range.from(), range.to())) {
        if (source.leader().isPresent() && isUntouched(end)) {
          Sample unused = at(end);
        }
      }
    }
    NamedMethod leader = source.leader().orElse(null);
    boolean isAsked = leader != null && isUntouched(lambda) && !isBesideAFailure(lambda);
    Enclosure enclosure = leader == null ? Enclosure.FAILED : enclose(leader, lambda);
    if (enclosure.isFound()) {
      return new Sample(Status.OPTIMAL, enclosure.middle);
    }
    Solution solution = instance.points().optimum(lambda);
    if (isAsked && solution.isOptimal()) {
      source.recordMiss();
    }
    return new Sample(solution.status(), solution.objective());
  }

  /** Returns the samples at both ends, beginning with one that no other thread is busy with. */
  public List<Sample> atEnds(Interval interval) {
    if (enclosures.isRunning(interval.from()) || instance.points().isSolving(interval.from())) {
      Sample unused = at(interval.to());
    }
    return List.of(at(interval.from()), at(interval.to()));
  }

  private boolean isUntouched(double lambda) {
    return !enclosures.isRunning(lambda) && !enclosures.kept().containsKey(lambda);
  }

  /**
   * Returns a place near a share of the way to cut an interval at. It avoids one at which the point
   * method fails, since both parts would then need solves.
   */
  public double cut(Interval interval, double share) {
    double first = Cuts.near(interval, share);
    NamedMethod leader = leaderOn(interval).orElse(null);
    if (leader == null || isBesideAFailure(first) || enclose(leader, first).isFound()) {
      return first;
    }
    enclosures.kept().remove(first);
    double second = Cuts.near(interval, share + SIDESTEP);
    if (enclose(leader, second).isFound()) {
      return second;
    }
    enclosures.kept().remove(second);
    enclosures.kept().put(first, Enclosure.FAILED);
    return first;
  }

  private Enclosure enclose(NamedMethod leader, double lambda) {
    double tolerance = band.knowsTolerance() ? band.tolerance() : POSITIVE_INFINITY;
    return enclosures.get(
        lambda,
        kept -> !kept.isWorthTightening(tolerance),
        () -> {
          boolean isKnown = enclosures.kept().containsKey(lambda);
          if (!isKnown && isBesideAFailure(lambda)) {
            return Enclosure.FAILED;
          }
          // A rough band may be there all the same, and is too wide to tell the spread.
          boolean passed = offerBothSides(leader, new Interval(lambda, lambda)) || isKnown;
          double lower = band.gate().at(Side.LOWER, lambda);
          double upper = band.gate().at(Side.UPPER, lambda);
          // No interval can close at a point that is wider than the tolerance, but a solve's is
          // not.
          boolean isFound =
              passed
                  && Double.isFinite(upper - lower)
                  && (upper - lower <= tolerance || !source.isAutomatic);
          source.record(isFound);
          if (!isFound) {
            return Enclosure.FAILED;
          }
          band.learn(lambda, lower, upper);
          return new Enclosure((lower + upper) / 2, upper - lower, tolerance);
        });
  }

  /**
   * Each side's witness tells what the other's violations cost, so both are found before either is
   * checked. Returns whether both passed.
   */
  private boolean offerBothSides(NamedMethod leader, Interval place) {
    Outcome upper = leader.apply(instance.task(place), Side.UPPER);
    Outcome lower = leader.apply(instance.task(place), Side.LOWER);
    Optional<Vector> x = witness(upper, instance.program().columns());
    Optional<Vector> y = witness(lower, instance.program().rows());
    if (x.isPresent() && y.isPresent()) {
      instance.points().keepNearOptimum(place.from(), x.get(), y.get());
    }
    boolean hasUpper = claims.offer(leader.name(), "point", place, upper);
    return claims.offer(leader.name(), "point", place, lower) && hasUpper;
  }

  private static Optional<Vector> witness(Outcome outcome, int size) {
    return outcome.claims().stream()
        .flatMap(claim -> claim.witness().stream())
        .map(curve -> curve.starts().get(0))
        .filter(values -> values.size() == size && Double.isFinite(values.norm()))
        .findFirst();
  }

  /** Between two failures, or near one, there is an edge of feasibility more often than a point. */
  private boolean isBesideAFailure(double lambda) {
    List<Double> failures =
        Stream.of(enclosures.kept().lowerEntry(lambda), enclosures.kept().higherEntry(lambda))
            .filter(entry -> entry != null && !entry.getValue().isFound())
            .map(Map.Entry::getKey)
            .toList();
    return failures.size() == 2
        || failures.stream()
            .anyMatch(other -> Math.abs(other - lambda) < NEAR_FAILURE * range.width());
  }

  /** Returns the point method, if it has both ends of an interval and should bound it. */
  public Optional<NamedMethod> leaderOn(Interval interval) {
    return source
        .leader()
        .filter(
            unused ->
                (interval.width() >= NARROWEST * range.width() || isBetweenKinks(interval))
                    && Stream.of(interval.from(), interval.to())
                        .allMatch(
                            end ->
                                enclosures.kept().getOrDefault(end, Enclosure.FAILED).isFound()));
  }

  /** Such an interval is narrow because of the data, and not because it would not close. */
  private boolean isBetweenKinks(Interval interval) {
    return band.smoothParts(range).contains(interval);
  }

  /** Returns the point method for the linear programs that fixing the integers leaves, if any. */
  @Nullable NamedMethod forAssignments(Interval interval) {
    return interval.width() >= NARROWEST_ASSIGNMENT * range.width() || forRelaxations().isPresent()
        ? source.forAssignments
        : null;
  }

  /**
   * Returns the point method for the relaxations too, if the integers are few enough and the run
   * has not turned to searches.
   */
  public Optional<NamedMethod> forRelaxations() {
    return Optional.ofNullable(source.forAssignments)
        .filter(
            unused ->
                instance.program().base().integers().cardinality() <= FEW_INTEGERS
                    && !instance.goodSolutions().hasTurned());
  }

  /** Returns the gap that would settle an interval, in tolerances, and at least 1. */
  public double allowance(Interval interval) {
    double tolerance = band.tolerance();
    if (instance.program().hasIntegers() || tolerance == 0) {
      return 1;
    }
    double allowed =
        band.goal().allowedGap(at(interval.from()).value, at(interval.to()).value, tolerance);
    return Math.max(
        1,
        Math.min(
            allowed / tolerance, leaderOn(interval).isPresent() ? WIDEST_GAP : POSITIVE_INFINITY));
  }
}
