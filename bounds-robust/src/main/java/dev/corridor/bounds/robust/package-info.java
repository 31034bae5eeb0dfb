/** Bounds from solutions that stay feasible on a whole interval. */
@NullMarked
package dev.corridor.bounds.robust;

import org.jspecify.annotations.NullMarked;
