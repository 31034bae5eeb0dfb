/** What a task stands on: shared solves, loaded solvers and the dual. No part of the public API. */
@NullMarked
package dev.corridor.refinement.internal.run;

import org.jspecify.annotations.NullMarked;
