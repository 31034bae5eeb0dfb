package dev.corridor.properties;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corridor.analysis.Analysis;
import dev.corridor.analysis.Corridor;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.internal.Truth;
import dev.corridor.formats.ResultJson;
import dev.corridor.report.Findings;
import dev.corridor.report.HtmlReport;
import dev.corridor.solver.CheckedSolver;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Vector;
import dev.corridor.solver.backend.ForwardingSolver;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A second back end keeps a wrong integer solver's word out of the band. */
class CrossCheckTest {
  private static final Interval RANGE = new Interval(2.1, 4);

  /** f = ceil(10/λ). */
  private static Case trucks() {
    ProgramBuilder model = ParametricProgram.builder();
    int trucks = model.column("trucks", 0, 20);
    model
        .integer(trucks)
        .cost(trucks, 1)
        .add(model.row("load", 10, POSITIVE_INFINITY), trucks, 0, 1);
    return new Case("trucks", model.build(), RANGE);
  }

  /**
   * HiGHS, with a presolve that cuts off every integer point whose first column is below a value.
   */
  private static Corridor withBlindSpot(double least) {
    return Registered.with(
        "blind",
        new ForwardingSolver(Registered.highs()) {
          @Override
          public IncrementalSolver open(LinearProgram program) {
            Limits own = program.columns();
            Vector low =
                Vector.tabulate(
                    own.size(), j -> j == 0 && program.hasIntegers() ? least : own.low(j));
            return new CheckedSolver(target())
                .open(program.withColumns(new Limits(low, own.high())));
          }
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {6, 99})
  void theWeakerClaimIsKept(double blindBelow) {
    Case subject = trucks();
    Analysis analysis =
        withBlindSpot(blindBelow)
            .analysis(subject.program(), RANGE)
            .solver("blind")
            .lower("tilted")
            .threads(1)
            .resolution(0.01);
    Result alone = analysis.run();
    assertThat(alone.lower(3.5)).isGreaterThan(5);
    assertThat(Findings.of(alone)).anyMatch(line -> line.contains("rests on the solver's word"));

    Result checked = analysis.crossCheck("ojalgo").run();
    new Truth(subject).requireEnclosedBy(checked, "the cross-check");
    assertThat(checked.closedShare()).isGreaterThan(0.9);
    assertThat(checked.notes()).anyMatch(note -> note.contains("ruled out"));
    assertThat(Findings.of(checked)).anyMatch(line -> line.contains("A second solver, ojalgo"));

    // What was not cross-checked is not taken over.
    new Truth(subject).requireEnclosedBy(analysis.resume(alone).run(), "resuming");
  }

  @Test
  void aSecondSolverThatFailsLeavesNoClaim() {
    Solver broken =
        new ForwardingSolver(Registered.highs()) {
          @Override
          public IncrementalSolver open(LinearProgram program) {
            throw new IllegalStateException("no licence");
          }
        };
    Result band =
        Registered.with("broken", broken)
            .analysis(trucks().program(), RANGE)
            .crossCheck("broken")
            .intervals(2)
            .run();
    assertThat(band.pieces(Side.LOWER)).isEmpty();
    assertThat(band.upper(3.5)).isFinite();
    assertThat(band.notes()).anyMatch(note -> note.contains("no licence"));
  }

  @Test
  void anInfeasibleStretchSaysThatItRestsOnTheSolversWord(@TempDir Path folder) {
    // 2z = λ + 0.5 has no whole solution on the range, though its relaxation has one.
    ProgramBuilder model = ParametricProgram.builder();
    model.integer(model.column("z", 0, 9)).integer(model.column("w", 0, 9));
    model.add(model.row("", 0.5, 0.5), 0, 2).add(0, 1, -2).rowSlopes(0, 1, 1);
    Result band =
        Corridor.create()
            .analysis(model.build(), new Interval(0, 1))
            .lower("tilted")
            .crossCheck("ortools")
            .run();
    ResultJson.write(band, folder.resolve("band.json"));
    Result stored = ResultJson.read(folder.resolve("band.json"));
    assertThat(stored.infeasibleOnWord()).containsExactly(new Interval(0, 1));
    assertThat(Findings.of(stored))
        .anyMatch(
            line -> line.startsWith("That the model is infeasible rests on the solver's word"));
    assertThat(HtmlReport.render(stored)).containsPattern("width 1; on the solver.*s word");
  }

  @Test
  void theSecondSolverMustBeAnother() {
    Analysis analysis = Corridor.create().analysis(trucks().program(), RANGE);
    assertThatThrownBy(() -> analysis.crossCheck("highs").run())
        .hasMessageContaining("another solver");
    assertThatThrownBy(() -> analysis.crossCheck("none").run())
        .hasMessageContaining("unknown solver");
  }
}
