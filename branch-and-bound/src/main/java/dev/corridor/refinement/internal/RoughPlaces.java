package dev.corridor.refinement.internal;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.band.IntervalSet;
import dev.corridor.core.method.Claim;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Where each side of the band has nothing but a {@link RoughBand}. */
final class RoughPlaces {
  private final Map<Side, List<Interval>> places = new EnumMap<>(Side.class);

  synchronized void add(Side side, Interval interval) {
    places.computeIfAbsent(side, unused -> new ArrayList<>()).add(interval);
  }

  /** Takes note of a claim that was made in earnest. */
  synchronized void replace(Claim claim) {
    IntervalSet covered = new IntervalSet(List.of(claim.interval()));
    places.replaceAll(
        (side, rough) ->
            claim.kind() == (side == Side.LOWER ? Claim.Kind.UPPER : Claim.Kind.LOWER)
                ? rough
                : new ArrayList<>(
                    rough.stream().flatMap(place -> covered.missingFrom(place).stream()).toList()));
  }

  synchronized boolean isAloneOn(Side side, Interval interval) {
    return places.getOrDefault(side, List.of()).stream()
        .anyMatch(place -> place.from() < interval.to() && interval.from() < place.to());
  }
}
