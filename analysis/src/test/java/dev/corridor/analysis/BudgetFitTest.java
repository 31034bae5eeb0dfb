package dev.corridor.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Slack;
import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class BudgetFitTest {
  @Test
  void aPoleLoosensOnlyTheBudgetsBesideIt() {
    List<Piece> chords = new ArrayList<>();
    for (double to = 1; to > 1e-5; to *= 0.995) {
      double from = to * 0.995;
      chords.add(0, new Piece(new Interval(from, to), Polynomial.of(1 / from, 1 / to), "", true));
    }
    Interval range = new Interval(chords.get(0).interval().from(), 1);
    Result optimum =
        Result.builder(Sense.MIN, range)
            .pieces(Side.LOWER, chords)
            .pieces(Side.UPPER, chords)
            .build();
    double width = 1e-3;

    BudgetFit.Pair pair = new BudgetFit(optimum, Slack.absolute(1), 1e-9).fit(range, width);

    for (Piece chord : chords) {
      double lambda = chord.interval().middle();
      assertThat(chord.at(lambda) + 1).isBetween(pair.inner().at(lambda), pair.outer().at(lambda));
      if (lambda > 0.05) {
        assertThat(pair.outer().at(lambda) - pair.inner().at(lambda)).isLessThan(2 * width);
      }
    }
  }
}
