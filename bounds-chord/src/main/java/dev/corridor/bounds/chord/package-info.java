/** The method {@code chord}, which goes beyond the paper, and the integer methods set up on it. */
@NullMarked
package dev.corridor.bounds.chord;

import org.jspecify.annotations.NullMarked;
