package dev.corridor.spark.internal;

import dev.corridor.core.Point;
import dev.corridor.core.Stats;
import dev.corridor.core.Stop;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Finding;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Units;
import dev.corridor.solver.Vector;
import java.util.List;
import java.util.Optional;

/** What a task sends back. */
sealed interface Reply {
  /**
   * One solve of the program that minimises, in the user's units.
   *
   * @param bound its proven bound, or NaN
   * @param seconds how long it took
   */
  record Value(
      double lambda,
      Status status,
      Optional<Vector> primal,
      double objective,
      double bound,
      Optional<Vector> duals,
      double seconds)
      implements Reply {
    static Value of(double lambda, Solution solved, double seconds) {
      return new Value(
          lambda,
          solved.status(),
          solved.primal(),
          solved.objective(),
          solved.bound().orElse(Double.NaN),
          solved.duals(),
          seconds);
    }

    /** Returns the solve in other units. */
    Solution solution(Units units) {
      Solution bare = Solution.of(status).withBound(bound);
      Solution point = primal.map(x -> bare.withPrimal(x, objective)).orElse(bare);
      return units.solution(duals.map(point::withDuals).orElse(point));
    }
  }

  /**
   * The outcome of refining a span.
   *
   * @param findings what the task added to its band and did not withdraw, in order
   * @param witnesses the evidence for them, if a certificate is written
   * @param tolerance the gap that the task took for closed
   */
  record Refined(
      List<Finding> findings,
      List<Evidence> witnesses,
      List<Point> points,
      Stop stop,
      double tolerance,
      Stats stats,
      List<String> notes)
      implements Reply {}
}
