package dev.corridor.refinement;

import java.util.OptionalDouble;

/**
 * What a refinement is asked for, and what it may spend.
 *
 * @param gap the tolerance as a share of the spread of f
 * @param absoluteGap the tolerance in the objective's units, in place of {@code gap}
 * @param threshold a value that f only has to be told apart from
 * @param resolution the narrowest interval to split, as a share of the range
 * @param intervals a number of equal intervals to bound with no refinement, or 0
 * @param seconds the time limit, which may be infinite
 * @param threads the number of threads
 */
public record Settings(
    double gap,
    OptionalDouble absoluteGap,
    OptionalDouble threshold,
    double resolution,
    int intervals,
    double seconds,
    int threads) {}
