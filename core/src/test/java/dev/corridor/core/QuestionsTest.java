package dev.corridor.core;

import static dev.corridor.core.Samples.INF;
import static dev.corridor.core.Samples.UNIT;
import static dev.corridor.core.Samples.piece;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corridor.solver.Sense;
import java.util.List;
import org.junit.jupiter.api.Test;

class QuestionsTest {
  private final Band band = new Band(Sense.MIN, UNIT);

  QuestionsTest() {
    band.add(Side.LOWER, piece(0, 1, 0, 4));
    band.add(Side.UPPER, piece(0, 1, 1, 5));
  }

  @Test
  void decidesAThresholdOnlyWhereTheBandDoes() {
    Answer below = Questions.compare(band, UNIT, Side.UPPER, 2);
    assertThat(below.holds()).hasSize(1);
    assertThat(below.holds().get(0).to()).isBetween(0.25 - 1e-12, 0.25);
    assertThat(below.fails().get(0).from()).isStrictlyBetween(0.5, 0.5 + 1e-12);
    assertThat(below.undecided())
        .containsExactly(new Interval(below.holds().get(0).to(), below.fails().get(0).from()));
    Answer above = Questions.compare(band, UNIT, Side.LOWER, 2);
    assertThat(above.holds().get(0).from()).isBetween(0.5, 0.5 + 1e-12);
    assertThat(above.fails().get(0).to()).isStrictlyBetween(0.25 - 1e-12, 0.25);
  }

  @Test
  void equalityHoldsAndDoesNotFail() {
    Band flat = new Band(Sense.MIN, UNIT);
    flat.add(Side.LOWER, piece(0, 1, 2));
    flat.add(Side.UPPER, piece(0, 1, 2));
    assertThat(Questions.compare(flat, UNIT, Side.UPPER, 2))
        .isEqualTo(new Answer(List.of(UNIT), List.of(), List.of()));
  }

  @Test
  void anInfeasibleStretchIsAboveEverything() {
    Band partial = new Band(Sense.MIN, UNIT);
    Interval infeasible = new Interval(0.5, 1);
    partial.addInfeasible(infeasible);
    assertThat(Questions.compare(partial, UNIT, Side.UPPER, 1e300))
        .isEqualTo(new Answer(List.of(), List.of(infeasible), List.of(new Interval(0, 0.5))));
    assertThat(Questions.extreme(partial, List.of(), 0, Side.UPPER))
        .isEqualTo(new Extreme(INF, INF, List.of(infeasible)));
    assertThat(Questions.extreme(partial, List.of(), 0, Side.LOWER).atLeast()).isEqualTo(-INF);
  }

  @Test
  void enclosesTheExtremesAndTheirPlaces() {
    Extreme smallest = Questions.extreme(band, List.of(), 0, Side.LOWER);
    assertThat(List.of(smallest.atLeast(), smallest.atMost())).containsExactly(0.0, 1.0);
    assertThat(smallest.where().get(0).to()).isBetween(0.25, 0.25 + 1e-9);
    Extreme largest = Questions.extreme(band, List.of(), 0, Side.UPPER);
    assertThat(List.of(largest.atLeast(), largest.atMost())).containsExactly(4.0, 5.0);
    assertThat(largest.where().get(0).from()).isBetween(0.75 - 1e-9, 0.75);
  }

  @Test
  void refusesAThresholdThatIsNotANumber() {
    assertThatThrownBy(() -> Questions.compare(band, UNIT, Side.UPPER, Double.NaN))
        .isInstanceOf(InputException.class);
  }
}
