/** What back ends share, for those that are built in and for plugins alike. */
@NullMarked
package dev.corridor.solver.backend;

import org.jspecify.annotations.NullMarked;
