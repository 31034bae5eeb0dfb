package dev.corridor.analysis;

import dev.corridor.core.Decision;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Result;
import dev.corridor.core.method.Claim;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.QuantityForm;
import dev.corridor.gate.Statement;
import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A quantity along each solution that has entered one band on the objective. Thread-safe. */
final class Plans {
  private final QuantityForm form;
  private final Sense sense;
  private final Map<Statement, Polynomial> values = new ConcurrentHashMap<>();

  Plans(QuantityForm form, Sense sense) {
    this.form = form;
    this.sense = sense;
  }

  /** Takes note of a claim that has entered the band. */
  void add(Evidence evidence) {
    Claim claim = evidence.claim();
    if (claim.kind() == Claim.Kind.UPPER) {
      form.along(claim.interval(), claim.witness().get(0))
          .ifPresent(value -> values.put(Statement.of(claim), value));
    }
  }

  /** Takes a plan from a file on trust. */
  void add(Decision.Plan plan) {
    values.put(statement(plan.objective()), plan.value());
  }

  /** Returns those that the band still uses. */
  List<Decision.Plan> usedBy(Result band) {
    List<Decision.Plan> used = new ArrayList<>();
    for (Piece piece : band.pieces(BestSolutions.primalSide(sense))) {
      Polynomial value = values.get(statement(piece));
      if (value != null) {
        used.add(new Decision.Plan(piece, value));
      }
    }
    return used;
  }

  private Statement statement(Piece piece) {
    return Statement.of(piece, BestSolutions.primalSide(sense), sense);
  }
}
