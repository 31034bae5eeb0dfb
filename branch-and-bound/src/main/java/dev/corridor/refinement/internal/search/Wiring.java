package dev.corridor.refinement.internal.search;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.refinement.Methods;
import dev.corridor.refinement.Peers;
import dev.corridor.refinement.Settings;
import dev.corridor.refinement.Setup;
import dev.corridor.refinement.Start;
import dev.corridor.refinement.internal.goal.TrackedBand;
import dev.corridor.refinement.internal.selection.Claims;
import dev.corridor.refinement.internal.selection.FirstTurn;
import dev.corridor.refinement.internal.selection.Forecaster;
import dev.corridor.refinement.internal.selection.Notes;
import dev.corridor.refinement.internal.selection.Persistence;
import dev.corridor.refinement.internal.selection.PointSource;
import dev.corridor.refinement.internal.selection.Portfolio;
import dev.corridor.refinement.internal.selection.Sampler;
import dev.corridor.refinement.internal.selection.SideBounder;
import dev.corridor.refinement.internal.task.BandView;
import dev.corridor.refinement.internal.task.Clock;
import dev.corridor.refinement.internal.task.Instance;
import dev.corridor.refinement.internal.task.Meter;
import dev.corridor.refinement.internal.task.PointSolver;
import dev.corridor.refinement.internal.task.Run;
import dev.corridor.refinement.internal.task.SolveLimits;
import dev.corridor.refinement.internal.task.UnitViews;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.CrossCheck;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solver;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Puts the parts of one run together. */
public final class Wiring {
  private Wiring() {}

  /** Prepares a run, and takes over what came before; its clock starts here. */
  public static Search search(
      Setup setup, Optional<Peers> peers, Start start, Optional<Consumer<Evidence>> listener) {
    Settings settings = setup.settings();
    Interval range = setup.range();
    Clock clock = new Clock(System.nanoTime(), settings.seconds(), new Cancellation());
    NaturalProgram natural = new NaturalProgram(setup.program(), range);
    TrackedBand band = new TrackedBand(natural, settings, peers, listener);
    Notes notes = new Notes();
    Meter meter = new Meter();
    Semaphore cores = new Semaphore(settings.threads());
    boolean hasIntegers = setup.program().hasIntegers();
    List<Solver> metered = setup.solvers().values().stream().map(meter::around).toList();
    Run run =
        new Run(
            CrossCheck.of(metered, notes::warn),
            range,
            band.resolution(),
            band.goal().isFinal(),
            new SolveLimits(clock, band, hasIntegers),
            band::tolerance,
            band::knowsTolerance,
            peers.orElse(() -> cores),
            meter);
    Instance instance =
        UnitViews.of(run, BandView.of(band, natural, run.peers(), notes::add), natural);

    // Maximising swaps the user's sides and those of the program that minimises.
    UnaryOperator<Side> users = side -> natural.sense() == Sense.MIN ? side : side.opposite();
    Function<Side, Methods> methods =
        side -> users.apply(side) == Side.LOWER ? setup.lower() : setup.upper();
    Claims claims = new Claims(band, instance, notes, clock);
    Forecaster forecaster = new Forecaster(instance, range, setup.installed(), notes);
    Methods lower = methods.apply(Side.LOWER);
    Methods upper = methods.apply(Side.UPPER);
    PointSource source = new PointSource(instance.program(), lower, upper, band, forecaster, meter);
    Sampler sampler = new Sampler(instance, band, claims, source);
    BiFunction<Side, Consumer<Interval>, SideBounder> bounder =
        (side, upperSide) ->
            new SideBounder(
                side, users.apply(side), instance, band, claims, sampler, clock, upperSide);
    Portfolio above =
        new Portfolio(bounder.apply(Side.UPPER, unused -> {}), upper, forecaster, meter);
    SideBounder ofLower =
        bounder.apply(
            Side.LOWER,
            part -> {
              above.bound(part, Persistence.USUAL);
              band.narrowSpread();
            });
    Portfolio below = new Portfolio(ofLower, lower, forecaster, meter);
    Prover prover = new Prover(instance, setup.installed(), claims);
    Bounding bounding = new Bounding(below, above, prover, sampler, band);

    int threads = settings.threads();
    NodeQueue queue = new NodeQueue(band, threads);
    PointSolver points = instance.points();
    NodeProcessor processor;
    if (run.isFinal()) {
      instance.goodSolutions().useSearches();
      processor = new FixedProcessor(bounding, hasIntegers);
    } else if (hasIntegers) {
      IntegerRoughBand rough = new IntegerRoughBand(instance, band, methods, claims, clock);
      processor =
          new IntegerProcessor(
              bounding,
              new FirstTurn(below, lower, meter),
              instance.goodSolutions(),
              band,
              rough,
              forecaster.expectsChange(),
              settings.gap());
    } else {
      InteriorRoughBand rough = new InteriorRoughBand(instance, range, forecaster, claims);
      processor =
          new LinearProcessor(
              bounding, band, sampler, source, forecaster, points, rough, clock, queue, threads);
    }
    start.offerTo(band::offer);
    StallCheck stalls =
        new StallCheck(processor, band, sampler, source, points, notes, clock, new DiveSchedule());
    return new Search(run, clock, threads, band, notes, instance, source, queue, processor, stalls);
  }
}
