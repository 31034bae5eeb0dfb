/** Bounds from pricing the moving rows instead of enforcing them. */
@NullMarked
package dev.corridor.bounds.lagrangian;

import org.jspecify.annotations.NullMarked;
