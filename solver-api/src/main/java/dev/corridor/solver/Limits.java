package dev.corridor.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;

/**
 * The lower and upper limits of all rows, or of all columns. An absent limit is infinite.
 *
 * @param low the lower limits
 * @param high the upper limits
 */
public record Limits(Vector low, Vector high) {
  /** Refuses NaN, a lower limit of +∞ and an upper limit of −∞. Limits may cross. */
  public Limits {
    if (low.size() != high.size()) {
      throw new IllegalArgumentException("lower and upper limits differ in number");
    }
    for (int i = 0; i < low.size(); i++) {
      if (!(low.get(i) < POSITIVE_INFINITY && high.get(i) > NEGATIVE_INFINITY)) {
        throw new IllegalArgumentException(
            "entry " + i + " has the limits " + low.get(i) + " and " + high.get(i));
      }
    }
  }

  /** Returns the number of rows or columns. */
  public int size() {
    return low.size();
  }

  /** Returns one lower limit. */
  public double low(int index) {
    return low.get(index);
  }

  /** Returns one upper limit. */
  public double high(int index) {
    return high.get(index);
  }

  /** Returns the size of the largest finite limit, or 0 if there is none. */
  public double largest() {
    double largest = 0;
    for (Vector side : List.of(low, high)) {
      for (int i = 0; i < side.size(); i++) {
        double size = Math.abs(side.get(i));
        largest = size > largest && size < POSITIVE_INFINITY ? size : largest;
      }
    }
    return largest;
  }

  /** Returns the value within an entry's limits that is nearest to the given one. */
  public double clamp(int index, double value) {
    double least = low.get(index);
    double most = high.get(index);
    return value < least ? least : value > most ? most : value;
  }
}
