package dev.corridor.core.method;

import dev.corridor.core.Interval;
import dev.corridor.solver.Vector;
import java.util.List;
import java.util.Optional;

/** The pool of integer assignments of one run. Thread-safe. */
public interface Incumbents {
  /**
   * A point with exact integers, found at one λ, where it is feasible or nearly so.
   *
   * @param lambda where it was found
   * @param x all its columns
   */
  record Incumbent(double lambda, Vector x) {}

  /** Adds a point, rounding its integer columns. Points with the same integers are one member. */
  void offer(double lambda, Vector x);

  /** Returns the member that is known to be best at one λ, or else the one found nearest to it. */
  Optional<Incumbent> best(double lambda);

  /**
   * Returns up to {@code count} members, those found nearest to an interval first, that have not
   * yet been taken for all of it since they were last offered, and marks them as taken.
   */
  List<Incumbent> take(Interval interval, int count);
}
