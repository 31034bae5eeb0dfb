/** The only way into a band. */
@NullMarked
package dev.corridor.gate;

import org.jspecify.annotations.NullMarked;
