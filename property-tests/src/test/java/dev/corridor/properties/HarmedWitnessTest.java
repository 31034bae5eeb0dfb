package dev.corridor.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.Interval;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Outcome;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Oracle;
import dev.corridor.fixtures.Programs;
import dev.corridor.fixtures.internal.Availability;
import dev.corridor.fixtures.internal.Truth;
import dev.corridor.formats.Certificate;
import dev.corridor.gate.CertificateCheck;
import dev.corridor.gate.Evidence;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Vector;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Honest witnesses with random harm done to them make no band wrong, and get no false claim
 * verified.
 */
class HarmedWitnessTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final int TRIES = 120 * Integer.getInteger("corridor.effort", 1);

  private final Corridor corridor = Corridor.create();
  private final Random random = new Random(12);
  @TempDir Path folder;

  /**
   * Adds what leaves f alone and gives a witness rays to hide behind: columns u = v that cancel in
   * every row, that equality a second time, and an idle row. They come last.
   */
  private static Case withRays(Case plain) {
    ProgramBuilder model = plain.program().minimizing().toBuilder();
    int u = model.column("u", 0, INF);
    int v = model.column("v", 0, INF);
    for (int i = 0; i < plain.program().rows(); i++) {
      model.add(i, u, 1).add(i, v, -1);
    }
    for (double sign : new double[] {1, -1}) {
      int row = model.row("", 0, 0);
      model.add(row, u, sign).add(row, v, -sign);
    }
    int idle = model.row("", -INF, 0);
    model.add(idle, model.column("", 0, INF), 1).add(idle, model.column("", 0, INF), 1);
    return new Case("withRays(" + plain.name() + ")", model.build(), plain.range());
  }

  private static Case linearOrCurved(int seed) {
    return seed % 2 == 0 ? Programs.lp(seed) : Programs.curved(Programs.lp(seed), seed);
  }

  private double decades(int least, int most) {
    return Math.pow(10, random.nextDouble(least, most));
  }

  private Vector ray(int size, boolean primal) {
    boolean idle = !primal && random.nextBoolean();
    int first = size - (primal ? 4 : 3);
    return Vector.tabulate(
        size, k -> idle ? (k == size - 1 ? -1 : 0) : k == first || k == first + 1 ? 1 : 0);
  }

  private Curve harm(Curve honest, boolean primal) {
    Curve curve = honest;
    int size = curve.size();
    if (random.nextInt(3) == 0) {
      double factor = 1 + random.nextGaussian() * decades(-10, 0);
      curve = curve.map(vector -> vector.times(factor));
    }
    if (random.nextInt(3) == 0) {
      double shift = decades(-10, 1);
      curve =
          curve.plus(
              Vector.tabulate(
                  size, k -> random.nextInt(3) == 0 ? shift * random.nextGaussian() : 0));
    }
    if (random.nextInt(3) == 0) {
      Vector start = curve.starts().get(0);
      double tiny = decades(-12, -5) * (random.nextBoolean() ? 1 : -1);
      curve =
          curve.plus(
              Vector.tabulate(size, k -> start.get(k) == 0 && random.nextBoolean() ? tiny : 0));
    }
    return random.nextBoolean() ? curve.plus(ray(size, primal).times(decades(0, 18))) : curve;
  }

  /** Returns an honest claim harmed, or passed off as a proof that f is infinite. */
  private Claim harm(Claim honest) {
    boolean primal = honest.kind() == Claim.Kind.UPPER;
    Curve curve = honest.witness().get(0);
    if (random.nextInt(4) > 0) {
      return new Claim(
          honest.kind(), honest.interval(), Optional.empty(), List.of(harm(curve, primal)));
    }
    double small = decades(-12, -2);
    Curve gain =
        primal ? Curve.constant(Vector.tabulate(curve.size(), k -> random.nextGaussian())) : curve;
    Curve proof = gain.map(vector -> vector.times(small)).plus(ray(curve.size(), primal));
    return new Claim(
        primal ? Claim.Kind.UNBOUNDED : Claim.Kind.INFEASIBLE,
        honest.interval(),
        Optional.empty(),
        primal ? List.of(curve, proof) : List.of(proof));
  }

  @Test
  void theBandStaysRightAndItsCertificateVerifies() {
    BoundMethod chord = corridor.methods().get("chord");
    BoundMethod harmful =
        new Claiming(
            (side, task) -> {
              List<Claim> honest = new ArrayList<>(task.apply(chord, side).claims());
              // An optimum is an honest witness at its own λ, and is passed off for the whole
              // interval.
              Solution end = task.optimum(task.interval().from());
              (side == Side.UPPER ? end.primal() : end.duals())
                  .map(Curve::constant)
                  .ifPresent(
                      curve ->
                          honest.add(
                              side == Side.UPPER
                                  ? Claim.upper(task.interval(), curve)
                                  : Claim.lower(task.interval(), curve)));
              return new Outcome(
                  honest.stream()
                      .flatMap(claim -> Stream.generate(() -> harm(claim)).limit(6))
                      .toList(),
                  List.of());
            });
    Availability availability = new Availability();
    for (int seed = 0; seed < TRIES; seed++) {
      Case subject = withRays(seed % 3 == 0 ? Programs.degenerateLp(seed) : linearOrCurved(seed));
      Path file = folder.resolve("certificate");
      Result band =
          corridor
              .analysis(subject.program(), subject.range())
              .method("harm", harmful)
              .lower("harm")
              .upper("harm")
              .intervals(1 << (seed % 3))
              .threads(1)
              .certificate(file)
              .run();
      Truth truth = new Truth(subject);
      truth.requireEnclosedBy(band, "harmed witnesses");
      assertThat(Certificate.open(file).verify(band, subject.program()).failures())
          .as("%s", subject)
          .isEmpty();
      Stream.of(Side.values()).forEach(side -> availability.count(truth, band, side));
    }
    assertThat(availability.share()).isGreaterThan(0.5);
  }

  /** Returns the value that a witness at one λ would give if its violations did not count. */
  private static double faceValue(LinearProgram program, Claim claim) {
    Vector witness = claim.witness().get(0).at(0);
    if (claim.kind() == Claim.Kind.UPPER) {
      return program.objective(witness);
    }
    return program.constant()
        + least(witness, program.rows())
        + least(
            program.cost().plus(-1, program.matrix().transposeTimes(witness)), program.columns());
  }

  private static double least(Vector prices, Limits limits) {
    return IntStream.range(0, prices.size())
        .mapToDouble(k -> prices.get(k) * (prices.get(k) > 0 ? limits.low(k) : limits.high(k)))
        .filter(Double::isFinite)
        .sum();
  }

  @Test
  void aForgedRecordVerifiesOnlyIfItsClaimIsTrue() {
    Solver solver = corridor.solver("highs", warning -> {});
    int accepted = 0;
    int falseOnes = 0;
    for (int seed = 0; seed < TRIES; seed++) {
      Case subject = withRays(linearOrCurved(seed));
      double lambda = subject.range().middle();
      Interval place = new Interval(lambda, lambda);
      LinearProgram program = subject.program().at(lambda);
      Solution optimum = solver.solve(program, SolveOptions.unlimited());
      double f = Oracle.value(subject.program(), lambda);
      for (int k = 0; k < 60 && optimum.isOptimal(); k++) {
        Claim claim =
            harm(
                k % 2 == 0
                    ? Claim.upper(place, Curve.constant(optimum.primal().orElseThrow()))
                    : Claim.lower(place, Curve.constant(optimum.duals().orElseThrow())));
        boolean isTrue = false;
        if (claim.kind() == Claim.Kind.UPPER || claim.kind() == Claim.Kind.LOWER) {
          double value = faceValue(program, claim);
          claim = claim.stating(Polynomial.of(value));
          isTrue = (k % 2 == 0 ? f - value : value - f) <= Truth.slack(f);
        }
        Evidence record = new Evidence(claim, "forged", Optional.of(subject.range()));
        Result empty = Result.builder(Sense.MIN, subject.range()).build();
        boolean passes =
            CertificateCheck.verify(
                    empty, subject.program(), (records, faults) -> records.accept(record))
                .accepted();
        assertThat(passes && !isTrue)
            .as("%s is accepted on %s, where f is %s", claim, subject, f)
            .isFalse();
        accepted += passes ? 1 : 0;
        falseOnes += isTrue ? 0 : 1;
      }
    }
    assertThat(List.of(accepted, falseOnes)).allMatch(count -> count > 5 * TRIES);
  }
}
