package dev.corridor.gate;

import static dev.corridor.gate.Samples.INF;
import static dev.corridor.gate.Samples.UNIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.core.Verification;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Tree;
import dev.corridor.core.method.Tree.Branch;
import dev.corridor.core.method.Tree.Conclusion;
import dev.corridor.core.method.Tree.CostLimits;
import dev.corridor.core.method.Tree.InfeasibleLeaf;
import dev.corridor.core.method.Tree.Leaf;
import dev.corridor.core.method.Tree.RowLimits;
import dev.corridor.core.method.Tree.Split;
import dev.corridor.core.method.Tree.Step;
import dev.corridor.solver.Sense;
import dev.corridor.solver.SparseVector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A true tree passes both checks, and no forged one passes either. */
final class ForgedTreeTest {
  private static final int N = 0;
  private static final int Z = 1;

  /** min n + z with (4 + λ)n + z ≥ 10, n + z ≤ 5 and n whole, so f = min(3, 4 − 2λ). */
  private static final ParametricProgram PROGRAM = program();

  private static final List<Conclusion> TRUTH = List.of(line(0, 0.5, 3, 3), line(0.5, 1, 3, 2));

  private static final Step PRICED = leaf(1);
  private static final Step UNPRICED = leaf(0);
  private static final Step EMPTY = new InfeasibleLeaf(List.of(vector(1, -1), vector(1, -1)));

  private static final List<Step> STEPS =
      List.of(
          new RowLimits(1, Side.UPPER, vector(5, 5.001)),
          new Branch(N, 2),
          new Branch(N, 1),
          EMPTY,
          new Split(0.25),
          PRICED,
          PRICED,
          UNPRICED);

  private static ParametricProgram program() {
    ProgramBuilder model = ParametricProgram.builder();
    model.integer(model.column("n", 0, INF)).cost(N, 1).cost(model.column("z", 0, INF), 1);
    model.add(model.row("load", 10, INF), N, 4, 1).add(0, Z, 1);
    return model.add(model.row("room", -INF, 5), N, 1).add(1, Z, 1).build();
  }

  private static SparseVector vector(double... values) {
    return SparseVector.of(IntStream.range(0, values.length).toArray(), values);
  }

  private static SparseVector entry(int index, double value) {
    return SparseVector.of(new int[] {index}, new double[] {value});
  }

  private static Step leaf(double price) {
    return new Leaf(List.of(vector(price), vector(price)));
  }

  private static Conclusion line(double from, double to, double start, double end) {
    return new Conclusion(new Interval(from, to), Optional.of(Polynomial.of(start, end)));
  }

  private static Tree with(int place, Step step) {
    List<Step> steps = new ArrayList<>(STEPS);
    steps.set(place, step);
    return new Tree(TRUTH, steps);
  }

  private static Gate gateAfter(Tree tree) {
    NaturalProgram natural = new NaturalProgram(PROGRAM, UNIT);
    Gate gate = Gate.of(natural, Optional.empty());
    gate.offer(new Submission.Claimed(natural.toNatural(Claim.lower(UNIT, tree)), "t", Map.of()));
    return gate;
  }

  private static Verification verified(Tree tree) {
    Result empty = Result.builder(Sense.MIN, UNIT).stop(Stop.INTERRUPTED).build();
    Evidence record = new Evidence(Claim.lower(UNIT, tree), "t", Optional.of(UNIT));
    return CertificateCheck.verify(empty, PROGRAM, (records, faults) -> records.accept(record));
  }

  @Test
  void aTrueTreePassesBothChecks() {
    Tree tree = new Tree(TRUTH, STEPS);
    Result band = gateAfter(tree).result().build();
    assertThat(band.lower(0.2)).isLessThanOrEqualTo(3).isCloseTo(3, within(1e-9));
    assertThat(band.lower(0.75)).isLessThanOrEqualTo(2.5).isCloseTo(2.5, within(1e-9));
    assertThat(band.pieces(Side.LOWER)).hasSize(2).allMatch(Piece::witnessed);
    assertThat(verified(tree).failures()).isEmpty();
  }

