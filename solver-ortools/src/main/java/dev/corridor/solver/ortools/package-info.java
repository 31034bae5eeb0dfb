/** The back ends on the solvers that OR-Tools ships: GLOP with SCIP, and CLP with CBC. */
@NullMarked
package dev.corridor.solver.ortools;

import org.jspecify.annotations.NullMarked;
