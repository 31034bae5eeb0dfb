package dev.corridor.analysis;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.analysis.internal.Engine;
import dev.corridor.analysis.internal.Job;
import dev.corridor.core.Activity;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.gate.Finding;
import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import dev.corridor.refinement.internal.BackEnds;
import dev.corridor.refinement.internal.Family;
import dev.corridor.refinement.internal.Goal;
import dev.corridor.refinement.internal.Methods;
import dev.corridor.refinement.internal.Setup;
import dev.corridor.refinement.internal.Start;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.Capability;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solver;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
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
  static final String AUTO = "auto";
  static final String NONE = "none";

  private static final String CROSS_CHECK = "cross-check";
  private static final int MOST_THREADS = 1024;
  private static final int MOST_INTERVALS = 1_000_000;

  private final Corridor corridor;
  private final ParametricProgram program;
  private final Interval range;
  private final Map<Side, List<String>> methodNames =
      new EnumMap<>(Map.of(Side.LOWER, List.of(AUTO), Side.UPPER, List.of(AUTO)));
  private final Map<String, BoundMethod> methods;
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
  private Optional<Family.Member> member = Optional.empty();
  private Start carried = Start.EMPTY;
  private Consumer<Supplier<Result>> watcher = soFar -> {};
  private Cancellation cancellation = new Cancellation();
  private Consumer<String> warnings = warning -> {};

  Analysis(Corridor corridor, ParametricProgram program, Interval range) {
    this.corridor = corridor;
    this.program = program;
    this.range = range;
    methods = new TreeMap<>(corridor.methods());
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
    methodNames.put(Side.LOWER, List.of(names));
    return this;
  }

  /** Chooses the methods for the upper side: names that all run, {@code auto} or {@code none}. */
  public Analysis upper(String... names) {
    methodNames.put(Side.UPPER, List.of(names));
    return this;
  }

  /** Adds or replaces a method for this analysis alone. */
  public Analysis method(String name, BoundMethod method) {
    methods.put(name, method);
    return this;
  }

  /** Stops when upper − lower is at most this share of the spread of f; the default is 0.01. */
  public Analysis gap(double share) {
    gap = notNegative("the gap", share);
    absoluteGap = OptionalDouble.empty();
    return this;
  }

  /** Stops when upper − lower is at most this much in the objective's units, in place of a gap. */
  public Analysis absoluteGap(double value) {
    absoluteGap = OptionalDouble.of(notNegative("the absolute gap", value));
    return this;
  }

  /** Refines only where the band does not yet tell on which side of a value f lies. */
  public Analysis threshold(double value) {
    require(Double.isFinite(value), "the threshold must be a finite number", value);
    threshold = OptionalDouble.of(value);
    return this;
  }

  /** Sets the narrowest interval to split, as a share of the range; the default is 1e-6. */
  public Analysis resolution(double share) {
    require(share > 0 && share <= 1, "the resolution must be above 0 and at most 1", share);
    resolution = share;
    return this;
  }

  /** Bounds this many equal intervals, and does not refine them. */
  public Analysis intervals(int count) {
    require(
        count >= 1 && count <= MOST_INTERVALS,
        "the number of intervals must be from 1 to " + MOST_INTERVALS,
        count);
    intervals = count;
    return this;
  }

  /** Stops after this long, with the band found so far. */
  public Analysis timeLimit(Duration limit) {
    seconds = notNegative("the time limit", limit.getSeconds() + limit.getNano() / 1e9);
    return this;
  }

  /**
   * Sets the number of threads; the default is all cores. One thread always gives the same band.
   */
  public Analysis threads(int count) {
    threads = checkedThreads(count);
    return this;
  }

  static int checkedThreads(int count) {
    require(
        count >= 1 && count <= MOST_THREADS,
        "the number of threads must be from 1 to " + MOST_THREADS,
        count);
    return count;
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

  /** Makes this a run of a ranking, which is offered the band so far several times a second. */
  Analysis within(Family.Member ranking, Consumer<Supplier<Result>> soFar) {
    member = Optional.of(ranking);
    watcher = soFar;
    return label("goal", "extremes");
  }

  /** Goes on from a band that a gate of this process has let in, for the same program. */
  Analysis carry(Result band) {
    carried =
        gate -> {
          Verdict unused = gate.apply(new Submission.Vouched(Finding.of(band), band.points()));
        };
    return this;
  }

  /** Runs the analysis and returns its band, which is valid whatever made it stop. */
  public Result run() {
    program.requireDefinedOn(range);
    Map<Side, Methods> chosen = new EnumMap<>(Side.class);
    methodNames.forEach((side, names) -> chosen.put(side, choose(side, names)));
    List<String> notes = new ArrayList<>();
    Consumer<String> warn = warnings.andThen(notes::add);
    String solverName = corridor.usableSolver(solver, warn);
    Solver backEnd = Plugins.find("solver", corridor.solvers(), solverName);
    requireIntegers(solverName, backEnd);
    Optional<String> second = Optional.ofNullable(crossCheck);
    BackEnds backEnds = new BackEnds(backEnd, second.map(name -> secondBackEnd(name, solverName)));
    Map<String, String> options = options(solverName, backEnd);
    String label = parameter != null ? parameter : earlier != null ? earlier.parameter() : "λ";
    Fingerprint fingerprint = Fingerprint.of(program);
    Goal goal =
        new Goal(gap, absoluteGap, threshold, resolution, intervals, seconds, threads, member);
    Setup setup = new Setup(program, range, goal, backEnds, chosen, new Methods(methods, true));
    Start start =
        earlier == null
            ? carried
            : new Resumption(
                earlier,
                setup,
                fingerprint,
                Optional.ofNullable(certificate),
                second.isEmpty()
                    || !program.hasIntegers()
                    || earlier.options().containsKey(CROSS_CHECK),
                warn);
    UnaryOperator<Result> finish =
        band ->
            band.toBuilder()
                .fingerprint(fingerprint)
                .assumptions(program.assumptions())
                .parameter(label)
                .options(options)
                .notes(Stream.concat(notes.stream(), band.notes().stream()).toList())
                .build();
    try (Recorder recorder =
        new Recorder(program, checkpoint, certificate, listener(), watcher, finish, warn)) {
      Job job =
          new Job(setup, Stream.concat(Stream.of(solverName), second.stream()).toList(), start);
      Engine engine = member.isPresent() ? Job::refine : corridor.engine();
      return recorder.complete(engine.run(job, recorder, cancellation));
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

  private void requireIntegers(String name, Solver backEnd) {
    if (program.hasIntegers() && !backEnd.capabilities().contains(Capability.INTEGERS)) {
      throw new InputException("solver '" + name + "' takes no integer columns");
    }
  }

  private Solver secondBackEnd(String name, String first) {
    Solver second = Plugins.find("solver", corridor.solvers(), name);
    if (name.equals(first)) {
      throw new InputException("the cross-check needs another solver than '" + first + "'");
    }
    Optional<String> obstacle = second.unavailable();
    if (obstacle.isPresent()) {
      throw new InputException("solver '" + name + "' cannot run here (" + obstacle.get() + ")");
    }
    requireIntegers(name, second);
    return second;
  }

  private Methods choose(Side side, List<String> names) {
    if (names.equals(List.of(AUTO))) {
      return new Methods(methods, true);
    }
    Map<String, BoundMethod> byName = new LinkedHashMap<>();
    for (String name : names.equals(List.of(NONE)) ? List.<String>of() : names) {
      if (name.equals(AUTO) || name.equals(NONE)) {
        throw new InputException("'" + name + "' cannot be combined with other methods");
      }
      BoundMethod method = Plugins.find("method", methods, name);
      if (method.support(
              program.sense() == Sense.MIN ? side : side.opposite(), program.hasIntegers())
          == BoundMethod.Support.NONE) {
        throw new InputException(
            "method '"
                + name
                + "' gives no "
                + side.word()
                + " bound for a "
                + (program.hasIntegers() ? "mixed-integer" : "linear")
                + " program that "
                + (program.sense() == Sense.MIN ? "minimises" : "maximises")
                + "; 'corridor methods' shows where each applies");
      }
      byName.put(name, method);
    }
    return new Methods(byName, false);
  }

  private Map<String, String> options(String solverName, Solver backEnd) {
    Map<String, String> options = new LinkedHashMap<>(labels);
    options.put("program", program.toString());
    options.put("solver", solverName);
    options.put("solver-version", backEnd.version());
    if (crossCheck != null) {
      options.put(CROSS_CHECK, crossCheck);
    }
    methodNames.forEach((side, names) -> options.put(side.word(), String.join(",", names)));
    options.put(
        absoluteGap.isPresent() ? "abs-gap" : "gap", String.valueOf(absoluteGap.orElse(gap)));
    threshold.ifPresent(value -> options.put("threshold", String.valueOf(value)));
    options.put(
        intervals > 0 ? "intervals" : "resolution",
        intervals > 0 ? String.valueOf(intervals) : String.valueOf(resolution));
    if (Double.isFinite(seconds)) {
      options.put("time-limit", String.valueOf(seconds));
    }
    options.put("threads", String.valueOf(threads));
    options.put("corridor-version", Corridor.version());
    return options;
  }

  static double notNegative(String what, double value) {
    require(
        value >= 0 && Double.isFinite(value),
        what + " must be a finite number of at least 0",
        value);
    return value;
  }

  private static void require(boolean holds, String rule, Number value) {
    if (!holds) {
      throw new InputException(rule + ", not " + value);
    }
  }
}
