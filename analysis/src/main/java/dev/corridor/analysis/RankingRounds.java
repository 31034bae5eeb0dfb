package dev.corridor.analysis;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.FinitePart;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.Parameter;
import dev.corridor.core.Point;
import dev.corridor.core.Ranking;
import dev.corridor.core.Result;
import dev.corridor.core.Stop;
import dev.corridor.formats.RankingJson;
import dev.corridor.solver.Cancellation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;

/**
 * Makes a ranking in rounds. In the first each parameter has a turn, under the tolerance of the
 * largest effect seen so far. Later ones are for those that turn out too wide, or whose order is in
 * doubt. Under a time limit a round of rough turns comes before them all.
 *
 * <p>As many parameters run at a time as there are threads, and each may use all of them, so that
 * none idles at the end. {@link RankingCommons} keeps the number at work to that of the cores.
 */
final class RankingRounds {
  private static final Interval BASE = new Interval(0, 0);

  /** With this many times the slowest rough turn for each parameter, the rest need none. */
  private static final double AMPLE = 8;

  /** One run of a parameter, with the rule for its tolerance. */
  private record Turn(RankedParameter ranked, DoubleBinaryOperator tolerance, boolean isRough) {
    static Turn towards(Map.Entry<RankedParameter, Double> wanted) {
      return new Turn(wanted.getKey(), (own, size) -> wanted.getValue(), false);
    }
  }

  private final long start = System.nanoTime();
  private final Ranker options;
  private final List<RankedParameter> parameters;
  private final Fingerprint model;
  private final RankingCommons commons;
  private final RankingTolerance tolerances;
  private final Cancellation halt = new Cancellation();
  private final Checkpoints checkpoints;
  private final String solver;

  /**
   * The parameter whose band also encloses the model's own optimum, or a stand-in that does not
   * move.
   */
  private final RankedParameter ofBase;

  RankingRounds(Ranker options) {
    this.options = options;
    solver = options.corridor.usableSolver(options.solver, options.warnings);
    checkpoints = new Checkpoints(options.checkpoint, options.warnings);
    commons = new RankingCommons(options.threads);
    model = Fingerprint.of(options.set.model());
    parameters = options.set.parameters().parallelStream().map(RankedParameter::new).toList();
    tolerances = new RankingTolerance(parameters, options.gap, options.absoluteGap);
    parameters.stream()
        .filter(
            ranked ->
                !ranked.parameter.program().isCurved()
                    && ranked.fingerprint.model().equals(model.model()))
        .forEach(ranked -> ranked.base = RankingCommons.Base.SHARED);
    ofBase =
        parameters.stream()
            .filter(
                ranked ->
                    ranked.base == RankingCommons.Base.SHARED
                        && ranked.parameter.range().contains(0))
            .findFirst()
            .orElseGet(
                () ->
                    new RankedParameter(
                        new Parameter("the model as it stands", options.set.model(), BASE)));
    ofBase.base = RankingCommons.Base.WANTED;
    options.earlier.ifPresent(this::takeOver);
  }

  private void takeOver(Ranking earlier) {
    if (!model.model().equals(earlier.options().get("fingerprint"))) {
      throw new InputException("the ranking to resume is for another model");
    }
    for (RankedParameter ranked : parameters) {
      String name = ranked.parameter.name();
      if (earlier.effects().stream().anyMatch(effect -> effect.name().equals(name))
          && !ranked.takeOver(earlier.effect(name))) {
        options.warnings.accept(
            "the parameter '" + name + "' or its range has changed, and it starts afresh");
      }
    }
  }

  Ranking run() {
    try {
      List<RankedParameter> order = new ArrayList<>(parameters);
      // The others start from the base. A stand-in comes last, when the tolerance is known and a
      // core may be free.
      order.add(order.remove(ofBase) ? 0 : order.size(), ofBase);
      if (Double.isFinite(options.seconds) && parameters.size() > options.threads) {
        runRound(
            order.stream()
                .map(ranked -> new Turn(ranked, tolerances.roughTurn(ranked), true))
                .toList());
        order.removeIf(ranked -> !ranked.needsWork(tolerances.tolerance()));
      }
      List<Turn> turns =
          order.stream()
              .map(ranked -> new Turn(ranked, tolerances.firstTurn(ranked), false))
              .toList();
      do {
        runRound(turns);
        turns = tolerances.unfinished().entrySet().stream().map(Turn::towards).toList();
      } while (!turns.isEmpty() && !isOver());
      if (!turns.isEmpty()) {
        return ranking(halt.isRequested() ? Stop.INTERRUPTED : Stop.TIME_LIMIT);
      }
      double tolerance = tolerances.tolerance();
      // A run and its finished band allow a little differently for the rounding of a solved value.
      boolean isTight = parameters.stream().allMatch(ranked -> ranked.width() <= 1.001 * tolerance);
      return ranking(isTight ? Stop.CONVERGED : Stop.RESOLUTION);
    } finally {
      halt.request();
    }
  }

