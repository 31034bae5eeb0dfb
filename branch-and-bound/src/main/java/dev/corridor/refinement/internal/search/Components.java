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
import dev.corridor.refinement.internal.selection.Forecaster;
import dev.corridor.refinement.internal.selection.Notes;
import dev.corridor.refinement.internal.selection.PointSource;
import dev.corridor.refinement.internal.selection.Portfolio;
import dev.corridor.refinement.internal.selection.Sampler;
import dev.corridor.refinement.internal.selection.SideBounder;
import dev.corridor.refinement.internal.solving.BandView;
import dev.corridor.refinement.internal.solving.Clock;
import dev.corridor.refinement.internal.solving.CrossCheck;
import dev.corridor.refinement.internal.solving.Meter;
import dev.corridor.refinement.internal.solving.Run;
import dev.corridor.refinement.internal.solving.SolveLimits;
import dev.corridor.refinement.internal.task.Instance;
import dev.corridor.refinement.internal.task.UnitViews;
import dev.corridor.solver.Sense;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The parts of one run that its search works with, and how they are put together. */
public record Components(
    Run run,
    Clock clock,
    int threads,
    TrackedBand band,
    Notes notes,
    Instance instance,
    PointSource source,
    NodeQueue queue,
    Bounding bounding,
    NodeProcessor processor) {
  /** Prepares a run, and takes over what came before; its clock starts here. */
  public static Components of(
      Setup setup, Optional<Peers> ranking, Start start, Optional<Consumer<Evidence>> listener) {
    Settings settings = setup.settings();
    Interval range = setup.range();
    Clock clock = new Clock(settings.seconds());
    NaturalProgram natural = new NaturalProgram(setup.program(), range);
    TrackedBand band = new TrackedBand(natural, settings, ranking, listener);
    Notes notes = new Notes();
    Meter meter = new Meter();
    Semaphore cores = new Semaphore(settings.threads());
    boolean hasIntegers = setup.program().hasIntegers();
    Run run =
        new Run(
            CrossCheck.of(
                setup.solvers().values().stream().map(meter::around).toList(), notes::warn),
            range,
            Math.max(
                settings.resolution() * range.width(),
                8 * Math.ulp(Math.max(Math.abs(range.from()), Math.abs(range.to())))),
            band.goal().isFinal(),
            new SolveLimits(clock, band, hasIntegers),
            band::tolerance,
            band::knowsTolerance,
            ranking.orElse(() -> cores),
            meter);
    Instance instance = UnitViews.of(run, BandView.of(band, natural, run.peers()), natural);

    // Maximising swaps the user's sides and those of the program that minimises.
    UnaryOperator<Side> users = side -> natural.sense() == Sense.MIN ? side : side.opposite();
    Function<Side, Methods> methods =
        side -> users.apply(side) == Side.LOWER ? setup.lower() : setup.upper();
    Claims claims = new Claims(band, instance, notes, clock);
    Forecaster forecaster = new Forecaster(instance, range, setup.installed(), notes);
    PointSource source =
        new PointSource(
            instance.program(),
            methods.apply(Side.LOWER),
            methods.apply(Side.UPPER),
            band,
            forecaster,
            meter);
    Sampler sampler = new Sampler(instance, range, band, claims, source);
    Function<Side, Portfolio> portfolio =
        side ->
            new Portfolio(
                new SideBounder(
                    side,
                    users.apply(side).word() + " bound",
                    instance,
                    range,
                    band,
                    claims,
                    sampler,
                    clock),
                methods.apply(side),
                sampler,
                source,
                forecaster,
                meter);
    Bounding bounding =
        new Bounding(
            portfolio.apply(Side.LOWER),
            portfolio.apply(Side.UPPER),
            new Prover(instance, setup.installed(), claims),
            sampler,
            band,
            range,
            run.resolution());

    NodeQueue queue = new NodeQueue(band, range, settings.threads());
    NodeProcessor processor;
    if (run.isFinal()) {
      processor = new FixedProcessor(bounding, hasIntegers);
    } else if (hasIntegers) {
      IntegerRoughBand rough =
          new IntegerRoughBand(instance, run, methods, band.gate(), claims, clock);
      processor = new IntegerProcessor(bounding, rough, forecaster.expectsChange(), settings.gap());
    } else {
      InteriorRoughBand rough = new InteriorRoughBand(instance, range, forecaster, claims);
      processor =
          new LinearProcessor(
              bounding,
              source,
              forecaster,
              instance.points(),
              rough,
              clock,
              queue,
              settings.threads());
    }
    start.offerTo(band::offer);
    return new Components(
        run, clock, settings.threads(), band, notes, instance, source, queue, bounding, processor);
  }
}
