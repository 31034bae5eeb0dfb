package dev.corridor.gate.internal.exact;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.core.Stop;
import dev.corridor.core.Verification;
import dev.corridor.core.method.Claim;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Gate;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.Statement;
import dev.corridor.gate.Submission;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a result against its program, from records that arrive one at a time. */
public final class Verifier {
  private final Result result;
  private final ParametricProgram program;

  private final Needs needs;
  private final Set<Statement> refuted = new HashSet<>();
  private final List<String> failures = new ArrayList<>();
  private final List<String> onSolversWord = new ArrayList<>();
  private int witnessed;
  private int earlier;
  private Verification.@Nullable Violation worst;
  private @Nullable ExactCheck latest;
  private @Nullable ExactCheck former;

  /** Starts the check, for the program in the user's own sense. */
  public Verifier(Result result, ParametricProgram program) {
    this.result = result;
    this.program = program;
    needs = new Needs(result);
    program.requireDefinedOn(result.range());
    if (result.sense() != program.sense()) {
      fail("the result and the model differ in their sense");
    }
  }

  /** Notes a failure that was found elsewhere. */
  public void fail(String reason) {
    failures.add(reason);
  }

  /** Checks one record, whether or not the result uses it. */
  public void add(Evidence evidence) {
    Claim claim = evidence.claim();
    List<Statement> statements = Statement.allOf(claim);
    try {
      ExactCheck check = checkFor(evidence);
      ExactCheck.Ground ground;
      try {
        ground = check.check(claim, evidence.range().isEmpty());
      } catch (Refutation e) {
        // Trees came after the former units.
        if (claim.tree().isPresent()) {
          throw e;
        }
        check = inFormerUnits(check.range());
        ground = checkOrThrow(check, evidence, e);
      }
      check
          .worst()
          .filter(found -> worst == null || found.share() > worst.share())
          .ifPresent(found -> worst = found);
      for (Statement statement : statements) {
        count(statement, ground);
      }
    } catch (Refutation e) {
      refuted.addAll(statements);
      String subject =
          claim.tree().isPresent()
              ? "tree on " + claim.interval()
              : Needs.describe(statements.get(0), result.sense());
      fail(subject + ": " + e.getMessage());
    }
  }

  private void count(Statement statement, ExactCheck.Ground ground) {
    if (!needs.meet(statement)) {
      return;
    }
    if (ground == ExactCheck.Ground.SOLVERS_WORD) {
      onSolversWord.add(Needs.describe(statement, result.sense()));
    } else {
      witnessed++;
      earlier += ground == ExactCheck.Ground.EARLIER_PROOF ? 1 : 0;
    }
  }

  /** Returns the verdict, once every record has been added. */
  public Verification finish() {
    for (Statement unmet : needs.unmet()) {
      if (!refuted.contains(unmet)) {
        fail(Needs.describe(unmet, result.sense()) + ": no record of the certificate supports it");
      }
    }
    checkConsistency();
    checkStop();
    return new Verification(
        failures, Optional.ofNullable(worst), witnessed, onSolversWord, caveats());
  }

  /** What the model's reader assumed counts even if the result leaves it out. */
  private List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    Stream.concat(program.assumptions().stream(), result.assumptions().stream())
        .distinct()
        .forEach(
            sentence ->
                caveats.add(
                    "assumption, which is not proved: " + sentence.replaceAll("\\p{Cc}|\\R", " ")));
    if (earlier > 0) {
      caveats.add(
          "claims that hold only within the wider tolerances for early certificates: "
              + earlier
              + "; resume the result with its certificate to replace them");
    }
    return caveats;
  }

  /** No witness stands behind a solver's word or a point, but the other claims can refute them. */
  private void checkConsistency() {
    Gate.toJoin(List.of(result))
        .offer(new Submission.Stored(result))
        .objection()
        .ifPresent(objection -> fail("the result's claims contradict each other: " + objection));
  }

  /** The parts of a merged result were checked in the natural units of their own ranges. */
  private ExactCheck checkFor(Evidence evidence) throws Refutation {
    Interval range = evidence.range().orElse(result.range());
    Refutation.require(
        evidence.range().isEmpty()
            || (result.range().contains(range) && range.contains(evidence.claim().interval())),
        "the range that its record names does not lie between its own and the result's");
    if (latest == null || !latest.range().equals(range)) {
      latest = new ExactCheck(new NaturalProgram(program, range));
    }
    return latest;
  }

  private ExactCheck inFormerUnits(Interval range) {
    if (former == null || !former.range().equals(range)) {
      former = new ExactCheck(NaturalProgram.inFormerUnits(program, range));
    }
    return former;
  }

  /** A record that fails in both units is refuted in today's words. */
  private static ExactCheck.Ground checkOrThrow(
      ExactCheck check, Evidence evidence, Refutation first) throws Refutation {
    try {
      return check.check(evidence.claim(), evidence.range().isEmpty());
    } catch (Refutation again) {
      throw first;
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
