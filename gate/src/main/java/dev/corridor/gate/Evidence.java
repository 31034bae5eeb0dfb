package dev.corridor.gate;

import dev.corridor.core.Interval;
import dev.corridor.core.method.Claim;
import java.util.Optional;

/**
 * A claim that passed the check, as a certificate stores it. It speaks of the program that
 * minimises, in the user's units, and a bound's value is always stated: it is the result's piece,
 * negated if the user maximises.
 *
 * @param range the range whose natural units it was checked in, if that is known
 */
public record Evidence(Claim claim, String method, Optional<Interval> range) {}
