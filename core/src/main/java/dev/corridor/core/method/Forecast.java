package dev.corridor.core.method;

import java.util.OptionalDouble;

/**
 * What a method expects of an interval before it bounds it.
 *
 * @param gap the gap that its two sides will leave, in the task's units, if it can tell; +∞ if it
 *     expects no bound
 * @param cost what one side will cost, in solves of the program at one λ
 */
public record Forecast(OptionalDouble gap, double cost) {}
