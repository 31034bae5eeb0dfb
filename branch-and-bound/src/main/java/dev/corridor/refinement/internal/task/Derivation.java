package dev.corridor.refinement.internal.task;

/**
 * How a program within a run stands to the user's.
 *
 * @param sign the factor, 1 or −1, from the user's f to its optimum
 * @param scale the positive factor from the user's objective units to its own
 * @param leeway the share of the usual allowance that its witnesses should use
 */
record Derivation(double sign, double scale, double leeway) {
  Derivation dual() {
    return new Derivation(-sign, scale, leeway);
  }
}
