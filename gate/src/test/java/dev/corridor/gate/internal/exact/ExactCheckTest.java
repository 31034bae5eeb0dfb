package dev.corridor.gate.internal.exact;

import static dev.corridor.gate.Samples.INF;
import static dev.corridor.gate.Samples.UNIT;
import static dev.corridor.gate.Samples.at;
import static dev.corridor.gate.Samples.box;
import static dev.corridor.gate.Samples.claim;
import static dev.corridor.gate.Samples.hyperbola;
import static dev.corridor.gate.Samples.pair;
import static dev.corridor.gate.Samples.scalar;
import static dev.corridor.gate.Samples.single;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Verification;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExactCheckTest {
  /** Returns what the claim rests on, or why it is refuted. */
  private static String verdict(ParametricProgram program, Claim claim) {
    try {
      return new ExactCheck(new NaturalProgram(program, UNIT)).check(claim, false).name();
    } catch (Refutation e) {
      return e.getMessage();
    }
  }

  private static Claim upper(Curve x, double... value) {
    return Claim.upper(UNIT, x).stating(Polynomial.of(value));
  }

  private static Claim lower(Curve y, double... value) {
    return Claim.lower(UNIT, y).stating(Polynomial.of(value));
  }

  @Test
  void checksAPrimalWitnessBetweenItsEnds() {
    assertThat(verdict(hyperbola(), upper(scalar(2, 1, -0.5, -0.5), 2, 1.25, 1)))
        .isEqualTo("PROOF");
    assertThat(verdict(hyperbola(), upper(scalar(2, 1, -0.51, -0.51), 2)))
        .startsWith("the witness breaks row r by");
    assertThat(verdict(box(1, 0, 1), upper(scalar(0, 0, 4.1, 4.1), 2)))
        .isEqualTo("the witness breaks column x by 0.0250");
  }

  @Test
  void checksADualWitnessBetweenItsEnds() {
    assertThat(verdict(hyperbola(), lower(scalar(1, 0.5, -0.5, -0.5), 2, 1, 1))).isEqualTo("PROOF");
    assertThat(verdict(hyperbola(), lower(scalar(1, 0.5), 0)))
        .isEqualTo("the reduced cost of column x has the wrong sign, by 0.125");
    assertThat(verdict(hyperbola(), lower(at(-1), -9)))
        .isEqualTo("the multiplier of row r has the wrong sign, by 1.00");
  }

  @Test
  void checksTheStatedValueDownToRounding() {
    assertThat(verdict(hyperbola(), upper(scalar(2, 1), 2, 1.5 - 1e-11, 1)))
        .contains("goes beyond");
    assertThat(verdict(hyperbola(), lower(at(0), 1 + 1e-11))).contains("goes beyond");
    assertThat(verdict(hyperbola(), lower(at(0), 1))).isEqualTo("PROOF");
    assertThat(verdict(hyperbola(), Claim.lower(UNIT, at(0)))).isEqualTo("no value is stated");
  }

  @Test
  void reportsTheWorstViolationOfTheClaimsThatPass() throws Refutation {
    // The column's typical size is 1, so its allowance is 1e-7/32.
    ExactCheck check = new ExactCheck(new NaturalProgram(box(0, 0, 1), UNIT));
    double allowed = 1e-7 / 32;
    check.check(upper(at(0), 0), false);
    assertThat(check.worst()).isEmpty();
    check.check(upper(scalar(0, 0, -2 * allowed, -2 * allowed), 0), false);
    check.check(upper(at(-0.1 * allowed), 0), false);
    assertThatThrownBy(() -> check.check(upper(at(-0.9 * allowed), -1), false))
        .isInstanceOf(Refutation.class);
    assertThatThrownBy(() -> check.check(upper(at(-1.1 * allowed), 0), false))
        .isInstanceOf(Refutation.class);
    Verification.Violation worst = check.worst().orElseThrow();
    assertThat(worst.amount()).isCloseTo(allowed / 2, within(1e-20));
    assertThat(worst.share()).isCloseTo(0.5, within(1e-8));
    assertThat(worst.place()).isEqualTo("column x");
  }

  @Test
  void onlyAnEarlyRecordHasTheAllowanceOfItsOwnUnits() throws Refutation {
    ExactCheck check = new ExactCheck(new NaturalProgram(box(0, 0, 1), UNIT));
    Claim rough = upper(at(-5e-8), 0);
    assertThatThrownBy(() -> check.check(rough, false)).isInstanceOf(Refutation.class);
    assertThat(check.check(rough, true)).isEqualTo(ExactCheck.Ground.EARLIER_PROOF);
    assertThat(check.check(upper(at(0), 0), true)).isEqualTo(ExactCheck.Ground.PROOF);
    assertThatThrownBy(() -> check.check(upper(at(-2e-7), 0), true)).isInstanceOf(Refutation.class);
    // In tiny units that allowance would be the whole column.
    ExactCheck tiny = new ExactCheck(new NaturalProgram(box(0, 0, 1e-7), UNIT));
    assertThatThrownBy(() -> tiny.check(rough, true)).isInstanceOf(Refutation.class);
  }

  @Test
  void aRowWithSmallCoefficientsHasASmallAllowance() {
    assertThat(verdict(single(1, 0, INF, 1e-9, INF, 1e-9, 0), upper(at(0), 0))).contains("row r");
  }

  @Test
  void aMultiplierThatChangesSignIsTakenAtBothLimits() {
    // f = min(1 − 2λ, 0) is −1 at λ = 1, and 0 at λ = 0.
    ParametricProgram program = box(1, 0, 1).toBuilder().cost(0, 1, -2).build();
    assertThat(verdict(program, lower(at(), 0, -1))).isEqualTo("PROOF");
    assertThat(verdict(program, lower(at(), 1, -1))).contains("goes beyond");
  }

  @Test
  void aSignThatTwoLimitsAllowIsNoViolation() throws Refutation {
    ExactCheck check = new ExactCheck(new NaturalProgram(single(0, 0, 1, 0, 1, 1, 0), UNIT));
    check.check(lower(scalar(9e-8, -9e-8), -1), false);
    assertThat(check.worst()).isEmpty();
  }

  @Test
  void aToleratedSignGainsNothingFromADistantLimit() {
    // At λ = 0, f is 0; the cost times the lower limit is 10.
    ParametricProgram program = box(1, -1e9, 0).toBuilder().cost(0, -1e-8, 1).build();
    assertThat(verdict(program, lower(at(), 9, -1e9))).contains("goes beyond");
    assertThat(verdict(program, lower(at(), 0, -1e9))).isEqualTo("PROOF");
  }

  @Test
  void impliesNoLimitWhereACoefficientReachesZero() {
    assertThat(verdict(single(1, -INF, INF, -INF, 0, -1, 0.5), lower(at(0), 0))).isEqualTo("PROOF");
    assertThat(verdict(single(1, -INF, INF, -INF, 0, -1, 1), lower(at(0), 0))).contains("sign");
  }

  @Test
  void checksProofsOfInfeasibility() {
    assertThat(verdict(pair(1), claim(Claim.Kind.INFEASIBLE, at(1)))).isEqualTo("PROOF");
    assertThat(verdict(pair(1.5), claim(Claim.Kind.INFEASIBLE, at(1)))).contains("not decisive");
    assertThat(verdict(pair(1), claim(Claim.Kind.INFEASIBLE, at(0)))).contains("not decisive");
    assertThat(verdict(single(1, 0, 0.9, 2, INF, 1, 1), Claim.infeasible(UNIT))).isEqualTo("PROOF");
    assertThat(verdict(single(1, 0, 1, 2, INF, 1, 1), Claim.infeasible(UNIT))).contains("witness");
  }

  @Test
  void checksBothCurvesOfAProofOfUnboundedness() {
    Claim.Kind kind = Claim.Kind.UNBOUNDED;
    assertThat(verdict(pair(INF), claim(kind, at(4, 0), at(1, 0)))).isEqualTo("PROOF");
    assertThat(verdict(pair(INF), claim(kind, at(3, 0), at(1, 0)))).contains("row sum");
    assertThat(verdict(pair(9), claim(kind, at(4, 0), at(1, 0)))).contains("column x");
    assertThat(verdict(pair(INF), claim(kind, at(4, 0), at(0, 1)))).contains("does not improve");
    assertThat(verdict(pair(INF), claim(kind, at(4, 0)))).contains("wrong shape");
  }

  @Test
  void takesASolversWordOnlyForAnIntegerProgramsLowerSide() {
    ParametricProgram integer = hyperbola().toBuilder().integer(0).build();
    Claim word = Claim.provenLower(UNIT, Polynomial.of(1));
    assertThat(verdict(integer, word)).isEqualTo("SOLVERS_WORD");
    assertThat(verdict(integer, Claim.infeasible(UNIT))).isEqualTo("SOLVERS_WORD");
    assertThat(verdict(hyperbola(), word)).contains("needs a witness");
    assertThat(verdict(integer, claim(Claim.Kind.UPPER))).contains("needs a witness");
    assertThat(verdict(integer, claim(Claim.Kind.UNBOUNDED))).contains("needs a witness");
  }

  @Test
  void anIntegerColumnMustBeOneInteger() {
    ParametricProgram integer = hyperbola().toBuilder().integer(0).build();
    assertThat(verdict(integer, upper(at(2), 2))).isEqualTo("PROOF");
    for (Curve x : List.of(at(2.5), scalar(2, 1), scalar(2, 2, 1, 1))) {
      assertThat(verdict(integer, upper(x, 3))).contains("not one integer");
    }
  }

  @Test
  void numbersThatOverflowAreRefuted() {
    assertThat(verdict(single(0, 0, INF, 0, 0, 1e10, 0), upper(at(1e300), 0)))
        .contains("too large");
  }

  @Test
  void aProofsWrongSignCostsNoMoreThanTheRoomBetweenTwoLimits() {
    Claim infeasible = claim(Claim.Kind.INFEASIBLE, at(1, 1));
    assertThat(verdict(Samples.nearMiss(1), infeasible)).isEqualTo("PROOF");
    assertThat(verdict(Samples.nearMiss(1.1e5), infeasible)).contains("not decisive");
    assertThat(verdict(Samples.nearMiss(INF), infeasible)).contains("not decisive");
  }
}
