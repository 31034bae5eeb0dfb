package dev.corridor.core;

import dev.corridor.solver.Sense;
import java.util.Locale;

/**
 * The two parameters of a map, and the role of each. Bands run <i>along</i> one of them, at a few
 * values of the other. That one, the parameter <i>across</i>, is only in the costs or only in the
 * limits, so f is concave or convex in its shape.
 *
 * @param isFirstAcross whether the first parameter, and not the second, is the one across
 * @param kind where the parameter across is
 * @param shape the monotone function of it that all those numbers follow linearly
 */
public record ParameterPair(
    MapAxis first, MapAxis second, boolean isFirstAcross, Kind kind, Shape shape) {
  /** Where the parameter across is. In both cases it may also be in the objective's constant. */
  public enum Kind {
    /** In the costs. */
    COSTS,
    /** In the limits of rows and columns. */
    LIMITS;

    /** Returns "costs" or "limits". */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Refuses equal names, and a shape that is not monotone. */
  public ParameterPair {
    if (first.name().equals(second.name())) {
      throw new InputException("both parameters are called " + first.quoted());
    }
    Monotony.require(shape, isFirstAcross ? first : second);
  }

  /** Returns the parameter that the bands run along. */
  public MapAxis along() {
    return isFirstAcross ? second : first;
  }

  /** Returns the parameter that is only in the costs or only in the limits. */
  public MapAxis across() {
    return isFirstAcross ? first : second;
  }

  /** Returns how far the shape has gone at a value across, from 0 to 1. */
  public double share(double across) {
    return Monotony.share(shape, across().range(), across);
  }

  /**
   * Returns the side on which one band's witnesses give bounds at other values across. On the
   * opposite side, the line between two bands is a bound.
   */
  public Side tangentSide(Sense sense) {
    return (kind == Kind.COSTS) == (sense == Sense.MIN) ? Side.UPPER : Side.LOWER;
  }

  /** Turns first × second into along × across, and back. */
  public Rectangle oriented(Rectangle part) {
    return isFirstAcross ? part.transposed() : part;
  }
}
