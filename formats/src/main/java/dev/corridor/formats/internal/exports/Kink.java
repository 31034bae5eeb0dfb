package dev.corridor.formats.internal.exports;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Where two pieces of one datum cross.
 *
 * @param wanted the values at which exports would confirm it
 * @param form the shapes of the two pieces, up to scale
 * @param repeat how many kinks of that form the datum has before this one
 * @param level the cap or floor, if one piece is level
 */
record Kink(
    double place, List<Double> wanted, List<String> form, int repeat, OptionalDouble level) {}
