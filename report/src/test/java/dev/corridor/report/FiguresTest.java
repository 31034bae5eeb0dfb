package dev.corridor.report;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FiguresTest {
  @Property(seed = "7")
  void roundedBoundsStayTrue(@ForAll long bits, @ForAll double detail) {
    double value = Double.longBitsToDouble(bits & ~(1L << 52));
    assertThat(Double.parseDouble(Figures.down(value, detail))).isLessThanOrEqualTo(value + 0.0);
    assertThat(Double.parseDouble(Figures.up(value, detail))).isGreaterThanOrEqualTo(value + 0.0);
  }

  @Property(seed = "7")
  void exactFiguresReadBack(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits & ~(1L << 52));
    assertThat(Double.parseDouble(Figures.exact(value))).isEqualTo(value + 0.0);
  }

  @Test
  void writesShortNumbers() {
    assertThat(
            List.of(
                Figures.up(0.1),
                Figures.down(-1.0 / 3),
                Figures.up(1.0 / 3),
                Figures.plain(123456789.4),
                Figures.plain(2.5e-9),
                Figures.plain(1e20),
                Figures.plain(-0.0),
                Figures.down(NEGATIVE_INFINITY)))
        .containsExactly(
            "0.1", "-0.333334", "0.333334", "123456789", "2.5e-9", "1e20", "0", "-inf");
  }

  @Test
  void tellsTheEndsOfANarrowStretchApart() {
    Interval narrow = new Interval(1.0 / 3, 1.0 / 3 + 2e-9);
    assertThat(Figures.stretch(narrow)).isEqualTo("[0.3333333333, 0.3333333354]");
    assertThat(Figures.inside(narrow)).isEqualTo("[0.3333333334, 0.3333333353]");
    assertThat(Figures.inside(new Interval(1, Math.nextUp(1.0))))
        .isEqualTo("[1, 1.0000000000000002]");
  }

  @Test
  void dropsNoiseAroundZeroButKeepsASmallRoundEnd() {
    Interval noisy = new Interval(0.1 + 0.2 - 0.3, 0.1);
    assertThat(Figures.stretch(noisy)).isEqualTo("[0, 0.1]");
    assertThat(Figures.inside(noisy)).isEqualTo("[1e-8, 0.1]");
    assertThat(Figures.stretch(new Interval(1e-9, 1))).isEqualTo("[1e-9, 1]");
  }

  @Test
  void neverRoundsAShareToAllOrNothing() {
    assertThat(Stream.of(0.0, 1e-6, 0.6044, 0.9996, 0.999998, 1.0).map(Figures::percent))
        .containsExactly("0%", "0.0001%", "60.4%", "99.96%", "99.9998%", "100%");
    assertThat(Figures.percent(Math.nextDown(1.0))).startsWith("99.9");
  }
}
