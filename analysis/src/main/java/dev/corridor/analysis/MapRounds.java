package dev.corridor.analysis;

import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.ParameterPair;
import dev.corridor.core.Rectangle;
import dev.corridor.core.Slice;
import dev.corridor.core.Stop;
import dev.corridor.core.Tile;
import dev.corridor.core.method.Incumbents.Incumbent;
import dev.corridor.formats.Certificate;
import dev.corridor.formats.CertificateBundle;
import dev.corridor.formats.MapJson;
import dev.corridor.gate.MapCheck;
import dev.corridor.gate.Repricing;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes a map in rounds. The first bounds the two edges across. Each later one looks at where the
 * map is open: it narrows the slices there if they are too wide, and otherwise puts a new slice
 * between them, on just that stretch.
 */
final class MapRounds {
  /** The share of the tolerance for a slice's own gap. The rest is for the curvature across. */
  private static final double SLICE_SHARE = 0.5;

  /** The steps of each range in which the open parts are found. */
  private static final int STEPS = 32;

  /** No two slices come nearer than this share of the range. */
  private static final double NEAREST = 1.0 / 4096;

  /** The same where they have no tangent, so that a third between them may not have one either. */
  private static final double NEAREST_UNAIDED = 1.0 / 128;

  /** Less than this share of the area is a rest. At the edge of feasibility one always stays. */
  private static final double REST = 0.004;

  /** The rest may take this share of the turns that the slices have had, and at least a few. */
  private static final double REST_TURNS = 0.25;

  private static final int LEAST_REST_TURNS = 8;

  private final BiparametricProgram program;
  private final ParameterPair pair;
  private final double gap;
  private final BandRuns runs;
  private final Map<String, String> options;
  private final Repricing repricing;
  private final MapTolerance tolerance;
  private final NavigableMap<Double, SliceBand> slices = new ConcurrentSkipListMap<>();

  /** The stretches to work on at each value across, and the share of the area that they are for. */
  private static final class Work {
    final Map<Double, IntervalSet> stretches = new TreeMap<>();
    double area;

    void add(double at, List<Interval> wanted) {
      wanted.forEach(one -> stretches.computeIfAbsent(at, unused -> new IntervalSet()).add(one));
    }
  }

  MapRounds(BiparametricProgram program, double gap, BandRuns runs, Map<String, String> options) {
    this.program = program;
    this.gap = gap;
    this.runs = runs;
    this.options = options;
    pair = program.pair();
    repricing = new Repricing(program);
    tolerance = new MapTolerance(gap);
  }

  ParameterMap run(Optional<ParameterMap> earlier) {
    earlier.ifPresent(this::takeOver);
    Interval along = pair.along().range();
    Work edges = new Work();
    for (double at : List.of(pair.across().range().from(), pair.across().range().to())) {
      if (slice(at).band().pieces(BestSolutions.primalSide(program.sense())).isEmpty()) {
        edges.add(at, List.of(along));
      }
    }
    round(edges, tolerance::guess);
    int turns = edges.stretches.size();
    int turnsForRest = 0;
    while (!runs.isOver()) {
      ParameterMap map = soFar();
      Work work = plan(map);
      if (work.area < REST) {
        turnsForRest += work.stretches.size();
      } else {
        turns += work.stretches.size();
      }
      if (work.stretches.isEmpty()
          || turnsForRest > Math.max(LEAST_REST_TURNS, REST_TURNS * turns)) {
        return finish(Stop.RESOLUTION);
      }
      round(work, own -> map.tolerance() > 0 ? map.tolerance() : tolerance.guess(own));
    }
    return finish(runs.cutShort());
  }

  private SliceBand slice(double at) {
    return slices.computeIfAbsent(
        at + 0.0, unused -> new SliceBand(program, repricing, runs, at + 0.0));
  }

  private void takeOver(ParameterMap earlier) {
    MapCheck.mismatch(earlier.pair(), pair)
        .ifPresent(
            cause -> {
              throw new InputException("the map to resume is for another program: " + cause);
            });
    Optional<Path> certificate = runs.options.certificate;
    List<Slice> left = new ArrayList<>(earlier.slices());
    for (Slice one : left) {
      Merger.requireSameProgram(
          one.band().fingerprint(), slice(one.at()).band().fingerprint(), "the map to resume");
    }
    if (certificate.isEmpty()) {
      left.forEach(one -> slice(one.at()).takeOver(one, certificate));
      double unused = tolerance.guess(earlier.tolerance());
      return;
    }
    if (Files.isRegularFile(certificate.get())) {
      try (CertificateBundle.Reader reader = CertificateBundle.open(certificate.get())) {
        while (reader.withNext(file -> takeOverOne(file, left)).isPresent()) {
          // Each certificate has been offered to its slice.
        }
      }
    }
    if (!left.isEmpty()) {
      runs.options.warnings.accept(
          "some earlier bounds have no witness in " + certificate.get() + ", and are found again");
    }
  }

  /** After a crash the certificate is older than the checkpoint, so slices go by fingerprints. */
  private boolean takeOverOne(Path certificate, List<Slice> left) {
    Fingerprint fingerprint = Certificate.open(certificate).fingerprint();
    Optional<Slice> match =
        left.stream().filter(one -> one.band().fingerprint().equals(fingerprint)).findFirst();
    match.ifPresent(
        one -> {
          left.remove(one);
          slice(one.at()).takeOver(one, Optional.of(certificate));
        });
    return match.isPresent();
  }

