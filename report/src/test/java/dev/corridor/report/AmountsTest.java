package dev.corridor.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Side;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AmountsTest {
  private static double read(String text) {
    return Double.parseDouble(text.replace(",", ""));
  }

  @Property(seed = "7")
  void roundedBoundsStayTrue(@ForAll long bits, @ForAll long gapBits) {
    double value = Double.longBitsToDouble(bits & ~(1L << 52));
    double gap = Math.abs(Double.longBitsToDouble(gapBits));
    assertThat(read(Amounts.down(value, gap))).isLessThanOrEqualTo(value + 0.0);
    assertThat(read(Amounts.inColumn(Side.UPPER, value, gap))).isGreaterThanOrEqualTo(value + 0.0);
  }

  @Property(seed = "7")
  void roundingCostsAtMostATenthOfTheGap(
      @ForAll int units, @ForAll @IntRange(min = -4, max = 9) int power) {
    double value = units / 7.0;
    double gap = 3 * Math.pow(10, power);
    assertThat(read(Amounts.up(value, gap)) - value).isBetween(0.0, gap / 10);
    assertThat(value - read(Amounts.inColumn(Side.LOWER, value, gap))).isBetween(0.0, gap / 10);
  }

  @Test
  void groupsDigitsAndDropsThoseThatMeanNothing() {
    assertThat(
            List.of(
                Amounts.down(8049079008.0, 7e6),
                Amounts.up(8049079008.0, 7e6),
                Amounts.up(-1234.5678, 0.5),
                Amounts.up(12, 0.01),
                Amounts.inColumn(Side.UPPER, 12, 0.01),
                Amounts.down(1.0 / 3, 0),
                Amounts.up(2.34e-9, 1e-9),
                Amounts.size(123456),
                Amounts.whole(-60000.12345)))
        .containsExactly(
            "8,049,000,000",
            "8,049,100,000",
            "-1,234.56",
            "12",
            "12.000",
            "0.333333",
            "2.4e-9",
            "123,000",
            "-60,000.12345");
  }

  @Test
  void findsTheSimplestNumberInABand() {
    assertThat(
            List.of(
                Amounts.simplest(-0.0054, 1e-9),
                Amounts.simplest(2511.9, 2516.1),
                Amounts.simplest(-0.81, -0.79)))
        .containsExactly(0.0, 2514.0, -0.8);
  }
}
