package dev.corridor.gate;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A claim about the program that minimises, without its witness.
 *
 * @param piece its polynomial counts only for a lower or upper bound
 */
public record Finding(Claim.Kind kind, Piece piece) {
  /**
   * Returns what a checked claim says. Only with integers does one without a witness rest on a
   * word.
   */
  public static List<Finding> allOf(Claim claim, String method, boolean integers) {
    return Statement.allOf(claim).stream().map(said -> of(said, method, integers)).toList();
  }

  private static Finding of(Statement said, String method, boolean integers) {
    boolean witnessed = said.witnessed() || !integers;
    return said.kind().isBound()
        ? new Finding(
                said.kind(),
                new Piece(said.interval(), said.value().orElseThrow(), method, witnessed))
            .times(1)
        : infinite(said.kind(), said.interval(), witnessed);
  }

  /** Returns what a result says. */
  public static List<Finding> of(Result result) {
    List<Finding> findings = new ArrayList<>();
    boolean flip = result.sense() == Sense.MAX;
    for (Side side : Side.values()) {
      for (Piece piece : result.pieces(side)) {
        findings.add(flip ? bound(side.opposite(), piece.negate()) : bound(side, piece));
      }
    }
    Set<Interval> onWord = Set.copyOf(result.infeasibleOnWord());
    result
        .infeasible()
        .forEach(
            stretch ->
                findings.add(infinite(Claim.Kind.INFEASIBLE, stretch, !onWord.contains(stretch))));
    result
        .unbounded()
        .forEach(stretch -> findings.add(infinite(Claim.Kind.UNBOUNDED, stretch, true)));
    return findings;
  }

  /** Returns the test of whether a result holds a finding: as a piece, or within a stretch. */
  public static Predicate<Finding> heldBy(Result result) {
    Set<Finding> all = new HashSet<>(of(result));
    IntervalSet infeasible = new IntervalSet(result.infeasible());
    IntervalSet unbounded = new IntervalSet(result.unbounded());
    return finding ->
        switch (finding.kind) {
          case LOWER, UPPER -> all.contains(finding);
          case INFEASIBLE -> infeasible.contains(finding.interval());
          case UNBOUNDED -> unbounded.contains(finding.interval());
        };
  }

  static Finding bound(Side side, Piece piece) {
    return new Finding(side == Side.LOWER ? Claim.Kind.LOWER : Claim.Kind.UPPER, piece).times(1);
  }

  static Finding infinite(Claim.Kind kind, Interval stretch, boolean witnessed) {
    return new Finding(kind, new Piece(stretch, Polynomial.of(0), "", witnessed));
  }

  public Interval interval() {
    return piece.interval();
  }

  public boolean isBound() {
    return kind.isBound();
  }

  /** Returns whether this rests on a mixed-integer solver's word. */
  boolean isWord() {
    return !piece.witnessed();
  }

  /** Returns the side on which this limits f; infeasibility is a lower bound of +∞. */
  Side side() {
    return kind == Claim.Kind.LOWER || kind == Claim.Kind.INFEASIBLE ? Side.LOWER : Side.UPPER;
  }

  double at(double lambda) {
    return switch (kind) {
      case LOWER, UPPER -> piece.at(lambda);
      case INFEASIBLE -> POSITIVE_INFINITY;
      case UNBOUNDED -> NEGATIVE_INFINITY;
    };
  }

  /** Returns this for a positive multiple of the objective, with each −0 made 0. */
  Finding times(double factor) {
    return new Finding(
        kind,
        new Piece(interval(), piece.polynomial().times(factor), piece.method(), piece.witnessed()));
  }

  /** Returns what of this can be kept on a range. Cutting a piece would round it. */
  Optional<Finding> within(Interval range) {
    if (range.contains(interval())) {
      return Optional.of(this);
    }
    return isBound()
        ? Optional.empty()
        : interval().intersect(range).map(part -> infinite(kind, part, piece.witnessed()));
  }
}
