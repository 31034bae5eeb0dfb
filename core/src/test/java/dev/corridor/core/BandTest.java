package dev.corridor.core;

import static dev.corridor.core.Samples.INF;
import static dev.corridor.core.Samples.UNIT;
import static dev.corridor.core.Samples.piece;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BandTest {
  private final Band band = new Band(Sense.MIN, UNIT);

  @Property(seed = "3", tries = 100)
  void eachSideIsItsBestPiece(@ForAll long seed, @ForAll Side side) {
    Random random = new Random(seed);
    Band full = new Band(Sense.MIN, UNIT);
    List<Piece> pieces = new ArrayList<>();
    for (int k = 0; k < 8; k++) {
      double[] ends = random.ints(2, 0, 9).sorted().mapToDouble(end -> end / 8.0).toArray();
      pieces.add(piece(ends[0], ends[1], random.doubles(1 + random.nextInt(5)).toArray()));
      full.add(side, pieces.get(k));
    }
    Band kept = new Band(Sense.MIN, UNIT);
    full.pieces(side).forEach(piece -> kept.add(side, piece));
    for (int k = 0; k <= 64; k++) {
      double lambda = k / 64.0;
      double best =
          pieces.stream()
              .filter(piece -> piece.interval().contains(lambda))
              .mapToDouble(piece -> side.outward() * piece.at(lambda))
              .min()
              .orElse(INF);
      assertThat(side.outward() * full.at(side, lambda)).isBetween(best, best + 1e-12);
      assertThat(side.outward() * kept.at(side, lambda)).isBetween(best, best + 1e-12);
    }
  }

  @Test
  void dropsDominatedPiecesAndKeepsTheOthersWhole() {
    band.add(Side.UPPER, piece(0, 1, 5));
    band.add(Side.UPPER, piece(0, 1, 1, 3));
    band.add(Side.UPPER, piece(0, 1, 3, 1));
    assertThat(band.add(Side.UPPER, piece(0, 1, 2.5))).isFalse();
    assertThat(band.pieces(Side.UPPER)).containsExactly(piece(0, 1, 1, 3), piece(0, 1, 3, 1));
  }

  @Test
  void isOpenWhereTheGapIsTooLargeOrASideIsMissing() {
    band.add(Side.LOWER, piece(0, 0.5, 0));
    band.add(Side.UPPER, piece(0, 1, 0, 4));
    band.addInfeasible(new Interval(0.75, 1));
    List<Interval> open = band.open(UNIT, 1);
    assertThat(open).hasSize(1);
    assertThat(open.get(0).from()).isBetween(0.25 - 1e-12, 0.25);
    assertThat(open.get(0).to()).isEqualTo(0.75);
    assertThat(band.closedShare(1)).isCloseTo(0.5, within(1e-12));
    assertThat(band.largestGap(UNIT)).isEqualTo(INF);
    assertThat(band.largestGap(new Interval(0, 0.5))).isEqualTo(2);
  }

  @Test
  void infinitiesFollowTheSense() {
    for (Sense sense : Sense.values()) {
      Band proved = new Band(sense, UNIT);
      proved.addInfeasible(new Interval(0, 0.25));
      proved.addUnbounded(new Interval(0.5, 1));
      for (Side side : Side.values()) {
        assertThat(proved.at(side, 0.25)).isEqualTo(sense.sign() * INF);
        assertThat(proved.at(side, 0.5)).isEqualTo(-sense.sign() * INF);
      }
    }
  }
}
