package dev.corridor.gate.internal.exact;

import java.util.Locale;
import java.util.function.Supplier;

/**
 * A limit as the user knows it.
 *
 * @param unit the factor from the user's units to natural ones
 */
record Place(Supplier<String> name, double unit) {
  /** Returns an amount in the user's units. */
  double amount(Dyadic natural) {
    return natural.approximate() / unit;
  }

  /** Returns an amount as a reason shows it. */
  String figure(Dyadic natural) {
    return String.format(Locale.ROOT, "%.3g", amount(natural));
  }
}
