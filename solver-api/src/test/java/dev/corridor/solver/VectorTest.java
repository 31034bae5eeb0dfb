package dev.corridor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VectorTest {
  @Test
  void sharesNoArrayWithItsCaller() {
    double[] values = {1, 2};
    Vector vector = Vector.of(values);
    values[0] = 9;
    vector.toArray()[1] = 9;
    assertThat(vector).isEqualTo(Vector.tabulate(2, i -> i + 1)).hasSameHashCodeAs(Vector.of(1, 2));
  }

  @Test
  void computes() {
    Vector vector = Vector.of(1, -4);
    assertThat(vector.dot(Vector.of(3, 2))).isEqualTo(-5);
    assertThat(vector.plus(2, Vector.of(3, 1))).isEqualTo(Vector.of(7, -2));
    assertThat(vector.times(-2)).isEqualTo(Vector.of(-2, 8));
    assertThat(vector.norm()).isEqualTo(4);
  }

  @Test
  void theNormShowsANanWhereverItStands() {
    assertThat(Vector.of().norm()).isZero();
    assertThat(Vector.of(Double.NaN, 5).norm()).isNaN();
    assertThat(Vector.of(5, Double.NaN).norm()).isNaN();
  }
}
