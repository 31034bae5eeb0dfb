package dev.corridor.cli.internal;

import dev.corridor.analysis.Analysis;
import dev.corridor.core.InputException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What an analysis aims for, with which methods, and what it may spend. */
public final class GoalOptions {
  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "Stop when upper - lower <= G x the spread of f (default: 0.01).")
  private @Nullable Double gap;

  @Option(
      names = "--abs-gap",
      paramLabel = "G",
      description = "The same in the objective's units, in place of --gap.")
  private @Nullable Double absoluteGap;

  @Option(
      names = "--threshold",
      paramLabel = "V",
      description = "Refine only until f is told apart from V.")
  private @Nullable Double threshold;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds of exports and analysis (default: none).")
  private @Nullable Double seconds;

  @Option(
      names = "--resolution",
      paramLabel = "R",
      description = "The narrowest interval to split, as a share of the range (default: 1e-6).")
  private @Nullable Double resolution;

  @Option(
      names = "--intervals",
      paramLabel = "N",
      description = "Bound N equal intervals, and do not refine.")
  private @Nullable Integer intervals;

  @Option(
      names = "--lower",
      paramLabel = "M",
      description = "A method, several with commas, auto or none (default: auto).")
  private String lower = "auto";

  @Option(names = "--upper", paramLabel = "M", description = "The same for the upper side.")
  private String upper = "auto";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of threads (default: all cores).")
  private @Nullable Integer threads;

  @Option(
      names = "--cross-check",
      paramLabel = "SOLVER",
      description = "Have a second back end repeat each integer solve, and keep the weaker bound.")
  private @Nullable String crossCheck;

  public Analysis applyTo(Analysis analysis) {
    requireOneGap(gap, absoluteGap);
    Optional.ofNullable(gap).ifPresent(analysis::gap);
    Optional.ofNullable(absoluteGap).ifPresent(analysis::absoluteGap);
    Optional.ofNullable(threshold).ifPresent(analysis::threshold);
    Optional.ofNullable(seconds).map(GoalOptions::duration).ifPresent(analysis::timeLimit);
    Optional.ofNullable(resolution).ifPresent(analysis::resolution);
    Optional.ofNullable(intervals).ifPresent(analysis::intervals);
    Optional.ofNullable(crossCheck).ifPresent(analysis::crossCheck);
    Optional.ofNullable(threads).ifPresent(analysis::threads);
    return analysis.lower(names(lower)).upper(names(upper));
  }

  /** Returns the time limit, which may be infinite. */
  double seconds() {
    return seconds(seconds);
  }

  static double seconds(@Nullable Double seconds) {
    if (seconds != null && seconds < 0) {
      throw new InputException("the time limit must be at least 0, not " + seconds);
    }
    return seconds == null ? Double.POSITIVE_INFINITY : seconds;
  }

  /** Takes what exports have left of a time limit. */
  void limitTo(double left) {
    seconds = seconds == null ? null : left;
  }

  static void requireOneGap(@Nullable Double gap, @Nullable Double absoluteGap) {
    if (gap != null && absoluteGap != null) {
      throw new InputException("give --gap or --abs-gap, not both");
    }
  }

  static Duration duration(double seconds) {
    return Duration.ofNanos((long) (seconds * 1e9));
  }

  private static String[] names(String list) {
    return list.strip().split("\\s*,\\s*", -1);
  }
}
