/** Bounds from the worst and the best value of each coefficient. */
@NullMarked
package dev.corridor.bounds.coefwise;

import org.jspecify.annotations.NullMarked;
