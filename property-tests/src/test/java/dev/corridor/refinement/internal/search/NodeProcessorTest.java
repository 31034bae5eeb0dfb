package dev.corridor.refinement.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Forecast;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.refinement.Methods;
import dev.corridor.refinement.internal.goal.TrackedBand;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import dev.corridor.solver.backend.ForwardingSession;
import dev.corridor.solver.backend.ForwardingSolver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

final class NodeProcessorTest {
  private static final Interval RANGE = new Interval(1, 2);

  private static Rig.Spy expecting(double gap) {
    return new Rig.Spy(2, true) {
      @Override
      public Forecast forecast(Task task) {
        return new Forecast(OptionalDouble.of(gap), 1);
      }
    };
  }

  @Test
  void anIntervalIsSplitUnboundedOnlyIfItsMethodExpectsItToStayOpen() {
    // The tolerance and the forecasts are in the user's units.
    Rig.Spy gloomy = expecting(2);
    try (Rig rig = new Rig(Rig.hyperbola(), RANGE, 1, Rig.auto(Map.of("m", gloomy)))) {
      assertThat(rig.process(RANGE)).containsExactly(new Interval(1, 1.5), new Interval(1.5, 2));
      assertThat(gloomy.asked).isEmpty();
    }
    for (Rig.Spy method : List.of(expecting(0.5), new Rig.Spy(2, true))) {
      try (Rig rig = new Rig(Rig.hyperbola(), RANGE, 1, Rig.auto(Map.of("m", method)))) {
        assertThat(rig.process(RANGE)).isEmpty();
        assertThat(rig.result().open()).isEmpty();
      }
    }
  }

  @Test
  void anIntervalWithInfeasibleEndsIsProved() {
    Interval below = new Interval(-2, -1);
    try (Rig rig = new Rig(Rig.hyperbola(), below, 1, Rig.auto())) {
      assertThat(rig.process(below)).isEmpty();
      assertThat(rig.result().infeasible()).containsExactly(below);
    }
  }

  @Test
  void aMethodThatBringsItsOwnPointsNeedsNoSolve() {
    Set<Object> states = new HashSet<>();
    BoundMethod byFormula =
        new Rig.Spy(9, true) {
          @Override
          public boolean bringsPoints() {
            return true;
          }

          @Override
          public Outcome bound(Side side, Task task) {
            states.add(task.shared(Object.class, Object::new));
            Interval interval = task.interval();
            return Outcome.of(
                side == Side.UPPER
                    ? Claim.upper(interval, Curve.constant(Vector.of(1 / interval.from())))
                    : Claim.lower(interval, Curve.constant(Vector.of(1 / interval.to()))));
          }
        };
    Result result =
        Rig.CORRIDOR
            .analysis(Rig.hyperbola(), RANGE)
            .method("own", byFormula)
            .lower("own")
            .upper("own")
            .threads(1)
            .run();
    assertThat(result.stop()).isEqualTo(Stop.CONVERGED);
    assertThat(result.tolerance()).isCloseTo(0.005, within(1e-9));
    assertThat(result.stats().solves()).isZero();
    assertThat(result.points()).isEmpty();
    assertThat(states).hasSize(1);
  }

  @Test
  void anIntegerProgramIsHandedOnFromASliverBesideItsStep() {
    // f = ceil(10/λ) steps from 5 to 4 at 2.5.
    Interval range = new Interval(2.1, 3);
    ParametricProgram trucks =
        Rig.hyperbola().toBuilder().integer(0).rowLimits(0, 10, Rig.INF).build();
    try (Rig rig = new Rig(trucks, range, 0.01, Rig.auto())) {
      assertThat(rig.process(range)).as("a tree takes both sides of the step").isEmpty();
      assertThat(rig.result().jumps()).hasSize(1);
    }
    Map<String, BoundMethod> others = new TreeMap<>(Rig.auto().byName());
    others.remove("tree");
    try (Rig rig = new Rig(trucks, range, 0.01, new Methods(others, true))) {
      List<Interval> open = rig.process(range);
      assertThat(open).hasSize(1);
      assertThat(open.get(0).from()).isEqualTo(2.1);
      assertThat(open.get(0).to()).isStrictlyBetween(2.5 - 1e-6, 2.5 - 1e-7);
      assertThat(rig.process(open.get(0))).isEmpty();
      assertThat(rig.result().jumps()).hasSize(1);
    }
  }

  @Test
  void aWideIntervalThatNearlyClosesGoesBeforeASliverWithNoBound() {
    try (Rig rig = new Rig(Rig.hyperbola(), RANGE, 1, Rig.auto())) {
      TrackedBand band = rig.parts.band();
      assertThat(band.urgency(new Interval(1, 1.1), band.tolerance()))
          .isGreaterThan(band.urgency(new Interval(1.99, 2), Rig.INF));
    }
  }

  @Test
  void infeasibleEndsWithNoProofBetweenThemAreSplitWithoutBounds() {
    // x = λ, within ±0.01.
    ProgramBuilder model = ParametricProgram.builder();
    model.add(model.row("", 0, 0), model.column("x", -0.01, 0.01), 1).rowSlopes(0, 1, 1);
    Interval range = new Interval(-1, 1);
    try (Rig rig = new Rig(model.build(), range, 1, Rig.auto())) {
      assertThat(rig.process(range)).containsExactly(new Interval(-1, 0), new Interval(0, 1));
      assertThat(rig.result().pieces(Side.LOWER)).allMatch(piece -> piece.interval().width() == 0);
    }
  }

  /** HiGHS, saying that each solve took so many iterations. */
  private static Solver taking(long iterations) {
    return new ForwardingSolver(Rig.CORRIDOR.solvers().get("highs")) {
      @Override
      public IncrementalSolver open(LinearProgram program) {
        return new ForwardingSession(target().open(program)) {
          @Override
          public Solution solve(SolveOptions options) {
            return super.solve(options).withWork(iterations);
          }
        };
      }
    };
  }

  @Test
  void aCostlyProgramIsNotSolvedWhereItsRowsAreClearlyBroken() {
    Interval range = new Interval(-3, 1);
    List<Long> solves = new ArrayList<>();
    for (long iterations : new long[] {1, 1_000_000_000}) {
      try (Rig rig = new Rig(Rig.hyperbola(), range, 1, Rig.auto(), taking(iterations))) {
        assertThat(rig.process(range)).containsExactly(new Interval(-3, -1), new Interval(-1, 1));
        assertThat(rig.sampler().at(-1).status()).isEqualTo(Status.INFEASIBLE);

        assertThat(rig.process(new Interval(-3, -1))).isEmpty();
        assertThat(rig.result().infeasible()).contains(new Interval(-3, -1));
        solves.add(rig.meter().solves());
      }
    }
    assertThat(solves.get(1)).isEqualTo(solves.get(0) - 1);
  }
}
