package dev.corridor.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.analysis.Analysis;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Programs;
import dev.corridor.fixtures.internal.Truth;
import dev.corridor.formats.ModelReader;
import dev.corridor.refinement.internal.task.Run;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Status;
import dev.corridor.solver.backend.ForwardingSession;
import dev.corridor.solver.backend.ForwardingSolver;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a mixed-integer run has when it is stopped at its first real search. */
final class RoughBandTest {
  private static Result stoppedEarly(
      ParametricProgram program, Interval range, UnaryOperator<Analysis> options) {
    Cancellation stop = new Cancellation();
    Solver highs = Registered.highs();
    Solver stopping =
        new ForwardingSolver(highs) {
          @Override
          public IncrementalSolver open(LinearProgram loaded) {
            return new ForwardingSession(highs.open(loaded)) {
              @Override
              public Solution solve(SolveOptions limits) {
                if (loaded.hasIntegers() && limits.nodes() > Run.ROUGH_NODES) {
                  stop.request();
                  limits.cancellation().request();
                  return Solution.of(Status.LIMIT);
                }
                return super.solve(limits);
              }
            };
          }
        };
    return options
        .apply(Registered.with("stopping", stopping).analysis(program, range))
        .solver("stopping")
        .threads(1)
        .cancellation(stop)
        .run();
  }

  private static ParametricProgram example(String name) {
    Path examples = Path.of("..", "examples");
    return new ModelReader(message -> {})
        .read(examples.resolve(name + ".mps"), examples.resolve(name + ".delta.csv"));
  }

  @ParameterizedTest
  @CsvSource({"facility, -0.3, 0.1", "commitment, -0.3, 0.3"})
  void bothBoundsAreFiniteEverywhere(String name, double from, double to) {
    Result band = stoppedEarly(example(name), new Interval(from, to), analysis -> analysis);
    assertThat(band.stop()).isEqualTo(Stop.INTERRUPTED);
    assertThat(band.points()).isEmpty();
    assertThat(band.largestGap()).isFinite();
    assertThat(band.pieces(Side.LOWER)).allMatch(Piece::witnessed);
  }

  @Test
  void anInfeasibleEndDoesNotHideTheRest() {
    Result band = stoppedEarly(example("facility"), new Interval(-0.9, 0.1), analysis -> analysis);
    // The model is feasible from −0.43636… on.
    assertThat(band.upper(-0.4363) - band.lower(-0.4363)).isFinite();
    assertThat(band.upper(-0.44)).isInfinite();
  }

  @Test
  void aSideWithNamedMethodsGetsNoOthers() {
    Result band =
        stoppedEarly(
            example("facility"), new Interval(-0.3, 0.1), analysis -> analysis.lower("coefwise"));
    assertThat(band.pieces(Side.LOWER)).isEmpty();
    assertThat(band.pieces(Side.UPPER)).isNotEmpty();
  }

  @Test
  void itHoldsOnRandomPrograms() {
    int withBothSides = 0;
    for (int seed = 0; seed < 30; seed++) {
      Case subject =
          seed % 3 == 0 ? Programs.curved(Programs.milp(seed), seed) : Programs.milp(seed);
      Result band = stoppedEarly(subject.program(), subject.range(), analysis -> analysis);
      new Truth(subject).requireEnclosedBy(band, "the rough band");
      withBothSides +=
          band.pieces(Side.LOWER).isEmpty() || band.pieces(Side.UPPER).isEmpty() ? 0 : 1;
    }
    assertThat(withBothSides).isGreaterThan(15);
  }
}
