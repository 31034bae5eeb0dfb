package dev.corridor.spark.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.multibindings.OptionalBinder;
import dev.corridor.analysis.Analysis;
import dev.corridor.analysis.Corridor;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Programs;
import dev.corridor.fixtures.Toys;
import dev.corridor.formats.Certificate;
import dev.corridor.refinement.Engine;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.Sense;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The driver against tasks that run at once in this process, and still go over the wire. */
@Timeout(300)
class DriverTest {
  private final List<Order> orders = new ArrayList<>();
  private double taskSeconds = 30;
  private int ordersUntilFailure = Integer.MAX_VALUE;
  private Consumer<Order> onOrder = order -> {};

  private Analysis analysis(Case example) {
    Engine engine =
        (setup, start, observer, cancellation) ->
            new Driver(
                    setup,
                    start,
                    cluster(Workshop.of(setup, observer.witnesses().isPresent(), List.of())),
                    taskSeconds,
                    observer)
                .run(cancellation);
    return Corridor.create(
            binder ->
                OptionalBinder.newOptionalBinder(binder, Engine.class)
                    .setBinding()
                    .toInstance(engine))
        .analysis(example.program(), example.range())
        .threads(1);
  }

  private Cluster cluster(Workshop workshop) {
    return new Cluster() {
      @Override
      public int slots() {
        return 3;
      }

      @Override
      public Future<List<byte[]>> submit(Order order) {
        orders.add(order);
        onOrder.accept(order);
        return orders.size() > ordersUntilFailure
            ? CompletableFuture.failedFuture(new IllegalStateException("no executors\nat all"))
            : CompletableFuture.completedFuture(
                List.of(workshop.fill(Wire.write(order), () -> false)));
      }
    };
  }

  private List<Order.Refine> refinements() {
    return orders.stream()
        .filter(Order.Refine.class::isInstance)
        .map(Order.Refine.class::cast)
        .toList();
  }

  /** max x subject to x ≤ λ + 3 and a whole x: steps at the integers. */
  private static Case stairs() {
    ProgramBuilder program = ParametricProgram.builder().sense(Sense.MAX);
    int x = program.column("x", 0, 10);
    int row = program.row("r", NEGATIVE_INFINITY, 3);
    program.integer(x).cost(x, 1).add(row, x, 1).rowSlopes(row, 0, 1);
    return new Case("stairs", program.build(), new Interval(-0.3, 2.4));
  }

  /** max x subject to λx ≤ 1, which is 1/λ. */
  private static Case hyperbola(double from, double to) {
    ProgramBuilder program = ParametricProgram.builder().sense(Sense.MAX);
    int x = program.column("x", 0, POSITIVE_INFINITY);
    program.cost(x, 1).add(program.row("r", NEGATIVE_INFINITY, 1), x, 0, 1);
    return new Case("hyperbola", program.build(), new Interval(from, to));
  }

