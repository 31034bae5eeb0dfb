package dev.corridor.gate.internal.check;

/** Why a claim does not enter the band. */
public final class Rejection extends Exception {
  private static final long serialVersionUID = 1;

  public Rejection(String reason) {
    super(reason, null, false, false);
  }
}
