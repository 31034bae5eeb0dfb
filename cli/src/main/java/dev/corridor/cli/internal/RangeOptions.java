package dev.corridor.cli.internal;

import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import picocli.CommandLine.Option;

/** The range of λ. */
public final class RangeOptions {
  @Option(
      names = "--from",
      required = true,
      paramLabel = "A",
      description = "The range's left end.")
  private double from;

  @Option(names = "--to", required = true, paramLabel = "B", description = "The range's right end.")
  private double to;

  public Interval range() {
    if (from > to) {
      throw new InputException("--from " + from + " is greater than --to " + to);
    }
    return new Interval(from, to);
  }
}
