package dev.corridor.analysis;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.InputException;
import dev.corridor.core.ParameterSet;
import dev.corridor.core.Ranking;
import dev.corridor.solver.Cancellation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The options of one ranking, set in a chain that ends with {@link #run()}. Each parameter moves
 * alone, and its band is refined only where an extreme or the order is in doubt. A bad option
 * throws {@link InputException}, at the latest when the run starts.
 */
public final class Ranker {
  final Corridor corridor;
  final ParameterSet set;
  final Map<String, String> labels = new LinkedHashMap<>();
  double gap = 0.01;
  OptionalDouble absoluteGap = OptionalDouble.empty();
  double seconds = POSITIVE_INFINITY;
  int threads = Runtime.getRuntime().availableProcessors();
  String solver = Corridor.DEFAULT_SOLVER;
  Optional<String> crossCheck = Optional.empty();
  Optional<Function<String, Path>> certificates = Optional.empty();
  Optional<Ranking> earlier = Optional.empty();
  @Nullable Path checkpoint;
  Cancellation cancellation = new Cancellation();
  Consumer<Progress> progress = now -> {};
  Consumer<String> warnings = warning -> {};

  /**
   * The state of a ranking at one moment.
   *
   * @param done how many parameters need no more work for now
   * @param running the names of those that are being worked on
   * @param solves how many programs have been solved
   * @param seconds the time since the ranking began
   */
  public record Progress(int done, List<String> running, long solves, double seconds) {
    /** Copies the list. */
    public Progress {
      running = List.copyOf(running);
    }
  }

  Ranker(Corridor corridor, ParameterSet set) {
    this.corridor = corridor;
    this.set = set;
  }

  /** Encloses each extreme to within this share of the largest effect; the default is 0.01. */
  public Ranker gap(double share) {
    gap = OptionChecks.notNegative("the gap", share);
    absoluteGap = OptionalDouble.empty();
    return this;
  }

  /** Encloses each extreme to within this much in the objective's units, in place of a gap. */
  public Ranker absoluteGap(double value) {
    absoluteGap = OptionalDouble.of(OptionChecks.notNegative("the absolute gap", value));
    return this;
  }

  /** Stops after this long, with what was found. */
  public Ranker timeLimit(Duration limit) {
    seconds = OptionChecks.seconds(limit);
    return this;
  }

  /** Sets how many threads work at a time; the default is all cores. */
  public Ranker threads(int count) {
    threads = OptionChecks.threads(count);
    return this;
  }

  /** Chooses the back end; the default is {@code highs}. */
  public Ranker solver(String name) {
    solver = name;
    return this;
  }

  /** Has a second back end repeat each mixed-integer solve, and keeps the weaker bound. */
  public Ranker crossCheck(String name) {
    crossCheck = Optional.of(name);
    return this;
  }

  /** Records a line of text, such as the model's file name, among the options. */
  public Ranker label(String key, String text) {
    labels.put(key, text);
    return this;
  }

  /**
   * Writes the ranking so far to a file every few seconds. Saving the final one is up to the
   * caller.
   */
  public Ranker checkpoint(Path file) {
    checkpoint = file;
    return this;
  }

  /**
   * Writes a certificate for each parameter's band, to the file that a function gives for its name.
   */
  public Ranker certificates(Function<String, Path> files) {
    certificates = Optional.of(files);
    return this;
  }

  /**
   * Goes on from an earlier ranking of this model. Parameters that are new or have changed start
   * afresh.
   */
  public Ranker resume(Ranking ranking) {
    earlier = Optional.of(ranking);
    return this;
  }

  /** Ends the run early, with what was found, when a stop is requested. */
  public Ranker cancellation(Cancellation request) {
    cancellation = request;
    return this;
  }

  /** Reports progress a few times a second, on the thread that runs the ranking. */
  public Ranker onProgress(Consumer<Progress> listener) {
    progress = listener;
    return this;
  }

  /** Reports warnings as they arise, from any thread. */
  public Ranker onWarning(Consumer<String> listener) {
    warnings = listener;
    return this;
  }

  /** Runs the ranking. Its enclosures hold whatever made it stop. */
  public Ranking run() {
    return new RankingRounds(this).run();
  }
}
