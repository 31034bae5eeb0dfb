package dev.corridor.gate.internal.check;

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

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.Samples;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WitnessCheckTest {
  private static Claim check(ParametricProgram program, Claim claim) throws Rejection {
    NaturalProgram natural = new NaturalProgram(program, claim.interval());
    return natural.toUser(new WitnessCheck(natural).check(natural.toNatural(claim), Map.of()));
  }

  private static Polynomial value(ParametricProgram program, Claim claim) throws Rejection {
    return check(program, claim).value().orElseThrow();
  }

  private static void assertRejected(ParametricProgram program, Claim claim, String reason) {
    assertThatThrownBy(() -> check(program, claim))
        .isInstanceOf(Rejection.class)
        .hasMessageContaining(reason);
  }

  @Test
  void boundsEncloseTheFunction() throws Rejection {
    Polynomial upper = value(hyperbola(), Claim.upper(UNIT, scalar(2, 1, -0.5, -0.5)));
    Polynomial lower = value(hyperbola(), Claim.lower(UNIT, scalar(1, 0.5, -0.5, -0.5)));
    for (int k = 0; k <= 20; k++) {
      double t = k / 20.0;
      assertThat(upper.at(t) - 2 / (1 + t)).isBetween(0.0, 0.1);
      assertThat(2 / (1 + t) - lower.at(t)).isBetween(0.0, 0.1);
    }
  }

  @Test
  void aWitnessThatFailsOnlyInsideIsRejected() {
    assertRejected(hyperbola(), Claim.upper(UNIT, scalar(2, 1, -0.51, -0.51)), "breaks");
    assertRejected(hyperbola(), Claim.lower(UNIT, scalar(1, 0.5)), "wrong sign");
  }

  @Test
  void aStatedValueMayBeWeakerButNotStronger() throws Rejection {
    Claim claim = Claim.upper(UNIT, scalar(2, 1));
    assertThat(value(hyperbola(), claim.stating(Polynomial.of(3))).at(1)).isBetween(3.0, 3 + 1e-9);
    assertRejected(hyperbola(), claim.stating(Polynomial.of(1.9)), "does not support");
  }

  @Test
  void aSmallViolationIsChargedAtItsPrice() throws Rejection {
    NaturalProgram natural = new NaturalProgram(box(1, 0, 1), UNIT);
    Claim claim = natural.toNatural(Claim.upper(UNIT, at(-1e-9)));
    Solution optimum =
        natural.there().solution(Solution.of(Status.OPTIMAL).withReducedCosts(Vector.of(1e6)));
    Claim priced = natural.toUser(new WitnessCheck(natural).check(claim, Map.of(0.0, optimum)));
    assertThat(priced.value().orElseThrow().min()).isBetween(1e-3, 2e-3);
    // With no optimum to tell the price, it is a typical one.
    assertThat(value(box(1, 0, 1), Claim.upper(UNIT, at(-1e-9))).min()).isBetween(0.0, 2e-9);
  }

  @Test
  void noiseIsNotMultipliedByADistantLimit() throws Rejection {
    assertThat(value(single(1, -1e12, 1e12, 1, INF, 1, 0), Claim.lower(UNIT, at(1 + 1e-9))).max())
        .isBetween(1 - 2e-7, 1.0);
  }

  @Test
  void roundingInHigherLevelsIsCovered() throws Rejection {
    ProgramBuilder builder = box(1, -INF, INF).toBuilder();
    builder.cost(builder.column("y", -INF, INF), 1).cost(builder.column("z", -INF, INF), 1);
    List<Vector> levels = List.of(Vector.zeros(3), Vector.of(1e17, 1, -1e17));
    assertThat(value(builder.build(), Claim.upper(UNIT, new Curve(levels, levels))).at(0.5))
        .isGreaterThanOrEqualTo(0.25);
  }

  @Test
  void aCostThatCancelsKeepsItsRemainder() throws Rejection {
    // The double nearest to 1/3 is 2⁻⁵⁴/3 below it.
    ParametricProgram program = box(1, 0, INF).toBuilder().cost(0, 1, -3).build();
    assertThat(value(program, Claim.upper(new Interval(1.0 / 3, 1.0 / 3), at(0x1p54))).at(0))
        .isBetween(1.0, 1 + 1e-9);
  }

  @Test
  void provesInfeasibilityAndUnboundednessOnlyWhenDecisive() throws Rejection {
    Claim infeasible = claim(Claim.Kind.INFEASIBLE, at(1));
    assertThat(check(pair(1), infeasible)).isEqualTo(infeasible);
    assertRejected(pair(1.5), infeasible, "not decisive");
    Claim unbounded = claim(Claim.Kind.UNBOUNDED, at(4, 0), at(1, 0));
    assertThat(check(pair(INF), unbounded)).isEqualTo(unbounded);
    assertRejected(pair(9), unbounded, "breaks");
    assertRejected(pair(INF), claim(Claim.Kind.UNBOUNDED, at(4, 0), at(0, 1)), "does not improve");
  }

  @Test
  void onlyAnIntegerProgramsLowerSideMayRestOnASolver() throws Rejection {
    ParametricProgram integer = hyperbola().toBuilder().integer(0).build();
    Claim word = Claim.provenLower(UNIT, Polynomial.of(1));
    assertThat(value(integer, word).max()).isStrictlyBetween(1 - 1e-8, 1.0);
    assertRejected(hyperbola(), word, "needs a witness");
    assertRejected(hyperbola(), Claim.infeasible(UNIT), "needs a witness");
    assertRejected(integer, claim(Claim.Kind.UPPER).stating(Polynomial.of(2)), "needs a witness");
    assertRejected(integer, Claim.upper(UNIT, scalar(2, 1)), "not integer");
  }

  @Test
  void aMalformedWitnessIsRejected() {
    assertRejected(hyperbola(), Claim.upper(UNIT, at(2, 2)), "wrong size");
    assertRejected(hyperbola(), Claim.upper(UNIT, at(Double.NaN)), "not finite");
  }

  @Test
  void aProofsWrongSignCostsNoMoreThanTheRoomBetweenTwoLimits() throws Rejection {
    Claim infeasible = claim(Claim.Kind.INFEASIBLE, at(1, 1));
    assertThat(check(Samples.nearMiss(1), infeasible)).isEqualTo(infeasible);
    assertRejected(Samples.nearMiss(1.1e5), infeasible, "not decisive");
    assertRejected(Samples.nearMiss(INF), infeasible, "beside its rounding errors");
  }
}
