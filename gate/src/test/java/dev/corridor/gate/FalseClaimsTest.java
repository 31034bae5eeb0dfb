package dev.corridor.gate;

import static dev.corridor.gate.Samples.INF;
import static dev.corridor.gate.Samples.UNIT;
import static dev.corridor.gate.Samples.at;
import static dev.corridor.gate.Samples.claim;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.gate.internal.exact.Verifier;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Vector;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Witnesses that try to buy their allowance get past neither check. */
class FalseClaimsTest {
  /**
   * Asserts that a run refuses a claim, and so does the verifier, whatever its record says of
   * itself.
   */
  private static void assertRefused(ParametricProgram program, Claim claim) {
    assertRefused(program, claim, List.of(Optional.of(UNIT), Optional.empty()));
  }

  private static void assertRefused(
      ParametricProgram program, Claim claim, List<Optional<Interval>> ranges) {
    NaturalProgram natural = new NaturalProgram(program, UNIT);
    Verdict verdict =
        Gate.of(natural, Optional.empty())
            .offer(new Submission.Claimed(natural.toNatural(claim), "false", Map.of()));
    assertThat(verdict.isTaken()).as("a run takes %s", claim).isFalse();
    for (Optional<Interval> range : ranges) {
      Verifier verifier = new Verifier(Result.builder(Sense.MIN, UNIT).build(), program);
      verifier.add(new Evidence(claim, "false", range));
      assertThat(verifier.finish().accepted()).as("verify takes %s", claim).isFalse();
    }
  }

  private static ProgramBuilder columns(int count) {
    ProgramBuilder model = ParametricProgram.builder();
    IntStream.range(0, count).forEach(j -> model.column("", 0, INF));
    return model;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 100, 1e9})
  void anIdleRowDoesNotExcuseAWrongSign(double need) {
    ProgramBuilder model = columns(4).cost(0, 1).cost(1, 2);
    model.add(model.row("need", need, INF), 0, 1, 0.1).add(0, 1, 1);
    model.add(model.row("idle", -INF, 0), 2, 1).add(1, 3, 1);
    for (double price = 4e-14; price < 1; price *= 10) {
      assertRefused(model.build(), claim(Claim.Kind.INFEASIBLE, at(price, -1)));
    }
  }

  @Test
  void anIdleColumnDoesNotExcuseARayThatMeetsALimit() {
    ProgramBuilder model = columns(2).cost(0, -100);
    model.add(model.row("most", -INF, 5), 0, 1, 0.1);
    for (double step = 4e-14; step < 1; step *= 10) {
      assertRefused(model.build(), claim(Claim.Kind.UNBOUNDED, at(0, 0), at(step, 1)));
    }
  }

  @Test
  void hugeEntriesDoNotExcuseABrokenRow() {
    // f = max(0, 100λ(1 − λ) − 10), and x = 0 breaks the first row by up to 15.
    ProgramBuilder model = columns(4).cost(0, 1);
    model.add(model.row("", -10, INF), 0, 1).add(0, 1, 1).add(0, 2, -1).add(0, 3, 0, -1);
    model.add(model.row("", 100, 100), 3, 1).rowSlopes(1, -100, -100);
    model.add(model.row("", 0, 0), 1, 1).add(2, 2, -1);
    for (double huge = 1e6; huge < 1e30; huge *= 10) {
      Curve x = Curve.line(Vector.of(0, huge, huge, 100), Vector.of(0, huge, huge, 0));
      assertRefused(model.build(), Claim.upper(UNIT, x).stating(Polynomial.of(0)));
    }
  }

  @Test
  void hugeMultipliersDoNotExcuseAWrongSign() {
    // f = 1. The rows x − y = 0 and y − x = 0 can be priced at any one value.
    ProgramBuilder model = columns(2).cost(0, 1);
    model.add(model.row("", 1, INF), 0, 0.5).add(0, 1, 0.5);
    model.add(model.row("", 0, 0), 0, 1).add(1, 1, -1).add(model.row("", 0, 0), 0, -1).add(2, 1, 1);
    for (double huge = 1e6; huge < 1e30; huge *= 10) {
      assertRefused(model.build(), Claim.lower(UNIT, at(3, huge, huge)).stating(Polynomial.of(3)));
    }
  }

  @Test
  void aTinyCoefficientIsNoNoise() {
    // y + 1e-13·x ≥ 5, where other rows keep x's unit near 1, has f = 0.
    ProgramBuilder model = columns(3).cost(0, 1);
    model.add(model.row("", 5, INF), 0, 1).add(0, 1, 1e-13);
    model.add(model.row("", 1, INF), 1, 1).add(1, 2, 1).add(1, 0, 1);
    NaturalProgram natural = new NaturalProgram(model.build(), UNIT);
    Claim claim = natural.toNatural(Claim.lower(UNIT, at(1, 0)));
    assertThat(
            Gate.of(natural, Optional.empty())
                .offer(new Submission.Claimed(claim, "", Map.of()))
                .objection())
        .contains("the dual witness has a wrong sign");
  }

  @Test
  void aProofOfInfeasibilityStopsAtAPole() {
    ProgramBuilder model = columns(2).cost(0, 1);
    model.add(model.row("", 1, INF), 0, -1 + 1e-9, 1).add(0, 1, -1);
    assertRefused(model.build(), claim(Claim.Kind.INFEASIBLE, at(1)), List.of(Optional.of(UNIT)));
  }
}
