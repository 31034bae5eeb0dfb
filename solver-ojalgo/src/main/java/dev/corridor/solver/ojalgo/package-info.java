/** The pure Java back end, on ojAlgo. */
@NullMarked
package dev.corridor.solver.ojalgo;

import org.jspecify.annotations.NullMarked;
