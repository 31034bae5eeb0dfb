package dev.corridor.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.Interval;
import dev.corridor.core.MapAxis;
import dev.corridor.core.MapExtreme;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Rectangle;
import dev.corridor.core.Regions;
import dev.corridor.core.Shape;
import dev.corridor.core.Term;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Oracle;
import dev.corridor.fixtures.Programs;
import dev.corridor.fixtures.internal.Truth;
import dev.corridor.formats.CertificateBundle;
import dev.corridor.formats.MapJson;
import dev.corridor.solver.LinearProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;

/** Random programs get a second parameter, and the exact oracle must lie within their maps. */
final class MapsTest {
  private static final Corridor CORRIDOR = Corridor.create();
  private static final MapAxis ACROSS = new MapAxis("across", new Interval(0.5, 2));
  private static final List<String> SHAPES = List.of("x", "x", "1/x", "sqrt(x)", "min(x, 1.25)");

  private int maps;
  private int closed;

  /** A program in λ, plus shape(μ) × (value + λ × slope) on some costs or on some limits. */
  private record Model(ParametricProgram plain, Shape shape, boolean ofCosts, long seed)
      implements BiparametricProgram.Sections {
    @Override
    public ParametricProgram along(MapAxis moving, double other) {
      if (moving.equals(ACROSS)) {
        return ParametricProgram.builder()
            .add(new Term(Term.OBJECTIVE, Term.ONE, shape, 1))
            .build();
      }
      double factor = shape.at(other);
      SplittableRandom random = new SplittableRandom(seed);
      DoubleSupplier value = () -> random.nextInt(3) == 0 ? factor * random.nextInt(-3, 4) : 0;
      DoubleSupplier slope = () -> value.getAsDouble() / 4;
      LinearProgram base = plain.base();
      ProgramBuilder builder = plain.toBuilder();
      builder.add(new Term(Term.OBJECTIVE, Term.ONE, Shape.parse("1 + x^2"), value.getAsDouble()));
      for (int j = 0; j < plain.columns(); j++) {
        if (ofCosts) {
          builder.add(new Term(Term.OBJECTIVE, j, Shape.parse("1"), value.getAsDouble()));
          builder.add(new Term(Term.OBJECTIVE, j, Shape.parse("x"), slope.getAsDouble()));
        } else {
          builder.columnLimits(
              j,
              base.columns().low(j) + slope.getAsDouble(),
              base.columns().high(j) + Math.abs(value.getAsDouble()));
        }
      }
      for (int i = 0; i < plain.rows() && !ofCosts; i++) {
        double shift = value.getAsDouble();
        builder.rowLimits(
            i,
            base.rows().low(i) + shift,
            base.rows().high(i) + shift + Math.abs(slope.getAsDouble()));
        builder.add(
            new Term(
                i, Term.ONE, Shape.parse(random.nextBoolean() ? "x" : "x^2"), slope.getAsDouble()));
      }
      return builder.build();
    }
  }

  @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
  void costsOfLinearPrograms(@ForAll("lps") Case subject) throws IOException {
    check(subject, true);
  }

  @Property(tries = 12, seed = "2", shrinking = ShrinkingMode.OFF)
  void limitsOfLinearPrograms(@ForAll("lps") Case subject) throws IOException {
    check(subject, false);
  }

  @Property(tries = 8, seed = "3", shrinking = ShrinkingMode.OFF)
  void costsOfIntegerPrograms(@ForAll("milps") Case subject) throws IOException {
    check(subject, true);
  }

  @Property(tries = 8, seed = "4", shrinking = ShrinkingMode.OFF)
  void curvedPrograms(@ForAll("curved") Case subject) throws IOException {
    check(subject, subject.program().hasIntegers() || subject.name().hashCode() % 2 == 0);
  }

  /** No proof of infeasibility reaches across where the shape is level, and none is needed. */
  @Example
  void aLevelShapeNeedsNoFurtherSlices() throws IOException {
    check(Programs.lp(869704041), false);
    assertThat(closed).isOne();
  }

