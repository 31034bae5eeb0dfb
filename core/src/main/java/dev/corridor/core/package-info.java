/** A parametric program, and the band that encloses its optimal value. */
@NullMarked
package dev.corridor.core;

import org.jspecify.annotations.NullMarked;
