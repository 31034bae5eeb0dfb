/** The programs that methods see: the run's own, its dual, and stand-ins. */
@NullMarked
package dev.corridor.refinement.internal.task;

import org.jspecify.annotations.NullMarked;
