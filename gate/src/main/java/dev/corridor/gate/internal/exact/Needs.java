package dev.corridor.gate.internal.exact;

import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.gate.Statement;
import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The claims of a result that no record has been found for yet. */
public final class Needs {
  private final Map<Key, List<Statement>> pieces = new LinkedHashMap<>();
  private final Map<Claim.Kind, Stretches> stretches = new EnumMap<>(Claim.Kind.class);

  private record Key(Claim.Kind kind, Interval interval) {
    static Key of(Statement statement) {
      return new Key(statement.kind(), statement.interval());
    }
  }

  private record Stretches(IntervalSet claimed, IntervalSet covered) {}

  public Needs(Result result) {
    for (Statement piece : ofPieces(result)) {
      pieces.computeIfAbsent(Key.of(piece), place -> new ArrayList<>()).add(piece);
    }
    stretches.put(
        Claim.Kind.INFEASIBLE,
        new Stretches(new IntervalSet(result.infeasible()), new IntervalSet()));
    stretches.put(
        Claim.Kind.UNBOUNDED,
        new Stretches(new IntervalSet(result.unbounded()), new IntervalSet()));
  }

  /** Strikes off what a record supports, and returns whether that is anything new. */
  public boolean meet(Statement record) {
    if (record.kind().isBound()) {
      List<Statement> here = pieces.get(Key.of(record));
      return here != null
          && record.value().isPresent()
          && here.removeIf(
              piece -> piece.witnessed() == record.witnessed() && implies(record, piece));
    }
    Stretches kind = Objects.requireNonNull(stretches.get(record.kind()));
    Interval interval = record.interval();
    if (kind.claimed().touching(interval).isEmpty() || kind.covered().contains(interval)) {
      return false;
    }
    kind.covered().add(interval);
    return true;
  }

  /** Returns what is still without support. */
  List<Statement> unmet() {
    List<Statement> unmet = new ArrayList<>();
    pieces.values().forEach(unmet::addAll);
    stretches.forEach(
        (kind, its) -> {
          for (Interval claimed : its.claimed().toList()) {
            for (Interval missing : its.covered().missingFrom(claimed)) {
              unmet.add(new Statement(kind, missing, Optional.empty(), true));
            }
          }
        });
    return unmet;
  }

  /** Names what is still without support, in the user's sense. */
  public List<String> describe(Sense sense) {
    return unmet().stream().map(statement -> describe(statement, sense)).toList();
  }

  /** Returns what all the pieces of a result state. */
  private static Set<Statement> ofPieces(Result result) {
    Set<Statement> statements = new LinkedHashSet<>();
    for (Side side : Side.values()) {
      result
          .pieces(side)
          .forEach(piece -> statements.add(Statement.of(piece, side, result.sense())));
    }
    return statements;
  }

  /** Returns whether a bound is nowhere looser than another of its kind and interval. */
  private static boolean implies(Statement bound, Statement other) {
    Polynomial mine = bound.value().orElseThrow();
    Polynomial theirs = other.value().orElseThrow();
    if (!Double.isFinite(mine.norm()) || !Double.isFinite(theirs.norm())) {
      return false;
    }
    Bernstein own = Bernstein.of(mine.bernstein());
    Bernstein claimed = Bernstein.of(theirs.bernstein());
    return (bound.kind() == Claim.Kind.UPPER ? claimed.minus(own) : own.minus(claimed))
        .isNonNegative();
  }

  /** Names a claim as the user sees it. */
  static String describe(Statement statement, Sense sense) {
    Claim.Kind kind = statement.kind();
    String what =
        switch (kind) {
          case UPPER, LOWER ->
              (kind == Claim.Kind.UPPER) == (sense == Sense.MIN) ? "upper piece" : "lower piece";
          case INFEASIBLE -> "infeasible stretch";
          case UNBOUNDED -> "unbounded stretch";
        };
    return what + " on " + statement.interval();
  }
}
