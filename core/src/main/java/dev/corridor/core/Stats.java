package dev.corridor.core;

/**
 * What an analysis cost.
 *
 * @param solves how many programs were solved
 * @param intervals how many intervals the range ended up in
 * @param seconds wall time from the model being in memory to the finished band
 * @param busySeconds time spent working, summed over threads
 * @param solverSeconds the part of {@code busySeconds} spent in the back end
 */
public record Stats(
    long solves, long intervals, double seconds, double busySeconds, double solverSeconds) {
  /** No cost at all. */
  public static final Stats NONE = new Stats(0, 0, 0, 0, 0);

  /** Returns the cost of both analyses. */
  public Stats plus(Stats other) {
    return new Stats(
        solves + other.solves,
        intervals + other.intervals,
        seconds + other.seconds,
        busySeconds + other.busySeconds,
        solverSeconds + other.solverSeconds);
  }
}