  static Stream<Named<Tree>> forgeries() {
    List<Step> longer = new ArrayList<>(STEPS);
    longer.add(UNPRICED);
    List<Conclusion> three = List.of(line(0, 1, 3, 3));
    return Stream.of(
        Named.of("a missing leaf", new Tree(TRUTH, STEPS.subList(0, STEPS.size() - 1))),
        Named.of("no step", new Tree(TRUTH, List.of())),
        Named.of("a leaf too many", new Tree(TRUTH, longer)),
        Named.of(
            "a gap between branches",
            new Tree(three, List.of(new Branch(N, 1.25), EMPTY, UNPRICED))),
        Named.of("a branch on a continuous column", with(2, new Branch(Z, 1))),
        Named.of("a branch on no column", with(2, new Branch(7, 1))),
        Named.of("a split outside its interval", with(4, new Split(1.5))),
        Named.of("a split at an end", with(4, new Split(1))),
        Named.of("a conclusion beyond the root", new Tree(List.of(line(0.5, 2, 1, 1)), STEPS)),
        Named.of("a false limit", with(0, new RowLimits(1, Side.UPPER, entry(Z, 4.9)))),
        Named.of("a false whole limit", with(0, new RowLimits(1, Side.UPPER, entry(N, 4)))),
        Named.of(
            "a limit between whole ones", with(0, new RowLimits(1, Side.UPPER, entry(N, 4.5)))),
        Named.of("a limit from a free side", with(0, new RowLimits(1, Side.LOWER, entry(Z, 0)))),
        Named.of("a limit beside no other", with(0, new RowLimits(0, Side.LOWER, entry(N, 1)))),
        Named.of("a limit from no row", with(0, new RowLimits(2, Side.UPPER, entry(Z, 9)))),
        Named.of("a false limit from the cost", with(0, new CostLimits(4, entry(Z, 3.9)))),
        Named.of("a feasible box called empty", with(7, EMPTY)),
        Named.of("a dual of the wrong sign", with(7, leaf(-1))),
        Named.of("duals of no row", with(7, new Leaf(List.of(entry(2, 1), entry(2, 1))))),
        Named.of(
            "infeasibility from a bound",
            new Tree(List.of(new Conclusion(UNIT, Optional.empty())), STEPS)));
  }

  @ParameterizedTest
  @MethodSource("forgeries")
  void aForgedTreePassesNeitherCheck(Tree tree) {
    Result band = gateAfter(tree).result().build();
    assertThat(band.pieces(Side.LOWER)).isEmpty();
    assertThat(band.infeasible()).isEmpty();
    assertThat(verified(tree).failures()).singleElement().asString().startsWith("tree on");
  }

  @Test
  void aLimitHoldsOnlyBelowItsBranch() {
    // With n ≥ 3 there is room for z ≤ 2. That must not reach the sibling, nor come from it.
    Step fromBranch = new RowLimits(1, Side.UPPER, entry(Z, 2.001));
    List<Conclusion> two = List.of(line(0, 1, 2, 2));
    Tree honest = new Tree(two, List.of(new Branch(N, 2), PRICED, fromBranch, UNPRICED));
    Tree misplaced = new Tree(two, List.of(new Branch(N, 2), fromBranch, PRICED, UNPRICED));
    assertThat(verified(honest).failures()).isEmpty();
    assertThat(gateAfter(honest).result().build().pieces(Side.LOWER)).hasSize(1);
    assertThat(verified(misplaced).failures()).hasSize(1);
    assertThat(gateAfter(misplaced).result().build().pieces(Side.LOWER)).isEmpty();
  }

  @Test
  void aConclusionAboveALeafOrTheCutoffIsLoweredOrRefuted() {
    Tree overstated = new Tree(List.of(line(0, 1, 3, 2.1)), STEPS);
    assertThat(gateAfter(overstated).result().build().lower(1)).isCloseTo(2, within(1e-9));
    assertThat(verified(overstated).failures()).hasSize(1);

    Tree cutOff = with(0, new CostLimits(2.5, entry(Z, 2.6)));
    assertThat(gateAfter(cutOff).result().build().lower(0.2)).isCloseTo(2.5, within(1e-9));
    assertThat(verified(cutOff).failures()).singleElement().asString().contains("cutoff");
  }
}
