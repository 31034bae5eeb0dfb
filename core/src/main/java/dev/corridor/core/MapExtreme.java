package dev.corridor.core;

/**
 * An enclosure of the smallest or the largest value on a map. It is taken over the area on which
 * both bounds are known and finite.
 *
 * @param first with {@code second}, a point whose value lies in the enclosure
 * @param where a rectangle that holds every such point
 */
public record MapExtreme(
    double atLeast, double atMost, double first, double second, Rectangle where) {}
