package dev.corridor.properties;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Effect;
import dev.corridor.core.Interval;
import dev.corridor.core.Parameter;
import dev.corridor.core.ParameterSet;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Ranking;
import dev.corridor.core.Stop;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Status;
import dev.corridor.solver.backend.Deadline;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** How a ranking spends a time limit. */
@Timeout(120)
final class RankingTimeLimitTest {
  /** HiGHS, but its very first solve takes all the time that it is given. */
  private static Solver slowAtFirst() {
    AtomicBoolean isFirst = new AtomicBoolean(true);
    return Registered.highsSolving(
        (real, options) -> {
          if (!isFirst.getAndSet(false)) {
            return real.solve(options);
          }
          Deadline deadline = new Deadline(options);
          while (!deadline.isOver()) {
            LockSupport.parkNanos(1_000_000);
          }
          return Solution.of(Status.LIMIT);
        });
  }

  @Test
  void aSlowParameterLeavesTheOthersTimeAndEachHasARoughTurnFirst(@TempDir Path folder) {
    // f = 1/(1 + λ) on ranges of three widths, so that the runs can be told apart.
    ProgramBuilder builder = ParametricProgram.builder();
    int x = builder.column("x", 0, POSITIVE_INFINITY);
    ParametricProgram model =
        builder.cost(x, 1).add(builder.row("need", 1, POSITIVE_INFINITY), x, 1).build();
    ParametricProgram moving = model.toBuilder().add(0, x, 0, 1).build();
    List<Parameter> parameters =
        IntStream.of(1, 2, 3)
            .mapToObj(k -> new Parameter("p" + k, moving, new Interval(0, k)))
            .toList();
    List<String> turns = new ArrayList<>();
    Ranking ranking =
        Registered.with("slow", slowAtFirst())
            .ranker(new ParameterSet(model, parameters))
            .solver("slow")
            .threads(1)
            .timeLimit(Duration.ofSeconds(6))
            .certificates(
                name -> {
                  turns.add(name);
                  return folder.resolve(name + ".jsonl");
                })
            .run();
    assertThat(turns).startsWith("p1", "p2", "p3", "p1");
    assertThat(ranking.stop()).isEqualTo(Stop.CONVERGED);
    for (int k = 1; k <= 3; k++) {
      Effect effect = ranking.effect("p" + k);
      assertThat(k / (k + 1.0)).isBetween(effect.atLeast(), effect.atMost());
      assertThat(effect.atMost() - effect.atLeast()).isLessThan(0.02);
    }
  }
}