  private boolean isOver() {
    if (options.cancellation.isRequested()) {
      halt.request();
    }
    return halt.isRequested() || elapsed() >= options.seconds;
  }

  private double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  private void runRound(List<Turn> turns) {
    AtomicInteger waiting = new AtomicInteger(turns.size());
    Set<RankedParameter> left = ConcurrentHashMap.newKeySet();
    List<Runnable> jobs = new ArrayList<>();
    for (Turn turn : turns) {
      left.add(turn.ranked);
      jobs.add(
          () -> {
            take(turn, waiting.getAndDecrement());
            left.remove(turn.ranked);
          });
    }
    SideBySide.run(
        jobs,
        options.threads,
        halt,
        () -> {
          boolean unused = isOver();
          report(left);
        });
  }

  private void report(Set<RankedParameter> left) {
    options.progress.accept(
        new Ranker.Progress(
            (int) parameters.stream().filter(ranked -> !left.contains(ranked)).count(),
            parameters.stream()
                .filter(ranked -> ranked.isRunning)
                .map(ranked -> ranked.parameter.name())
                .toList(),
            parameters.stream().mapToLong(ranked -> ranked.solves).sum(),
            elapsed()));
    checkpoints.writeIfDue(file -> RankingJson.write(ranking(Stop.INTERRUPTED), file));
  }

  /** Gives a parameter its turn, with so many of the round, itself included, still to start. */
  private void take(Turn turn, int waiting) {
    double left = Math.max(0, options.seconds - elapsed());
    double fairShare = Math.min(1, (double) options.threads / waiting);
    double slowest = parameters.stream().mapToDouble(RankedParameter::seconds).max().orElse(0);
    if (isOver() || (turn.isRough && slowest > 0 && AMPLE * slowest < fairShare * left)) {
      return;
    }
    RankedParameter ranked = turn.ranked;
    Parameter parameter = ranked.parameter;
    Analysis analysis =
        options
            .corridor
            .analysis(parameter.program(), parameter.range())
            .parameter(parameter.name())
            .gap(tolerances.firstGap())
            .solver(solver)
            .threads(options.threads)
            .cancellation(halt)
            .onWarning(warning -> options.warnings.accept(parameter.name() + ": " + warning));
    options.labels.forEach(analysis::label);
    options.crossCheck.ifPresent(analysis::crossCheck);
    boolean certifies = options.certificates.isPresent() && parameters.contains(ranked);
    if (certifies) {
      analysis.certificate(options.certificates.orElseThrow().apply(parameter.name()));
    }
    if (Double.isFinite(options.seconds)) {
      // A search can take any time, and has bounds early. A linear band that is cut short may have
      // none, so it has the time that it needs, but one rough turn may not take it all.
      double ofLinear = turn.isRough ? Math.min(left, options.seconds / 2) : left;
      double seconds = parameter.program().hasIntegers() ? fairShare * left : ofLinear;
      analysis.timeLimit(Duration.ofNanos((long) Math.ceil(1e9 * seconds)));
    }
    ranked.run(analysis, commons.peers(ranked.base, turn.tolerance), certifies);
  }

  private Ranking ranking(Stop stop) {
    Map<String, String> recorded = new LinkedHashMap<>(options.labels);
    recorded.put("solver", solver);
    recorded.put(
        options.absoluteGap.isPresent() ? "abs-gap" : "gap",
        String.valueOf(options.absoluteGap.orElse(options.gap)));
    recorded.put("threads", String.valueOf(options.threads));
    recorded.put("corridor-version", Corridor.version());
    recorded.put("fingerprint", model.model());
    return new Ranking(
        parameters.stream().map(RankedParameter::effect).toList(),
        base(),
        tolerances.tolerance(),
        stop,
        elapsed(),
        recorded);
  }

  private Optional<Interval> base() {
    Result band = ofBase.effect().band();
    double lower = band.lower(0);
    double upper = band.upper(0);
    for (Point point : band.points()) {
      if (point.lambda() == 0 && Double.isFinite(point.value())) {
        double doubt = FinitePart.doubt(point.value(), 100 * band.tolerance());
        lower = Math.max(lower, point.value() - doubt);
        upper = Math.min(upper, point.value() + doubt);
      }
    }
    return Double.isFinite(upper - lower)
        ? Optional.of(new Interval(Math.min(lower, upper), Math.max(lower, upper)))
        : Optional.empty();
  }
}