  static Stream<Case> examples() {
    return Stream.of(
            Toys.all().stream(),
            Stream.of(stairs(), hyperbola(-1, 2), hyperbola(1, 1)),
            IntStream.range(0, 6).mapToObj(Programs::lp),
            IntStream.range(0, 4).mapToObj(Programs::milp))
        .flatMap(cases -> cases);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void closesWhatOneProcessCloses(Case example, @TempDir Path folder) {
    Path certificate = folder.resolve("certificate");
    Result result = analysis(example).certificate(certificate).run();
    Soundness.assertEncloses(result, example.program());
    assertThat(Certificate.open(certificate).verify(result, example.program()).failures())
        .isEmpty();
    Result alone =
        Corridor.create()
            .analysis(example.program(), example.range())
            .threads(1)
            .absoluteGap(result.tolerance())
            .run();
    assertThat(result.stop()).isIn(Stop.CONVERGED, Stop.RESOLUTION);
    assertThat(result.closedShare()).isGreaterThan(alone.closedShare() - 1e-3);
  }

  @Test
  void theToleranceIsAShareOfTheWholeSpread() {
    Result result = analysis(hyperbola(1, 4)).gap(0.001).run();
    assertThat(result.stop()).isEqualTo(Stop.CONVERGED);
    assertThat(result.tolerance()).isCloseTo(0.00075, within(1e-12));
    assertThat(refinements())
        .hasSize(3)
        .allSatisfy(
            order -> assertThat(order.settings().absoluteGap()).hasValue(result.tolerance()));
  }

  @Test
  void anAbsoluteGapNeedsNoProbes() {
    assertThat(analysis(hyperbola(1, 4)).absoluteGap(0.002).run().tolerance()).isEqualTo(0.002);
    assertThat(orders).isEqualTo(refinements());
  }

  @Test
  void theResolutionIsAShareOfTheWholeRangeAndEndsTheWork() {
    Result result = analysis(stairs()).resolution(1e-3).run();
    assertThat(result.stop()).isEqualTo(Stop.RESOLUTION);
    assertThat(result.jumps()).hasSize(3);
    assertThat(refinements())
        .hasSize(3)
        .allSatisfy(
            order ->
                assertThat(order.settings().resolution() * order.span().width())
                    .isCloseTo(2.7e-3, within(1e-12)));
  }

  @Test
  void aBudgetThatIsTooShortGrows() {
    taskSeconds = 1e-7;
    Case example = hyperbola(1, 4);
    Result result = analysis(example).absoluteGap(1e-5).run();
    assertThat(result.stop()).isEqualTo(Stop.CONVERGED);
    Soundness.assertEncloses(result, example.program());
    assertThat(refinements())
        .extracting(order -> order.settings().seconds())
        .startsWith(1e-7, 1e-7, 1e-7, 2e-7)
        .isSorted();
  }

  @Test
  void oneSideAloneIsNotHandedOutForEver() {
    Result result = analysis(hyperbola(1, 4)).lower("none").run();
    assertThat(result.stop()).isEqualTo(Stop.RESOLUTION);
    assertThat(result.pieces(Side.LOWER)).isEmpty();
    assertThat(result.upper(2)).isCloseTo(0.5, within(0.01));
  }

  @Test
  void resumingHandsOutOnlyWhatIsOpen() {
    Result half = analysis(hyperbola(1, 2)).absoluteGap(1e-3).run();
    orders.clear();
    Result whole = analysis(hyperbola(1, 4)).absoluteGap(1e-3).resume(half).run();
    assertThat(whole.stop()).isEqualTo(Stop.CONVERGED);
    assertThat(whole.pieces(Side.LOWER)).contains(half.pieces(Side.LOWER).get(0));
    assertThat(refinements())
        .isNotEmpty()
        .allSatisfy(order -> assertThat(order.span().from()).isGreaterThan(1.9));
  }

  @Test
  void resumingTowardsATighterGapKeepsTheCertificateWhole(@TempDir Path folder) {
    Case example = hyperbola(0.2, 4);
    Path certificate = folder.resolve("certificate");
    Result rough = analysis(example).certificate(certificate).run();
    Result fine = analysis(example).gap(0.001).certificate(certificate).resume(rough).run();
    assertThat(fine.stop()).isEqualTo(Stop.CONVERGED);
    assertThat(fine.largestGap()).isLessThan(rough.tolerance() / 5);
    assertThat(Certificate.open(certificate).verify(fine, example.program()).failures()).isEmpty();
  }

  @Test
  void aThresholdIsRefinedOnlyWhereItIsUndecided() {
    Result result = analysis(hyperbola(1, 4)).absoluteGap(1e-6).threshold(0.4).run();
    assertThat(result.stop()).isEqualTo(Stop.CONVERGED);
    assertThat(result.closedShare()).isLessThan(0.5);
    assertThat(result.below(0.4).undecided())
        .isNotEmpty()
        .allSatisfy(stretch -> assertThat(new Interval(2.499, 2.501).contains(stretch)).isTrue());
  }

  @Test
  void fixedIntervalsAreEachBoundedOnce() {
    Result result =
        analysis(hyperbola(1, 4)).intervals(25).lower("coefwise").upper("coefwise").run();
    assertThat(result.stop()).isEqualTo(Stop.INTERVALS);
    assertThat(result.pieces(Side.UPPER))
        .hasSize(25)
        .allSatisfy(piece -> assertThat(piece.interval().width()).isCloseTo(0.12, within(1e-12)));
  }

  @Test
  void noTimeGivesAnEmptyBand() {
    Result result = analysis(hyperbola(1, 4)).timeLimit(Duration.ZERO).run();
    assertThat(result.stop()).isEqualTo(Stop.TIME_LIMIT);
    assertThat(orders).isEmpty();
  }

  @Test
  void aStopIsObeyed() {
    Cancellation cancellation = new Cancellation();
    onOrder = order -> cancellation.request();
    assertThat(analysis(hyperbola(1, 4)).cancellation(cancellation).run().stop())
        .isEqualTo(Stop.INTERRUPTED);
    assertThat(refinements()).isEmpty();
  }

  @Test
  void aFailedClusterLeavesWhatCameBack() {
    ordersUntilFailure = 2;
    Result result = analysis(hyperbola(1, 4)).absoluteGap(1e-3).run();
    assertThat(result.stop()).isEqualTo(Stop.INTERRUPTED);
    assertThat(result.closedShare()).isCloseTo(2.0 / 3, within(0.01));
    assertThat(result.notes()).containsExactly("the cluster failed: no executors");
  }

  @Test
  void theProbesRefuteAnEditedResult() {
    Case example = hyperbola(1, 4);
    Piece one = new Piece(example.range(), Polynomial.of(1), "edited", true);
    Result edited =
        analysis(example).run().toBuilder()
            .points(List.of())
            .pieces(Side.LOWER, List.of(one))
            .pieces(Side.UPPER, List.of(one))
            .build();
    Result resumed = analysis(example).absoluteGap(0.01).resume(edited).run();
    assertThat(resumed.stop()).isEqualTo(Stop.CONVERGED);
    Soundness.assertEncloses(resumed, example.program());
  }

  @Test
  void theCrossCheckReachesTheTasks() {
    long alone = analysis(stairs()).absoluteGap(0.01).run().stats().solves();
    Result checked = analysis(stairs()).absoluteGap(0.01).crossCheck("ojalgo").run();
    assertThat(checked.stats().solves()).isGreaterThan(alone);
    Soundness.assertEncloses(checked, stairs().program());
  }
}
