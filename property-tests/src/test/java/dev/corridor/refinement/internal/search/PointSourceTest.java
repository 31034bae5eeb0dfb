package dev.corridor.refinement.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Activity;
import dev.corridor.core.Interval;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Submission;
import dev.corridor.refinement.Methods;
import dev.corridor.refinement.Observer;
import dev.corridor.refinement.Refinement;
import dev.corridor.refinement.Start;
import dev.corridor.refinement.internal.selection.NamedMethod;
import dev.corridor.refinement.internal.selection.PointSource;
import dev.corridor.refinement.internal.task.Effort;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.Status;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

final class PointSourceTest {
  private static final Interval RANGE = new Interval(1, 2);

  /** Central, with a given forecast of its work, and no point at some λ. */
  private static Methods withPointMethod(double work, DoublePredicate fails) {
    BoundMethod interior =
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
    return Rig.auto(Map.of("chord", Rig.CHORD, "interior", interior));
  }

  @Test
  void aCheapPointMethodLeadsAndItsWitnessesPriceEachOther() {
    try (Rig rig = new Rig(Rig.hyperbola(), RANGE, 0.01, withPointMethod(0, lambda -> false))) {
      assertThat(rig.sampler().at(1.5).status()).isEqualTo(Status.OPTIMAL);
      assertThat(rig.meter().solves()).isZero();
      assertThat(
              rig.parts
                  .instance()
                  .points()
                  .pricesAround(new Interval(1.5, 2))
                  .get(1.5)
                  .duals()
                  .orElseThrow()
                  .get(0))
          .isPositive();
    }
  }

  @Test
  void aDearPointMethodTakesOverOnceSolvesHaveCostAsMuch() {
    try (Rig rig = new Rig(Rig.hyperbola(), RANGE, 0.01, withPointMethod(1e8, lambda -> false))) {
      PointSource source = rig.parts.source();
      rig.meter().add(1e6);
      source.reconsider();
      assertThat(source.leader()).isEmpty();
      rig.meter().add(1e8);
      source.reconsider();
      assertThat(source.leader()).isPresent();
    }
  }

  @Test
  void aLatePointMethodThatMissesAnOptimumIsDismissedAtOnce() {
    try (Rig rig =
        new Rig(Rig.hyperbola(), RANGE, 0.01, withPointMethod(1e8, lambda -> lambda == 1))) {
      rig.meter().add(1e8);
      rig.parts.source().reconsider();
      assertThat(rig.sampler().at(1.5).status()).isEqualTo(Status.OPTIMAL);
      assertThat(rig.parts.source().leader()).isEmpty();
    }
  }

  @Test
  void aCutAvoidsAPlaceAtWhichThePointMethodFails() {
    try (Rig rig =
        new Rig(Rig.hyperbola(), RANGE, 0.01, withPointMethod(0, lambda -> lambda == 1.5))) {
      rig.sampler().at(1);
      rig.sampler().at(2);
      assertThat(rig.sampler().cut(RANGE, 0.5)).isStrictlyBetween(1.5, 1.7);
      assertThat(rig.meter().solves()).isZero();
    }
  }

  @Test
  void solvesCloseTheBandIfThePointMethodNeverWorks() {
    try (Rig rig = new Rig(Rig.hyperbola(), RANGE, 0.01, withPointMethod(0, lambda -> true))) {
      Observer nobody =
          new Observer() {
            @Override
            public Optional<Consumer<Evidence>> witnesses() {
              return Optional.empty();
            }

            @Override
            public void tick(Supplier<Activity> activity, Supplier<Result> soFar) {}
          };
      Result band = Refinement.run(rig.setup, Start.EMPTY, nobody, new Cancellation());
      assertThat(band.stop()).isEqualTo(Stop.CONVERGED);
      assertThat(band.upper(1.3)).isBetween(1 / 1.3, 1 / 1.3 + 0.01);
    }
  }

  @Test
  void aRoughBandDoesNotStandInForAPoint() {
    try (Rig rig =
        new Rig(Rig.hyperbola(), RANGE, 0.01, withPointMethod(0, lambda -> lambda == 1.5))) {
      NamedMethod leader = rig.parts.source().leader().orElseThrow();
      for (Side side : Side.values()) {
        for (Claim claim :
            leader
                .apply(rig.parts.instance().task(RANGE, Effort.of(Rig.INF, Long.MAX_VALUE)), side)
                .claims()) {
          rig.parts.band().offer(new Submission.Claimed(claim, "rough", Map.of()));
        }
      }
      assertThat(rig.parts.band().gate().largestGap(RANGE))
          .isFinite()
          .isGreaterThan(rig.parts.band().tolerance());
      rig.sampler().at(1.5);
      assertThat(rig.meter().solves()).isOne();
    }
  }
}
