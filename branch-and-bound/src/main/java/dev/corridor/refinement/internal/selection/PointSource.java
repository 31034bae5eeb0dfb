package dev.corridor.refinement.internal.selection;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.refinement.Methods;
import dev.corridor.refinement.internal.goal.TrackedBand;
import dev.corridor.refinement.internal.task.Meter;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a linear program's points come from solves, or from a <i>point method</i>: one
 * that {@linkplain BoundMethod#bringsPoints brings its own}. Thread-safe.
 *
 * <p>A point method that is the most promising on both sides always leads. Under the automatic
 * choice another leads if it expects to need less work than solves would, judged first from the
 * program's size and then from the work done. It steps down if it keeps failing, or if it has used
 * up the work that solves would have taken and needs as much again.
 *
 * <p>It also steps down if its points are too wide. If solves then prove slower still, it returns.
 * On a large program with integers it gives the upper bounds, and solves find the edges of the
 * steps.
 */
public final class PointSource {
  /** What a band from solves takes, in cold solves, before any has been measured. */
  private static final double SOLVES_A_BAND = 4;

  /** The share of that work that is left once the integers are fixed. */
  private static final double FIXED = 0.1;

  /** The work to come counts as at most this multiple of that done, however little has closed. */
  private static final double MOST_TO_COME = 6;

  /** The failures, beyond one for two successes, after which solves take over. */
  private static final int PATIENCE = 3;

  private final TrackedBand band;
  private final Forecaster forecaster;
  private final Meter meter;
  final boolean isAutomatic;
  private final List<NamedMethod> candidates = new ArrayList<>();
  private volatile @Nullable NamedMethod leader;

  /** The point method that is quicker than solves on a program with its integers fixed. */
  @Nullable NamedMethod forAssignments;

  /** The work that solves would take when the leader was chosen; infinite if it was named. */
  private double budget = Double.POSITIVE_INFINITY;

  private double workAtLastLook;
  private int successes;
  private int failures;

  public PointSource(
      ParametricProgram program,
      Methods lower,
      Methods upper,
      TrackedBand band,
      Forecaster forecaster,
      Meter meter) {
    this.band = band;
    this.forecaster = forecaster;
    this.meter = meter;
    isAutomatic = lower.automatic() && upper.automatic();
    List<NamedMethod> below = NamedMethod.ranked(lower, Side.LOWER, program.hasIntegers());
    List<NamedMethod> above = NamedMethod.ranked(upper, Side.UPPER, program.hasIntegers());
    List<NamedMethod> able = above.stream().filter(named -> named.method().bringsPoints()).toList();
    double guess = guessedWork(program.base());
    if (program.hasIntegers()) {
      forAssignments =
          able.stream()
              .filter(named -> upper.automatic() && forecaster.closesWithin(named, FIXED * guess))
              .findFirst()
              .orElse(null);
    } else if (!below.isEmpty()
        && able.contains(below.get(0))
        && below.get(0).equals(above.get(0))) {
      leader = below.get(0);
    } else if (isAutomatic
        && !band.goal().isFinal()
        && (band.goal().turnsOnSlivers() || forecaster.expectsChange())) {
      able.stream().filter(below::contains).forEach(candidates::add);
      consider(guess);
    }
  }

  /** A cold solve takes about an iteration for each row that limits anything. */
  private static double guessedWork(LinearProgram program) {
    Limits rows = program.rows();
    long limiting =
        IntStream.range(0, rows.size())
            .filter(i -> Double.isFinite(rows.low(i)) || Double.isFinite(rows.high(i)))
            .count();
    return SOLVES_A_BAND * Meter.work(program, limiting);
  }

  private void consider(double work) {
    leader =
        candidates.stream()
            .filter(named -> forecaster.closesWithin(named, work))
            .findFirst()
            .orElse(null);
    candidates.remove(leader);
    budget = work;
  }

  /** Judges the leader by its work, and solves whenever the work done has doubled. */
  public synchronized void reconsider() {
    double done = meter.allWork();
    NamedMethod slow = leader;
    if (slow == null && !candidates.isEmpty() && done > 2 * workAtLastLook) {
      workAtLastLook = done;
      consider(toCome(done));
    } else if (slow != null
        && done - workAtLastLook > budget
        && toCome(done) > budget
        && stepDown()) {
      // Solves may turn out slower still.
      workAtLastLook = done;
      candidates.add(slow);
    }
  }

  private double toCome(double done) {
    double closed = band.gate().closedShare(band.tolerance());
    return done * (1 - closed) / Math.max(closed, 1 / MOST_TO_COME);
  }

  /** Returns the point method that leads, if one does. */
  public Optional<NamedMethod> leader() {
    return Optional.ofNullable(leader);
  }

  /** Whether solves came before the leader. */
  synchronized boolean cameLate() {
    return workAtLastLook > 0;
  }

  /** Takes note of whether a point or a bound from the leader was as tight as it had to be. */
  public synchronized void record(boolean isSuccess) {
    successes += isSuccess ? 1 : 0;
    failures += isSuccess ? 0 : 1;
    if (failures > PATIENCE + successes / 2) {
      boolean unused = stepDown();
    }
  }

  /** Takes note of an optimum where the leader had no point. A late leader steps down at once. */
  synchronized void recordMiss() {
    record(false);
    if (cameLate() && successes < PATIENCE) {
      boolean unused = stepDown();
    }
  }

  /** Hands the lead to solves unless the user named the method, and returns whether it did. */
  public synchronized boolean stepDown() {
    if (isAutomatic) {
      leader = null;
      successes = 0;
      failures = 0;
    }
    return isAutomatic;
  }
}
