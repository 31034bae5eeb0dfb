package dev.corridor.core;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.List;

/**
 * A rectangle of a map between two neighbouring slices, on which every bound is a {@link Ruling}.
 *
 * @param infinite f itself where it is proved infinite, and otherwise 0
 * @param isOnWord whether a bound, or the infeasibility, rests on a solver's word
 */
public record Tile(
    ParameterPair pair,
    Interval along,
    Interval across,
    List<Ruling> lower,
    List<Ruling> upper,
    double infinite,
    boolean isOnWord)
    implements MapPart {
  /**
   * A bound that is a polynomial along the tile at each of its two ends across, and is linear in
   * the {@linkplain ParameterPair#share share} between them.
   */
  public record Ruling(Polynomial start, Polynomial end) {}

  /** Returns one side's bounds, of which the best counts. */
  public List<Ruling> rulings(Side side) {
    return side == Side.LOWER ? lower : upper;
  }

  @Override
  public Rectangle rectangle() {
    return pair.oriented(new Rectangle(along, across));
  }

  double bound(Side side, double atAlong, double atAcross) {
    if (infinite != 0) {
      return infinite;
    }
    double t = along.share(atAlong);
    double weight = weight(atAcross);
    double best = POSITIVE_INFINITY;
    for (Ruling ruling : rulings(side)) {
      best =
          Math.min(
              best, side.outward() * Datum.blend(ruling.start.at(t), ruling.end.at(t), weight));
    }
    return side.outward() * best + 0.0;
  }

  private double shareWidth() {
    return pair.share(across.to()) - pair.share(across.from());
  }

  private double weight(double atAcross) {
    double gone = pair.share(atAcross) - pair.share(across.from());
    return gone <= 0 ? 0 : gone / Math.max(gone, shareWidth());
  }

  @Override
  public List<Patch> patches(Side side, Rectangle part) {
    if (infinite != 0) {
      return List.of(Patch.level(infinite));
    }
    Rectangle own = pair.oriented(part);
    double from = along.share(own.first().from());
    double to = along.share(own.first().to());
    double near = weight(own.second().from());
    double far = weight(own.second().to());
    double bend = Monotony.bend(pair.shape(), pair.across().range(), own.second());
    double sway = bend == 0 ? 0 : bend / Math.max(bend, shareWidth());
    List<Patch> patches = new ArrayList<>();
    for (Ruling ruling : rulings(side)) {
      Polynomial start = ruling.start.restrict(from, to);
      Polynomial rise = ruling.end.restrict(from, to).minus(start);
      Polynomial first = start.plus(rise.times(near));
      Polynomial last = start.plus(rise.times(far));
      Vector corners =
          pair.isFirstAcross()
              ? Vector.of(first.at(0), last.at(0), first.at(1), last.at(1))
              : Vector.of(first.at(0), first.at(1), last.at(0), last.at(1));
      patches.add(new Patch(corners, Math.max(bulge(first), bulge(last)) + sway * rise.norm()));
    }
    return patches;
  }

  /** Returns the most that a polynomial differs from the line between its ends. */
  private static double bulge(Polynomial polynomial) {
    double[] steps = polynomial.bernstein();
    int degree = polynomial.degree();
    double most = 0;
    for (int k = 1; k < degree; k++) {
      most =
          Math.max(
              most, Math.abs(steps[k] - Datum.blend(steps[0], steps[degree], (double) k / degree)));
    }
    return most;
  }
}
