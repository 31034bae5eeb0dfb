package dev.corridor.gate;

import static dev.corridor.gate.Samples.INF;
import static dev.corridor.gate.Samples.UNIT;
import static dev.corridor.gate.Samples.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Point;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Who wins when claims contradict. The program is min z + x with z + x ≥ 3 and z whole, so f = 3.
 */
class GateTest {
  private final NaturalProgram natural = new NaturalProgram(program(), UNIT);
  private final List<Evidence> heard = new ArrayList<>();
  private final Gate gate = Gate.of(natural, Optional.of(heard::add));

  private static ParametricProgram program() {
    ProgramBuilder model = ParametricProgram.builder();
    model.integer(model.column("z", 0, 9)).cost(0, 1).cost(model.column("x", 0, 9), 1);
    return model.add(model.row("", 3, INF), 0, 1).add(0, 1, 1).build();
  }

  private Verdict claim(Claim claim) {
    return gate.offer(new Submission.Claimed(natural.toNatural(claim), "test", Map.of()));
  }

  private Verdict solve(double lambda, double z, double bound) {
    Solution solution = Solution.of(Status.OPTIMAL).withPrimal(Vector.of(z, 0), z).withBound(bound);
    return gate.offer(new Submission.Solved(lambda, natural.there().solution(solution)));
  }

  private static Finding flat(Side side, Interval interval, double value) {
    return Finding.bound(side, new Piece(interval, Polynomial.of(value), "flat", true));
  }

  private Result result() {
    return gate.result().build();
  }

  @Test
  void aClaimEntersInTheUsersUnitsAndIsHeardOnce() {
    Claim upper = Claim.upper(UNIT, at(3, 0));
    assertThat(claim(upper).isTaken()).isTrue();
    assertThat(claim(upper)).isEqualTo(Verdict.NOTHING);
    assertThat(result().upper(0.5)).isBetween(3.0, 3 + 1e-9);
    assertThat(heard)
        .singleElement()
        .satisfies(evidence -> assertThat(evidence.claim().witness()).isEqualTo(upper.witness()));
    assertThat(claim(Claim.upper(new Interval(0, 2), at(3, 0))).objection())
        .contains("its claim reaches beyond the range");
  }

  @Test
  void aWitnessOutweighsTheSolversWordEvenAtOnePoint() {
    claim(Claim.provenLower(UNIT, Polynomial.of(5)));
    claim(Claim.upper(new Interval(0.5, 0.5), at(3, 0)));
    assertThat(claim(Claim.infeasible(new Interval(0.5, 0.6))).isTaken()).isFalse();
    assertThat(result().lower(0.2)).isEqualTo(-INF);
    assertThat(result().upper(0.5)).isCloseTo(3, within(1e-9));
    assertThat(result().infeasible()).isEmpty();
    assertThat(gate.warnings()).singleElement().asString().contains("withdrawn");
  }

  @Test
  void aCheckedSolutionRefutesClaimsBeforeAndAfterItAndStays() {
    claim(Claim.infeasible(new Interval(0, 0.6)));
    assertThat(solve(0.5, 3, 3).objection()).isPresent();
    assertThat(claim(Claim.provenLower(UNIT, Polynomial.of(3.001))).objection())
        .contains("a solution at one point refutes it");
    assertThat(claim(Claim.provenLower(UNIT, Polynomial.of(3))).isTaken()).isTrue();
    assertThat(result().infeasible()).isEmpty();
    assertThat(result().points()).containsExactly(new Point(0.5, Status.OPTIMAL, 3));
  }

  @Test
  void aSolutionThatBreaksARowRefutesNothing() {
    claim(Claim.provenLower(UNIT, Polynomial.of(3)));
    assertThat(solve(0.5, 2, 2).objection()).isEmpty();
    assertThat(result().lower(0.5)).isCloseTo(3, within(1e-8));
    assertThat(result().points()).isEmpty();
  }

  @Test
  void onlyASolveWithNoGapIsAnExactPoint() {
    solve(0, 3, 3);
    solve(1, 4, 3);
    assertThat(result().points()).containsExactly(new Point(0, Status.OPTIMAL, 3));
  }

  @Test
  void witnessesThatContradictEachOtherBothGo() {
    gate.offer(
        new Submission.Vouched(
            List.of(flat(Side.UPPER, UNIT, 3), flat(Side.LOWER, UNIT, 4)), List.of()));
    assertThat(result().pieces(Side.LOWER)).isEmpty();
    assertThat(result().pieces(Side.UPPER)).isEmpty();
    assertThat(gate.isDisputed(UNIT)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 9})
  void aFileThatIsWrongOnceIsTrustedNowhere(double value) {
    Interval left = new Interval(0, 0.5);
    gate.offer(
        new Submission.Stored(
            List.of(
                flat(Side.LOWER, left, value),
                flat(Side.UPPER, left, value),
                flat(Side.UPPER, new Interval(0.6, 1), 2)),
            List.of(new Point(0.7, Status.OPTIMAL, 2))));
    assertThat(gate.onTrust()).hasSize(3);
    solve(0.25, 3, 3);
    assertThat(gate.onTrust()).isEmpty();
    assertThat(result().upper(0.7)).isEqualTo(INF);
    assertThat(result().points()).containsExactly(new Point(0.25, Status.OPTIMAL, 3));
  }

  @Test
  void aStoredPointYieldsToAWitness() {
    gate.offer(new Submission.Stored(List.of(), List.of(new Point(0.5, Status.OPTIMAL, 9))));
    assertThat(claim(Claim.upper(UNIT, at(3, 0))).isTaken()).isTrue();
    assertThat(result().points()).isEmpty();
  }

  @Test
  void aStretchSaysWhetherItRestsOnTheSolversWord() {
    Interval proved = new Interval(0.8, 1);
    gate.offer(
        new Submission.Vouched(
            List.of(Finding.infinite(Claim.Kind.INFEASIBLE, proved, true)), List.of()));
    claim(Claim.infeasible(new Interval(0, 0.2)));
    assertThat(result().infeasible()).hasSize(2);
    assertThat(result().infeasibleOnWord()).containsExactly(new Interval(0, 0.2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1, 1e12})
  void resultsContradictEachOtherInAnyUnits(double unit) {
    DoubleFunction<Optional<String>> objection =
        lower -> {
          Result result =
              Result.builder(Sense.MAX, UNIT)
                  .pieces(Side.LOWER, List.of(flat(Side.LOWER, UNIT, lower * unit).piece()))
                  .pieces(Side.UPPER, List.of(flat(Side.UPPER, UNIT, unit).piece()))
                  .build();
          return Gate.toJoin(List.of(result)).offer(new Submission.Stored(result)).objection();
        };
    assertThat(objection.apply(1 + 1e-9)).isEmpty();
    assertThat(objection.apply(1.001)).isPresent();
  }
}
