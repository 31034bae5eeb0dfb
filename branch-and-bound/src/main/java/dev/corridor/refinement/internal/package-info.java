/** The anytime refinement of a band: a queue of intervals, bounded and split by several threads. */
@NullMarked
package dev.corridor.refinement.internal;

import org.jspecify.annotations.NullMarked;
