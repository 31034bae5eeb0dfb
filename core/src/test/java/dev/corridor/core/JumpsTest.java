package dev.corridor.core;

import static dev.corridor.core.Samples.UNIT;
import static dev.corridor.core.Samples.piece;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.solver.Sense;
import dev.corridor.solver.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

class JumpsTest {
  private static List<Jump> find(List<Point> points, Piece... pieces) {
    Band band = new Band(Sense.MIN, UNIT);
    for (Piece piece : pieces) {
      band.add(Side.LOWER, piece);
      band.add(Side.UPPER, piece);
    }
    return Jumps.find(band, 0.1, points);
  }

  @Test
  void aNarrowCutIsAJump() {
    assertThat(find(List.of(), piece(0, 0.5, 1), piece(0.5001, 1, 3)))
        .containsExactly(new Jump(new Interval(0.5, 0.5001), 1, 3));
  }

  @Test
  void aWideOrLevelCutIsNone() {
    assertThat(find(List.of(), piece(0, 0.5, 1), piece(0.6, 1, 3))).isEmpty();
    assertThat(find(List.of(), piece(0, 0.5, 1), piece(0.5001, 1, 1.05))).isEmpty();
  }

  @Test
  void aSteepSlopeIsNone() {
    assertThat(find(List.of(), piece(0, 0.5, 0, 5000), piece(0.5001, 1, 5001, 10000))).isEmpty();
  }

  @Test
  void aDipIsTwoJumps() {
    List<Point> dip = List.of(new Point(0.50005, Status.OPTIMAL, -2));
    assertThat(find(dip, piece(0, 0.5, 1), piece(0.5001, 1, 1)))
        .map(Jump::size)
        .containsExactly(-3.0, 3.0);
  }
}
