/**
 * What a back end can build on, whether it is built in or a plugin. It needs none of this: to
 * implement {@link dev.corridor.solver.Solver} is enough.
 *
 * <ul>
 *   <li>{@link ProgramSession} keeps the edits, for a library that loads a program for each solve.
 *   <li>{@link Deadline} is the clock of one solve, and interrupts a library.
 *   <li>{@link FallbackChain} tries one {@link Algorithm} after another, and confirms "infeasible"
 *       and "unbounded".
 *   <li>{@link Equilibration} scales a linear program for a library that does not.
 *   <li>{@link ForwardingSolver} is the base of a solver that wraps another.
 *   <li>{@link WindowsRuntime} tells whether native code would crash this JDK.
 * </ul>
 */
@NullMarked
package dev.corridor.solver.backend;

import org.jspecify.annotations.NullMarked;
