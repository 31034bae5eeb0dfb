package dev.corridor.refinement.internal;

import java.util.OptionalDouble;

/**
 * What a refinement aims for, and what it may spend.
 *
 * @param gap the tolerance as a share of the spread of f
 * @param absoluteGap the tolerance in the objective's units, in place of {@code gap}
 * @param threshold a value that f only has to be told apart from
 * @param resolution the narrowest interval to split, as a share of the range
 * @param intervals a number of equal intervals to bound with no refinement, or 0
 * @param seconds the time limit, which may be infinite
 */
public record Goal(
    double gap,
    OptionalDouble absoluteGap,
    OptionalDouble threshold,
    double resolution,
    int intervals,
    double seconds,
    int threads) {
  boolean refines() {
    return intervals == 0;
  }
}
