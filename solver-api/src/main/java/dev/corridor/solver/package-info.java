/** Sparse linear and mixed-integer programs, and the interface that a back end implements. */
@NullMarked
package dev.corridor.solver;

import org.jspecify.annotations.NullMarked;
