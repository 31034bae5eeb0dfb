package dev.corridor.gate.internal.check;

/** Why a claim does not enter the band. */
public final class Rejection extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean isOutweighed;

  public Rejection(String reason) {
    this(reason, false);
  }

  private Rejection(String reason, boolean isOutweighed) {
    super(reason, null, false, false);
    this.isOutweighed = isOutweighed;
  }

  static void require(boolean holds, String otherwise) throws Rejection {
    if (!holds) {
      throw new Rejection(otherwise);
    }
  }

  /** Rejects a proof of infeasibility that would hold but for what its violations could cost. */
  static Rejection outweighed() {
    return new Rejection(
        "the proof of infeasibility is not decisive beside its rounding errors", true);
  }

  public boolean isOutweighed() {
    return isOutweighed;
  }
}
