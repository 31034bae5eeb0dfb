package dev.corridor.refinement.internal;

import static dev.corridor.refinement.internal.LedgerTest.RANGE;
import static dev.corridor.refinement.internal.LedgerTest.band;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import dev.corridor.core.Point;
import dev.corridor.gate.Submission;
import dev.corridor.solver.Status;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
final class FrontierTest {
  private static final Interval LEFT = new Interval(0, 0.5);
  private static final Interval RIGHT = new Interval(0.5, 1);

  private final Ledger ledger = LedgerTest.ledger(1, OptionalDouble.of(1));
  private final Frontier frontier = new Frontier(ledger, RANGE, true, 1);

  private Interval take() throws InterruptedException {
    return frontier.next().orElseThrow().interval();
  }

  @Test
  void ranksByGapTimesWidthWithTheGapCapped() throws InterruptedException {
    Interval pole = new Interval(0, 0.001);
    Interval narrow = new Interval(0.1, 0.2);
    frontier.add(new Leaf(pole, POSITIVE_INFINITY));
    frontier.add(new Leaf(RIGHT, ledger.toNatural(0.3)));
    frontier.add(new Leaf(narrow, ledger.toNatural(50)));
    frontier.addFirst(LEFT);
    assertThat(List.of(take(), take(), take(), take())).containsExactly(LEFT, narrow, RIGHT, pole);
  }

  @Test
  void aWithdrawalOpensWhatHadClosedButNotWhatWasGivenUp() throws InterruptedException {
    frontier.started();
    ledger.offer(new Submission.Stored(band(LEFT, 5, 5), List.of()));
    frontier.addFirst(RIGHT);
    frontier.replace(frontier.next().orElseThrow(), List.of());
    ledger.offer(new Submission.Vouched(List.of(), List.of(new Point(0.2, Status.OPTIMAL, 0))));
    Leaf again = frontier.next().orElseThrow();
    assertThat(again.interval()).isEqualTo(LEFT);
    frontier.replace(again, List.of());
    assertThat(frontier.next()).isEmpty();
  }

  @Test
  void anIdleThreadWaitsForAnothersFirstSolves() throws Exception {
    ledger.offer(new Submission.Stored(band(RANGE, 5, 5), List.of()));
    FutureTask<Interval> taken = new FutureTask<>(this::take);
    Thread idle = new Thread(taken);
    idle.start();
    while (idle.isAlive() && idle.getState() != Thread.State.WAITING) {
      Thread.sleep(1);
    }
    ledger.offer(new Submission.Vouched(List.of(), List.of(new Point(0.2, Status.OPTIMAL, 0))));
    frontier.started();
    assertThat(taken.get()).isEqualTo(RANGE);
  }

  @Test
  void toleratesOnlySoManyStallsOfOneSize() {
    for (int k = 0; k < Tuning.MOST_STALLED; k++) {
      assertThat(frontier.tolerateStall(LEFT)).isTrue();
    }
    assertThat(frontier.tolerateStall(RIGHT)).isFalse();
    assertThat(frontier.tolerateStall(RANGE)).isTrue();
  }
}
