package dev.corridor.report;

import dev.corridor.core.ParameterMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How far the effects of a map's two parameters are from adding up, from its lowest corner. */
public final class Interaction {
  private static final int STEPS = 20;

  private final ParameterMap map;
  private final double first;
  private final double second;

  /** An enclosure, which is infinite or NaN where a bound is missing or infinite. */
  public record Amount(double atLeast, double atMost) {
    Amount minus(Amount other) {
      return new Amount(atLeast - other.atMost, atMost - other.atLeast);
    }

    boolean isFinite() {
      return Double.isFinite(atMost - atLeast);
    }

    double sureSize() {
      return isFinite() ? Math.max(0, Math.max(atLeast, -atMost)) : 0;
    }
  }

  private Interaction(ParameterMap map) {
    this.map = map;
    first = map.first().range().from();
    second = map.second().range().from();
  }

  /** Returns the interaction on a map. */
  public static Interaction of(ParameterMap map) {
    return new Interaction(map);
  }

  private Amount at(double atFirst, double atSecond) {
    return new Amount(map.lower(atFirst, atSecond), map.upper(atFirst, atSecond));
  }

  private Amount excess(double atFirst, double atSecond) {
    return at(atFirst, atSecond)
        .minus(at(atFirst, second))
        .minus(at(first, atSecond).minus(at(first, second)));
  }

  /** Returns what moving both parameters across their ranges does, less what each does alone. */
  public Amount excess() {
    return excess(map.first().range().to(), map.second().range().to());
  }

  List<String> sentences() {
    double lastFirst = map.first().range().to();
    double lastSecond = map.second().range().to();
    List<String> lines = new ArrayList<>();
    Amount excess = excess();
    if (excess.isFinite()) {
      lines.add(
          "From the corner at %s = %s and %s = %s, the whole range of %s alone changes the optimal value by %s, and that of %s alone by %s."
              .formatted(
                  map.first().name(),
                  Figures.exact(first),
                  map.second().name(),
                  Figures.exact(second),
                  map.first().name(),
                  words(at(lastFirst, second).minus(at(first, second))),
                  map.second().name(),
                  words(at(first, lastSecond).minus(at(first, second)))));
      lines.add(
          "Both together change it by %s, which differs from the sum of the two by %s."
              .formatted(words(at(lastFirst, lastSecond).minus(at(first, second))), words(excess)));
    }
    double most = Math.max(map.tolerance(), 1.5 * excess.sureSize());
    Optional<String> inside = Optional.empty();
    for (double atFirst : BandTable.values(map.first().range(), STEPS)) {
      for (double atSecond : BandTable.values(map.second().range(), STEPS)) {
        Amount here = excess(atFirst, atSecond);
        if (here.sureSize() > most) {
          most = here.sureSize();
          inside =
              Optional.of(
                  "On the way from the lowest corner to %s = %s and %s = %s, the two effects differ from their sum by %s."
                      .formatted(
                          map.first().name(),
                          Figures.exact(atFirst),
                          map.second().name(),
                          Figures.exact(atSecond),
                          words(here)));
        }
      }
    }
    inside.ifPresent(lines::add);
    return lines;
  }

  private String words(Amount amount) {
    double gap = Math.max(map.tolerance(), amount.atMost - amount.atLeast);
    return Amounts.down(amount.atLeast, gap) + " to " + Amounts.up(amount.atMost, gap);
  }
}
