/** The HiGHS back end, through its C API. */
@NullMarked
package dev.corridor.solver.highs;

import org.jspecify.annotations.NullMarked;
