package dev.corridor.solver.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** Sizes in bits, of several kinds, and the one that is typical of them. */
final class Sizes {
  /**
   * How many bits the typical size may lie above the small ones of any kind. Huge limits and costs
   * are often placeholders and may be the majority. A unit that is too large lets a solver overlook
   * what matters, while one that is too small only asks for more digits.
   */
  private static final int REACH = 6;

  /**
   * A number this far below both 1 and its peers is what a cancellation left in the user's tool.
   */
  private static final double DUST = 1e-10;

  /**
   * How many bits the typical size may lie below one that solutions surely reach. Tiny limits may
   * be the majority too, and beyond this the large ones would leave a solver no digits.
   */
  private static final int DEPTH = 15;

  private final Map<Integer, DoubleStream.Builder> byKind = new TreeMap<>();

  private double least = NEGATIVE_INFINITY;

  /** Returns the size up to which a number among these says nothing about units. It may be 0. */
  static double dust(DoubleStream values) {
    double[] sizes =
        values.map(Math::abs).filter(size -> size > 0 && size < POSITIVE_INFINITY).toArray();
    if (Arrays.stream(sizes).allMatch(size -> size > DUST)) {
      return 0;
    }
    Arrays.sort(sizes);
    return dustBeside(sizes[sizes.length / 2]);
  }

  /** Returns the size up to which a number beside a larger one says nothing about units. */
  static double dustBeside(double peer) {
    return DUST * Math.min(1, peer);
  }

  void add(int kind, double bits) {
    byKind.computeIfAbsent(kind, unused -> DoubleStream.builder()).add(bits);
  }

  /** Takes note that solutions reach a size. */
  void reach(double bits) {
    least = Math.max(least, bits - DEPTH);
  }

  /** Returns the median, drawn towards the lower quartile of each kind. Call it once. */
  OptionalDouble typical() {
    double most = POSITIVE_INFINITY;
    double[] all = {};
    for (DoubleStream.Builder kind : byKind.values()) {
      double[] sizes = kind.build().toArray();
      Arrays.sort(sizes);
      most = Math.min(most, sizes[(sizes.length - 1) / 4] + REACH);
      all = Arrays.copyOf(all, all.length + sizes.length);
      System.arraycopy(sizes, 0, all, all.length - sizes.length, sizes.length);
    }
    Arrays.sort(all);
    return all.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.max(least, Math.min(most, all[(all.length - 1) / 2])));
  }
}
