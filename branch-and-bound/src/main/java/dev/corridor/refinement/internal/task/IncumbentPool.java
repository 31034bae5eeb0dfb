package dev.corridor.refinement.internal.task;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Incumbents;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** The integer assignments of a run, with where each was found and what it is known to achieve. */
final class IncumbentPool implements Incumbents {
  private final ParametricProgram program;
  private final int[] integers;
  private final Map<Vector, Member> members = new LinkedHashMap<>();

  private static final class Member {
    final Vector x;
    final TreeSet<Double> sightings = new TreeSet<>();
    IntervalSet taken = new IntervalSet();
    final List<Piece> achieved = new ArrayList<>();

    Member(Vector x) {
      this.x = x;
    }

    Incumbent nearestTo(Interval interval) {
      return new Incumbent(
          Collections.min(
              sightings, Comparator.comparingDouble(lambda -> distance(lambda, interval))),
          x);
    }

    double distanceTo(Interval interval) {
      return distance(nearestTo(interval).lambda(), interval);
    }

    double valueAt(double lambda) {
      return achieved.stream()
          .filter(piece -> piece.interval().contains(lambda))
          .mapToDouble(piece -> piece.at(lambda))
          .min()
          .orElse(POSITIVE_INFINITY);
    }
  }

  IncumbentPool(ParametricProgram program) {
    this.program = program;
    integers = program.base().integers().stream().toArray();
  }

  private static double distance(double lambda, Interval interval) {
    return Math.max(0, Math.max(interval.from() - lambda, lambda - interval.to()));
  }

  private Member member(double lambda, Vector x) {
    LinearProgram base = program.base();
    Vector whole =
        Vector.tabulate(x.size(), j -> base.isInteger(j) ? Math.rint(x.get(j)) + 0.0 : x.get(j));
    Vector key = Vector.tabulate(integers.length, k -> whole.get(integers[k]));
    Member member = members.computeIfAbsent(key, unused -> new Member(whole));
    if (member.sightings.isEmpty()) {
      member.sightings.add(lambda);
    }
    return member;
  }

  @Override
  public synchronized void offer(double lambda, Vector x) {
    Member member = member(lambda, x);
    member.sightings.add(lambda);
    // A solver has just found it best here, so it deserves a closer look than it may have had.
    member.taken = new IntervalSet();
  }

  /**
   * Notes what the assignment of an accepted upper claim achieves, as the line between its ends.
   */
  synchronized void record(Claim upper) {
    Interval interval = upper.interval();
    Vector start = upper.witness().get(0).starts().get(0);
    Vector end = upper.witness().get(0).ends().get(0);
    Polynomial line =
        Polynomial.of(objective(interval.from(), start), objective(interval.to(), end));
    member(interval.from(), start).achieved.add(new Piece(interval, line, "", true));
  }

  private double objective(double lambda, Vector x) {
    return program.costAt(lambda).dot(x) + program.constantAt(lambda);
  }

  @Override
  public synchronized Optional<Incumbent> best(double lambda) {
    Interval point = new Interval(lambda, lambda);
    return members.values().stream()
        .min(
            Comparator.<Member>comparingDouble(member -> member.valueAt(lambda))
                .thenComparingDouble(member -> member.distanceTo(point)))
        .map(member -> member.nearestTo(point));
  }

  @Override
  public synchronized List<Incumbent> take(Interval interval, int count) {
    List<Member> nearest =
        members.values().stream()
            .filter(member -> !member.taken.contains(interval))
            .sorted(Comparator.comparingDouble(member -> member.distanceTo(interval)))
            .limit(count)
            .toList();
    nearest.forEach(member -> member.taken.add(interval));
    return nearest.stream().map(member -> member.nearestTo(interval)).toList();
  }
}
