package dev.corridor.refinement.internal.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Point;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.method.Claim;
import dev.corridor.gate.Finding;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.Submission;
import dev.corridor.refinement.Settings;
import dev.corridor.solver.Status;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public final class TrackedBandTest {
  public static final Interval RANGE = new Interval(0, 1);

  /** Returns the empty band of a program with one column, and a cost that sets its unit. */
  public static TrackedBand tracked(double cost, OptionalDouble absoluteGap) {
    ProgramBuilder model = ParametricProgram.builder();
    model.cost(model.column("x", 0, 1), cost);
    return new TrackedBand(
        new NaturalProgram(model.build(), RANGE),
        new Settings(0.01, absoluteGap, OptionalDouble.empty(), 1e-6, 0, 1, 1),
        Optional.empty(),
        Optional.empty());
  }

  public static List<Finding> band(Interval interval, double lower, double upper) {
    return List.of(
        new Finding(Claim.Kind.LOWER, new Piece(interval, Polynomial.of(lower), "", true)),
        new Finding(Claim.Kind.UPPER, new Piece(interval, Polynomial.of(upper), "", true)));
  }

  private static List<Point> points(double first, double last) {
    return List.of(new Point(0.1, Status.OPTIMAL, first), new Point(0.9, Status.OPTIMAL, last));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0x1p-40, 1, 0x1p40})
  void theToleranceFollowsTheUsersUnits(double unit) {
    TrackedBand moving = tracked(unit, OptionalDouble.empty());
    moving.offer(new Submission.Vouched(List.of(), points(10 * unit, 30 * unit)));
    assertThat(moving.result(List.of()).build().tolerance() / unit).isCloseTo(0.2, within(1e-12));
    TrackedBand zero = tracked(unit, OptionalDouble.empty());
    zero.offer(new Submission.Vouched(List.of(), points(0, 0)));
    assertThat(zero.result(List.of()).build().tolerance() / unit).isEqualTo(1e-6);
  }

  @Test
  void theValuesOfARefutedFileLeaveTheTolerance() {
    TrackedBand tracked = tracked(1, OptionalDouble.empty());
    tracked.offer(new Submission.Stored(List.of(), points(0, 1e6)));
    assertThat(tracked.result(List.of()).build().tolerance()).isEqualTo(1e4);
    tracked.offer(
        new Submission.Vouched(
            band(RANGE, 0, 1),
            List.of(new Point(0, Status.OPTIMAL, 0), new Point(1, Status.OPTIMAL, 1))));
    assertThat(tracked.result(List.of()).build().tolerance()).isEqualTo(0.01);
  }
}
