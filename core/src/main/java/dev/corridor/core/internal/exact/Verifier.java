package dev.corridor.core.internal.exact;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Point;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.core.Verification;
import dev.corridor.core.internal.Band;
import dev.corridor.core.internal.Tolerances;
import dev.corridor.core.method.Claim;
import dev.corridor.solver.Status;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks a result against its program, from records that arrive one at a time. */
public final class Verifier {
  private final Result result;
  private final ExactCheck check;
  private final Needs needs;
  private final Set<Statement> refuted = new HashSet<>();
  private final List<String> failures = new ArrayList<>();
  private final List<String> onSolversWord = new ArrayList<>();
  private int witnessed;

  /** Starts the check, for the program in the user's own sense. */
  public Verifier(Result result, ParametricProgram program) {
    this.result = result;
    check = new ExactCheck(program.minimizing());
    needs = new Needs(result);
    if (result.sense() != program.sense()) {
      fail("the result and the model differ in their sense");
    }
  }

  /** Notes a failure that was found elsewhere. */
  public void fail(String reason) {
    failures.add(reason);
  }

  /** Checks one record, whether or not the result uses it. */
  public void add(Claim claim) {
    Statement statement = Statement.of(claim);
    try {
      ExactCheck.Ground ground = check.check(claim);
      if (needs.meet(statement)) {
        if (ground == ExactCheck.Ground.PROOF) {
          witnessed++;
        } else {
          onSolversWord.add(statement.describe(result.sense()));
        }
      }
    } catch (Refutation e) {
      refuted.add(statement);
      fail(statement.describe(result.sense()) + ": " + e.getMessage());
    }
  }

  /** Returns the verdict, once every record has been added. */
  public Verification finish() {
    for (Statement unmet : needs.unmet()) {
      if (!refuted.contains(unmet)) {
        fail(unmet.describe(result.sense()) + ": no record of the certificate supports it");
      }
    }
    checkConsistency();
    checkPoints();
    checkStop();
    return new Verification(failures, check.worst(), witnessed, onSolversWord);
  }

  /** No witness stands behind a solver's word, but the other side's witnesses can refute it. */
  private void checkConsistency() {
    Band band = new Band(result.sense(), result.range());
    for (Side side : Side.values()) {
      result.pieces(side).forEach(piece -> band.add(side, piece));
    }
    result.infeasible().forEach(band::addInfeasible);
    result.unbounded().forEach(band::addUnbounded);
    band.contradiction(result.range())
        .ifPresent(where -> fail("the result's claims contradict each other on " + where));
  }

  private void checkPoints() {
    for (Point point : result.points()) {
      double lambda = point.lambda();
      double value = point.value();
      boolean optimal = point.status() == Status.OPTIMAL;
      double noise = optimal ? Tolerances.AGREEMENT * Math.max(1, Math.abs(value)) : 0;
      if (!(result.range().contains(lambda)
          && result.lower(lambda) <= value + noise
          && value - noise <= result.upper(lambda))) {
        fail("the point at " + lambda + ", with the value " + value + ", is outside the band");
      }
    }
  }

  private void checkStop() {
    if (result.stop() == Stop.CONVERGED && !result.options().containsKey("threshold")) {
      result.open().stream()
          .findFirst()
          .ifPresent(open -> fail("the result says that it converged, but " + open + " is open"));
    }
  }
}
