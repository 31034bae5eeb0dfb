package dev.corridor.core;

import dev.corridor.solver.Status;

/**
 * The outcome of an exact solve at one λ.
 *
 * @param lambda where the program was solved
 * @param status optimal, infeasible or unbounded
 * @param value f(λ), which is infinite unless the status is optimal
 */
public record Point(double lambda, Status status, double value) {}
