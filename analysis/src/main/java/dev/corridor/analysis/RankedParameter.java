package dev.corridor.analysis;

import dev.corridor.core.Effect;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.Parameter;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.core.Stats;
import dev.corridor.core.Stop;
import dev.corridor.gate.Finding;
import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import dev.corridor.refinement.Peers;
import dev.corridor.refinement.Refinement;
import dev.corridor.refinement.Start;
import java.util.EnumSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One parameter within a ranking that is being made: its best band so far, and how that came about.
 */
final class RankedParameter {
  final Parameter parameter;
  final Fingerprint fingerprint;
  RankingCommons.Base base = RankingCommons.Base.OTHER;

  /** The spread of this parameter's values as its first run saw it, leaving out poles. */
  volatile double spread = Double.NaN;

  volatile boolean isRunning;
  volatile long solves;
  private volatile Effect effect;

  /**
   * Whether the band holds claims from a file, and whether a run of this ranking has ended on it.
   */
  private boolean isFromFile;

  private volatile boolean hasRun;
  private volatile Stats cost = Stats.NONE;

  RankedParameter(Parameter parameter) {
    this.parameter = parameter;
    ParametricProgram program = parameter.program();
    fingerprint = Fingerprint.of(program);
    effect =
        Effect.of(
            Result.builder(program.sense(), parameter.range())
                .parameter(parameter.name())
                .fingerprint(fingerprint)
                .assumptions(program.assumptions())
                .build());
  }

  Effect effect() {
    return effect;
  }

  /** Returns the time that its finished runs took. */
  double seconds() {
    return cost.seconds();
  }

  /** Takes an earlier band over, if it is for this program and range. */
  boolean takeOver(Effect earlier) {
    isFromFile =
        earlier.band().fingerprint().equals(fingerprint)
            && earlier.band().range().equals(parameter.range());
    effect = isFromFile ? earlier : effect;
    return isFromFile;
  }

  /** Whether a run has come to its own end. */
  boolean isFinished() {
    return hasRun && !EnumSet.of(Stop.INTERRUPTED, Stop.TIME_LIMIT).contains(effect.band().stop());
  }

  /** Returns the width of the wider of the two extremes' enclosures. */
  double width() {
    Effect now = effect;
    return !now.hasValues()
        ? 0
        : Stream.of(now.smallest(), now.largest())
            .mapToDouble(extreme -> extreme.atMost() - extreme.atLeast())
            .max()
            .orElseThrow();
  }

  /** Whether another run could bring a width down that is above a tolerance. */
  boolean needsWork(double tolerance) {
    return !hasRun
        || (!(width() <= tolerance)
            && (!isFinished() || effect.band().tolerance() > 1.001 * tolerance));
  }

  /**
   * Runs an analysis that goes on from the band so far.
   *
   * @param checksAll whether it has a certificate, which needs every earlier witness again
   */
  void run(Analysis analysis, Peers peers, boolean checksAll) {
    Result before = effect.band();
    if (isFromFile || (hasRun && checksAll)) {
      analysis.resume(before);
    }
    Start carried =
        gate -> {
          Verdict unused = gate.apply(new Submission.Vouched(Finding.of(before), before.points()));
        };
    long start = System.nanoTime();
    double[] nextLook = {Checkpoints.pause(0)};
    Consumer<Supplier<Result>> watcher =
        soFar -> {
          double seconds = (System.nanoTime() - start) / 1e9;
          if (seconds >= nextLook[0]) {
            effect = Effect.of(soFar.get());
            nextLook[0] = seconds + Checkpoints.pause(seconds);
          }
        };
    isRunning = true;
    try {
      Result band =
          analysis
              .label("goal", "extremes")
              .onActivity(now -> solves = cost.solves() + now.solves())
              .run(Refinement.forExtremes(peers), () -> fingerprint, carried, watcher);
      cost = cost.plus(band.stats());
      solves = cost.solves();
      effect = Effect.of(band.toBuilder().stats(cost).build());
      hasRun = true;
    } finally {
      isRunning = false;
    }
  }
}
