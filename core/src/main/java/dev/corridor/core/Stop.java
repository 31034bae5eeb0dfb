package dev.corridor.core;

import java.util.Locale;

/** Why an analysis ended. */
public enum Stop {
  /** The band is within the tolerance everywhere, or the threshold question is settled. */
  CONVERGED,
  /** Open stretches remain, and splitting them further is not allowed or does not help. */
  RESOLUTION,
  /** The time limit was reached. */
  TIME_LIMIT,
  /** The analysis was cancelled, or this is a checkpoint of one that was still running. */
  INTERRUPTED,
  /** The fixed intervals that were asked for are done. */
  INTERVALS;

  /** Returns the word used in result files, such as "time-limit". */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
