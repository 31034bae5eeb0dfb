package dev.corridor.gate.internal.exact;

import dev.corridor.core.Interval;
import dev.corridor.core.Result;
import dev.corridor.core.band.IntervalSet;
import dev.corridor.core.method.Claim;
import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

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
    for (Statement piece : Statement.ofPieces(result)) {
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
    if (record.isBound()) {
      List<Statement> here = pieces.get(Key.of(record));
      return here != null
          && record.value().isPresent()
          && here.removeIf(
              piece -> piece.witnessed() == record.witnessed() && record.implies(piece));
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
    return unmet().stream().map(statement -> statement.describe(sense)).toList();
  }
}
