package dev.corridor.gate.internal.exact;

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
}
