/** The methods {@code chord} and {@code tilted}, which go beyond the paper. */
@NullMarked
package dev.corridor.bounds.chord;

import org.jspecify.annotations.NullMarked;
