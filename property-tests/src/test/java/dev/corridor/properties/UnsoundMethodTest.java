package dev.corridor.properties;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.MethodContract;
import dev.corridor.fixtures.Programs;
import dev.corridor.fixtures.internal.Truth;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Solver;
import java.lang.reflect.Method;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tests have teeth: a method that trusts its samples fails them. */
class UnsoundMethodTest {
  /** Joins the optima at the two ends, as if nothing could happen in between. */
  private record Interpolation(boolean witnessed) implements BoundMethod {
    @Override
    public String summary() {
      return "the line between the optima at the ends";
    }

    @Override
    public Support support(Side side, boolean integers) {
      return side == (witnessed ? Side.UPPER : Side.LOWER) ? Support.DIRECT : Support.NONE;
    }

    @Override
    public Outcome bound(Side side, Task task) {
      Solution start = task.optimum(task.interval().from());
      Solution end = task.optimum(task.interval().to());
      if (!start.isOptimal() || !end.isOptimal()) {
        return Outcome.none("an end has no optimum");
      }
      return Outcome.of(
          witnessed
              ? Claim.upper(
                  task.interval(),
                  Curve.line(start.primal().orElseThrow(), end.primal().orElseThrow()))
              : Claim.provenLower(
                  task.interval(), Polynomial.of(start.objective(), end.objective())));
    }
  }

  private static void requireSound(BoundMethod method, LongFunction<Case> family) {
    Bands bands = new Bands(Registered.with("unsound", method));
    for (long seed = 0; seed < 30; seed++) {
      Case subject = family.apply(seed);
      new Truth(subject)
          .requireEnclosedBy(bands.onIntervals(subject, "unsound", "highs", 1), "unsound");
    }
  }

  @Test
  void aFalseBoundThatNeedsNoWitnessFailsTheProperty() {
    assertThatThrownBy(() -> requireSound(new Interpolation(false), Programs::milp))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("unsound on milp(");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFalseBoundOnALinearProgramNeverEntersTheBand(boolean witnessed) {
    requireSound(new Interpolation(witnessed), Programs::lp);
  }

  @Test
  void aFalseWitnessFailsTheContract() {
    assertThatThrownBy(() -> runContract(new Interpolation(true), "boundsLinearPrograms"))
        .rootCause()
        .hasMessageContaining("the witness breaks a row");
  }

  @Test
  void aFalseProvenBoundFailsTheContract() {
    assertThatThrownBy(() -> runContract(new Interpolation(false), "boundsIntegerPrograms"))
        .rootCause()
        .hasMessageContaining("side on milp(");
  }

  private static void runContract(BoundMethod method, String test)
      throws ReflectiveOperationException {
    Method body = MethodContract.class.getDeclaredMethod(test);
    body.setAccessible(true);
    body.invoke(
        new MethodContract() {
          @Override
          protected BoundMethod method() {
            return method;
          }

          @Override
          protected Solver solver() {
            return Registered.highs();
          }
        });
  }
}
