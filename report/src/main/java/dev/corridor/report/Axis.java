package dev.corridor.report;

import dev.corridor.core.Interval;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** A linear map from values to the figure's coordinates, with round ticks. */
record Axis(double low, double high, double start, double end) {
  /** Returns the axis of a range of λ, which has some room around it if it is a single point. */
  static Axis across(Interval range, double start, double end) {
    double margin = range.width() > 0 ? 0 : Math.max(1, Math.abs(range.from()) / 2);
    return new Axis(range.from() - margin, range.to() + margin, start, end);
  }

  /** Returns a value's coordinate. One far outside, or infinite, lands just beyond the frame. */
  double at(double value) {
    double share = Math.max(-0.05, Math.min(1.05, (value - low) / (high - low)));
    return start + share * (end - start);
  }

  boolean shows(double value) {
    return low <= value && value <= high;
  }

  /** Returns about so many ticks, at multiples of 1, 2 or 5 times a power of ten. */
  List<Double> ticks(int about) {
    double raw = (high - low) / about;
    int power = (int) Math.floor(Math.log10(raw));
    double lead = raw / Math.pow(10, power);
    BigDecimal step =
        BigDecimal.valueOf(lead > 7 ? 10 : lead > 3.2 ? 5 : lead > 1.4 ? 2 : 1, -power);
    BigDecimal first = BigDecimal.valueOf(low).divideToIntegralValue(step);
    return IntStream.rangeClosed(0, 2 * about + 1)
        .mapToObj(k -> first.add(BigDecimal.valueOf(k)).multiply(step).doubleValue())
        .filter(this::shows)
        .distinct()
        .toList();
  }

  /** Returns a tick's label. */
  String label(double tick) {
    String plain = Figures.plain(tick, (high - low) / 10).replace('-', '−');
    // Four digits may be a year.
    return Math.max(-low, high) >= 1e4 ? Amounts.grouped(plain) : plain;
  }
}
