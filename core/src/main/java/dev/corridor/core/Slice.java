package dev.corridor.core;

import java.util.List;

/**
 * One band of a map, and what its witnesses prove at other values of the parameter across.
 *
 * @param at the value across
 * @param band the band along the other parameter, which may cover only a part of its range
 */
public record Slice(double at, Result band, List<Tangent> tangents, List<Extension> extensions) {
  /**
   * A piece on the {@linkplain ParameterPair#tangentSide tangent side}, whose witness gives a bound
   * at every value across: the piece plus the slope times the change in the {@linkplain
   * ParameterPair#share share}.
   *
   * @param slope in the piece's t
   * @param error the most that the slope may be off
   */
  public record Tangent(Piece piece, Polynomial slope, double error) {}

  /**
   * A stretch whose proof also holds at all smaller, or all larger, values across. It is of an
   * unbounded model if the costs move, and of an infeasible one if the limits do.
   */
  public record Extension(Interval interval, boolean toSmaller, boolean toLarger) {}

  /** Copies the lists. */
  public Slice {
    tangents = List.copyOf(tangents);
    extensions = List.copyOf(extensions);
  }
}
