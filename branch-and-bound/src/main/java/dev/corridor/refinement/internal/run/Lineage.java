package dev.corridor.refinement.internal.run;

/**
 * How a program within a run stands to the user's.
 *
 * @param sign the factor, 1 or −1, from the user's f to its optimum
 * @param scale the positive factor from the user's objective units to its own
 * @param leeway the share of the usual allowance that its witnesses should use
 */
record Lineage(double sign, double scale, double leeway) {
  Lineage dual() {
    return new Lineage(-sign, scale, leeway);
  }
}
