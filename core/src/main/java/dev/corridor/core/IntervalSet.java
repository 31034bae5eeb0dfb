package dev.corridor.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A union of closed intervals. */
public final class IntervalSet {
  private final TreeMap<Double, Interval> members = new TreeMap<>();

  public IntervalSet() {}

  public IntervalSet(Collection<Interval> intervals) {
    intervals.forEach(this::add);
  }

  public void add(Interval interval) {
    double from = interval.from();
    double to = interval.to();
    for (Interval old : touching(interval)) {
      members.remove(old.from());
      from = Math.min(from, old.from());
      to = Math.max(to, old.to());
    }
    members.put(from, new Interval(from, to));
  }

  /** Returns the members that share a point with an interval. */
  public List<Interval> touching(Interval interval) {
    Map.Entry<Double, Interval> before = members.floorEntry(interval.from());
    double first =
        before != null && before.getValue().to() >= interval.from()
            ? before.getKey()
            : interval.from();
    return List.copyOf(members.subMap(first, true, interval.to(), true).values());
  }

  /** Returns what this set holds of some stretches. A single λ counts only as a whole stretch. */
  public List<Interval> within(List<Interval> stretches) {
    List<Interval> shared = new ArrayList<>();
    for (Interval stretch : stretches) {
      for (Interval member : touching(stretch)) {
        member
            .intersect(stretch)
            .filter(part -> part.width() > 0 || stretch.width() == 0)
            .ifPresent(shared::add);
      }
    }
    return shared;
  }

  public boolean contains(double lambda) {
    return contains(new Interval(lambda, lambda));
  }

  public boolean contains(Interval interval) {
    Map.Entry<Double, Interval> before = members.floorEntry(interval.from());
    return before != null && before.getValue().contains(interval);
  }

  /** Returns the closure of what an interval holds beyond this set. */
  public List<Interval> missingFrom(Interval interval) {
    if (contains(interval)) {
      return List.of();
    }
    List<Interval> missing = new ArrayList<>();
    double from = interval.from();
    for (Interval member : touching(interval)) {
      if (member.from() > from) {
        missing.add(new Interval(from, member.from()));
      }
      from = member.to();
    }
    if (from < interval.to() || interval.width() == 0) {
      missing.add(new Interval(from, interval.to()));
    }
    return missing;
  }

  public List<Interval> toList() {
    return List.copyOf(members.values());
  }
}
