package dev.corridor.properties;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.core.Shape;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Forecast;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.report.OpenBand;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What the automatic choice does when a method, or the whole run, stops gaining. */
@Timeout(120)
final class StallTest {
  private static final double INF = POSITIVE_INFINITY;
  private static final Interval RANGE = new Interval(1, 2);
  private static final Corridor CORRIDOR = Corridor.create();

  /** Minimises x ≥ 0 with λx ≥ need: f is need/λ. */
  private static ProgramBuilder hyperbola(double need) {
    ProgramBuilder model = ParametricProgram.builder();
    int x = model.column("x", 0, INF);
    return model.cost(x, 1).add(model.row("need", need, INF), x, 0, 1);
  }

  /**
   * Bounds 1/λ by formula. Its upper bound is too high by a factor that depends on the interval.
   */
  private static class Loose implements BoundMethod {
    final AtomicInteger uses = new AtomicInteger();
    private final ToDoubleFunction<Interval> factor;

    Loose(ToDoubleFunction<Interval> factor) {
      this.factor = factor;
    }

    @Override
    public String summary() {
      return "is loose";
    }

    @Override
    public Support support(Side side, boolean integers) {
      return Support.DIRECT;
    }

    @Override
    public Outcome bound(Side side, Task task) {
      uses.incrementAndGet();
      Interval interval = task.interval();
      return Outcome.of(
          side == Side.UPPER
              ? Claim.upper(
                  interval,
                  Curve.constant(Vector.of(factor.applyAsDouble(interval) / interval.from())))
              : Claim.lower(interval, Curve.constant(Vector.of(1 / interval.to()))));
    }
  }

  /** The same, as a method that brings its own points and promises to be quick. */
  private static class Boastful extends Loose {
    Boastful(ToDoubleFunction<Interval> factor) {
      super(factor);
    }

    @Override
    public boolean bringsPoints() {
      return true;
    }

    @Override
    public boolean closesWithin(Task task, double work) {
      return true;
    }
  }

  private static Result auto(BoundMethod extra) {
    return CORRIDOR.analysis(hyperbola(1).build(), RANGE).method("extra", extra).threads(1).run();
  }

  private static void assertClosesOnTheTrueSpread(Result band) {
    assertThat(band.stop()).isEqualTo(Stop.CONVERGED);
    assertThat(band.tolerance()).isBetween(0.004, 0.00501);
    assertThat(band.upper(1.3)).isBetween(1 / 1.3, 1 / 1.3 + 0.00501);
  }

  @Test
  void aMethodWhosePointsAreTooWideLosesTheLead() {
    Boastful wide = new Boastful(interval -> 3);
    assertClosesOnTheTrueSpread(auto(wide));
    assertThat(wide.uses.get()).isBetween(4, 30);
  }

  @Test
  void aMethodWhosePointsAreTightButWhoseBoundsAreNotLosesTheLead() {
    Boastful wide = new Boastful(interval -> interval.width() == 0 ? 1 : 3);
    assertClosesOnTheTrueSpread(auto(wide));
    assertThat(wide.uses.get()).isBetween(4, 80);
  }

  @Test
  void aMethodThatNeverExpectsToCloseLosesTheLead() {
    Boastful gloomy =
        new Boastful(interval -> 1) {
          @Override
          public Forecast forecast(Task task) {
            return new Forecast(OptionalDouble.of(0.05), 1);
          }
        };
    assertClosesOnTheTrueSpread(auto(gloomy));
    assertThat(gloomy.uses.get()).isBetween(4, 80);
  }

  @Test
  void aMethodThatClosesTooLittleForItsWorkLosesTheLead() {
    Boastful cheap = new Boastful(interval -> 1);
    Boastful dear =
        new Boastful(interval -> 1) {
          @Override
          public Outcome bound(Side side, Task task) {
            task.countWork(1e6);
            return super.bound(side, task);
          }
        };
    assertClosesOnTheTrueSpread(auto(cheap));
    assertClosesOnTheTrueSpread(auto(dear));
    assertThat(dear.uses.get()).isBetween(2, cheap.uses.get() / 10);
  }

  @Test
  void theMostPromisingMethodLosesTheLeadIfItsBoundsStayLoose() {
    Loose first =
        new Loose(interval -> 3) {
          @Override
          public int order() {
            return 9;
          }
        };
    Result band = auto(first);
    assertClosesOnTheTrueSpread(band);
    assertThat(band.stats().intervals()).isLessThan(150);
  }

  @Test
  void aRunThatCannotGainEndsSoonAndSaysWhy() {
    Loose loose = new Loose(interval -> interval.to() > 1.6 && interval.from() < 1.7 ? 3 : 1);
    Result band =
        CORRIDOR
            .analysis(hyperbola(1).build(), RANGE)
            .method("loose", loose)
            .upper("loose")
            .threads(1)
            .run();
    assertThat(band.stop()).isEqualTo(Stop.RESOLUTION);
    assertThat(band.notes()).anyMatch(note -> note.contains("was given up"));
    assertThat(band.closedShare()).isBetween(0.89, 0.9);
    assertThat(loose.uses.get()).isLessThan(500);
    assertThat(OpenBand.of(band).orElseThrow().cause()).isNotEqualTo(OpenBand.Cause.CUT_SHORT);
  }

