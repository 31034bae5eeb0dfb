package dev.corridor.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.analysis.Analysis;
import dev.corridor.analysis.Corridor;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Verification;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.core.method.Tree;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Programs;
import dev.corridor.fixtures.internal.Truth;
import dev.corridor.formats.Certificate;
import dev.corridor.gate.Gate;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.Submission;
import dev.corridor.refinement.Tasks;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code tree} and the scaled relaxation against the exact oracle, and trees in certificates. */
class TreeTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final int EFFORT = Integer.getInteger("corridor.effort", 1);

  private final Corridor corridor = Corridor.create();

  @TempDir Path folder;

  static Stream<String> solvers() {
    return Corridor.create().solvers().keySet().stream();
  }

  private static Side dualSide(Case subject) {
    return subject.program().sense() == Sense.MIN ? Side.LOWER : Side.UPPER;
  }

  private Analysis by(String method, Case subject, String solver) {
    Analysis analysis =
        corridor.analysis(subject.program(), subject.range()).solver(solver).threads(1);
    return (dualSide(subject) == Side.LOWER ? analysis.lower(method) : analysis.upper(method))
        .resolution(1e-2);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aTreeEnclosesClosesAndVerifiesInAnyUnits(String solver) {
    Random random = new Random(solver.hashCode());
    List<LongFunction<Case>> kinds =
        List.of(
            Programs::milp, seed -> Programs.curved(Programs.milp(seed), seed), YieldNetworks::of);
    int tries = 9 * EFFORT;
    double closed = 0;
    int byTrees = 0;
    for (int k = 0; k < tries; k++) {
      long seed = random.nextInt(1 << 30);
      double unit = Math.scalb(1.0, random.nextInt(-30, 31));
      Case subject = Programs.inOtherUnits(kinds.get(k % 3).apply(seed), seed, unit);
      Path file = folder.resolve("tree.jsonl");
      Result band = by("tree", subject, solver).certificate(file).run();
      new Truth(subject, unit).requireEnclosedToTheLastBit(band, "tree with " + solver);
      Verification verdict = Certificate.open(file).verify(band, subject.program());
      assertThat(verdict.failures()).as("%s", subject).isEmpty();
      assertThat(band.pieces(dualSide(subject))).allMatch(Piece::witnessed);
      assertThat(band.infeasibleOnWord()).isEmpty();
      closed += band.closedShare() / tries;
      byTrees += !band.pieces(dualSide(subject)).isEmpty() ? 1 : 0;
    }
    assertThat(closed).isGreaterThan(0.9);
    assertThat(byTrees).isGreaterThan(tries / 2);
  }

  /** A copy of {@code central} that takes every program for large leads the tree to its boxes. */
  private Corridor withEagerCentral(Predicate<Task> lacksLowerBound) {
    BoundMethod central = corridor.methods().get("central");
    return Registered.with(
        "eager",
        (BoundMethod)
            Proxy.newProxyInstance(
                BoundMethod.class.getClassLoader(),
                new Class<?>[] {BoundMethod.class},
                (proxy, method, arguments) -> {
                  if (method.getName().equals("bound")
                      && arguments[0] == Side.LOWER
                      && lacksLowerBound.test((Task) arguments[1])) {
                    return Outcome.none("no point");
                  }
                  return method.getName().equals("closesWithin")
                      ? true
                      : method.invoke(central, arguments);
                }));
  }

  /** The least cost of whole blocks and fuel that cover a demand; the blocks' output moves. */
  private static ParametricProgram blocks() {
    ProgramBuilder builder = ParametricProgram.builder();
    int demand = builder.row("demand", 15, Double.POSITIVE_INFINITY);
    int blocks = builder.column("blocks", 0, 8);
    int fuel = builder.column("fuel", 0, 20);
    builder.integer(blocks).cost(blocks, 5).cost(fuel, 4);
    return builder.add(demand, blocks, 4, 1).add(demand, fuel, 1).build();
  }

  private Result blocksWithEagerCentral(Predicate<Task> lacksLowerBound) {
    Result band =
        withEagerCentral(lacksLowerBound).analysis(blocks(), new Interval(0, 0.9)).threads(1).run();
    assertThat(band.closedShare()).isGreaterThan(0.999);
    assertThat(band.lower(0.8)).isLessThanOrEqualTo(15 + 4 * (15 - 3 * 4.8) + 1e-6);
    return band;
  }

  @Test
  void aBoxOnWhichThePointMethodFailsIsBranchedAndNeedsNoSolve() {
    Result band =
        blocksWithEagerCentral(
            task ->
                task.program().base().columns().low(0) == 4
                    && task.program().base().columns().high(0) == 8);
    assertThat(band.stats().solves()).isZero();
  }

  @Test
  void anIntervalOnWhichThePointMethodFailsIsSplitAndNeedsNoSolve() {
    AtomicBoolean searchesFirstQuarter = new AtomicBoolean();
    AtomicInteger failures = new AtomicInteger();
    Result band =
        blocksWithEagerCentral(
            task -> {
              Limits box = task.program().base().columns();
              Interval asked = task.interval();
              if (box.low(0) == 0 && box.high(0) == 8 && asked.width() > 0) {
                searchesFirstQuarter.set(asked.from() == 0 && asked.to() > 0.2);
              }
              return box.low(0) == 4
                  && searchesFirstQuarter.get()
                  && failures.incrementAndGet() > 0;
            });
    assertThat(failures).hasPositiveValue();
    assertThat(band.stats().solves()).isZero();
  }

  @Test
  void aTreeOnInteriorPointsEnclosesClosesAndVerifies() {
    AtomicInteger asked = new AtomicInteger();
    Corridor withEager =
        withEagerCentral(
            task -> {
              asked.incrementAndGet();
              return false;
            });
    List<LongFunction<Case>> kinds =
        List.of(
            Programs::milp, seed -> Programs.curved(Programs.milp(seed), seed), YieldNetworks::of);
    int tries = 6 * EFFORT;
    double closed = 0;
    int byTrees = 0;
    for (int seed = 0; seed < tries; seed++) {
      Case subject = kinds.get(seed % 3).apply(seed);
      Path file = folder.resolve("boxes.jsonl");
      Result band =
          withEager
              .analysis(subject.program(), subject.range())
              .threads(1)
              .resolution(1e-2)
              .certificate(file)
              .run();
      new Truth(subject, 1).requireEnclosedToTheLastBit(band, "tree on interior points");
      assertThat(Certificate.open(file).verify(band, subject.program()).failures())
          .as("%s", subject)
          .isEmpty();
      closed += band.closedShare() / tries;
      byTrees +=
          band.pieces(dualSide(subject)).stream().anyMatch(piece -> piece.method().equals("tree"))
              ? 1
              : 0;
    }
    assertThat(closed).isGreaterThan(0.9);
    assertThat(byTrees).isGreaterThanOrEqualTo(tries / 2);
    assertThat(asked).hasValueGreaterThan(10 * tries);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void theScaledRelaxationEnclosesAndClosesInAnyUnits(String solver) {
    Random random = new Random(~solver.hashCode());
    int tries = 2 * EFFORT;
    double closed = 0;
    for (int k = 0; k < tries; k++) {
      long seed = random.nextInt(1 << 30);
      double unit = Math.scalb(1.0, random.nextInt(-30, 31));
      Case subject = Programs.inOtherUnits(YieldNetworks.of(seed), seed, unit);
      Truth truth = new Truth(subject, unit);
      truth.requireEnclosedToTheLastBit(
          by("tilted", subject, solver).upper("none").intervals(2).run(), solver);
      Result band = by("tilted", subject, solver).run();
      truth.requireEnclosedToTheLastBit(band, solver);
      closed += band.closedShare() / tries;
    }
    assertThat(closed).isGreaterThan(0.95);
  }

  /**
   * 2x + 2y is even, so it reaches 3 + λ only from λ = 1 to 1.5, though the relaxation always does.
   */
  @ParameterizedTest
  @MethodSource("solvers")
  void aTreeProvesWhatOnlyTheIntegersMakeInfeasible(String solver) {
    ProgramBuilder model = ParametricProgram.builder();
    int row = model.row("even", 2.5, 3);
    for (String name : List.of("x", "y")) {
      int j = model.column(name, 0, 3);
      model.integer(j).cost(j, 1 + j).add(row, j, 2);
    }
    Case subject = new Case("even", model.rowSlopes(row, 1, 1).build(), new Interval(0, 2));
    Path file = folder.resolve("even.jsonl");
    Result band = by("tree", subject, solver).resolution(1e-4).certificate(file).run();
    assertThat(List.of(band.lower(0), band.lower(0.99), band.lower(1.51), band.lower(2)))
        .containsOnly(INF);
    assertThat(band.lower(1.25)).isBetween(1.99, 2.0);
    assertThat(band.infeasibleOnWord()).isEmpty();
    Verification verdict = Certificate.open(file).verify(band, subject.program());
    assertThat(verdict.failures()).isEmpty();
    assertThat(verdict.onSolversWord()).isEmpty();
  }

  /** Items of like value for their weight, which no small tree sorts out. */
  private static Case knapsack(int items) {
    Random random = new Random(5);
    ProgramBuilder model = ParametricProgram.builder();
    int row = model.row("cover", 230.5 * items, INF);
    for (int j = 0; j < items; j++) {
      int weight = 2 * random.nextInt(200, 300);
      model.integer(model.column("", 0, 1)).cost(j, weight, j % 3).add(row, j, weight);
    }
    return new Case("knapsack", model.build(), new Interval(0, 1));
  }

  @Test
  void aTreeThatIsStoppedEarlyStillGivesABoundThatPasses() {
    Case subject = knapsack(60);
    NaturalProgram natural = new NaturalProgram(subject.program(), subject.range());
    Gate gate = Gate.of(natural, Optional.empty());
    try (Tasks tasks = new Tasks(natural, corridor.solvers().get("highs"))) {
      Task task = tasks.on(subject.range());
      Task brief =
          (Task)
              Proxy.newProxyInstance(
                  Task.class.getClassLoader(),
                  new Class<?>[] {Task.class},
                  (proxy, method, arguments) ->
                      switch (method.getName()) {
                        case "budget" -> 2e6;
                        case "tolerance" -> 1e-3;
                        case "optimum" -> Solution.of(Status.LIMIT);
                        default -> method.invoke(task, arguments);
                      });
      Outcome outcome = corridor.methods().get("tree").bound(Side.LOWER, brief);
      assertThat(outcome.reasons()).containsExactly("its search would have taken too long");
      Claim claim = outcome.claims().get(0);
      assertThat(claim.tree().orElseThrow().steps()).anyMatch(Tree.Branch.class::isInstance);
      assertThat(gate.offer(new Submission.Claimed(claim, "tree", Map.of())).isTaken()).isTrue();
    }
    // At λ = 0 the relaxation costs what it must cover, and no sum of even weights is nearer than
    // 0.
    assertThat(gate.result().build().lower(0)).isBetween(230.5 * 60 - 1, 230.5 * 60 + 2);
  }

  @Test
  void theDefaultPrefersAWitnessWhereTheTreeIsSmall() {
    Case subject = YieldNetworks.of(3);
    Result band = corridor.analysis(subject.program(), subject.range()).threads(1).run();
    assertThat(band.closedShare()).isGreaterThan(0.99);
    assertThat(band.pieces(Side.LOWER)).anyMatch(piece -> piece.method().equals("tree"));
  }

  @Test
  void treesAreResumedAndMergedWithTheirCertificates() throws IOException {
    Case whole = YieldNetworks.of(3);
    List<Result> parts = new ArrayList<>();
    List<Path> files = List.of(folder.resolve("left.jsonl"), folder.resolve("right.jsonl.gz"));
    for (Interval half : whole.range().split(2)) {
      Case part = new Case("part", whole.program(), half);
      parts.add(by("tree", part, "highs").certificate(files.get(parts.size())).run());
    }
    assertThat(Files.readString(files.get(0))).contains("\"version\":2", "\"kind\":\"tree\"");
    Result merged = Corridor.merge(parts);
    Path joined = folder.resolve("joined.jsonl");
    Certificate.merge(files, merged, joined);
    assertThat(Certificate.open(joined).verify(merged, whole.program()).failures()).isEmpty();

    List<String> warnings = new ArrayList<>();
    Result resumed =
        by("none", whole, "highs")
            .resume(merged)
            .certificate(joined)
            .onWarning(warnings::add)
            .run();
    assertThat(warnings).isEmpty();
    assertThat(resumed.pieces(Side.LOWER)).isNotEmpty().allMatch(Piece::witnessed);
    assertThat(resumed.lower(0.9)).isCloseTo(merged.lower(0.9), within(1e-6));
    assertThat(Certificate.open(joined).verify(resumed, whole.program()).failures()).isEmpty();
  }
}
