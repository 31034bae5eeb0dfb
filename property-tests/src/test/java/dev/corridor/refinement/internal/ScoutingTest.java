package dev.corridor.refinement.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Activity;
import dev.corridor.core.Interval;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.gate.Evidence;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.Status;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

final class ScoutingTest {
  private static final Interval RANGE = new Interval(1, 2);

  /** Central, with a given forecast of its work, and no point at some λ. */
  private static Methods withScout(double work, DoublePredicate fails) {
    BoundMethod scout =
        new Rig.Spy(1, true) {
          @Override
          public boolean bringsPoints() {
            return true;
          }

          @Override
          public boolean usesNaturalUnits() {
            return true;
          }

          @Override
          public boolean closesWithin(Task task, double most) {
            return work <= most;
          }

          @Override
          public Outcome bound(Side side, Task task) {
            return fails.test(task.interval().from())
                ? Outcome.none("no point")
                : Rig.CORRIDOR.methods().get("central").bound(side, task);
          }
        };
    return Rig.auto(Map.of("chord", Rig.CHORD, "scout", scout));
  }

  @Test
  void aCheapScoutLeadsAndItsWitnessesPriceEachOther() {
    try (Rig rig = new Rig(Rig.hyperbola(), RANGE, 0.01, withScout(0, lambda -> false))) {
      assertThat(rig.context.survey.at(1.5).status()).isEqualTo(Status.OPTIMAL);
      assertThat(rig.context.meter.solves()).isZero();
      assertThat(
              rig.context
                  .instance
                  .pricesAround(new Interval(1.5, 2))
                  .get(1.5)
                  .duals()
                  .orElseThrow()
                  .get(0))
          .isPositive();
    }
  }

  @Test
  void aDearScoutTakesOverOnceSolvesHaveCostAsMuch() {
    try (Rig rig = new Rig(Rig.hyperbola(), RANGE, 0.01, withScout(1e8, lambda -> false))) {
      Scouting scouting = rig.context.survey.scouting;
      scouting.reconsider(1e6);
      assertThat(scouting.scout()).isEmpty();
      scouting.reconsider(1e8);
      assertThat(scouting.scout()).isPresent();
    }
  }

  @Test
  void aLateScoutThatMissesAnOptimumIsDismissedAtOnce() {
    try (Rig rig = new Rig(Rig.hyperbola(), RANGE, 0.01, withScout(1e8, lambda -> lambda == 1))) {
      rig.context.survey.scouting.reconsider(1e8);
      assertThat(rig.context.survey.at(1.5).status()).isEqualTo(Status.OPTIMAL);
      assertThat(rig.context.survey.scouting.scout()).isEmpty();
    }
  }

  @Test
  void aCutAvoidsAPlaceAtWhichTheScoutFails() {
    try (Rig rig = new Rig(Rig.hyperbola(), RANGE, 0.01, withScout(0, lambda -> lambda == 1.5))) {
      rig.context.survey.at(1);
      rig.context.survey.at(2);
      assertThat(rig.context.survey.cut(RANGE, 0.5)).isStrictlyBetween(1.5, 1.7);
      assertThat(rig.context.meter.solves()).isZero();
    }
  }

  @Test
  void solvesCloseTheBandIfTheScoutNeverWorks() {
    try (Rig rig = new Rig(Rig.hyperbola(), RANGE, 0.01, withScout(0, lambda -> true))) {
      Observer nobody =
          new Observer() {
            @Override
            public Optional<Consumer<Evidence>> witnesses() {
              return Optional.empty();
            }

            @Override
            public void tick(Supplier<Activity> activity, Supplier<Result> soFar) {}
          };
      Result band = new Refinement(rig.setup, Start.EMPTY, nobody).run(new Cancellation());
      assertThat(band.stop()).isEqualTo(Stop.CONVERGED);
      assertThat(band.upper(1.3)).isBetween(1 / 1.3, 1 / 1.3 + 0.01);
    }
  }

  @Test
  void aRoughBandDoesNotStandInForAPoint() {
    try (Rig rig = new Rig(Rig.hyperbola(), RANGE, 0.01, withScout(0, lambda -> lambda == 1.5))) {
      rig.context.survey.sketch(RANGE);
      assertThat(rig.context.gate.largestGap(RANGE))
          .isFinite()
          .isGreaterThan(rig.context.tolerance());
      rig.context.survey.at(1.5);
      assertThat(rig.context.meter.solves()).isOne();
    }
  }
}