  @Test
  void aMethodThatWorksOnlyOnShortIntervalsIsNotGivenUp() {
    Loose late = new Loose(interval -> interval.width() > 1.5e-3 ? 3 : 1);
    Result band =
        CORRIDOR
            .analysis(hyperbola(1).build(), RANGE)
            .method("late", late)
            .upper("late")
            .threads(1)
            .run();
    assertThat(band.stop()).isEqualTo(Stop.CONVERGED);
  }

  /** HiGHS, but each solve claims to have taken seconds' worth of iterations. */
  private static Solver costly() {
    return Registered.highsSolving((real, options) -> real.solve(options).withWork(100_000_000));
  }

  @Test
  void aStalledSliverGetsNoFurtherTestWhereSolvesAreCostly() {
    for (String solver : List.of("highs", "costly")) {
      Loose late =
          new Loose(part -> part.to() > 1.6 && part.from() < 1.604 && part.width() > 4e-5 ? 3 : 1);
      Result band =
          Registered.with("costly", costly())
              .analysis(hyperbola(1).build(), RANGE)
              .solver(solver)
              .method("late", late)
              .upper("late")
              .threads(1)
              .run();
      assertThat(band.closedShare()).isGreaterThan(0.99);
      assertThat(band.stop()).isEqualTo(solver.equals("highs") ? Stop.CONVERGED : Stop.RESOLUTION);
    }
  }

  @Test
  void aTrialOfAnotherMethodHasALimitOnItsIterations() {
    List<Long> limits = new ArrayList<>();
    Loose rival =
        new Loose(interval -> 3) {
          @Override
          public double cost() {
            return 1e-3;
          }

          @Override
          public Outcome bound(Side side, Task task) {
            limits.add(task.options().iterations());
            return super.bound(side, task);
          }
        };
    CORRIDOR
        .analysis(hyperbola(1).build(), RANGE)
        .method("rival", rival)
        .gap(1e-5)
        .threads(1)
        .run();
    assertThat(limits).isNotEmpty().allMatch(limit -> limit <= 1000);
  }

  @Test
  void aCurvedIntegerProgramWithAFreeColumnEndsAndNamesTheCause() {
    ProgramBuilder model = ParametricProgram.builder();
    int x = model.column("x", -INF, INF);
    int n = model.column("n", 0, 20);
    int need = model.row("need", 7.3, INF);
    int most = model.row("most", -INF, 4);
    model.integer(n).cost(n, 1).add(need, n, 1);
    model.add(need, x, Shape.parse("1/x"), 1).add(most, x, Shape.parse("sqrt(x)"), 1);
    int y = model.column("y", -INF, INF);
    model.add(need, y, Shape.parse("1/x"), -1).add(most, y, Shape.parse("sqrt(x)"), -1);
    // A column in both rows keeps λ from being scaled out of the others.
    int loop = model.column("loop", 0, 1e-3);
    model.add(need, loop, -1).add(most, loop, 1);
    Result band =
        CORRIDOR.analysis(model.build(), RANGE).lower("tilted").upper("chord").threads(1).run();
    assertThat(band.stop()).isEqualTo(Stop.RESOLUTION);
    assertThat(band.notes()).anyMatch(note -> note.contains("free column"));
    assertThat(4.0).isBetween(band.lower(1.01), band.upper(1.01));
  }

  @Test
  void manyJumpsAreNoStall() {
    Result band = CORRIDOR.analysis(hyperbola(80.5).integer(0).build(), RANGE).threads(1).run();
    assertThat(band.jumps()).hasSize(40);
    assertThat(band.closedShare()).isGreaterThan(0.9999);
  }

  @Test
  void theSliverAtAnEdgeOfFeasibilityLeavesTheBestCaseKnown() {
    // At most 3 of x can be had, so the model is infeasible below 1/3.
    for (boolean isWhole : List.of(false, true)) {
      ProgramBuilder model = hyperbola(1);
      int y = model.column("y", 0, INF);
      model.cost(y, 1).add(model.row("supply", -INF, 3), 0, 1).add(1, y, 1);
      Result band =
          CORRIDOR
              .analysis((isWhole ? model.integer(0) : model).build(), new Interval(0.1, 1))
              .threads(1)
              .run();
      assertThat(band.infeasible()).isNotEmpty();
      assertThat(band.open()).isNotEmpty().allMatch(sliver -> band.lower(sliver.middle()) > 0.99);
      assertThat(band.smallest().atLeast()).isBetween(0.97, 1.0);
    }
  }
}
