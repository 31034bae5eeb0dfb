package dev.corridor.analysis;

import dev.corridor.solver.Cancellation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The options that every analysis made of many bands has: what it may use and spend, and whom it
 * reports to.
 *
 * @param <A> the analysis, which each option returns
 */
public abstract sealed class JointAnalysis<A> permits DecisionAnalysis, MapAnalysis {
  final RunOptions options;

  JointAnalysis(Corridor corridor) {
    options = new RunOptions(corridor);
  }

  abstract A self();

  /** Stops after this long, with what was found. */
  public final A timeLimit(Duration limit) {
    options.seconds = OptionChecks.seconds(limit);
    return self();
  }

  /** Sets how many threads work at a time; the default is all cores. */
  public final A threads(int count) {
    options.threads = OptionChecks.threads(count);
    return self();
  }

  /** Chooses the back end; the default is {@code highs}. */
  public final A solver(String name) {
    options.solver = name;
    return self();
  }

  /** Has a second back end repeat each mixed-integer solve, and keeps the weaker bound. */
  public final A crossCheck(String name) {
    options.crossCheck = Optional.of(name);
    return self();
  }

  /** Records a line of text, such as the model's file name, among the options. */
  public final A label(String key, String text) {
    options.labels.put(key, text);
    return self();
  }

  /** Writes what is known to a file every few seconds. Saving the end is up to the caller. */
  public final A checkpoint(Path file) {
    options.checkpoint = file;
    return self();
  }

  /**
   * Writes the witnesses of all bands to one file. On resuming, those in it are checked and kept.
   */
  public final A certificate(Path file) {
    options.certificate = Optional.of(file);
    return self();
  }

  /** Ends the run early, with what was found, when a stop is requested. */
  public final A cancellation(Cancellation request) {
    options.cancellation = request;
    return self();
  }

  /** Reports progress a few times a second, on the thread that called {@code run()}. */
  public final A onProgress(Consumer<Stage> listener) {
    options.progress = listener;
    return self();
  }

  /** Reports warnings as they arise, from any thread. */
  public final A onWarning(Consumer<String> listener) {
    options.warnings = listener;
    return self();
  }
}
