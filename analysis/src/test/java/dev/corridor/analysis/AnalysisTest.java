package dev.corridor.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.multibindings.MapBinder;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.Jump;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.core.Verification;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Programs;
import dev.corridor.fixtures.Toys;
import dev.corridor.formats.Certificate;
import dev.corridor.formats.CertificateWriter;
import dev.corridor.gate.Evidence;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.Capability;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Vector;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class AnalysisTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private final Corridor corridor = Corridor.create();

  @TempDir Path folder;

  /** Minimises x ≥ 0 with λx ≥ 1: f is 1/λ above 0, and infeasible from there down. */
  private static ParametricProgram hyperbola() {
    ProgramBuilder model = ParametricProgram.builder();
    int x = model.column("x", 0, INF);
    return model.cost(x, 1).add(model.row("need", 1, INF), x, 0, 1).build();
  }

  private Analysis analysis(Case example) {
    return corridor.analysis(example.program(), example.range()).threads(1);
  }

  @Test
  void aPoleLeavesASliverOpenAndDoesNotInflateTheTolerance() {
    Result result = corridor.analysis(hyperbola(), new Interval(-1, 1.1)).run();
    assertThat(result.stop()).isEqualTo(Stop.RESOLUTION);
    assertThat(result.tolerance()).isLessThan(0.5);
    assertThat(result.closedShare()).isGreaterThan(0.999);
    assertThat(result.infeasible())
        .singleElement()
        .satisfies(stretch -> assertThat(stretch.to()).isBetween(-1e-5, 0.0));
    assertThat(result.jumps()).isEmpty();
    assertThat(2.0).isBetween(result.lower(0.5), result.upper(0.5));
  }

  @Test
  void anUnboundedStretchIsProvedAndLocated() {
    ProgramBuilder model = ParametricProgram.builder().sense(Sense.MAX);
    int x = model.column("x", 0, INF);
    int y = model.column("y", 0, 1);
    model.cost(x, -0.3, 1).cost(y, 1).add(model.row("r", 0, INF), x, 1).add(0, y, -1);
    Result result = corridor.analysis(model.build(), new Interval(0, 1)).run();
    assertThat(result.unbounded())
        .singleElement()
        .satisfies(stretch -> assertThat(stretch.from()).isBetween(0.3, 0.30001));
    assertThat(result.lower(0.5)).isEqualTo(INF);
    assertThat(result.upper(0.1)).isCloseTo(0.8, within(result.tolerance()));
  }

  @Test
  void aDipAtOnePointStaysInsideTheBand() {
    // z = 1 needs λ = 0.37 exactly, where no solve is placed.
    ProgramBuilder model = ParametricProgram.builder();
    int z = model.column("z", 0, 1);
    model.integer(z).cost(z, -5).constant(0, 1).add(model.row("only", 0, 0), z, -0.37, 1);
    Result result = corridor.analysis(model.build(), new Interval(0, 1)).run();
    assertThat(result.lower(0.37)).isLessThanOrEqualTo(0.37 - 5);
    assertThat(result.closedShare()).isGreaterThan(0.999);
  }

  @Test
  void eachJumpIsListedWithItsPlaceAndSize() {
    // f = ceil(10/λ) steps from 5 to 4 at 2.5, and to 3 at 10/3.
    ProgramBuilder model = ParametricProgram.builder();
    int trucks = model.column("trucks", 0, 20);
    model.integer(trucks).cost(trucks, 1).add(model.row("load", 10, INF), trucks, 0, 1);
    List<Jump> jumps = corridor.analysis(model.build(), new Interval(2.1, 4)).run().jumps();
    assertThat(jumps)
        .hasSize(2)
        .allSatisfy(jump -> assertThat(jump.size()).isCloseTo(-1, within(0.02)));
    assertThat(jumps.get(0).place().middle()).isCloseTo(2.5, within(1e-4));
    assertThat(jumps.get(1).place().middle()).isCloseTo(10 / 3.0, within(1e-4));
  }

  @Test
  void anAssignmentThatASolverFindsBestIsExtendedAgain() {
    Result result = analysis(Programs.milp(5003)).run();
    assertThat(result.stop()).isEqualTo(Stop.CONVERGED);
    assertThat(result.stats().intervals()).isLessThan(50);
  }

  @Test
  void aRangeOfOnePointIsBounded() {
    Result result = corridor.analysis(hyperbola(), new Interval(0.25, 0.25)).run();
    assertThat(result.stop()).isEqualTo(Stop.CONVERGED);
    assertThat(result.lower(0.25)).isCloseTo(4, within(1e-9));
  }

  @Test
  void oneThreadGivesTheSameBandEveryTime() {
    Result first = analysis(Toys.toy1()).gap(1e-4).run();
    Result second = analysis(Toys.toy1()).gap(1e-4).run();
    for (Side side : Side.values()) {
      assertThat(second.pieces(side)).isNotEmpty().isEqualTo(first.pieces(side));
    }
  }

  @Test
  void aMethodThatNeverGivesABoundEndsWithAReason() {
    Result result =
        corridor
            .analysis(hyperbola(), new Interval(0.5, 1))
            .method("chord", new Broken())
            .upper("chord")
            .run();
    assertThat(result.stop()).isEqualTo(Stop.RESOLUTION);
    assertThat(result.upper(0.7)).isEqualTo(INF);
    assertThat(result.notes()).anyMatch(note -> note.contains("out of order"));
  }

  @Test
  void autoTurnsToOtherMethodsWhenItsFirstChoiceFails() {
    Result result =
        corridor
            .analysis(hyperbola(), new Interval(0.5, 1))
            .method("chord", new Broken())
            .threads(1)
            .run();
    assertThat(result.stop()).isEqualTo(Stop.CONVERGED);
  }

  private static final class Broken implements BoundMethod {
    @Override
    public String summary() {
      return "promises much and throws";
    }

    @Override
    public Support support(Side side, boolean integers) {
      return Support.DIRECT;
    }

    @Override
    public int order() {
      return 9;
    }

    @Override
    public Outcome bound(Side side, Task task) {
      throw new IllegalStateException("out of order");
    }
  }

  @Test
  void aThresholdIsSettledWithFewerSolves() {
    Analysis analysis = corridor.analysis(hyperbola(), new Interval(0.1, 1)).gap(1e-5).threads(1);
    long full = analysis.run().stats().solves();
    Result result = analysis.threshold(3).run();
    assertThat(result.stop()).isEqualTo(Stop.CONVERGED);
    assertThat(result.stats().solves()).isLessThan(full / 5);
    assertThat(result.below(3).undecided())
        .allSatisfy(stretch -> assertThat(stretch.width()).isLessThan(1e-4));
    assertThat(result.below(3).holds().get(0).from()).isBetween(1 / 3.0, 0.3334);
  }

  @Test
  void aCancelledRunReturnsWhatItHas() {
    Cancellation stop = new Cancellation();
    Result result =
        analysis(Toys.toy3())
            .absoluteGap(1e-11)
            .resolution(1e-12)
            .cancellation(stop)
            .onProgress(progress -> stop.request())
            .run();
    assertThat(result.stop()).isEqualTo(Stop.INTERRUPTED);
    assertThat(-4.0).isBetween(result.lower(0), result.upper(0));
  }

  @Test
  void aRunTowardsATightGapHasARoughBandEarly() {
    Cancellation stop = new Cancellation();
    Consumer<Progress> untilFinite =
        progress -> {
          if (Double.isFinite(progress.largestGap())) {
            stop.request();
          }
        };
    Result result =
        corridor
            .analysis(hyperbola(), new Interval(0.01, 1))
            .absoluteGap(1e-9)
            .threads(1)
            .cancellation(stop)
            .onProgress(untilFinite)
            .run();
    assertThat(result.largestGap()).isFinite();
    assertThat(result.closedShare()).isLessThan(0.5);
  }

  @Test
  void resumingKeepsWhatIsClosedAndItsWitnesses() {
    Case toy = Toys.toy2();
    Path witnesses = folder.resolve("c.jsonl");
    Result rough = analysis(toy).certificate(witnesses).run();
    assertThat(analysis(toy).resume(rough).run().pieces(Side.UPPER))
        .containsAll(rough.pieces(Side.UPPER));
    Result fine = analysis(toy).resume(rough).gap(1e-3).certificate(witnesses).run();
    assertThat(fine.tolerance()).isLessThan(rough.tolerance() / 5);
    assertThat(fine.closedShare()).isGreaterThan(0.999);
    assertThat(Certificate.open(witnesses).verify(fine, toy.program()).failures()).isEmpty();

    Path fresh = folder.resolve("fresh.jsonl");
    Result again = analysis(toy).resume(rough).certificate(fresh).run();
    assertThat(again.notes()).anyMatch(note -> note.contains("no witness"));
    assertThat(Certificate.open(fresh).verify(again, toy.program()).failures()).isEmpty();
  }

  @Test
  void resumingTowardsATighterGapLeavesNoSliver() {
    Result band = corridor.analysis(hyperbola(), new Interval(0.1, 1)).run();
    for (double gap : List.of(3e-3, 7e-4, 1e-4)) {
      band = corridor.analysis(hyperbola(), band.range()).resume(band).gap(gap).run();
      assertThat(band.stop()).isEqualTo(Stop.CONVERGED);
    }
  }

  @Test
  void resumingTakesAnotherRangeAndRefusesAnotherProgram() {
    Result earlier = corridor.analysis(hyperbola(), new Interval(0.5, 1)).run();
    assertThat(corridor.analysis(hyperbola(), new Interval(0.7, 2)).resume(earlier).run().stop())
        .isEqualTo(Stop.CONVERGED);
    assertThatThrownBy(() -> analysis(Toys.toy1()).resume(earlier).run())
        .hasMessageContaining("another model");
    ParametricProgram steeper = hyperbola().toBuilder().add(0, 0, 0, 1).build();
    assertThatThrownBy(() -> corridor.analysis(steeper, earlier.range()).resume(earlier).run())
        .hasMessageContaining("another D");
  }

  @Test
  void mergingReportsWhatIsUncoveredAndRefusesContradictions() {
    Function<Interval, Result> part =
        range -> corridor.analysis(hyperbola(), range).absoluteGap(0.01).run();
    Result left = part.apply(new Interval(0.2, 0.5));
    Result right = part.apply(new Interval(0.6, 1));
    Result gapped = Corridor.merge(List.of(right, left));
    assertThat(gapped.open()).containsExactly(new Interval(0.5, 0.6));
    assertThat(gapped.stop()).isNotEqualTo(Stop.CONVERGED);

    Result whole = Corridor.merge(List.of(gapped, part.apply(new Interval(0.4, 0.6))));
    assertThat(whole.stop()).isEqualTo(Stop.CONVERGED);
    assertThat(whole.notes()).isEmpty();
    whole
        .range()
        .split(50)
        .forEach(
            step ->
                assertThat(1 / step.to())
                    .isBetween(whole.lower(step.to()), whole.upper(step.to())));

    Piece tooHigh = new Piece(new Interval(0.3, 0.4), Polynomial.of(9), "wrong", true);
    Result wrong =
        Result.builder(Sense.MIN, left.range())
            .fingerprint(left.fingerprint())
            .pieces(Side.LOWER, List.of(tooHigh))
            .build();
    assertThatThrownBy(() -> Corridor.merge(List.of(left, wrong)))
        .hasMessageContaining("contradicts");
  }

  @Test
  void aBackEndThatCannotLoadGivesWayToOjAlgo() {
    Corridor withBroken =
        Corridor.create(
            binder ->
                MapBinder.newMapBinder(binder, String.class, Solver.class)
                    .addBinding("native")
                    .toInstance(new Unloadable()));
    List<String> warnings = new ArrayList<>();
    Result result =
        withBroken
            .analysis(hyperbola(), new Interval(0.5, 1))
            .solver("native")
            .onWarning(warnings::add)
            .run();
    assertThat(result.options()).containsEntry("solver", "ojalgo");
    assertThat(result.stop()).isEqualTo(Stop.CONVERGED);
    assertThat(warnings).singleElement().asString().contains("no library");
  }

  @Test
  void twoPluginsWithOneNameAreRefused() {
    assertThatThrownBy(
            () ->
                Corridor.create(
                    binder ->
                        MapBinder.newMapBinder(binder, String.class, Solver.class)
                            .addBinding("highs")
                            .toInstance(new Unloadable())))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("two plugins register the solver 'highs'");
  }

  private static final class Unloadable implements Solver {
    @Override
    public String version() {
      return "0";
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of();
    }

    @Override
    public Optional<String> unavailable() {
      return Optional.of("no library");
    }

    @Override
    public IncrementalSolver open(LinearProgram program) {
      throw new UnsatisfiedLinkError();
    }
  }

  private static Result withPieces(Result result, double factor, Side... sides) {
    Result.Builder edited = result.toBuilder();
    for (Side side : sides) {
      edited.pieces(
          side,
          result.pieces(side).stream()
              .map(
                  piece ->
                      new Piece(
                          piece.interval(), piece.polynomial().times(factor), piece.method(), true))
              .toList());
    }
    return edited.points(List.of()).build();
  }

  @Test
  void resumingRefusesAResultThatContradictsItselfAndDropsOneThatASolveRefutes() {
    Analysis analysis = corridor.analysis(hyperbola(), new Interval(0.5, 1));
    Result honest = analysis.run();
    assertThat(analysis.resume(honest).run().notes())
        .singleElement()
        .asString()
        .contains("without their witnesses");
    assertThatThrownBy(() -> analysis.resume(withPieces(honest, 7, Side.LOWER)).run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("contradicts itself");
    for (double factor : List.of(0.9, 1.1)) {
      Result mended = analysis.resume(withPieces(honest, factor, Side.values())).run();
      assertThat(mended.stop()).isEqualTo(Stop.CONVERGED);
      assertThat(1.25).isBetween(mended.lower(0.8), mended.upper(0.8));
      assertThat(mended.notes()).singleElement().asString().contains("earlier result contradicts");
    }
  }

  @Test
  void resumingChecksTheWitnessesThatItHas() {
    // f(0.8) = 1.25, and no first solve falls near it.
    Claim forged =
        Claim.upper(new Interval(0.79, 0.8), Curve.constant(Vector.of(1)))
            .stating(Polynomial.of(1));
    Result earlier =
        Result.builder(Sense.MIN, new Interval(0.5, 1))
            .fingerprint(Fingerprint.of(hyperbola()))
            .pieces(
                Side.UPPER, List.of(new Piece(forged.interval(), Polynomial.of(1), "forged", true)))
            .build();
    Path file = folder.resolve("c.jsonl");
    try (CertificateWriter writer = new CertificateWriter(file, hyperbola())) {
      writer.add(new Evidence(forged, "forged", Optional.empty()));
      writer.finish(earlier);
    }
    Result resumed =
        corridor
            .analysis(hyperbola(), earlier.range())
            .lower("none")
            .resume(earlier)
            .certificate(file)
            .run();
    assertThat(resumed.upper(0.8)).isBetween(1.25, 1.3);
    assertThat(resumed.notes()).anyMatch(note -> note.contains("the witness breaks"));
    assertThat(Certificate.open(file).verify(resumed, hyperbola()).failures()).isEmpty();
  }

  @Test
  void aMergedCertificateVerifiesThoughItsPartsHadOtherNaturalUnits() {
    List<Path> parts = List.of(folder.resolve("left"), folder.resolve("right"));
    Result merged =
        Corridor.merge(
            List.of(
                corridor
                    .analysis(hyperbola(), new Interval(1e-6, 1e-5))
                    .certificate(parts.get(0))
                    .run(),
                corridor
                    .analysis(hyperbola(), new Interval(1e5, 1e6))
                    .certificate(parts.get(1))
                    .run()));
    Certificate.merge(parts, merged, folder.resolve("both"));
    Verification verdict = Certificate.open(folder.resolve("both")).verify(merged, hyperbola());
    assertThat(verdict.failures()).isEmpty();
    assertThat(verdict.caveats()).isEmpty();
  }
}
