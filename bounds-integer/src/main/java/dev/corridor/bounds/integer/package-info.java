/** Bounds on mixed-integer programs, built on any method for linear programs. */
@NullMarked
package dev.corridor.bounds.integer;

import org.jspecify.annotations.NullMarked;
