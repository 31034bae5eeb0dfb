/** Reformulations and measures for those who write a bounding method. */
@NullMarked
package dev.corridor.toolkit;

import org.jspecify.annotations.NullMarked;
