package dev.corridor.bounds.integer;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.Tightening;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What {@code tilted} gives a solver must keep every feasible point, at its true cost. */
final class RelaxationTest {
  private static final double ROUNDING = 1e-9;

  /** A random program that is built around one point, feasible at one λ. */
  private record Planted(ParametricProgram program, Interval interval, double t, Vector x) {
    static Planted from(long seed) {
      Random random = new Random(seed);
      double from = random.nextInt(-2, 2) / 2.0;
      Interval interval = new Interval(from, from + random.nextInt(1, 4) / 2.0);
      double t = random.nextInt(5) / 4.0;
      DoubleSupplier slope = () -> random.nextInt(4) == 0 ? random.nextInt(-2, 3) : 0;
      DoubleSupplier slack = () -> random.nextInt(3) == 0 ? POSITIVE_INFINITY : random.nextInt(3);
      ProgramBuilder model = ParametricProgram.builder().constant(1, slope.getAsDouble());
      double[] x = random.ints(random.nextInt(1, 5), -3, 4).asDoubleStream().toArray();
      for (double value : x) {
        int j = model.column("", value - slack.getAsDouble(), value + slack.getAsDouble());
        model.cost(j, random.nextInt(-3, 4), slope.getAsDouble());
        if (random.nextBoolean()) {
          model.integer(j);
        }
      }
      double lambda = interval.at(t);
      for (int i = 0, rows = random.nextInt(1, 4); i < rows; i++) {
        model.row("", 0, 0);
        double activity = 0;
        for (int j = 0; j < x.length; j++) {
          double value = random.nextInt(-3, 4);
          double delta = slope.getAsDouble();
          model.add(i, j, value, delta);
          activity += (value + lambda * delta) * x[j];
        }
        double lowSlope = slope.getAsDouble();
        double highSlope = random.nextBoolean() ? lowSlope : slope.getAsDouble();
        model
            .rowLimits(
                i,
                activity - slack.getAsDouble() - lambda * lowSlope,
                activity + slack.getAsDouble() - lambda * highSlope)
            .rowSlopes(i, lowSlope, highSlope);
      }
      return new Planted(model.build(), interval, t, Vector.of(x));
    }

    double cost(double lambda) {
      return program.at(lambda).objective(x);
    }
  }

  private static void assertWithin(Limits limits, Vector values) {
    for (int i = 0; i < values.size(); i++) {
      assertThat(values.get(i)).isBetween(limits.low(i) - ROUNDING, limits.high(i) + ROUNDING);
    }
  }

  private static void assertFeasible(LinearProgram program, Vector point) {
    assertWithin(program.columns(), point);
    assertWithin(program.rows(), program.matrix().times(point));
  }

  @Property(tries = 1500, seed = "1")
  void everyRelaxationKeepsAFeasiblePointAtItsCost(@ForAll long seed) {
    Planted planted = Planted.from(seed);
    ParametricProgram program = planted.program();
    Interval interval = planted.interval();
    Limits columns = Tightening.of(program, interval);
    assertWithin(columns, planted.x());
    Vector prices = Vector.of(new Random(seed).doubles(program.rows(), -2, 2).toArray());
    for (Relaxation relaxation :
        List.of(
            new Lifting(program, columns, interval, 3, false),
            new Lifting(program, columns, interval, -2, true),
            new Pricing(program, columns, interval, prices))) {
      Vector point = relaxation.point(planted.x(), planted.t());
      relaxation.programs().forEach(relaxed -> assertFeasible(relaxed, point));
      double[] objectives =
          relaxation.programs().stream().mapToDouble(relaxed -> relaxed.objective(point)).toArray();
      assertThat(relaxation.line(objectives).at(planted.t()))
          .isCloseTo(planted.cost(interval.at(planted.t())), within(ROUNDING));
    }
  }

  @Test
  void aMonotoneProgramKeepsEveryPointAtItsLoosestEnd() {
    int monotone = 0;
    for (long seed = 0; seed < 3000; seed++) {
      Planted planted = Planted.from(seed);
      Limits columns = Tightening.of(planted.program(), planted.interval());
      for (double end :
          Monotony.loosestEnd(planted.program(), columns, planted.interval()).stream().toArray()) {
        assertFeasible(planted.program().at(end), planted.x());
        assertThat(planted.cost(end))
            .isLessThanOrEqualTo(planted.cost(planted.interval().at(planted.t())) + ROUNDING);
        monotone += planted.program().moves() ? 1 : 0;
      }
    }
    assertThat(monotone).isGreaterThan(100);
  }

  @Test
  void aFrozenBigMKeepsEveryPointAndNoLongerMoves() {
    // x ≤ M(1 + λ)·y, and x ≥ 2 − M(1 + λ)·(1 − y).
    double m = 1e9;
    ProgramBuilder model = ParametricProgram.builder();
    int x = model.column("x", 0, POSITIVE_INFINITY);
    int y = model.column("y", 0, 1);
    int on = model.row("on", NEGATIVE_INFINITY, 0);
    int off = model.row("off", 2 - m, POSITIVE_INFINITY);
    model.integer(y).add(on, x, 1).add(on, y, -m, -m);
    model.add(off, x, 1).add(off, y, -m, -m).rowSlopes(off, -m, 0);
    ParametricProgram frozen = MovingBigM.frozen(model.build(), new Interval(0, 1));
    assertThat(frozen.moves()).isFalse();
    for (Vector point : List.of(Vector.of(0, 0), Vector.of(2, 1), Vector.of(2 * m, 1))) {
      assertFeasible(frozen.base(), point);
    }
    Limits rows = frozen.base().rows();
    assertThat(frozen.base().matrix().times(Vector.of(1, 0)).get(0)).isGreaterThan(rows.high(0));
    assertThat(frozen.base().matrix().times(Vector.of(1.99, 1)).get(1)).isGreaterThan(rows.high(1));
  }
}
