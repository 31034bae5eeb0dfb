package dev.corridor.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeTest {
  private static final MathContext PRECISE = new MathContext(60);

  @ParameterizedTest
  @CsvSource({
    "1/x,0.25",
    "-x^2,-16",
    "2^-x,0.0625",
    "2^3^0,2",
    "x**0.5,2",
    "(1+x)^-1,0.2",
    "1-x-1,-4",
    "x/2/2,1",
    "SQRT( X )*1e1,20",
    "ln(exp(λ)),4",
    "2*-x,-8"
  })
  void readsAnExpression(String text, double atFour) {
    assertThat(Shape.parse(text).at(4)).isCloseTo(atFour, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1/|at its end",
        "2x|one of + - * / ^",
        "(x|closing bracket",
        "sqrt x|opening bracket",
        "eta|unknown name 'eta'",
        "floor(x)|step(PLACE)",
        "min(x)|two or more",
        "step(x)|the value of x",
        "1e999*x|not finite",
        "x^(1/0)|not finite"
      })
  void namesAFault(String text, String cause) {
    assertThatThrownBy(() -> Shape.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesATreeTooDeepToWalk() {
    assertThatThrownBy(() -> Shape.parse("(".repeat(1500) + "x" + ")".repeat(1500)))
        .hasMessageContaining("more than 400 parts");
  }

  @ParameterizedTest
  @CsvSource({
    "1/x,-1,2,has a pole at x = 0",
    "1/x,0,1,has a pole at x = 0",
    "1/(x-0.3)^2,0,1,has a pole at x = 0.3",
    "1/(x^2-2),0,2,has a pole at x = 1.41421356",
    "sqrt(x),-1,1,root of a negative number",
    "sqrt((x-0.3)^2-1e-9),0,1,root of a negative number",
    "log(x),0,1,logarithm",
    "exp(x),0,1000,too large"
  })
  void refusesARangeByName(String text, double from, double to, String cause) {
    assertThatThrownBy(() -> Shape.parse(text).requireDefinedOn(new Interval(from, to)))
        .hasMessageContaining("'" + text + "'")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "sqrt(x),0,1",
    "sqrt(1-x),0,1",
    "1/x,1e-6,1",
    "1/(1+x^2),-50,50",
    "x/(1-(1+x)^-40),0.001,0.3",
    "x^3,-1,1"
  })
  void takesARangeWithNoFault(String text, double from, double to) {
    Shape shape = Shape.parse(text);
    shape.requireDefinedOn(new Interval(from, to));
    assertThat(shape.at(from) + shape.at(to)).isFinite();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "min(1, 1.3*x)",
        "max(1/x, x^2, 1.1)",
        "abs(x - 0.9)*x",
        "sqrt(max(x, 0.75)) + step(1.2)"
      })
  void aKinkedShapeIsExactBetweenItsCutsAndEnclosedAcrossThem(String text) {
    Shape shape = Shape.parse(text);
    ParametricProgram program =
        ParametricProgram.builder().add(new Term(Term.OBJECTIVE, Term.ONE, shape, 1)).build();
    Interval range = new Interval(0.5, 1.5);
    Breaks breaks = program.breaks(range);
    assertThat(breaks.cuts()).isNotEmpty();
    for (Interval part : breaks.smoothParts(range)) {
      part.split(8).forEach(piece -> assertThat(program.bends(piece).error(0)).isLessThan(1e-13));
    }
    Random random = new Random(1);
    for (int k = 0; k < 200; k++) {
      double from = random.nextDouble(0.5, 1.3);
      Interval interval = new Interval(from, from + random.nextDouble(0.2));
      Bends bends = program.bends(interval);
      double t = random.nextDouble();
      double sum = 0;
      for (int level = bends.levels() - 1; level >= 0; level--) {
        sum = t * (1 - t) * sum + (1 - t) * bends.start(0, level) + t * bends.end(0, level);
      }
      assertThat(sum).isCloseTo(shape.at(interval.at(t)), within(bends.error(0) + 1e-14));
    }
  }

  private static BigDecimal exp(BigDecimal x) {
    BigDecimal sum = BigDecimal.ONE;
    for (int k = 90; k > 0; k--) {
      sum = BigDecimal.ONE.add(sum.multiply(x).divide(BigDecimal.valueOf(k), PRECISE));
    }
    return sum;
  }

  /** The error is held against values with sixty digits, so it must cover the rounding too. */
  @Test
  void aShapeStaysWithinItsProvedError() {
    BigDecimal one = BigDecimal.ONE;
    Map<String, UnaryOperator<BigDecimal>> exact =
        Map.of(
            "1/x", x -> one.divide(x, PRECISE),
            "1/sqrt(x)", x -> one.divide(x.sqrt(PRECISE), PRECISE),
            "x/(1-(1+x)^-20)", x -> x.divide(one.subtract(one.add(x).pow(-20, PRECISE)), PRECISE),
            "exp(-2*x)*x^3", x -> exp(x.add(x).negate()).multiply(x.pow(3)),
            "exp(log(x)/2) - x", x -> x.sqrt(PRECISE).subtract(x));
    Random random = new Random(13);
    new TreeMap<>(exact)
        .forEach(
            (text, function) -> {
              ParametricProgram program =
                  ParametricProgram.builder()
                      .add(new Term(Term.OBJECTIVE, Term.ONE, Shape.parse(text), 3))
                      .build();
              for (int k = 0; k < 120; k++) {
                double from = Math.pow(10, random.nextDouble(-1.5, 0.3));
                double share = k % 10 == 0 ? 0 : Math.pow(10, random.nextDouble(-8, 0.5));
                Interval interval = new Interval(from, from * (1 + share));
                Bends bends = program.bends(interval);
                if (share < 0.1) {
                  assertThat(bends.error(0))
                      .as("%s on %s", text, interval)
                      .isLessThan(1e-13 * (1 + Math.abs(bends.start(0, 0))));
                }
                for (int step = 0; step <= 8 && Double.isFinite(bends.error(0)); step++) {
                  BigDecimal t = new BigDecimal(step / 8.0);
                  BigDecimal sum = BigDecimal.ZERO;
                  for (int level = bends.levels() - 1; level >= 0; level--) {
                    sum =
                        sum.multiply(t)
                            .add(new BigDecimal(bends.start(0, level)))
                            .multiply(one.subtract(t))
                            .add(t.multiply(new BigDecimal(bends.end(0, level))));
                  }
                  BigDecimal x =
                      new BigDecimal(from)
                          .multiply(one.subtract(t))
                          .add(t.multiply(new BigDecimal(interval.to())));
                  assertThat(
                          function
                              .apply(x)
                              .multiply(BigDecimal.valueOf(3))
                              .subtract(sum)
                              .abs()
                              .doubleValue())
                      .as("%s on %s", text, interval)
                      .isLessThanOrEqualTo(bends.error(0));
                }
              }
            });
  }
}
