/** The entry point for Java programs: start at {@link dev.corridor.analysis.Corridor}. */
@NullMarked
package dev.corridor.analysis;

import org.jspecify.annotations.NullMarked;