  /** A map that is never narrow would be sound too. */
  @AfterProperty
  void nearlyAllMapsClose() {
    assertThat(closed).isGreaterThanOrEqualTo((int) (0.85 * maps));
  }

  private void check(Case subject, boolean ofCosts) throws IOException {
    SplittableRandom random = new SplittableRandom(subject.name().hashCode());
    Model model =
        new Model(
            subject.program(),
            Shape.parse(SHAPES.get(random.nextInt(SHAPES.size()))),
            ofCosts,
            random.nextLong());
    MapAxis along = new MapAxis("along", subject.range());
    BiparametricProgram program = BiparametricProgram.of(along, ACROSS, model);
    Path file = Files.createTempFile("map", ".json");
    Path certificate = Files.createTempFile("map", ".jsonl");
    try {
      double gap = subject.program().hasIntegers() ? 0.15 : 0.03;
      MapJson.write(CORRIDOR.map(program).gap(gap).threads(1).certificate(certificate).run(), file);
      ParameterMap map = MapJson.read(file);
      assertThat(CertificateBundle.verify(certificate, map, program).failures())
          .as("the failures of %s", subject)
          .isEmpty();
      DoubleBinaryOperator truth =
          (first, second) -> Oracle.value(model.along(along, second), first);
      requireEnclosed(subject, map, truth, random);
      maps++;
      closed += map.closedShare() >= 0.97 ? 1 : 0;
    } finally {
      Files.delete(file);
      Files.delete(certificate);
    }
  }

  private static void requireEnclosed(
      Case subject, ParameterMap map, DoubleBinaryOperator truth, SplittableRandom random) {
    Optional<MapExtreme> smallest = map.smallest();
    Optional<MapExtreme> largest = map.largest();
    double threshold = smallest.map(one -> one.atMost() + 10 * map.tolerance()).orElse(0.0);
    Regions regions = map.below(threshold);
    List<Rectangle> unknown = map.unknown();
    // Small tiles lie where the surface is hard, so they are drawn as often as the whole.
    for (int k = 0; k < 24; k++) {
      Rectangle part =
          k % 2 == 0
              ? map.rectangle()
              : map.tiles().get(random.nextInt(map.tiles().size())).rectangle();
      double first = part.first().at(random.nextDouble());
      double second = part.second().at(random.nextDouble());
      double f = truth.applyAsDouble(first, second);
      double slack = Truth.slack(f);
      String where = subject + " at " + first + " and " + second;
      Predicate<List<Rectangle>> isIn =
          all -> all.stream().anyMatch(one -> one.contains(first, second));
      assertThat(map.lower(first, second)).as(where).isLessThanOrEqualTo(f + slack);
      assertThat(map.upper(first, second)).as(where).isGreaterThanOrEqualTo(f - slack);
      if (Double.isFinite(f) && !isIn.test(map.open())) {
        assertThat(map.upper(first, second) - map.lower(first, second))
            .as(where)
            .isLessThanOrEqualTo(map.tolerance());
      }
      if (Double.isFinite(f) && !isIn.test(unknown)) {
        assertThat(f)
            .as(where)
            .isBetween(
                smallest.orElseThrow().atLeast() - slack, largest.orElseThrow().atMost() + slack);
      }
      assertThat(isIn.test(f - slack > threshold ? regions.holds() : List.of()))
          .as(where)
          .isFalse();
      assertThat(isIn.test(f + slack <= threshold ? regions.fails() : List.of()))
          .as(where)
          .isFalse();
    }
  }

  @Provide
  Arbitrary<Case> lps() {
    return Programs.lps().filter(one -> one.range().width() > 0);
  }

  @Provide
  Arbitrary<Case> milps() {
    return Programs.milps().filter(one -> one.range().width() > 0);
  }

  @Provide
  Arbitrary<Case> curved() {
    return Programs.curved().filter(one -> one.range().width() > 0);
  }
}
