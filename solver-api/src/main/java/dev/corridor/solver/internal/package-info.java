/** What the bundled back ends share. No API: anything here may change. */
@NullMarked
package dev.corridor.solver.internal;

import org.jspecify.annotations.NullMarked;
