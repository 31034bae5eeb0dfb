package dev.corridor.core;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.Tolerances;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The best of one side's pieces at each λ. Pieces stay whole, and this only indexes which is best
 * where, so a crossing that is found a little off costs tightness and never validity.
 */
final class Envelope {
  private final Side side;
  private final TreeMap<Double, Segment> segments = new TreeMap<>();
  private final TreeMap<Double, Piece> singlePoints = new TreeMap<>();

  private record Segment(double from, double to, Piece piece) {}

  Envelope(Side side) {
    this.side = side;
  }

  /** Adds a piece, and returns whether it is the best anywhere. */
  boolean add(Piece piece) {
    Interval interval = piece.interval();
    if (interval.width() == 0) {
      boolean better = side.outward() * (at(interval.from()) - piece.at(interval.from())) > 0;
      if (better) {
        singlePoints.put(interval.from(), piece);
      }
      return better;
    }
    IntervalSet won = new IntervalSet();
    IntervalSet contested = new IntervalSet();
    for (Segment old : touching(interval)) {
      Interval shared =
          new Interval(Math.max(old.from(), interval.from()), Math.min(old.to(), interval.to()));
      contested.add(shared);
      if (shared.width() > 0) {
        gains(piece, old.piece(), shared).forEach(won::add);
      }
    }
    contested.missingFrom(interval).forEach(won::add);
    List<Interval> stretches = won.toList().stream().filter(part -> part.width() > 0).toList();
    for (Interval stretch : stretches) {
      cutAt(stretch.from());
      cutAt(stretch.to());
      segments.subMap(stretch.from(), stretch.to()).clear();
      segments.put(stretch.from(), new Segment(stretch.from(), stretch.to(), piece));
    }
    return !stretches.isEmpty();
  }

  /** Returns where a piece beats an old one. Differences of rounding size cause no crossings. */
  private List<Interval> gains(Piece piece, Piece old, Interval shared) {
    Polynomial held = old.on(shared);
    Polynomial gain = held.minus(piece.on(shared)).times(side.outward());
    double noise = Tolerances.ROUNDING * held.norm() + Double.MIN_NORMAL;
    List<Interval> stretches = gain.plus(-noise).nonNegative();
    if (!stretches.isEmpty() && gain.min() >= -noise) {
      return List.of(shared);
    }
    return stretches.stream()
        .map(t -> new Interval(shared.at(t.from()), shared.at(t.to())))
        .toList();
  }

  private void cutAt(double lambda) {
    Map.Entry<Double, Segment> entry = segments.lowerEntry(lambda);
    if (entry != null && entry.getValue().to() > lambda) {
      Segment old = entry.getValue();
      segments.put(old.from(), new Segment(old.from(), lambda, old.piece()));
      segments.put(lambda, new Segment(lambda, old.to(), old.piece()));
    }
  }

  private Collection<Segment> touching(Interval interval) {
    Map.Entry<Double, Segment> before = segments.lowerEntry(interval.from());
    double first =
        before != null && before.getValue().to() >= interval.from()
            ? before.getKey()
            : interval.from();
    return segments.subMap(first, true, interval.to(), true).values();
  }

  /** Adds the ends of the segments that touch an interval. */
  void collectEnds(Interval interval, Set<Double> ends) {
    for (Segment segment : touching(interval)) {
      ends.add(segment.from());
      ends.add(segment.to());
    }
    ends.addAll(singlePoints.subMap(interval.from(), true, interval.to(), true).keySet());
  }

  /** Returns the best piece on an interval that has no segment's end inside it. */
  @Nullable Piece on(Interval cell) {
    Piece best = cell.width() == 0 ? singlePoints.get(cell.from()) : null;
    for (Segment segment : touching(cell)) {
      if (segment.from() <= cell.from()
          && cell.to() <= segment.to()
          && (best == null
              || side.outward() * (best.at(cell.from()) - segment.piece().at(cell.from())) > 0)) {
        best = segment.piece();
      }
    }
    return best;
  }

  double at(double lambda) {
    Piece best = on(new Interval(lambda, lambda));
    return best == null ? side.outward() * POSITIVE_INFINITY : best.at(lambda);
  }

  /** Returns the pieces that are the best somewhere, from left to right. */
  List<Piece> pieces() {
    return Stream.concat(
            segments.values().stream().map(Segment::piece), singlePoints.values().stream())
        .distinct()
        .sorted(Comparator.comparingDouble(piece -> piece.interval().from()))
        .toList();
  }
}
