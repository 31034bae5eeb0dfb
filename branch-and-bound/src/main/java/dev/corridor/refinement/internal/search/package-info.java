/** The branch and bound over λ: its queue, its threads, and what is done with one interval. */
@NullMarked
package dev.corridor.refinement.internal.search;

import org.jspecify.annotations.NullMarked;
