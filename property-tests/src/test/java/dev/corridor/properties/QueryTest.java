package dev.corridor.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.Answer;
import dev.corridor.core.Extreme;
import dev.corridor.core.Interval;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Programs;
import dev.corridor.fixtures.internal.Truth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;

/** What a result answers about thresholds and extremes is true of the exact f. */
class QueryTest {
  private final Bands bands = new Bands(Corridor.create());
  private int decided;

  @Property(tries = 60, seed = "21")
  void answersAgreeWithTheOracle(@ForAll("programs") Case subject) {
    Result band = bands.refined(subject, Bands.AUTO, "highs", 1e-3);
    Truth truth = new Truth(subject);
    List<Double> points = new ArrayList<>(truth.points(band));
    // An extreme is often reached at the end of a piece, of which the above has only a sample.
    for (Extreme extreme : List.of(band.smallest(), band.largest())) {
      Stream.of(Side.values())
          .flatMap(side -> band.pieces(side).stream())
          .flatMap(piece -> Stream.of(piece.interval().from(), piece.interval().to()))
          .filter(end -> covers(extreme.where(), end))
          .distinct()
          .limit(24)
          .forEach(points::add);
    }
    double threshold =
        truth.randomPoints().stream()
            .map(truth::at)
            .filter(Double::isFinite)
            .findFirst()
            .orElse(0.0);
    requireTrue(band.below(threshold), 1, threshold, truth, points);
    requireTrue(band.above(threshold), -1, threshold, truth, points);
    requireEncloses(band.smallest(), 1, truth, points);
    requireEncloses(band.largest(), -1, truth, points);
  }

  /** The condition is sign × f ≤ sign × threshold. */
  private void requireTrue(
      Answer answer, double sign, double threshold, Truth truth, List<Double> points) {
    for (double lambda : points) {
      double excess = sign * (truth.at(lambda) - threshold);
      if (covers(answer.holds(), lambda)) {
        assertThat(excess).as("holds at %s", lambda).isLessThanOrEqualTo(Truth.slack(threshold));
        decided++;
      } else if (!covers(answer.fails(), lambda)) {
        assertThat(covers(answer.undecided(), lambda)).as("answered at %s", lambda).isTrue();
      }
      if (covers(answer.fails(), lambda)) {
        assertThat(excess).as("fails at %s", lambda).isGreaterThan(-Truth.slack(threshold));
        decided++;
      }
    }
  }

  /** The extreme is the least value of sign × f. */
  private static void requireEncloses(
      Extreme extreme, double sign, Truth truth, List<Double> points) {
    double possible = sign > 0 ? extreme.atLeast() : -extreme.atMost();
    double attained = sign > 0 ? extreme.atMost() : -extreme.atLeast();
    for (double lambda : points) {
      double value = sign * truth.at(lambda);
      assertThat(value).as("f at %s", lambda).isGreaterThanOrEqualTo(possible - Truth.slack(value));
      if (!covers(extreme.where(), lambda)) {
        assertThat(value)
            .as("f at %s, where the extreme cannot lie", lambda)
            .isGreaterThanOrEqualTo(attained - Truth.slack(attained));
      }
    }
    // The value said to be attained is, somewhere in the stretches named.
    double least =
        Stream.concat(
                points.stream(),
                extreme.where().stream()
                    .flatMap(
                        stretch ->
                            IntStream.rangeClosed(0, 16).mapToObj(k -> stretch.at(k / 16.0))))
            .mapToDouble(lambda -> sign * truth.at(lambda))
            .min()
            .orElseThrow();
    assertThat(least).as("the best f found").isLessThanOrEqualTo(attained + Truth.slack(attained));
  }

  private static boolean covers(List<Interval> stretches, double lambda) {
    return stretches.stream().anyMatch(stretch -> stretch.contains(lambda));
  }

  @AfterProperty
  void enoughPointsWereDecided() {
    assertThat(decided).isGreaterThan(500);
  }

  @Provide
  Arbitrary<Case> programs() {
    return Programs.all();
  }
}
