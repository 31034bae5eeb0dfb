package dev.corridor.report;

import dev.corridor.core.Interval;
import dev.corridor.core.Piece;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import java.util.List;

/**
 * One of some {@link Panels}: bands and lines that share a vertical axis.
 *
 * @param valueLabel the label of that axis
 * @param marksZero whether the axis includes 0, and a dashed line shows it
 */
record Panel(
    String title, String valueLabel, List<Shade> shades, List<Line> lines, boolean marksZero) {
  /**
   * A shaded band.
   *
   * @param ink {@link Ink#FIRST}, {@link Ink#SECOND}, {@link Ink#NEUTRAL} or {@link Ink#BETWEEN}
   * @param infeasible what the result's infeasible stretches mean, for the legend and the readout
   * @param unbounded the same for its unbounded ones
   */
  record Shade(String name, Result band, Ink ink, String infeasible, String unbounded) {
    Shade(String name, Result band, Ink ink) {
      this(name, band, ink, "infeasible", "unbounded");
    }

    private Shade on(Interval range) {
      Result.Builder part =
          Result.builder(band.sense(), range)
              .tolerance(band.tolerance())
              .infeasible(within(band.infeasible(), range))
              .unbounded(within(band.unbounded(), range));
      for (Side side : Side.values()) {
        part.pieces(
            side,
            band.pieces(side).stream()
                .filter(piece -> piece.interval().intersect(range).isPresent())
                .toList());
      }
      return new Shade(name, part.build(), ink, infeasible, unbounded);
    }
  }

  /** A line of pieces in the order of λ, which is broken where they leave a gap. */
  record Line(String name, List<Piece> pieces, Ink ink) {}

  /** Returns this panel without the bands' parts that lie outside a range. */
  Panel on(Interval range) {
    return new Panel(
        title,
        valueLabel,
        shades.stream().map(shade -> shade.on(range)).toList(),
        lines,
        marksZero);
  }

  /** Returns the parts of some stretches that lie in a range. */
  static List<Interval> within(List<Interval> stretches, Interval range) {
    return stretches.stream().flatMap(stretch -> stretch.intersect(range).stream()).toList();
  }
}
