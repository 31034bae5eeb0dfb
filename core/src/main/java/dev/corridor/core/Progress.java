package dev.corridor.core;

/**
 * The state of the band at one moment of an analysis.
 *
 * @param seconds the time since the analysis began
 * @param largestGap the largest upper − lower, which is infinite while a side is missing anywhere
 * @param medianGap the gap that half of the range stays within
 * @param closedShare the share of the range that is within the tolerance
 */
public record Progress(double seconds, double largestGap, double medianGap, double closedShare) {}
