package dev.corridor.gate.internal.exact;

import static dev.corridor.gate.Samples.INF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.internal.check.Rejection;
import dev.corridor.gate.internal.check.WitnessCheck;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever enters a band must verify, also on the very edge of each tolerance. */
class AgreementTest {
  private static final int ROWS = 3;
  private static final int COLUMNS = 3;

  private final Random random = new Random(6);

  @Test
  void theExactCheckAcceptsWhatTheFloatingPointCheckDoes() {
    Map<Claim.Kind, Integer> accepted = new EnumMap<>(Claim.Kind.class);
    for (int trial = 0; trial < 6000; trial++) {
      Claim.Kind kind = List.of(Claim.Kind.values()).get(trial % 4);
      double from = random.nextInt(3) == 0 ? 0 : number();
      Interval interval = new Interval(from, from + pick(0, 1e-9, 1e-7, 1e-3, 1));
      boolean primal = kind == Claim.Kind.UPPER || kind == Claim.Kind.UNBOUNDED;
      List<Curve> witness =
          kind == Claim.Kind.UNBOUNDED
              ? List.of(curve(COLUMNS), curve(COLUMNS))
              : List.of(curve(primal ? COLUMNS : ROWS));
      ParametricProgram program =
          primal
              ? nearlyFeasible(witness.get(0), interval)
              : nearlyPriced(witness.get(0), interval);
      NaturalProgram natural = new NaturalProgram(program, interval);
      Claim claim;
      try {
        claim =
            natural.toUser(
                new WitnessCheck(natural)
                    .check(
                        natural.toNatural(new Claim(kind, interval, Optional.empty(), witness)),
                        Map.of()));
      } catch (Rejection e) {
        continue;
      }
      try {
        new ExactCheck(natural).check(claim, false);
      } catch (Refutation e) {
        throw new AssertionError("trial " + trial + ": " + e.getMessage() + ": " + claim, e);
      }
      accepted.merge(kind, 1, Integer::sum);
    }
    assertThat(accepted).hasSize(4).allSatisfy((kind, n) -> assertThat(n).isGreaterThan(10));
  }

  private double pick(double... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private double number() {
    return random.nextGaussian() * pick(0, 1e-4, 1, 1, 1, 1e4);
  }

  private double noise() {
    return random.nextGaussian() * pick(0, 1e-15, 1e-9, 4e-8);
  }

  private Curve curve(int size) {
    Vector start = Vector.tabulate(size, i -> random.nextInt(4) == 0 ? noise() : number());
    List<Vector> starts = new ArrayList<>(List.of(start));
    double motion = pick(0, 0, 1e-8, 1);
    List<Vector> ends =
        new ArrayList<>(List.of(start.plus(motion, Vector.tabulate(size, i -> number()))));
    for (int k = random.nextInt(3); k > 0; k--) {
      starts.add(Vector.tabulate(size, i -> motion * number() + noise()));
      ends.add(Vector.tabulate(size, i -> motion * number() + noise()));
    }
    return new Curve(starts, ends);
  }

  /** Returns random coefficients and costs, with no limits yet. */
  private ProgramBuilder free() {
    ProgramBuilder builder = ParametricProgram.builder().constant(number(), number());
    for (int j = 0; j < COLUMNS; j++) {
      builder.cost(builder.column("", -INF, INF), number(), pick(0, number()));
    }
    for (int i = 0; i < ROWS; i++) {
      builder.row("", -INF, INF);
      for (int j = 0; j < COLUMNS; j++) {
        if (random.nextBoolean()) {
          builder.add(i, j, number(), pick(0, number()));
        }
      }
    }
    return builder;
  }

  /** Returns a program whose limits a curve all but touches. */
  private ParametricProgram nearlyFeasible(Curve x, Interval interval) {
    ProgramBuilder builder = free();
    ParametricProgram free = builder.build();
    for (int j = 0; j < COLUMNS; j++) {
      int column = j;
      double[] limits = around(t -> x.at(t).get(column));
      builder.columnLimits(j, limits[0], limits[1]);
    }
    for (int i = 0; i < ROWS; i++) {
      int row = i;
      double[] limits = around(t -> free.activity(interval.at(t), x.at(t)).get(row));
      builder.rowLimits(i, limits[0], limits[1]);
    }
    return builder.build();
  }

  private double[] around(DoubleUnaryOperator value) {
    double[] values =
        IntStream.rangeClosed(0, 8)
            .mapToDouble(k -> value.applyAsDouble(k / 8.0))
            .sorted()
            .toArray();
    double low = values[0] + noise();
    return new double[] {pick(-INF, -INF, low), pick(INF, INF, Math.max(low, values[8] + noise()))};
  }

  /** Returns a program with limits near and far, in which some reduced costs are only noise. */
  private ParametricProgram nearlyPriced(Curve y, Interval interval) {
    ProgramBuilder builder = free();
    ParametricProgram free = builder.build();
    Vector reduced = free.reducedCosts(interval.from(), y.at(0));
    for (int j = 0; j < COLUMNS; j++) {
      double[] limits = limits();
      builder.columnLimits(j, limits[0], limits[1]);
      if (random.nextBoolean()) {
        builder.cost(
            j, free.base().cost().get(j) - reduced.get(j) + noise(), free.costSlope().get(j));
      }
    }
    for (int i = 0; i < ROWS; i++) {
      double[] limits = limits();
      double slope = pick(0, number());
      builder.rowLimits(i, limits[0], limits[1]).rowSlopes(i, slope, slope);
    }
    return builder.build();
  }

  private double[] limits() {
    double low = pick(0, number(), -1e9);
    return new double[] {pick(low, low, low, -INF), low + pick(0, 1, 1, 2e9, INF)};
  }
}
