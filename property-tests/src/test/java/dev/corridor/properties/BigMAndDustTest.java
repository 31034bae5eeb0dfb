package dev.corridor.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.analysis.Corridor;
import dev.corridor.analysis.Sweep;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Oracle;
import dev.corridor.formats.Certificate;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Vector;
import java.nio.file.Path;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Solves, sweeps, bands and plans of programs with big-Ms up to 1e10 or dust, against the oracle.
 */
final class BigMAndDustTest {
  private static final int EFFORT = Integer.getInteger("corridor.effort", 1);
  private static final Corridor CORRIDOR = Corridor.create();

  @TempDir Path folder;

  private static Stream<Case> cases(long first, int count) {
    return LongStream.range(first, first + (long) count * EFFORT)
        .boxed()
        .flatMap(seed -> Stream.of(SwitchedPrograms.of(seed), DustyPrograms.of(seed)));
  }

  private static Solver solver(String name) {
    return CORRIDOR.solver(name, warning -> {});
  }

  private static void assertOptimum(Case subject, double lambda, Solution answer) {
    double f = Oracle.value(subject.program(), lambda);
    assertThat(answer.isOptimal()).as("%s at %s: %s", subject, lambda, answer).isTrue();
    assertThat(answer.objective()).as("%s", subject).isCloseTo(f, within(1e-6 * (1 + Math.abs(f))));
    assertThat(answer.bound().orElseThrow())
        .as("%s", subject)
        .isCloseTo(f, within(1e-6 * (1 + Math.abs(f))));
    assertPlan(subject, lambda, answer.primal().orElseThrow());
  }

  /** The tolerance is absolute, so that a big-M buys a row nothing but its last digits. */
  private static void assertPlan(Case subject, double lambda, Vector x) {
    LinearProgram program = subject.program().at(lambda);
    for (int j = 0; j < x.size(); j++) {
      double whole = program.isInteger(j) ? Math.rint(x.get(j)) : x.get(j);
      assertThat(x.get(j))
          .as("%s, column %s", subject, j)
          .isEqualTo(whole)
          .isCloseTo(program.columns().clamp(j, whole), within(1e-6));
    }
    Vector activity = program.matrix().times(x);
    for (int i = 0; i < activity.size(); i++) {
      assertThat(activity.get(i))
          .as("%s, row %s", subject, i)
          .isCloseTo(
              program.rows().clamp(i, activity.get(i)),
              within(1e-6 + 4 * Math.ulp(activity.get(i))));
    }
  }

  @Test
  void everyBackEndSolvesThem() {
    for (String name : CORRIDOR.solvers().keySet()) {
      cases(1000L * name.length(), 10)
          .forEach(
              subject -> {
                double lambda = subject.range().at(0.375);
                assertOptimum(
                    subject,
                    lambda,
                    solver(name).solve(subject.program().at(lambda), SolveOptions.unlimited()));
              });
    }
  }

  @Test
  void aSweepSolvesThem() {
    cases(200, 5)
        .forEach(
            subject ->
                Sweep.run(
                    solver("highs"),
                    subject.program(),
                    subject.range(),
                    3,
                    SolveOptions.unlimited(),
                    (lambda, answer) -> assertOptimum(subject, lambda, answer)));
  }

  @Test
  void theirBandsCloseAroundTheOptimumWithRealPlans() {
    cases(300, 5).forEach(this::assertBand);
  }

  private void assertBand(Case subject) {
    ParametricProgram program = subject.program();
    Path file = folder.resolve("certificate.jsonl");
    Result result =
        CORRIDOR.analysis(program, subject.range()).gap(0.02).threads(1).certificate(file).run();
    Certificate certificate = Certificate.open(file);
    assertThat(result.closedShare()).as("%s: %s", subject, result.notes()).isGreaterThan(0.999);
    assertThat(certificate.verify(result, program).failures()).as("%s", subject).isEmpty();
    for (double t : new double[] {0, 19 / 64.0, 45 / 64.0, 1}) {
      double lambda = subject.range().at(t);
      double f = Oracle.value(program, lambda);
      double noise = 1e-8 * (1 + Math.abs(f));
      double lower = result.lower(lambda) - noise;
      double upper = result.upper(lambda) + noise;
      assertThat(f).as("%s at %s", subject, lambda).isBetween(lower, upper);
      Vector plan = certificate.solutionAt(result, lambda);
      assertPlan(subject, lambda, plan);
      assertThat(program.at(lambda).objective(plan))
          .as("%s at %s", subject, lambda)
          .isBetween(lower, upper);
    }
  }
}
