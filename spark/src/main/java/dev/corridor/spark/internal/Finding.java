package dev.corridor.spark.internal;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.internal.Band;
import dev.corridor.core.internal.Evidence;
import dev.corridor.core.method.Claim;
import dev.corridor.solver.Sense;

/**
 * A checked claim about f in the user's sense, without its witness.
 *
 * @param piece its polynomial counts only for a lower or upper bound
 */
record Finding(Claim.Kind kind, Piece piece) {
  /**
   * Returns what evidence, which speaks of the program that minimises, says of a user's program.
   */
  static Finding of(Evidence evidence, ParametricProgram program) {
    Claim claim = evidence.claim();
    boolean witnessed = !claim.witness().isEmpty() || !program.hasIntegers();
    if (claim.kind() == Claim.Kind.INFEASIBLE || claim.kind() == Claim.Kind.UNBOUNDED) {
      return infinite(claim.kind(), claim.interval(), witnessed);
    }
    Side side = claim.kind() == Claim.Kind.LOWER ? Side.LOWER : Side.UPPER;
    Piece piece =
        new Piece(claim.interval(), claim.value().orElseThrow(), evidence.method(), witnessed);
    return program.sense() == Sense.MIN
        ? bound(side, piece)
        : bound(side.opposite(), piece.negate());
  }

  static Finding bound(Side side, Piece piece) {
    return new Finding(side == Side.LOWER ? Claim.Kind.LOWER : Claim.Kind.UPPER, piece);
  }

  static Finding infinite(Claim.Kind kind, Interval stretch, boolean witnessed) {
    return new Finding(kind, new Piece(stretch, Polynomial.of(0), "", witnessed));
  }

  Interval interval() {
    return piece.interval();
  }

  /** Returns this finding on a part of its interval. Rounding makes that unfit for a result. */
  Finding on(Interval part) {
    return new Finding(kind, new Piece(part, piece.on(part), piece.method(), piece.witnessed()));
  }

  /** Enters this finding into a band, and returns whether it may have told anything new. */
  boolean enter(Band band) {
    boolean isNew = true;
    switch (kind) {
      case LOWER -> isNew = band.add(Side.LOWER, piece);
      case UPPER -> isNew = band.add(Side.UPPER, piece);
      case INFEASIBLE -> band.addInfeasible(interval());
      case UNBOUNDED -> band.addUnbounded(interval());
    }
    return isNew;
  }
}
