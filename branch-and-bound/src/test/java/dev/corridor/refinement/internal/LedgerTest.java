package dev.corridor.refinement.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Point;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Side;
import dev.corridor.core.internal.Evidence;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

final class LedgerTest {
  private static final Interval RANGE = new Interval(0, 1);

  private final Notes notes = new Notes();
  private final Ledger ledger =
      new Ledger(
          integerProgram(),
          RANGE,
          new Goal(0.01, OptionalDouble.empty(), OptionalDouble.empty(), 1e-6, 0, 1, 1),
          notes);

  private static ParametricProgram integerProgram() {
    ProgramBuilder model = ParametricProgram.builder();
    return model.integer(model.column("z", 0, 1)).build();
  }

  private void add(Claim claim) {
    ledger.add(new Evidence(claim, "test"));
  }

  private static Claim upper(Interval interval, double value) {
    return Claim.upper(interval, Curve.constant(Vector.of(0))).stating(Polynomial.of(value));
  }

  @Test
  void aCheckedSolutionOutweighsTheSolversWord() {
    add(Claim.provenLower(RANGE, Polynomial.of(5)));
    add(upper(new Interval(0.5, 0.5), 3));
    assertThat(ledger.known(Side.LOWER, 0.2)).isEqualTo(NEGATIVE_INFINITY);
    assertThat(ledger.known(Side.UPPER, 0.5)).isEqualTo(3);
    add(Claim.infeasible(new Interval(0.4, 0.6)));
    assertThat(ledger.result(Sense.MIN).build().infeasible()).isEmpty();
    assertThat(notes.explain(List.of())).singleElement().asString().contains("withdrawn");
  }

  @Test
  void witnessesThatContradictEachOtherBothGo() {
    add(upper(RANGE, 3));
    add(Claim.lower(RANGE, Curve.constant(Vector.of())).stating(Polynomial.of(2, 4)));
    assertThat(ledger.known(Side.LOWER, 0.2)).isEqualTo(NEGATIVE_INFINITY);
    assertThat(ledger.known(Side.UPPER, 0.2)).isEqualTo(POSITIVE_INFINITY);
    assertThat(ledger.isDisputed(RANGE)).isTrue();
  }

  @Test
  void onlyASolveWithNoGapIsAnExactPoint() {
    ledger.solved(0, Solution.of(Status.OPTIMAL).withPrimal(Vector.of(0), 10).withBound(10));
    ledger.solved(1, Solution.of(Status.OPTIMAL).withPrimal(Vector.of(0), 31).withBound(30));
    assertThat(ledger.result(Sense.MAX).build().points())
        .containsExactly(new Point(0, Status.OPTIMAL, -10));
    assertThat(ledger.tolerance()).isCloseTo(0.2, within(1e-12));
  }
}
