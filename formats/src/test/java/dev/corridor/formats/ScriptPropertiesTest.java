package dev.corridor.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Breaks;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.solver.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whatever an ordinary script computes, it is refused with the true cause or followed as stated.
 */
class ScriptPropertiesTest {
  private static final int EFFORT = Integer.getInteger("corridor.effort", 1);
  private static final Pattern ERROR = Pattern.compile("estimated (?:error of )?(\\S+) of");

  /** The share of its size that a number may be off by without a word. */
  private static final double UNSTATED = 1e-6;

  @AutoClose private final ModelFiles files = new ModelFiles();
  private int exports;

  private ParametricProgram explored(List<DoubleUnaryOperator> laws, Interval range) {
    exports = 0;
    return files.reader.readExports(
        value -> {
          exports++;
          String rows =
              laws.stream()
                  .map(law -> " " + law.applyAsDouble(value) + " x + y >= 1\n")
                  .collect(Collectors.joining());
          return files.write("model", "min\n x\nst\n" + rows + "end");
        },
        range);
  }

  private static Interval range(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> new Interval(0.5, 1);
      case 1 -> new Interval(10, 100 * random.nextInt(1, 4));
      case 2 -> new Interval(0.02, 0.12);
      default -> new Interval(random.nextDouble(0.3, 0.9), random.nextDouble(1.1, 2.5));
    };
  }

  private static DoubleUnaryOperator smooth(Random random, Interval range) {
    double b = random.nextDouble(20, 900);
    double to = range.to();
    return switch (random.nextInt(6)) {
      case 0 -> x -> b * x / to;
      case 1 -> x -> b * (3 - 2 * x / to);
      case 2 -> x -> b * range.from() / x;
      case 3 -> x -> b * Math.pow(x / to, 0.7);
      case 4 -> x -> 10 * b * (0.1 * x / to) / (1 - Math.pow(1 + 0.1 * x / to, -25));
      default -> x -> b * (1 + Math.tanh(x / to - 0.2));
    };
  }

  private static DoubleUnaryOperator clipped(
      Random random, DoubleUnaryOperator law, Interval range) {
    double level = law.applyAsDouble(range.at(random.nextDouble(0.01, 0.99)));
    return random.nextBoolean()
        ? x -> Math.min(level, law.applyAsDouble(x))
        : x -> Math.max(level, law.applyAsDouble(x));
  }

  private static DoubleUnaryOperator rounded(Random random, DoubleUnaryOperator law) {
    double scale = Math.pow(10, random.nextInt(2, 7));
    return random.nextInt(3) == 0
        ? x -> (float) law.applyAsDouble(x)
        : x -> Math.rint(scale * law.applyAsDouble(x)) / scale;
  }

  private static DoubleUnaryOperator stepped(DoubleUnaryOperator law, double step) {
    return x -> law.applyAsDouble(step * (Math.floor(x / step) + 1));
  }

  private static void assertFollows(
      ParametricProgram program,
      List<DoubleUnaryOperator> laws,
      Interval range,
      Random random,
      String what) {
    double stated =
        ERROR
            .matcher(String.join(" ", program.assumptions()))
            .results()
            .mapToDouble(error -> Double.parseDouble(error.group(1)))
            .reduce(UNSTATED, Math::max);
    Breaks breaks = program.breaks(range);
    for (int k = 0; k < 60; k++) {
      double x = range.at(random.nextDouble());
      SparseMatrix matrix = program.at(x).matrix();
      for (int i = 0; i < laws.size() && breaks.stepIn(new Interval(x, x)).isEmpty(); i++) {
        DoubleUnaryOperator law = laws.get(i);
        double size = Math.max(law.applyAsDouble(range.from()), law.applyAsDouble(range.to()));
        assertThat(matrix.get(i, 0))
            .as("%s at %s: %s", what, x, program.assumptions())
            .isCloseTo(law.applyAsDouble(x), within(stated * size));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"smooth", "clipped", "rounded", "clipped and rounded", "few steps", "many steps"})
  void aScriptIsFollowedWithinItsStatedErrorOrRefusedForWhatItIs(String kind) {
    int tries = 12 * EFFORT;
    List<String> refusals = new ArrayList<>();
    for (int seed = 0; seed < tries; seed++) {
      Random random = new Random(new Random(seed).nextLong() + kind.hashCode());
      Interval range = range(random);
      DoubleUnaryOperator law = smooth(random, range);
      law = kind.contains("clipped") ? clipped(random, law, range) : law;
      law = kind.contains("rounded") ? rounded(random, law) : law;
      if (kind.contains("steps")) {
        double step =
            range.width()
                / (kind.startsWith("few") ? random.nextInt(2, 6) : random.nextInt(15, 120));
        law = stepped(law, random.nextBoolean() ? step : step * random.nextDouble(0.9, 1));
      }
      try {
        assertFollows(
            explored(List.of(law), range), List.of(law), range, random, kind + " " + seed);
      } catch (InputException e) {
        assertThat(e.getMessage())
            .as("%s %d", kind, seed)
            .contains(kind.contains("steps") ? "staircase" : "kink");
        refusals.add(seed + ": " + e.getMessage());
      }
    }
    int most = kind.startsWith("many") ? tries : kind.contains("clipped") ? tries / 6 : 0;
    assertThat(refusals).hasSizeLessThanOrEqualTo(most);
  }

  @Test
  void aJumpAmongTheKinksOfAProfileIsFoundThoughItsPiecesCross() {
    for (int seed = 0; seed < 3 * EFFORT; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      Interval range = range(random);
      List<DoubleUnaryOperator> laws = new ArrayList<>();
      for (int hour = random.nextInt(6, 12); hour > 0; hour--) {
        double full = range.at(random.nextDouble(0.1, 0.9));
        laws.add(x -> Math.min(1, x / full));
      }
      double crossing = range.at(random.nextDouble(0.2, 0.8));
      double threshold =
          crossing
              + range.width() * random.nextDouble(1e-3, 1e-2) * (random.nextBoolean() ? 1 : -1);
      double price = random.nextDouble(20, 900);
      DoubleUnaryOperator rate = random.nextBoolean() ? x -> x / crossing : x -> crossing / x;
      DoubleUnaryOperator beyond = random.nextBoolean() ? x -> 1 : x -> (1 + x / crossing) / 2;
      DoubleUnaryOperator tariff = x -> price * (x < threshold ? rate : beyond).applyAsDouble(x);
      int row = random.nextInt(laws.size() + 1);
      laws.add(row, tariff);
      ParametricProgram program = explored(laws, range);
      double hidden = (crossing + threshold) / 2;
      assertThat(program.at(hidden).matrix().get(row, 0))
          .as("seed %d: %s", seed, program.assumptions())
          .isCloseTo(tariff.applyAsDouble(hidden), within(UNSTATED * price));
      assertFollows(program, laws, range, random, "a tariff " + seed);
    }
  }

  @Test
  void hundredsOfKinksTakeFewExports() {
    Interval range = new Interval(0.8, 1.6);
    List<DoubleUnaryOperator> laws =
        IntStream.range(0, 600)
            .<DoubleUnaryOperator>mapToObj(
                hour -> x -> Math.min(1, x * (0.9 + 0.3 * Math.sin(hour))))
            .toList();
    ParametricProgram program = explored(laws, range);
    assertFollows(program, laws, range, new Random(1), "a profile");
    assertThat(program.breaks(range).cuts()).hasSizeGreaterThan(400);
    assertThat(exports).isLessThan(40);
  }

  @Test
  void wholeUnitsDoNotPassForALine() {
    ModelFiles.assertRefused(
        () -> explored(List.of(x -> 20 * Math.floor(x / 20)), new Interval(0, 1000)),
        "a staircase, with about 50 steps of 20");
    assertThat(exports).isLessThan(15);
    ModelFiles.assertRefused(
        () -> explored(List.of(Math::floor), new Interval(0, 100)), "a staircase");
  }

  @Test
  void chanceIsToldFromAJump() {
    Random random = new Random(3);
    for (double share : new double[] {1, 1e-3}) {
      ModelFiles.assertRefused(
          () -> explored(List.of(x -> x + share * random.nextDouble()), new Interval(1, 2)),
          "seed any random numbers");
    }
  }

  @Test
  void aColumnThatOnlyHoldsTheConstantMayDropOut() {
    ParametricProgram program =
        files.reader.readExports(
            cost ->
                files.write(
                    "model",
                    cost == 0
                        ? "min\n x\nst\n c: x >= 1\nend"
                        : "min\n x - k\nst\n c: x >= 1\nbounds\n k = " + 4 * cost + "\nend"),
            new Interval(0, 20));
    assertThat(program.constantAt(5)).isEqualTo(-20);
  }
}
