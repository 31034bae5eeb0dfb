package dev.corridor.analysis;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Band;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.core.method.Incumbents.Incumbent;
import dev.corridor.formats.CertificateWriter;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Finding;
import dev.corridor.gate.Gate;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import dev.corridor.refinement.Setup;
import dev.corridor.refinement.Start;
import dev.corridor.solver.Tolerances;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The band on f behind some decisions, which is closed to a share of the slack where needed. */
final class OptimumBand {
  /** Where f comes nearer to 0 than this share of its largest size, the slack is not followed. */
  private static final double DEEPEST_DIP = 0.1;

  /** The gate's margins would fill a finer tolerance, as a share of |f|. */
  private static final double FINEST = 0.1 * Tolerances.AGREEMENT;

  /** The share of the spread that serves where f is 0, and a relative slack is none. */
  private static final double OWN_GAP = 0.01;

  private final DecisionQuestion question;
  private final BandRuns runs;
  private final Fingerprint fingerprint;
  private final Map<String, String> options;
  private final Optional<CertificateWriter> witnesses;
  private final BestSolutions solutions = new BestSolutions();
  private final Consumer<Evidence> listener;
  private volatile Result band;
  private double latestTolerance;
  private Optional<Start> unaudited = Optional.empty();

  /** Starts with no bound. The listener hears of each claim that enters the band. */
  OptimumBand(DecisionQuestion question, BandRuns runs, Consumer<Evidence> listener) {
    this.question = question;
    this.runs = runs;
    ParametricProgram program = question.program();
    fingerprint = Fingerprint.of(program);
    options = runs.recorded(program, question.range(), question.gap(), BandRuns.RESOLUTION);
    witnesses = runs.certificates.map(bundle -> bundle.writer(program));
    this.listener =
        listener.andThen(
            evidence -> {
              witnesses.ifPresent(writer -> writer.add(evidence));
              if (program.hasIntegers()) {
                solutions.add(evidence);
              }
            });
    band = labelled(Result.builder(program.sense(), question.range()).build());
  }

  Result band() {
    return band;
  }

  /** Returns the integer solutions behind the band. */
  List<Incumbent> incumbents() {
    return solutions.usedBy(band);
  }

  /** Returns the band on the whole range, whose tolerance is the widest that any run aimed for. */
  private Result labelled(Result found) {
    Result.Builder labelled =
        found.toBuilder()
            .fingerprint(fingerprint)
            .assumptions(question.program().assumptions())
            .parameter(question.parameter())
            .options(options);
    Result result = labelled.build();
    return result.stop() == Stop.CONVERGED && !result.open().isEmpty()
        ? labelled.stop(Stop.RESOLUTION).build()
        : result;
  }

  /**
   * Takes over an earlier band.
   *
   * @param certificate its witnesses, which are needed if this run writes a certificate
   */
  void takeOver(Result earlier, Optional<Path> certificate) {
    Setup setup = setup(POSITIVE_INFINITY);
    Start start = new Resumption(earlier, setup, fingerprint, certificate, runs.options.warnings);
    Gate gate =
        Gate.of(new NaturalProgram(question.program(), question.range()), Optional.of(listener));
    start.offerTo(gate::offer);
    band = labelled(gate.result().tolerance(earlier.tolerance()).build());
    unaudited = Optional.of(start).filter(unused -> certificate.isEmpty());
  }

  private Setup setup(double seconds) {
    return runs.setup(
        question.program(), question.range(), OWN_GAP, question.resolution(), seconds);
  }

  /** Narrows the band on some stretches to a share of the slack, within some time. */
  void refine(List<Interval> stretches, double share, double seconds) {
    Result before = band;
    Sizes sizes = sizesOn(stretches);
    Start carried =
        gate -> {
          Verdict unused = gate.apply(new Submission.Vouched(Finding.of(before), before.points()));
        };
    boolean isFirst = sizes.largest < 0;
    BandRuns.Aim aim =
        new BandRuns.Aim(
            stretches,
            own -> sizes.tolerance(share, own),
            value -> {
              if (isFirst) {
                sizes.add(value);
              }
            },
            incumbents(),
            Optional.empty());
    Result found =
        runs.run(
            setup(seconds),
            aim,
            unaudited.orElse(carried),
            listener,
            soFar -> band = continued(before, soFar));
    unaudited = Optional.empty();
    band = continued(before, found);
    latestTolerance = found.tolerance();
  }

  private Result continued(Result before, Result found) {
    return labelled(
        found.toBuilder()
            .tolerance(Math.max(before.tolerance(), found.tolerance()))
            .stats(before.stats().plus(found.stats()))
            .build());
  }

  /**
   * Returns the band as it would be if it had closed round its solutions. A search that was cut
   * short has mostly found them, and lacks only the proof. This guides the work, and is never a
   * result.
   */
  Result hoped() {
    Side primal = BestSolutions.primalSide(band.sense());
    List<Piece> proved = new ArrayList<>(band.pieces(primal.opposite()));
    if (band.stop() == Stop.TIME_LIMIT) {
      for (Band.Cell cell : band.toBand().cells(band.range())) {
        Polynomial reached = cell.bound(primal);
        if (reached != null) {
          Polynomial beyond = reached.plus(-primal.outward() * latestTolerance);
          proved.add(new Piece(cell.interval(), beyond, "", false));
        }
      }
    }
    return band.toBuilder().pieces(primal.opposite(), proved).build();
  }

  /** Returns a budget at one λ that is smooth where f is, and most likely an inner one. */
  double likelyBudget(double lambda) {
    double sign = band.sense().sign();
    double optimum = band.bound(BestSolutions.primalSide(band.sense()), lambda);
    return optimum + sign * (question.slack().at(optimum) - 1.5 * latestTolerance);
  }

  /** Returns a share of the least slack on a stretch where the band is finite. */
  double slackOn(Interval stretch, double share) {
    return sizesOn(List.of(stretch)).tolerance(share, band.tolerance());
  }

  private Sizes sizesOn(List<Interval> stretches) {
    Sizes sizes = new Sizes();
    Side primal = BestSolutions.primalSide(band.sense());
    for (Interval stretch : stretches) {
      stretch.split(16).forEach(part -> sizes.add(band.bound(primal, part.middle())));
    }
    return sizes;
  }

  /** Puts the band's certificate into the bundle, and returns the band. */
  Result finish() {
    Result last = band;
    witnesses.ifPresent(writer -> runs.certificates.orElseThrow().add(writer, last));
    return last;
  }

  /** The sizes that f has been seen to have, which a relative slack follows. */
  private final class Sizes {
    private double smallest = POSITIVE_INFINITY;
    private double largest = -1;

    synchronized void add(double value) {
      if (Double.isFinite(value)) {
        smallest = Math.min(smallest, Math.abs(value));
        largest = Math.max(largest, Math.abs(value));
      }
    }

    synchronized double tolerance(double share, double own) {
      double size = largest < 0 ? 0 : Math.max(smallest, DEEPEST_DIP * largest);
      double wanted = Math.max(share * question.slack().at(size), FINEST * size);
      return wanted > 0 ? wanted : own;
    }
  }
}
