package dev.corridor.bounds.integer.internal.tree;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;

/**
 * Foretells a search's work from its progress. The largest shortfall falls by a like amount each
 * time that the nodes double, though by fits and starts, so the forecast is good only to a few
 * powers of ten until the end is near.
 */
final class Outlook {
  /** The nodes grow by this factor from one look to the next. */
  private static final double STEP = Math.sqrt(2);

  /** The looks across which recent progress is measured. */
  private static final int SPAN = 4;

  /** The first nodes take most of the strong branching, and tell little. */
  private static final int LEAST_NODES = 24;

  /** A search that expects to need this many budgets ends after a small share of one. */
  private static final double HOPELESS = 1e6;

  private static final double LEAST = 0.1;

  /** One that is about to close may take this many. */
  private static final double MOST = 4;

  /**
   * The early progress of a search that is still so many tolerances short does not last. It ends at
   * once if its first nodes have not halved that.
   */
  private static final double FAR = 100;

  private static final double HOPELESS_FROM_AFAR = 100;

  /** The share of the first shortfall that is little. */
  private static final double LITTLE = 0.2;

  private final List<Look> looks = new ArrayList<>();

  private record Look(int nodes, double work, double shortfall) {}

  /** Returns whether it is time for another look. */
  boolean isDue(int nodes) {
    return looks.isEmpty() || nodes > STEP * looks.get(looks.size() - 1).nodes;
  }

  void look(int nodes, double work, double shortfall) {
    looks.add(new Look(nodes, work, shortfall));
  }

  /** Whether so little is left that a search should outlast its share of a time limit. */
  boolean hasComeFar() {
    return looks.size() > 1
        && looks.get(looks.size() - 1).shortfall < LITTLE * looks.get(0).shortfall
        && Double.isFinite(looks.get(0).shortfall);
  }

  /** Returns whether to go on after the latest look. */
  boolean fits(double budget, double tolerance) {
    Look now = looks.get(looks.size() - 1);
    double expected =
        Math.min(
            since(looks.get(0), now), since(looks.get(Math.max(0, looks.size() - 1 - SPAN)), now));
    if (Double.isFinite(budget)
        && now.nodes >= 2 * LEAST_NODES
        && Double.isFinite(now.shortfall)
        && now.shortfall > Math.max(FAR * tolerance, looks.get(0).shortfall / 2)) {
      return false;
    }
    if (now.work > budget) {
      return expected <= MOST * budget;
    }
    return now.nodes < LEAST_NODES
        || now.work <= LEAST * budget
        || expected <= (now.shortfall > FAR * tolerance ? HOPELESS_FROM_AFAR : HOPELESS) * budget;
  }

  /** Returns the work of the whole search, if it goes on as it has between two looks. */
  private static double since(Look earlier, Look now) {
    double gained = earlier.shortfall - now.shortfall;
    return Double.isFinite(gained) && gained > 0
        ? now.work * Math.pow((double) now.nodes / earlier.nodes, now.shortfall / gained)
        : POSITIVE_INFINITY;
  }
}
