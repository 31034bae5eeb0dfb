/** A band while it grows, and the questions that it answers. */
@NullMarked
package dev.corridor.core.band;

import org.jspecify.annotations.NullMarked;
