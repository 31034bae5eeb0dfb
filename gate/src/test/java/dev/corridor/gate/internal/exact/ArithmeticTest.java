package dev.corridor.gate.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corridor.core.method.Curve;
import dev.corridor.gate.Samples;
import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
  private static double any(Random random) {
    return Math.scalb(random.nextDouble() - 0.5, random.nextInt(200) - 100);
  }

  @Test
  void everyFiniteDoubleIsKept() {
    for (double value : new double[] {0, -1, 0.1, Double.MIN_VALUE, -3e-310, Double.MAX_VALUE}) {
      assertThat(Dyadic.of(value).approximate()).isEqualTo(value);
    }
    assertThatThrownBy(() -> Dyadic.of(Double.NaN)).isInstanceOf(ArithmeticException.class);
  }

  @Property(seed = "4", tries = 300)
  void productsAreExactAndQuotientsRoundDown(@ForAll long seed) {
    Random random = new Random(seed);
    double a = any(random);
    double b = any(random);
    Dyadic error = Dyadic.of(a).times(Dyadic.of(b)).minus(Dyadic.of(a * b));
    assertThat(new BigDecimal(error.approximate()))
        .isEqualByComparingTo(
            new BigDecimal(a).multiply(new BigDecimal(b)).subtract(new BigDecimal(a * b)));
    Dyadic quotient = Dyadic.of(a).overRoundedDown(Dyadic.of(b));
    double left = Dyadic.of(a).minus(quotient.times(Dyadic.of(b))).approximate() / b;
    assertThat(left).isBetween(-0.0, Math.abs(a / b) * 1e-36);
  }

  @Property(seed = "5", tries = 100)
  void floorsAgreeWithTheValues(@ForAll long seed) {
    Random random = new Random(seed);
    Curve curve = Samples.scalar(random.doubles(2L + 2L * random.nextInt(5), -9, 9).toArray());
    Series product = Series.of(curve, 0).times(Line.across(Samples.UNIT, 2, -3));
    double sampled =
        IntStream.rangeClosed(0, 2000)
            .mapToDouble(k -> curve.at(k / 2000.0).get(0) * (2 - 3 * k / 2000.0))
            .min()
            .orElseThrow();
    Dyadic floor = product.bernstein().floor();
    assertThat(floor.approximate()).isBetween(sampled - 1e-4, sampled + 1e-13);
    assertThat(product.roughFloor().approximate()).isLessThan(sampled + 1e-13);
    Bernstein lifted = product.bernstein().minus(Bernstein.constant(floor));
    assertThat(lifted.plus(Bernstein.of(1e-15)).isNonNegative()).isTrue();
    assertThat(lifted.minus(Bernstein.of(1e-15)).isNonNegative()).isFalse();
  }

  @Test
  void seesADipThatDoublesCannot() {
    // (3t − 1)²
    Bernstein square = Bernstein.of(1, -2, 4);
    assertThat(square.plus(Bernstein.of(1e-30)).isNonNegative()).isTrue();
    assertThat(square.minus(Bernstein.of(1e-30)).isNonNegative()).isFalse();
  }
}
