package dev.corridor.core.method;

import dev.corridor.core.Interval;
import dev.corridor.core.Polynomial;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A statement about f on a closed interval, with the witness that backs it.
 *
 * @param kind what is stated
 * @param interval where it holds; t runs from 0 to 1 across it
 * @param value the bound in t; if empty, it is whatever the witness yields
 * @param witness the curves that {@link Kind} asks for; none means a mixed-integer solver's word
 * @param tree a witness that states its own conclusions, in place of the value and the curves
 */
public record Claim(
    Kind kind,
    Interval interval,
    Optional<Polynomial> value,
    List<Curve> witness,
    Optional<Tree> tree) {
  /** What a claim states. */
  public enum Kind {
    /** f ≤ value. The witness is a feasible x(t). */
    UPPER,
    /** f ≥ value. The witness is the rows' duals y(t), signed as in a {@code Solution}. */
    LOWER,
    /**
     * No point is feasible. The witness is a y(t) that bounds a zero objective from below by a
     * positive value. Two limits that cross throughout need no witness.
     */
    INFEASIBLE,
    /** f = −∞. The witness is a feasible x(t), then an improving ray. */
    UNBOUNDED;

    /** Returns whether the witness has an entry for each column, and not for each row. */
    public boolean isPrimal() {
      return this == UPPER || this == UNBOUNDED;
    }

    /** Returns whether a claim of this kind states a value. */
    public boolean isBound() {
      return this == UPPER || this == LOWER;
    }
  }

  /** Copies the list. */
  public Claim {
    witness = List.copyOf(witness);
    if (tree.isPresent() && (kind != Kind.LOWER || value.isPresent() || !witness.isEmpty())) {
      throw new IllegalArgumentException(
          "a claim with a tree is a lower one, and has nothing else");
    }
  }

  /** Creates a claim that has no tree. */
  public Claim(Kind kind, Interval interval, Optional<Polynomial> value, List<Curve> witness) {
    this(kind, interval, value, witness, Optional.empty());
  }

  /** Returns the claim of all that a tree concludes, whose root has an interval. */
  public static Claim lower(Interval interval, Tree tree) {
    return new Claim(Kind.LOWER, interval, Optional.empty(), List.of(), Optional.of(tree));
  }

  /** Returns the claim that f is at most the objective of a feasible x(t). */
  public static Claim upper(Interval interval, Curve x) {
    return new Claim(Kind.UPPER, interval, Optional.empty(), List.of(x));
  }

  /** Returns the claim that f is at least the dual objective of y(t). */
  public static Claim lower(Interval interval, Curve y) {
    return new Claim(Kind.LOWER, interval, Optional.empty(), List.of(y));
  }

  /** Returns a lower bound that rests on a mixed-integer solver's proven bound. */
  public static Claim provenLower(Interval interval, Polynomial value) {
    return new Claim(Kind.LOWER, interval, Optional.of(value), List.of());
  }

  /** Returns the claim of infeasibility, on a mixed-integer solver's word about a relaxation. */
  public static Claim infeasible(Interval interval) {
    return new Claim(Kind.INFEASIBLE, interval, Optional.empty(), List.of());
  }

  /** Returns this claim stating a value, which may be weaker than what its witness yields. */
  public Claim stating(Polynomial bound) {
    return new Claim(kind, interval, Optional.of(bound), witness, tree);
  }

  /** Returns this claim with each curve of its witness replaced. */
  public Claim mapWitness(UnaryOperator<Curve> change) {
    return new Claim(kind, interval, value, witness.stream().map(change).toList(), tree);
  }
}
