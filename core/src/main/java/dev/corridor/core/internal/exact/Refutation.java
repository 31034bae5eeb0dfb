package dev.corridor.core.internal.exact;

import java.util.Locale;

/** Why a witness does not prove its claim. */
final class Refutation extends Exception {
  private static final long serialVersionUID = 1;

  Refutation(String reason) {
    super(reason, null, false, false);
  }

  static void require(boolean holds, String otherwise) throws Refutation {
    if (!holds) {
      throw new Refutation(otherwise);
    }
  }

  /** Returns a number as a reason shows it. */
  static String figure(Dyadic number) {
    return String.format(Locale.ROOT, "%.3g", number.approximate());
  }
}
