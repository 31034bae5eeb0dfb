package dev.corridor.core.method;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a method found: any number of claims, and reasons for what it could not find.
 *
 * @param claims the claims
 * @param reasons causes in words, free of numbers so that equal causes can be counted together
 */
public record Outcome(List<Claim> claims, List<String> reasons) {
  /** Copies the lists. */
  public Outcome {
    claims = List.copyOf(claims);
    reasons = List.copyOf(reasons);
  }

  /** Returns an outcome with these claims. */
  public static Outcome of(Claim... claims) {
    return new Outcome(List.of(claims), List.of());
  }

  /** Returns an outcome with no bound, and why. */
  public static Outcome none(String reason) {
    return new Outcome(List.of(), List.of(reason));
  }

  /** Returns the claims and reasons of both outcomes. */
  public Outcome and(Outcome other) {
    return new Outcome(
        Stream.concat(claims.stream(), other.claims.stream()).toList(),
        Stream.concat(reasons.stream(), other.reasons.stream()).distinct().toList());
  }

  /** Returns this outcome with each claim replaced, as when undoing a reformulation. */
  public Outcome map(UnaryOperator<Claim> change) {
    return new Outcome(claims.stream().map(change).toList(), reasons);
  }
}
