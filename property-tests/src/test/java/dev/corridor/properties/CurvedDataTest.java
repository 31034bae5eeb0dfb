package dev.corridor.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corridor.analysis.Analysis;
import dev.corridor.analysis.Corridor;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.core.Shape;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.core.Term;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Programs;
import dev.corridor.fixtures.internal.Truth;
import dev.corridor.formats.Certificate;
import dev.corridor.gate.CertificateCheck;
import dev.corridor.gate.Evidence;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Vector;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole analyses of curved programs, against the exact oracle and the exact check. */
class CurvedDataTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final int TRIES = 45 * Integer.getInteger("corridor.effort", 1);
  private static final Interval UNIT = new Interval(0, 1);

  private final Corridor corridor = Corridor.create();

  @TempDir Path folder;

  private Result verified(Case subject, UnaryOperator<Analysis> options) {
    Path file = folder.resolve("certificate");
    Result band =
        options
            .apply(
                corridor.analysis(subject.program(), subject.range()).threads(1).certificate(file))
            .run();
    assertThat(Certificate.open(file).verify(band, subject.program()).failures())
        .as("%s", subject)
        .isEmpty();
    return band;
  }

  @Test
  void randomProgramsInAnyUnitsCloseAroundTheExactOptimum() {
    double closed = 0;
    for (int seed = 0; seed < TRIES; seed++) {
      Case plain = Programs.curved(seed % 3 == 0 ? Programs.milp(seed) : Programs.lp(seed), seed);
      double unit = seed % 2 == 0 ? 1 : Math.scalb(1.0, seed % 60 - 30);
      Case subject = seed % 2 == 0 ? plain : Programs.inOtherUnits(plain, seed, unit);
      int threads = seed % 5 == 0 ? 2 : 1;
      Result band =
          verified(
              subject,
              analysis ->
                  analysis
                      .resolution(subject.program().hasIntegers() ? 1e-2 : 1e-3)
                      .threads(threads));
      new Truth(subject, unit).requireEnclosedBy(band, "auto");
      closed += band.closedShare() / TRIES;
    }
    assertThat(closed).isGreaterThan(0.95);
  }

  /** Minimises x with x ≥ 1 + 4λ(1 − λ), written in each of the places where a curve can be. */
  private static ParametricProgram hump(String place) {
    Shape hump = Shape.parse("4*x*(1 - x)");
    ProgramBuilder model = ParametricProgram.builder();
    int x = model.column("x", 0, INF);
    int one = model.column("one", 1, 1);
    int row = model.row("need", 1, INF);
    model.cost(x, 1).add(row, x, 1);
    return model
        .add(
            switch (place) {
              case "coefficient" -> new Term(row, one, hump, -1);
              case "limit" -> new Term(row, Term.ONE, hump, -1);
              case "cost" -> new Term(Term.OBJECTIVE, x, hump, 1);
              default -> new Term(Term.OBJECTIVE, Term.ONE, hump, 1);
            })
        .build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"coefficient", "limit", "cost", "constant"})
  void aCurveThatBothEndsHideIsFollowed(String place) {
    Case subject = new Case(place, hump(place), UNIT);
    Result band = verified(subject, analysis -> analysis.intervals(1));
    assertThat(band.lower(0.5)).isBetween(2 - 1e-6, 2.0);
    assertThat(band.upper(0.5)).isBetween(2.0, 2 + 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"coefficient", "limit", "cost", "constant"})
  void aClaimThatHoldsOnlyAtTheEndsPassesNeitherCheck(String place) {
    Claim flat = Claim.upper(UNIT, Curve.constant(Vector.of(1, 1))).stating(Polynomial.of(1.001));
    BoundMethod method =
        new BoundMethod() {
          @Override
          public String summary() {
            return "flat";
          }

          @Override
          public Support support(Side side, boolean integers) {
            return Support.DIRECT;
          }

          @Override
          public boolean takesCurvedData() {
            return true;
          }

          @Override
          public Outcome bound(Side side, Task task) {
            return Outcome.of(flat);
          }
        };
    assertThat(
            corridor
                .analysis(hump(place), UNIT)
                .method("flat", method)
                .upper("flat")
                .lower("none")
                .intervals(1)
                .run()
                .upper(0.5))
        .isInfinite();
    Evidence record = new Evidence(flat, "flat", Optional.empty());
    Result empty = Result.builder(Sense.MIN, UNIT).build();
    assertThat(
            CertificateCheck.verify(empty, hump(place), (records, faults) -> records.accept(record))
                .accepted())
        .isFalse();
  }

  @Test
  void aRootFromZeroLeavesNoMoreThanASliverOpen() {
    ProgramBuilder model = ParametricProgram.builder();
    int x = model.column("x", 0, INF);
    int y = model.column("y", 0, 1);
    model.cost(x, 1).add(model.row("", 2, 2), x, 1).add(0, y, Shape.parse("sqrt(x)"), 1);
    Case subject = new Case("root", model.build(), UNIT);
    Result band = verified(subject, analysis -> analysis);
    new Truth(subject).requireEnclosedBy(band, "auto");
    assertThat(band.closedShare()).isGreaterThan(1 - 1e-5);
  }

  @Test
  void stretchesBetweenCurvedEdgesAreProved() {
    // x ≥ 4λ(1 − λ) and x ≤ 3/4 leave nothing between 1/4 and 3/4.
    ProgramBuilder model = ParametricProgram.builder();
    model
        .cost(model.column("x", 0, 0.75), 1)
        .add(model.row("", 0, INF), 0, 1)
        .add(new Term(0, Term.ONE, Shape.parse("4*x*(1 - x)"), -1));
    assertThat(verified(new Case("gap", model.build(), UNIT), analysis -> analysis).infeasible())
        .singleElement()
        .satisfies(
            stretch -> assertThat(stretch.from()).isBetween(0.25, 0.2501),
            stretch -> assertThat(stretch.to()).isBetween(0.7499, 0.75));
  }

  @Test
  void partsResumeAndMergeWithTheirAssumptions() {
    ParametricProgram program =
        hump("limit").toBuilder().assume("It is a hump.").definedOn(UNIT).build();
    Result left = corridor.analysis(program, new Interval(0, 0.5)).run();
    Result whole =
        Corridor.merge(List.of(left, corridor.analysis(program, new Interval(0.5, 1)).run()));
    assertThat(List.of(whole, corridor.analysis(program, UNIT).resume(left).run()))
        .allSatisfy(
            band -> {
              assertThat(band.stop()).isEqualTo(Stop.CONVERGED);
              assertThat(band.assumptions()).containsExactly("It is a hump.");
              assertThat(band.upper(0.75)).isBetween(1.75, 1.76);
            });
    assertThatThrownBy(() -> corridor.analysis(hump("cost"), UNIT).resume(left).run())
        .hasMessageContaining("fingerprint");
    assertThatThrownBy(() -> corridor.analysis(program, new Interval(0, 2)).run())
        .hasMessageContaining("say nothing outside");
  }
}
