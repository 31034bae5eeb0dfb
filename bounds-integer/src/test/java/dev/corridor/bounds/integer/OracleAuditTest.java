package dev.corridor.bounds.integer;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Oracle;
import dev.corridor.fixtures.Programs;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.Tightening;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The pieces of {@code tilted} against exact arithmetic, on random programs in many units. */
final class OracleAuditTest {
  private static final int TRIES = 150 * Integer.getInteger("corridor.effort", 1);

  /** A program with an interval, in which f is about a unit, and f at places along it. */
  private record Subject(
      String name,
      ParametricProgram program,
      Interval interval,
      double unit,
      Limits columns,
      Map<Double, Double> f) {
    static Subject of(int seed) {
      Random random = new Random(seed);
      double unit = Math.scalb(1.0, random.nextInt(-40, 31));
      Case scaled = Programs.inOtherUnits(Programs.milp(seed), seed, unit);
      ParametricProgram program = scaled.program().minimizing();
      Interval interval = scaled.range().split(4).get(random.nextInt(4));
      Map<Double, Double> f = new TreeMap<>();
      for (double t : new double[] {0, 0.25, 0.625, 1}) {
        f.put(t, Oracle.value(program, interval.at(t)));
      }
      return new Subject(
          scaled.name(), program, interval, unit, Tightening.of(program, interval), f);
    }

    void requireBelowF(DoubleUnaryOperator bound, String what) {
      f.forEach(
          (t, value) ->
              assertThat(bound.applyAsDouble(t))
                  .as("%s on %s at t = %s", what, name, t)
                  .isLessThanOrEqualTo(
                      Double.isFinite(value)
                          ? value + 1e-9 * Math.max(unit, Math.abs(value))
                          : value));
    }
  }

  private static Stream<Subject> subjects() {
    return IntStream.range(0, TRIES).mapToObj(Subject::of);
  }

  private static double optimum(LinearProgram relaxation) {
    ProgramBuilder model = ParametricProgram.builder().constant(relaxation.constant(), 0);
    for (int j = 0; j < relaxation.columns().size(); j++) {
      model.cost(
          model.column("", relaxation.columns().low(j), relaxation.columns().high(j)),
          relaxation.cost().get(j));
    }
    relaxation.integers().stream().forEach(model::integer);
    for (int i = 0; i < relaxation.rows().size(); i++) {
      model.row("", relaxation.rows().low(i), relaxation.rows().high(i));
    }
    relaxation.matrix().forEach(model::add);
    return Oracle.value(model.build(), 0);
  }

  /** Holds a relaxation's line against f, and returns whether it is finite. */
  private static boolean audit(Subject subject, Relaxation relaxation, String what) {
    double[] bounds =
        relaxation.programs().stream().mapToDouble(OracleAuditTest::optimum).toArray();
    if (DoubleStream.of(bounds).anyMatch(bound -> bound == POSITIVE_INFINITY)) {
      subject.requireBelowF(t -> POSITIVE_INFINITY, what);
    }
    boolean isFinite = DoubleStream.of(bounds).allMatch(Double::isFinite);
    if (isFinite) {
      subject.requireBelowF(relaxation.line(bounds)::at, what);
    }
    return isFinite;
  }

  @Test
  void tighteningKeepsTheOptimum() {
    subjects()
        .forEach(
            subject -> {
              ParametricProgram tightened = subject.program().withColumns(subject.columns());
              subject
                  .f()
                  .forEach(
                      (t, value) ->
                          assertThat(Oracle.value(tightened, subject.interval().at(t)))
                              .as(subject.name())
                              .isEqualTo(value));
            });
  }

  @Test
  void theLoosestEndOfAMonotoneProgramIsItsLeast() {
    long monotone =
        subjects()
            .filter(
                subject -> {
                  OptionalDouble end =
                      Monotony.loosestEnd(subject.program(), subject.columns(), subject.interval());
                  end.ifPresent(
                      lambda ->
                          subject.requireBelowF(
                              t -> Oracle.value(subject.program(), lambda), "monotony"));
                  return end.isPresent();
                })
            .count();
    assertThat(monotone).isGreaterThan(TRIES / 20);
  }

  @Test
  void liftingLiesBelowF() {
    long finite =
        subjects()
            .filter(
                subject ->
                    audit(
                        subject,
                        new Lifting(
                            subject.program(),
                            subject.columns(),
                            subject.interval(),
                            3 * subject.unit(),
                            false),
                        "lifting"))
            .count();
    assertThat(finite).isGreaterThan(TRIES / 2);
  }

  @Test
  void liftingWithProductsLiesBelowF() {
    long finite =
        subjects()
            .filter(subject -> subject.program().columns() <= 3)
            .limit(TRIES / 6)
            .filter(
                subject ->
                    audit(
                        subject,
                        new Lifting(
                            subject.program(),
                            subject.columns(),
                            subject.interval(),
                            -subject.unit(),
                            true),
                        "products"))
            .count();
    assertThat(finite).isGreaterThan(TRIES / 12);
  }

  @Test
  void pricingLiesBelowFAtAnyPrices() {
    Random random = new Random(4);
    long finite =
        subjects()
            .filter(
                subject -> {
                  Vector prices =
                      Vector.tabulate(
                          subject.program().rows(),
                          i -> random.nextInt(-4, 5) * subject.unit() / 4);
                  return audit(
                      subject,
                      new Pricing(subject.program(), subject.columns(), subject.interval(), prices),
                      "pricing");
                })
            .count();
    assertThat(finite).isGreaterThan(TRIES / 3);
  }
}
