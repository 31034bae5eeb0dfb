/** Which method or solve is asked for a point or a bound, and what comes of asking. */
@NullMarked
package dev.corridor.refinement.internal.selection;

import org.jspecify.annotations.NullMarked;
