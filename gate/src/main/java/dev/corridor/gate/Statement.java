package dev.corridor.gate;

import dev.corridor.core.Interval;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Tree;
import dev.corridor.solver.Sense;
import java.util.List;
import java.util.Optional;

/**
 * What a claim states about the program that minimises, without its witness.
 *
 * @param value the bound, for the two kinds that have one
 * @param witnessed whether the claim has a witness
 */
public record Statement(
    Claim.Kind kind, Interval interval, Optional<Polynomial> value, boolean witnessed) {
  /** Makes −0 and 0 one key. */
  public Statement {
    value = value.map(polynomial -> polynomial.plus(0));
  }

  /** Returns what a claim states: one thing, or each conclusion of its tree. */
  public static List<Statement> allOf(Claim claim) {
    return claim
        .tree()
        .map(tree -> tree.conclusions().stream().map(Statement::of).toList())
        .orElseGet(() -> List.of(of(claim)));
  }

  /** Returns what a tree's conclusion states. */
  public static Statement of(Tree.Conclusion conclusion) {
    return new Statement(conclusion.kind(), conclusion.interval(), conclusion.line(), true);
  }

  /** Returns what a claim without a tree states. */
  public static Statement of(Claim claim) {
    return new Statement(claim.kind(), claim.interval(), claim.value(), !claim.witness().isEmpty());
  }

  /** Returns what a piece states, given its side and the user's sense. */
  public static Statement of(Piece piece, Side side, Sense sense) {
    return new Statement(
        (side == Side.UPPER) == (sense == Sense.MIN) ? Claim.Kind.UPPER : Claim.Kind.LOWER,
        piece.interval(),
        Optional.of(piece.polynomial().times(sense.sign())),
        piece.witnessed());
  }
}
