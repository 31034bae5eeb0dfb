package dev.corridor.analysis;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.ParameterPair;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Result;
import dev.corridor.core.Slice;
import dev.corridor.core.Stop;
import dev.corridor.core.method.Incumbents.Incumbent;
import dev.corridor.formats.CertificateWriter;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Finding;
import dev.corridor.gate.Gate;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.Repricing;
import dev.corridor.gate.Statement;
import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import dev.corridor.refinement.Setup;
import dev.corridor.refinement.Start;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** One slice of a map in the making: its band, its witnesses, and what those prove across. */
final class SliceBand {
  /** A stretch is worked on again if the tolerance has fallen below this share of what it was. */
  private static final double RETRY = 0.8;

  /** The narrowest interval to split, as a share of the range. Less is of no use to an area. */
  static final double RESOLUTION = 2e-4;

  final double at;
  private final BiparametricProgram whole;
  private final Repricing repricing;
  private final BandRuns runs;
  private final Interval range;
  private final Map<Statement, Slice.Tangent> tangents = new ConcurrentHashMap<>();
  private final List<Slice.Extension> extensions = new ArrayList<>();
  private final IntervalSet extended = new IntervalSet();
  private final BestSolutions solutions = new BestSolutions();
  private final Fingerprint fingerprint;
  private final boolean hasIntegers;
  private final Optional<CertificateWriter> witnesses;
  private volatile Result band;
  private Optional<Start> unaudited = Optional.empty();
  private IntervalSet tried = new IntervalSet();
  private double triedTolerance;

  SliceBand(BiparametricProgram whole, Repricing repricing, BandRuns runs, double at) {
    this.whole = whole;
    this.repricing = repricing;
    this.runs = runs;
    this.at = at;
    range = whole.pair().along().range();
    // A map may have hundreds of slices, so none keeps its copy of the program.
    ParametricProgram program = whole.at(at);
    fingerprint = Fingerprint.of(program);
    hasIntegers = program.hasIntegers();
    witnesses = runs.certificates.map(bundle -> bundle.writer(program));
    band = labelled(Result.builder(program.sense(), range).build());
  }

  Result band() {
    return band;
  }

  /** A slice is closed only where its map needs that, so it does not claim to have converged. */
  private Result labelled(Result found) {
    return found.toBuilder()
        .fingerprint(fingerprint)
        .parameter(whole.pair().along().name())
        .history(List.of())
        .stop(found.stop() == Stop.CONVERGED ? Stop.RESOLUTION : found.stop())
        .build();
  }

  private void add(Evidence evidence) {
    witnesses.ifPresent(writer -> writer.add(evidence));
    repricing.tangent(evidence).ifPresent(this::add);
    repricing.extensions(evidence).forEach(this::add);
    if (hasIntegers) {
      solutions.add(evidence);
    }
  }

  private void add(Slice.Tangent tangent) {
    // Of two witnesses for one statement, the certificate keeps the first.
    tangents.putIfAbsent(repricing.statement(tangent.piece()), tangent);
  }

  private synchronized void add(Slice.Extension extension) {
    // The certificate leaves out a proof that covers nothing new.
    if (!extended.contains(extension.interval())) {
      extended.add(extension.interval());
      extensions.add(extension);
    }
  }

  synchronized Slice slice() {
    Result now = band;
    List<Slice.Tangent> used = new ArrayList<>();
    for (Piece piece : now.pieces(whole.pair().tangentSide(now.sense()))) {
      Slice.Tangent found = tangents.get(repricing.statement(piece));
      if (found != null) {
        used.add(new Slice.Tangent(piece, found.slope(), found.error()));
      }
    }
    IntervalSet infinite =
        new IntervalSet(
            whole.pair().kind() == ParameterPair.Kind.COSTS ? now.unbounded() : now.infeasible());
    return new Slice(
        at,
        now,
        used,
        extensions.stream().filter(one -> infinite.contains(one.interval())).toList());
  }

  /** Returns the integer solutions behind the band, which are feasible at any costs. */
  List<Incumbent> incumbents() {
    return hasIntegers ? solutions.usedBy(band) : List.of();
  }

  /**
   * Takes over an earlier slice.
   *
   * @param certificate its witnesses, without which its tangents are taken on trust
   */
  void takeOver(Slice earlier, Optional<Path> certificate) {
    ParametricProgram program = whole.at(at);
    Start start =
        new Resumption(
            earlier.band(),
            setup(program, 1, POSITIVE_INFINITY),
            fingerprint,
            certificate,
            runs.options.warnings);
    Gate gate = Gate.of(new NaturalProgram(program, range), Optional.of(this::add));
    start.offerTo(gate::offer);
    band = labelled(gate.result().tolerance(earlier.band().tolerance()).build());
    if (certificate.isEmpty()) {
      unaudited = Optional.of(start);
      earlier.tangents().forEach(this::add);
      earlier.extensions().forEach(this::add);
    }
  }

  private Setup setup(ParametricProgram program, double gap, double seconds) {
    return runs.setup(program, range, gap, RESOLUTION * range.width(), seconds);
  }

  /** Returns the parts of a stretch that are wider than a tolerance, and that work might narrow. */
  List<Interval> untried(Interval stretch, double tolerance) {
    // With integers, the sliver at a jump would cost a whole search, and stay.
    double sliver = hasIntegers ? 2 * RESOLUTION * range.width() : 0;
    List<Interval> open =
        band.toBand().open(stretch, tolerance).stream()
            .filter(part -> part.width() >= sliver)
            .toList();
    return tolerance < RETRY * triedTolerance
        ? open
        : new IntervalSet(tried.missingFrom(stretch)).within(open);
  }

  /** Narrows the band as an aim says, within some time. */
  void refine(BandRuns.Aim aim, double gap, double seconds) {
    Result before = band;
    Start carried =
        gate -> {
          Verdict unused = gate.apply(new Submission.Vouched(Finding.of(before), before.points()));
        };
    Result found =
        runs.run(
            setup(whole.at(at), gap, seconds),
            aim,
            unaudited.orElse(carried),
            this::add,
            soFar -> band = labelled(soFar));
    unaudited = Optional.empty();
    band = labelled(found.toBuilder().stats(before.stats().plus(found.stats())).build());
    if (found.tolerance() < RETRY * triedTolerance) {
      tried = new IntervalSet();
    }
    if (found.stop() != Stop.TIME_LIMIT) {
      triedTolerance =
          tried.toList().isEmpty()
              ? found.tolerance()
              : Math.max(triedTolerance, found.tolerance());
      aim.stretches().forEach(tried::add);
    }
  }

  /** Puts the band's certificate into the bundle, and returns the slice. */
  Slice finish() {
    Slice last = slice();
    witnesses.ifPresent(writer -> runs.certificates.orElseThrow().add(writer, last.band()));
    return last;
  }
}
