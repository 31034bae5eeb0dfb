/** Solves at points, and the back ends that do them. */
@NullMarked
package dev.corridor.refinement.internal.solving;

import org.jspecify.annotations.NullMarked;
