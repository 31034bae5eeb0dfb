/** What the tasks of one run share: solves at points, loaded solvers, incumbents and limits. */
@NullMarked
package dev.corridor.core.internal.run;

import org.jspecify.annotations.NullMarked;
