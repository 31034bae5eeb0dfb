package dev.corridor.analysis;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.Parameter;
import dev.corridor.core.Point;
import dev.corridor.core.Ranking;
import dev.corridor.core.Result;
import dev.corridor.core.Stop;
import dev.corridor.core.band.FinitePart;
import dev.corridor.formats.RankingJson;
import dev.corridor.refinement.internal.Family;
import dev.corridor.solver.Cancellation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;

/**
 * Makes a ranking in rounds. In the first each parameter has a turn, under the tolerance of the
 * largest effect seen so far. Later ones are for those that turn out too wide, or whose order is in
 * doubt.
 *
 * <p>As many parameters run at a time as there are threads, and each may use all of them, so that
 * none idles at the end. {@link Family} keeps the number at work to that of the cores.
 */
final class Tournament {
  private static final long TICK_MILLIS = 200;
  private static final Interval BASE = new Interval(0, 0);

  private final long start = System.nanoTime();
  private final Ranker options;
  private final List<Entrant> entrants;
  private final Fingerprint model;
  private final Family family;
  private final Aims aims;
  private final Cancellation halt = new Cancellation();
  private final Checkpoints checkpoints;
  private final String solver;

  /**
   * The parameter whose band also encloses the model's own optimum, or a stand-in that does not
   * move.
   */
  private final Entrant ofBase;

  Tournament(Ranker options) {
    this.options = options;
    solver = options.corridor.usableSolver(options.solver, options.warnings);
    checkpoints = new Checkpoints(options.checkpoint, options.warnings);
    family = new Family(options.threads);
    model = Fingerprint.of(options.set.model());
    entrants = options.set.parameters().parallelStream().map(Entrant::new).toList();
    aims = new Aims(entrants, options.gap, options.absoluteGap);
    entrants.stream()
        .filter(
            entrant ->
                !entrant.parameter.program().isCurved()
                    && entrant.fingerprint.model().equals(model.model()))
        .forEach(entrant -> entrant.base = Family.Base.SHARED);
    ofBase =
        entrants.stream()
            .filter(
                entrant ->
                    entrant.base == Family.Base.SHARED && entrant.parameter.range().contains(0))
            .findFirst()
            .orElseGet(
                () ->
                    new Entrant(
                        new Parameter("the model as it stands", options.set.model(), BASE)));
    ofBase.base = Family.Base.WANTED;
    options.earlier.ifPresent(this::takeOver);
  }

  private void takeOver(Ranking earlier) {
    if (!model.model().equals(earlier.options().get("fingerprint"))) {
      throw new InputException("the ranking to resume is for another model");
    }
    for (Entrant entrant : entrants) {
      String name = entrant.parameter.name();
      if (earlier.effects().stream().anyMatch(effect -> effect.name().equals(name))
          && !entrant.takeOver(earlier.effect(name))) {
        options.warnings.accept(
            "the parameter '" + name + "' or its range has changed, and it starts afresh");
      }
    }
  }

  Ranking run() {
    ExecutorService pool =
        Executors.newFixedThreadPool(Math.min(options.threads, entrants.size() + 1));
    try {
      Map<Entrant, DoubleBinaryOperator> turns = new LinkedHashMap<>();
      List<Entrant> order = new ArrayList<>(entrants);
      // The others start from the base. A stand-in comes last, when the tolerance is known and a
      // core may be free.
      order.add(order.remove(ofBase) ? 0 : order.size(), ofBase);
      order.forEach(entrant -> turns.put(entrant, aims.firstTurn(entrant)));
      while (!turns.isEmpty() && !isOver()) {
        play(turns, pool);
        turns.clear();
        aims.unfinished()
            .forEach((entrant, tolerance) -> turns.put(entrant, (own, size) -> tolerance));
      }
      if (!turns.isEmpty()) {
        return ranking(halt.isRequested() ? Stop.INTERRUPTED : Stop.TIME_LIMIT);
      }
      double tolerance = aims.tolerance();
      // A run and its finished band allow a little differently for the rounding of a solved value.
      boolean isTight = entrants.stream().allMatch(entrant -> entrant.width() <= 1.001 * tolerance);
      return ranking(isTight ? Stop.CONVERGED : Stop.RESOLUTION);
    } finally {
      halt.request();
      pool.shutdown();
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

  private void play(Map<Entrant, DoubleBinaryOperator> turns, ExecutorService pool) {
    AtomicInteger waiting = new AtomicInteger(turns.size());
    Set<Entrant> left = ConcurrentHashMap.newKeySet();
    left.addAll(turns.keySet());
    CompletableFuture<?>[] all =
        turns.entrySet().stream()
            .map(
                turn ->
                    CompletableFuture.runAsync(
                            () -> take(turn.getKey(), turn.getValue(), waiting.getAndDecrement()),
                            pool)
                        .whenComplete(
                            (unused, fault) -> {
                              left.remove(turn.getKey());
                              if (fault != null) {
                                halt.request();
                              }
                            }))
            .toArray(CompletableFuture<?>[]::new);
    supervise(CompletableFuture.allOf(all), left);
  }

  private void supervise(CompletableFuture<Void> round, Set<Entrant> left) {
    boolean wasInterrupted = false;
    try {
      while (true) {
        try {
          round.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
          return;
        } catch (InterruptedException e) {
          wasInterrupted = true;
          halt.request();
        } catch (TimeoutException e) {
          boolean unused = isOver();
          report(left);
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } finally {
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void report(Set<Entrant> left) {
    options.progress.accept(
        new Ranker.Progress(
            (int) entrants.stream().filter(entrant -> !left.contains(entrant)).count(),
            entrants.stream()
                .filter(entrant -> entrant.isRunning)
                .map(entrant -> entrant.parameter.name())
                .toList(),
            entrants.stream().mapToLong(entrant -> entrant.solves).sum(),
            elapsed()));
    checkpoints.writeIfDue(file -> RankingJson.write(ranking(Stop.INTERRUPTED), file));
  }

  /** Gives a parameter its turn, with so many of the round, itself included, still to start. */
  private void take(Entrant entrant, DoubleBinaryOperator tolerance, int waiting) {
    if (isOver()) {
      return;
    }
    Parameter parameter = entrant.parameter;
    Analysis analysis =
        options
            .corridor
            .analysis(parameter.program(), parameter.range())
            .parameter(parameter.name())
            .gap(aims.firstGap())
            .solver(solver)
            .threads(options.threads)
            .cancellation(halt)
            .onWarning(warning -> options.warnings.accept(parameter.name() + ": " + warning));
    options.labels.forEach(analysis::label);
    options.crossCheck.ifPresent(analysis::crossCheck);
    boolean certifies = options.certificates.isPresent() && entrants.contains(entrant);
    if (certifies) {
      analysis.certificate(options.certificates.orElseThrow().apply(parameter.name()));
    }
    if (Double.isFinite(options.seconds)) {
      // A search can take any time, and has bounds early. A linear band that is cut short may have
      // none.
      double share =
          parameter.program().hasIntegers() ? Math.min(1, (double) options.threads / waiting) : 1;
      analysis.timeLimit(
          Duration.ofNanos(
              (long) Math.ceil(1e9 * share * Math.max(0, options.seconds - elapsed()))));
    }
    entrant.run(analysis, new Family.Member(family, entrant.base, tolerance), certifies);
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
        entrants.stream().map(Entrant::effect).toList(),
        base(),
        aims.tolerance(),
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