  /** Runs some work, given the map's tolerance as a function of the one that a slice has alone. */
  private void round(Work work, DoubleUnaryOperator aimed) {
    // A slice proves little alone, so none may use up the time of those that wait.
    double seconds =
        runs.secondsLeft() * Math.min(1.0, (double) runs.options.threads / work.stretches.size());
    List<BandRuns.Job> jobs = new ArrayList<>();
    work.stretches.forEach(
        (at, stretches) ->
            jobs.add(
                new BandRuns.Job(
                    pair.across().name()
                        + " = "
                        + BigDecimal.valueOf(at)
                            .round(new MathContext(4))
                            .stripTrailingZeros()
                            .toPlainString(),
                    () -> slice(at).refine(aim(at, stretches.toList(), aimed), gap, seconds))));
    runs.round(jobs, file -> MapJson.write(soFar(), file));
  }

  private BandRuns.Aim aim(double at, List<Interval> stretches, DoubleUnaryOperator aimed) {
    List<Incumbent> incumbents =
        Stream.of(slices.lowerEntry(at), slices.floorEntry(at), slices.higherEntry(at))
            .filter(Objects::nonNull)
            .map(Map.Entry::getValue)
            .distinct()
            .flatMap(neighbour -> neighbour.incumbents().stream())
            .toList();
    return new BandRuns.Aim(
        stretches,
        own -> SLICE_SHARE * aimed.applyAsDouble(own),
        tolerance::reached,
        incumbents,
        Optional.empty());
  }

  private Work plan(ParameterMap map) {
    Work work = new Work();
    double allowed = SLICE_SHARE * map.tolerance();
    Map<Interval, List<Tile>> strips =
        map.tiles().stream()
            .collect(Collectors.groupingBy(Tile::across, LinkedHashMap::new, Collectors.toList()));
    strips.forEach(
        (strip, tiles) -> {
          List<Rectangle> open = map.open(tiles, STEPS).stream().map(pair::oriented).toList();
          IntervalSet served = new IntervalSet();
          for (Interval stretch :
              new IntervalSet(open.stream().map(Rectangle::first).toList()).toList()) {
            plan(strip, stretch, allowed, work).forEach(served::add);
          }
          Rectangle whole = pair.oriented(map.rectangle());
          for (Rectangle part : open) {
            work.area +=
                whole.shareOf(
                    served.within(List.of(part.first())).stream()
                        .map(one -> new Rectangle(one, part.second()))
                        .toList());
          }
        });
    return work;
  }

  /** Adds the work for an open stretch between two slices, and returns the parts that get any. */
  private List<Interval> plan(Interval strip, Interval stretch, double allowed, Work work) {
    IntervalSet served = new IntervalSet();
    IntervalSet hopeless = new IntervalSet(List.of(stretch));
    for (double at : List.of(strip.from(), strip.to())) {
      // A band that was closed to just this tolerance must not count as open for a rounding.
      List<Interval> untried = slice(at).untried(stretch, 1.2 * allowed);
      work.add(at, untried);
      untried.forEach(served::add);
      hopeless =
          new IntervalSet(hopeless.within(slice(at).band().toBand().open(stretch, 1.2 * allowed)));
    }
    double share = strip.width() / pair.across().range().width();
    if (share < 1.5 * NEAREST_UNAIDED) {
      IntervalSet aided = new IntervalSet();
      for (double at : List.of(strip.from(), strip.to())) {
        slice(at).slice().tangents().forEach(tangent -> aided.add(tangent.piece().interval()));
      }
      aided.missingFrom(stretch).forEach(hopeless::add);
    }
    if (share > 1.5 * NEAREST) {
      // Where neither slice could be closed, as across a jump, a third would fare no better.
      IntervalSet curved = new IntervalSet(hopeless.missingFrom(stretch));
      SliceBand middle = slices.get(strip.middle() + 0.0);
      for (Interval part : curved.within(served.missingFrom(stretch))) {
        List<Interval> untried = middle == null ? List.of(part) : middle.untried(part, allowed);
        work.add(strip.middle() + 0.0, untried);
        untried.forEach(served::add);
      }
    }
    return served.toList();
  }

  private ParameterMap soFar() {
    return map(slices.values().stream().map(SliceBand::slice).toList(), Stop.INTERRUPTED);
  }

  private ParameterMap map(List<Slice> found, Stop stop) {
    double allowed = tolerance.of(found.stream().map(Slice::band).toList());
    return new ParameterMap(
        pair,
        program.sense(),
        found,
        new ParameterMap.Run(allowed, stop, runs.stats(), program.assumptions(), options));
  }

  private ParameterMap finish(Stop unlessClosed) {
    List<Slice> found = slices.values().stream().map(SliceBand::finish).toList();
    ParameterMap open = map(found, unlessClosed);
    ParameterMap map = open.open().isEmpty() ? map(found, Stop.CONVERGED) : open;
    runs.finishCertificate(
        found.stream().map(Slice::band).toList(), file -> MapJson.write(map, file));
    return map;
  }
}
