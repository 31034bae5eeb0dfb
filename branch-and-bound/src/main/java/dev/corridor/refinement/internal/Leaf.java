package dev.corridor.refinement.internal;

import dev.corridor.core.Interval;

/**
 * An interval that waits to be bounded or split.
 *
 * @param gap what its gap is expected to be, which may be infinite
 */
record Leaf(Interval interval, double gap) {}
