package dev.corridor.refinement.internal.search;

import static dev.corridor.refinement.internal.goal.TrackedBandTest.RANGE;
import static dev.corridor.refinement.internal.goal.TrackedBandTest.band;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import dev.corridor.core.Point;
import dev.corridor.gate.Submission;
import dev.corridor.refinement.internal.goal.TrackedBand;
import dev.corridor.refinement.internal.goal.TrackedBandTest;
import dev.corridor.solver.Status;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
final class NodeQueueTest {
  private static final Interval LEFT = new Interval(0, 0.5);
  private static final Interval RIGHT = new Interval(0.5, 1);

  private final TrackedBand tracked = TrackedBandTest.tracked(1, OptionalDouble.of(1));
  private final NodeQueue queue = new NodeQueue(tracked, 1);

  private Interval take() throws InterruptedException {
    return queue.next().orElseThrow().interval();
  }

  @Test
  void ranksByGapTimesWidthWithTheGapCapped() throws InterruptedException {
    Interval pole = new Interval(0, 0.001);
    Interval narrow = new Interval(0.1, 0.2);
    queue.add(new Node(pole, POSITIVE_INFINITY));
    queue.add(new Node(RIGHT, 0.3 * tracked.tolerance()));
    queue.add(new Node(narrow, 50 * tracked.tolerance()));
    queue.addFirst(LEFT);
    assertThat(List.of(take(), take(), take(), take())).containsExactly(LEFT, narrow, RIGHT, pole);
  }

  @Test
  void aWithdrawalOpensWhatHadClosedButNotWhatWasGivenUp() throws InterruptedException {
    queue.started();
    tracked.offer(new Submission.Stored(band(LEFT, 5, 5), List.of()));
    queue.addFirst(RIGHT);
    queue.replace(queue.next().orElseThrow(), List.of());
    tracked.offer(new Submission.Vouched(List.of(), List.of(new Point(0.2, Status.OPTIMAL, 0))));
    Node again = queue.next().orElseThrow();
    assertThat(again.interval()).isEqualTo(LEFT);
    queue.replace(again, List.of());
    assertThat(queue.next()).isEmpty();
  }

  @Test
  void anIdleThreadWaitsForAnothersFirstSolves() throws Exception {
    tracked.offer(new Submission.Stored(band(RANGE, 5, 5), List.of()));
    FutureTask<Interval> taken = new FutureTask<>(this::take);
    Thread idle = new Thread(taken);
    idle.start();
    while (idle.isAlive() && idle.getState() != Thread.State.WAITING) {
      Thread.sleep(1);
    }
    tracked.offer(new Submission.Vouched(List.of(), List.of(new Point(0.2, Status.OPTIMAL, 0))));
    queue.started();
    assertThat(taken.get()).isEqualTo(RANGE);
  }

  @Test
  void aNodeCountsTheHalvingsSinceItsGapLastShrank() {
    Node twice = new Node(RANGE, 10).child(LEFT, 20).child(new Interval(0, 0.125), 9.5);
    assertThat(twice.stalls()).isEqualTo(3);
    assertThat(twice.child(new Interval(0, 0.0625), 3).stalls()).isZero();
  }
}
