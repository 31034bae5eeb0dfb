package dev.corridor.analysis;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Activity;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.refinement.Engine;
import dev.corridor.refinement.Methods;
import dev.corridor.refinement.Settings;
import dev.corridor.refinement.Setup;
import dev.corridor.refinement.Start;
import dev.corridor.solver.Cancellation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options of one analysis, set in a chain that ends with {@link #run()}. A bad option throws
 * {@link InputException}, at the latest when the run starts.
 */
public final class Analysis {
  private static final int MOST_INTERVALS = 1_000_000;

  private final Corridor corridor;
  private final ParametricProgram program;
  private final Interval range;
  private final MethodChoice methods;
  private final Map<String, String> labels = new LinkedHashMap<>();
  private String solver = Corridor.DEFAULT_SOLVER;
  private @Nullable String crossCheck;
  private double gap = 0.01;
  private OptionalDouble absoluteGap = OptionalDouble.empty();
  private OptionalDouble threshold = OptionalDouble.empty();
  private double resolution = 1e-6;
  private int intervals;
  private double seconds = POSITIVE_INFINITY;
  private int threads = Runtime.getRuntime().availableProcessors();
  private @Nullable String parameter;
  private @Nullable Path checkpoint;
  private @Nullable Path certificate;
  private @Nullable Result earlier;
  private @Nullable Consumer<Progress> progress;
  private @Nullable Consumer<Activity> activity;
  private Cancellation cancellation = new Cancellation();
  private Consumer<String> warnings = warning -> {};

  Analysis(Corridor corridor, ParametricProgram program, Interval range) {
    this.corridor = corridor;
    this.program = program;
    this.range = range;
    methods = new MethodChoice(corridor.methods());
  }

  /** Chooses the back end; the default is {@code highs}. */
  public Analysis solver(String name) {
    solver = name;
    return this;
  }

  /**
   * Has a second back end repeat each mixed-integer solve, and keeps the weaker bound. Nothing in a
   * linear program's band rests on a solver's word, so there it changes nothing.
   */
  public Analysis crossCheck(String name) {
    crossCheck = name;
    return this;
  }

  /** Chooses the methods for the lower side: names that all run, {@code auto} or {@code none}. */
  public Analysis lower(String... names) {
    methods.choose(Side.LOWER, List.of(names));
    return this;
  }

  /** Chooses the methods for the upper side: names that all run, {@code auto} or {@code none}. */
  public Analysis upper(String... names) {
    methods.choose(Side.UPPER, List.of(names));
    return this;
  }

  /** Adds or replaces a method for this analysis alone. */
  public Analysis method(String name, BoundMethod method) {
    methods.add(name, method);
    return this;
  }

  /** Stops when upper − lower is at most this share of the spread of f; the default is 0.01. */
  public Analysis gap(double share) {
    gap = OptionChecks.notNegative("the gap", share);
    absoluteGap = OptionalDouble.empty();
    return this;
  }

  /** Stops when upper − lower is at most this much in the objective's units, in place of a gap. */
  public Analysis absoluteGap(double value) {
    absoluteGap = OptionalDouble.of(OptionChecks.notNegative("the absolute gap", value));
    return this;
  }

  /** Refines only where the band does not yet tell on which side of a value f lies. */
  public Analysis threshold(double value) {
    OptionChecks.require(Double.isFinite(value), "the threshold must be a finite number", value);
    threshold = OptionalDouble.of(value);
    return this;
  }

  /** Sets the narrowest interval to split, as a share of the range; the default is 1e-6. */
  public Analysis resolution(double share) {
    OptionChecks.require(
        share > 0 && share <= 1, "the resolution must be above 0 and at most 1", share);
    resolution = share;
    return this;
  }

  /** Bounds this many equal intervals, and does not refine them. */
  public Analysis intervals(int count) {
    OptionChecks.require(
        count >= 1 && count <= MOST_INTERVALS,
        "the number of intervals must be from 1 to " + MOST_INTERVALS,
        count);
    intervals = count;
    return this;
  }

  /** Stops after this long, with the band found so far. */
  public Analysis timeLimit(Duration limit) {
    seconds = OptionChecks.seconds(limit);
    return this;
  }

  /**
   * Sets the number of threads; the default is all cores. One thread always gives the same band.
   */
  public Analysis threads(int count) {
    threads = OptionChecks.threads(count);
    return this;
  }

  /** Labels the parameter in the result. */
  public Analysis parameter(String name) {
    parameter = name;
    return this;
  }

  /** Records a line of text, such as the model's file name, among the result's options. */
  public Analysis label(String key, String text) {
    labels.put(key, text);
    return this;
  }

  /**
   * Writes the band so far to a file every few seconds. Saving the final result is up to the
   * caller.
   */
  public Analysis checkpoint(Path file) {
    checkpoint = file;
    return this;
  }

  /** Writes the witnesses to a certificate. On resuming, those already in that file are kept. */
  public Analysis certificate(Path file) {
    certificate = file;
    return this;
  }

  /**
   * Goes on from an earlier result for the same program, on this or another range. Its claims are
   * tested against each other and a few new solves, and with a {@link #certificate} each is
   * checked.
   */
  public Analysis resume(Result result) {
    earlier = result;
    return this;
  }

  /** Ends the run early, with the band found so far, when a stop is requested. */
  public Analysis cancellation(Cancellation request) {
    cancellation = request;
    return this;
  }

  /** Reports progress a few times a second, on the thread that runs the analysis. */
  public Analysis onProgress(Consumer<Progress> listener) {
    progress = listener;
    return this;
  }

  /** Reports the phase and the solves together with the progress, as {@link #onProgress} does. */
  public Analysis onActivity(Consumer<Activity> listener) {
    activity = listener;
    return this;
  }

  /** Reports warnings as they arise. They are among the result's notes in any case. */
  public Analysis onWarning(Consumer<String> listener) {
    warnings = listener;
    return this;
  }

  /** Runs the analysis and returns its band, which is valid whatever made it stop. */
  public Result run() {
    // A new run needs its fingerprint late, and begins with work for one thread only.
    Executor executor = threads > 1 ? task -> new Thread(task).start() : Runnable::run;
    CompletableFuture<Fingerprint> fingerprint =
        CompletableFuture.supplyAsync(() -> Fingerprint.of(program), executor);
    return run(corridor.engine(), fingerprint::join, Start.EMPTY, soFar -> {});
  }

  /**
   * Runs the analysis on an engine.
   *
   * @param carried what a gate of this process has let in before, for the same program
   * @param watcher is offered the band so far several times a second
   */
  Result run(
      Engine engine,
      Supplier<Fingerprint> fingerprint,
      Start carried,
      Consumer<Supplier<Result>> watcher) {
    program.requireDefinedOn(range);
    Methods lower = methods.resolve(Side.LOWER, program);
    Methods upper = methods.resolve(Side.UPPER, program);
    List<String> notes = new ArrayList<>();
    Consumer<String> warn = warnings.andThen(notes::add);
    Setup setup =
        new Setup(
            program,
            range,
            new Settings(gap, absoluteGap, threshold, resolution, intervals, seconds, threads),
            new SolverChoice(solver, Optional.ofNullable(crossCheck))
                .resolve(corridor, program, warn),
            lower,
            upper,
            methods.all());
    Map<String, String> options = RecordedOptions.of(labels, setup, methods);
    String label = parameter != null ? parameter : earlier != null ? earlier.parameter() : "λ";
    Start start =
        earlier == null
            ? carried
            : new Resumption(
                earlier, setup, fingerprint.get(), Optional.ofNullable(certificate), warn);
    UnaryOperator<Result> finish =
        band ->
            band.toBuilder()
                .fingerprint(fingerprint.get())
                .assumptions(program.assumptions())
                .parameter(label)
                .options(options)
                .notes(Stream.concat(notes.stream(), band.notes().stream()).toList())
                .build();
    try (Recorder recorder =
        new Recorder(program, checkpoint, certificate, listener(), watcher, finish, warn)) {
      return recorder.complete(engine.run(setup, start, recorder, cancellation));
    }
  }

  private @Nullable Consumer<Activity> listener() {
    Consumer<Progress> ofBand = progress;
    if (ofBand == null) {
      return activity;
    }
    Consumer<Activity> first = now -> ofBand.accept(now.band());
    return activity == null ? first : first.andThen(activity);
  }
}
