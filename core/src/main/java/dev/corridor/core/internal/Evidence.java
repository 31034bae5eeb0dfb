package dev.corridor.core.internal;

import dev.corridor.core.Piece;
import dev.corridor.core.method.Claim;

/**
 * A claim that passed the check, as a certificate stores it. It speaks of the program that
 * minimises, and a bound's value is always stated: it is the result's piece, negated if the user
 * maximises.
 */
public record Evidence(Claim claim, String method) {
  /** Returns the bound as a piece; only upper and lower claims have one. */
  public Piece piece() {
    return new Piece(
        claim.interval(), claim.value().orElseThrow(), method, !claim.witness().isEmpty());
  }
}
