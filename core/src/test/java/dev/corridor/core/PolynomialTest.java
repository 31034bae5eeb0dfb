package dev.corridor.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PolynomialTest {
  private static Polynomial random(Random random) {
    return Polynomial.of(random.doubles(1 + random.nextInt(12), -1, 1).toArray());
  }

  @Property(seed = "1", tries = 200)
  void arithmeticAgreesWithValues(@ForAll long seed) {
    Random random = new Random(seed);
    Polynomial p = random(random);
    Polynomial q = random(random);
    double t = random.nextDouble();
    assertThat(p.plus(q).at(t)).isCloseTo(p.at(t) + q.at(t), within(1e-13));
    assertThat(p.minus(q).at(t)).isCloseTo(p.at(t) - q.at(t), within(1e-13));
    assertThat(p.timesLine(2, -3).at(t)).isCloseTo(p.at(t) * (2 - 5 * t), within(1e-13));
    assertThat(p.restrict(0.25, 0.75).at(t)).isCloseTo(p.at(0.25 + t / 2), within(1e-13));
  }

  @Property(seed = "2", tries = 200)
  void extremesAndSignsEncloseTheValues(@ForAll long seed) {
    Polynomial p = random(new Random(seed));
    double min = p.min();
    double max = p.max();
    List<Interval> stretches = p.nonNegative();
    for (int k = 0; k <= 100; k++) {
      double t = k / 100.0;
      assertThat(p.at(t)).isBetween(min - 1e-15, max + 1e-15);
      if (Math.abs(p.at(t)) > 1e-12) {
        assertThat(stretches.stream().anyMatch(part -> part.contains(t))).isEqualTo(p.at(t) > 0);
      }
    }
  }

  @Test
  void findsAMinimumInside() {
    // (3t − 1)²
    assertThat(Polynomial.of(1, -2, 4).min()).isBetween(-1e-13, 0.0);
  }

  @Test
  void restrictsToASinglePoint() {
    assertThat(Polynomial.of(1, 3).restrict(0, 0)).isEqualTo(Polynomial.of(1, 1));
    assertThat(Polynomial.of(1, 3).restrict(1, 1)).isEqualTo(Polynomial.of(3, 3));
  }

  @Test
  void aValueThatIsNotANumberProvesNothing() {
    assertThat(Polynomial.of(1, Double.NaN, 1).min()).isNaN();
    assertThat(Polynomial.of(1, Double.NaN, 1).nonNegative()).isEmpty();
  }
}
