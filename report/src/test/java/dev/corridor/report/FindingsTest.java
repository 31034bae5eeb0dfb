package dev.corridor.report;

import static dev.corridor.report.Samples.piece;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import dev.corridor.core.Jump;
import dev.corridor.core.Piece;
import dev.corridor.core.Point;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Status;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FindingsTest {
  @Test
  void tellsEverythingThatABandKnows() {
    assertThat(Findings.of(Samples.mixed()))
        .containsExactly(
            "Stopped at the time limit: the bounds hold, but the band is not within the tolerance everywhere.",
            "A bound is missing in places, so the largest gap is infinite, against a tolerance of 0.25; 60.4% of the range is closed.",
            "The smallest optimal value is -infinity, as the model is unbounded in part of the range.",
            "The largest optimal value is +infinity, as the model is infeasible in part of the range.",
            "The model is infeasible for λ in [8.5, 10] and λ = 8.25.",
            "The model is unbounded for λ in [0, 0.5].",
            "The band is open (wider than the tolerance) for λ in [0.5, 1], [3, 3.000001] and [5.04398, 8.5].",
            "There a bound is mostly missing. The run ended before it could narrow that; resuming goes on from this band.",
            "The lower bound rests on the solver's word, with no witness to check, in 1 of its 5 pieces. It can be checked on 40% of the range.",
            "The optimal value jumps up by about 3 (from about 2 to 5) at λ in [3, 3.000001].",
            "Note: chord gave no upper bound: the solver reached its limit");
  }

  @Test
  void roundsAnEnclosureOutwardsAndAProofInwards() {
    List<Piece> line = List.of(piece(1.0 / 3, 1, 1.0 / 3, 2.0 / 3));
    Result result =
        Result.builder(Sense.MAX, new Interval(0, 1))
            .parameter("price")
            .tolerance(0.1)
            .infeasible(List.of(new Interval(0, 1.0 / 3)))
            .pieces(Side.LOWER, line)
            .pieces(Side.UPPER, line)
            .build();
    assertThat(Findings.of(result))
        .contains(
            "The smallest optimal value is -infinity, as the model is infeasible in part of the range.",
            "The largest optimal value is between 0.666666 and 0.666667, at price ≈ 1.",
            "The model is infeasible for price in [0, 0.333333].");
  }

  @Test
  void answersAThresholdWithoutClaimingToHaveConverged() {
    assertThat(Findings.of(Samples.threshold()))
        .startsWith(
            "Refined only as far as the threshold 120 needed, so the band is still wide in places.",
            "The optimal value is surely at most 120 for λ in [0, 2].",
            "The optimal value is surely above 120 for λ in [2.00001, 4].");
  }

  @Test
  void shortensLongLists() {
    List<Interval> steps =
        IntStream.range(0, 30).mapToObj(k -> new Interval(k, k + 0.9999)).toList();
    Result stairs =
        Samples.around(at -> Math.floor(at) * Math.floor(at), new Interval(0, 29.9999), steps, 0)
            .tolerance(0.1)
            .build();
    List<String> lines = Findings.of(stairs);
    assertThat(lines).anyMatch(line -> line.endsWith("and 25 more stretches."));
    assertThat(lines)
        .filteredOn(line -> line.contains(" jumps up"))
        .hasSize(20)
        .first()
        .asString()
        .contains("by about 19 ");
    assertThat(lines).endsWith("The result file lists 9 more jumps, none larger than these.");
  }

  @Test
  void aJumpFromABandAroundZeroStartsAtZero() {
    Result.Builder band = Result.builder(Sense.MIN, new Interval(0, 2)).tolerance(0.01);
    band.pieces(Side.LOWER, List.of(piece(0, 0.999999, -0.0054), piece(1, 2, -0.5)));
    band.pieces(Side.UPPER, List.of(piece(0, 0.999999, 0), piece(1, 2, -0.5)));
    assertThat(Findings.of(band.build()))
        .anyMatch(line -> line.contains("down by about 0.5 (from about 0 to -0.5)"));
  }

  @Test
  void anOpenEndOfTheRangeIsAJumpOnlyByAnExactPoint() {
    Result.Builder band =
        Result.builder(Sense.MIN, new Interval(0, 1))
            .tolerance(1)
            .pieces(Side.LOWER, List.of(piece(0, 0.999999, 50), piece(0.999999, 1, 10)))
            .pieces(Side.UPPER, List.of(piece(0, 1, 50)));
    assertThat(band.build().jumps()).isEmpty();
    assertThat(band.points(List.of(new Point(1, Status.OPTIMAL, 10))).build().jumps())
        .containsExactly(new Jump(band.build().open().get(0), 50, 10));
  }

  @Test
  void speaksOfOneValueOnASinglePoint() {
    assertThat(Findings.of(Samples.point())).endsWith("The optimal value is between 7 and 7.5.");
  }

  @Test
  void keepsControlCharactersFromTheTerminal() {
    assertThat(Findings.of(Samples.hostile()))
        .allMatch(line -> line.chars().noneMatch(Character::isISOControl));
  }

  @Test
  void aRangeWithNoOptimumOpensWithThatOnlyIfAllOfItIsProved() {
    Result.Builder result =
        Result.builder(Sense.MIN, new Interval(0, 2))
            .stop(Stop.CONVERGED)
            .infeasible(List.of(new Interval(0, 1)));
    assertThat(Findings.of(result.unbounded(List.of(new Interval(1, 2))).build()))
        .containsExactly(
            "The model is infeasible or unbounded everywhere in the range, for λ in [0, 2].",
            "The model is infeasible for λ in [0, 1].",
            "The model is unbounded for λ in [1, 2].");
    assertThat(
            Findings.of(
                    result.stop(Stop.TIME_LIMIT).unbounded(List.of(new Interval(1.001, 2))).build())
                .get(0))
        .startsWith("Stopped at the time limit");
  }
}
