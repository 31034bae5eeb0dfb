package dev.corridor.formats.internal.exports;

import dev.corridor.core.Shape;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Reads shapes off two exports. Two numbers fit any curve, but a ratio that is just a whole or half
 * power of the values' own ratio is no accident, unless it is a simple fraction anyway.
 */
final class Giveaway {
  /** The accepted chance that any datum of a linear model matches a power by accident. */
  private static final double CHANCE = 1e-3;

  /** The matches that a unit of the exponent has room for: two for each base, on either side. */
  private static final int CANDIDATES = 12;

  private static final int HIGHEST_POWER = 200;

  /** A ratio p/q is simple up to this p·q, and so is any whole number. */
  private static final int SIMPLE = 300;

  /**
   * A coefficient with this many digits fewer than its multiple shows that the multiple was
   * computed.
   */
  private static final int DIGITS_SAVED = 4;

  private final Grid grid;
  private final long ratios;
  private final Map<String, Shape> shapes = new HashMap<>();

  /** A power that a datum follows, and whether that is beyond accident. */
  record Match(Course course, boolean isSure, boolean isCommon) {}

  /** Takes the two samples of all data that move. */
  Giveaway(Grid grid, List<double[]> data) {
    this.grid = grid;
    ratios =
        data.stream()
            .mapToLong(samples -> Math.round(1e4 * Math.log(samples[1] / samples[0])))
            .distinct()
            .count();
  }

  Optional<Match> match(Samples samples) {
    return isPlainLine(samples)
        ? Optional.empty()
        : Family.powers().stream()
            .map(family -> match(samples, family))
            .flatMap(Optional::stream)
            .findFirst();
  }

  /** Whether a datum is a multiple of λ, 1 + λ or 1 − λ. */
  boolean isPlainLine(Samples samples) {
    return Family.powers().stream().anyMatch(family -> misfit(samples, family, 1).isPresent());
  }

  private OptionalDouble misfit(Samples samples, Family family, double p) {
    int end = Math.abs(samples.y[0]) >= Math.abs(samples.y[1]) ? 0 : 1;
    double error =
        Math.abs(
            samples.y[end] / family.at(p, grid.x[end]) * family.at(p, grid.x[1 - end])
                - samples.y[1 - end]);
    return error <= 2 * samples.noise + Samples.DOUBLE * samples.size
        ? OptionalDouble.of(error / Math.abs(samples.y[1 - end]))
        : OptionalDouble.empty();
  }

  private Optional<Match> match(Samples samples, Family family) {
    double p = Math.rint(2 * family.through(samples)) / 2;
    OptionalDouble misfit =
        Math.abs(p) <= HIGHEST_POWER && p != 0 && p != 1
            ? misfit(samples, family, p)
            : OptionalDouble.empty();
    double span = Math.abs(family.log(grid.x[1]) - family.log(grid.x[0]));
    if (misfit.isEmpty() || !(misfit.getAsDouble() * CANDIDATES * ratios <= CHANCE * span)) {
      return Optional.empty();
    }
    Shape shape = shapes.computeIfAbsent(family.text(p), Shape::parse);
    int end = Math.abs(samples.y[0]) >= Math.abs(samples.y[1]) ? 0 : 1;
    double weight = samples.y[end] / shape.at(grid.x[end]);
    int digits = Math.max(Coarseness.digits(samples.y[0]), Coarseness.digits(samples.y[1]));
    double shorter =
        BigDecimal.valueOf(weight)
            .round(new MathContext(Math.max(1, Math.min(digits, 15) - DIGITS_SAVED)))
            .doubleValue();
    boolean isComputed =
        digits > DIGITS_SAVED + 1
            && Math.abs(shorter / weight - 1) <= 2 * samples.noise / samples.size + 1e-15;
    return Optional.of(
        new Match(
            Course.of(0, shape, weight, "as " + shape, family.words(), 2, 0),
            isComputed || !isSimple(samples.y[end] / samples.y[1 - end]),
            family == Family.POWER && Math.abs(p) <= 1));
  }

  private static boolean isSimple(double ratio) {
    return IntStream.rangeClosed(1, (int) Math.sqrt(SIMPLE))
        .anyMatch(
            q ->
                Math.abs(ratio * q - Math.rint(ratio * q)) <= 1e-5
                    && (q == 1 || ratio * q * q <= SIMPLE + 0.5));
  }
}
