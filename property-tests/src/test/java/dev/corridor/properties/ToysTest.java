package dev.corridor.properties;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Toys;
import dev.corridor.fixtures.internal.Truth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the paper says about its toy problems. */
class ToysTest {
  private final Bands bands = new Bands(Corridor.create());

  static List<Case> toys() {
    return Toys.all();
  }

  @ParameterizedTest
  @MethodSource("toys")
  void everyMethodIsSoundOnTenIntervalsOrSaysWhyItHasNoBound(Case toy) {
    Truth truth = new Truth(toy);
    for (String method : bands.methods()) {
      List<Side> sides = bands.sides(toy, method);
      if (!sides.isEmpty()) {
        Result band = bands.onIntervals(toy, method, "highs", 10);
        truth.requireEnclosedBy(band, method);
        if (Double.isInfinite(band.largestGap())) {
          assertThat(band.notes()).as("notes of %s", method).isNotEmpty();
        }
      }
    }
  }

  @Test
  void toy4HasNoConstantSolutionButAnAffineOneWithAConstantObjective() {
    Case toy = Toys.toy4();
    Result flat = bands.onIntervals(toy, "robust-flat", "highs", 1);
    Result yzflat = bands.onIntervals(toy, "robust-yzflat", "highs", 1);

    assertThat(flat.upper(0.3)).isEqualTo(POSITIVE_INFINITY);
    assertThat(flat.notes()).anyMatch(note -> note.contains("constant solution is infeasible"));
    assertThat(yzflat.upper(0.3)).isFinite().isCloseTo(yzflat.upper(-1.7), within(1e-9));
    new Truth(toy).requireEnclosedBy(yzflat, "robust-yzflat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "robust-slope"})
  void theBandHoldsTheSpikeOfToy3ThatWholeNumbersMiss(String method) {
    Case toy = Toys.toy3();
    Truth truth = new Truth(toy);
    double spike = 0.5714;
    assertThat(truth.at(spike)).isGreaterThan(-0.1);
    assertThat(List.of(truth.at(0), truth.at(0.58), truth.at(1))).allMatch(f -> f < -3);

    Result band = bands.refined(toy, method, "highs", 1e-6);

    truth.requireEnclosedBy(band, method);
    assertThat(band.upper(spike)).isGreaterThanOrEqualTo(truth.at(spike) - Truth.slack(1));
    assertThat(band.lower(0.571)).as("the rise is proved").isGreaterThan(-3);
    assertThat(band.upper(0.6)).as("the fall is proved").isLessThan(-3);
  }
}
