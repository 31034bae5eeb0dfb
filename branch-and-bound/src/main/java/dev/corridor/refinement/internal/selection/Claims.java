package dev.corridor.refinement.internal.selection;

import dev.corridor.core.Band;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Outcome;
import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import dev.corridor.refinement.internal.goal.TrackedBand;
import dev.corridor.refinement.internal.task.Clock;
import dev.corridor.refinement.internal.task.Instance;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Takes what methods claim to the gate, and keeps track of why they gave nothing and of where a
 * side still lacks a bound. Thread-safe.
 */
public final class Claims {
  private final TrackedBand band;
  private final Instance instance;
  private final Notes notes;
  private final Clock clock;

  /** Where each side has nothing but a rough bound, which the search is not to be content with. */
  private final Map<Side, List<Interval>> rough =
      new EnumMap<>(Map.of(Side.LOWER, List.of(), Side.UPPER, List.of()));

  public Claims(TrackedBand band, Instance instance, Notes notes, Clock clock) {
    this.band = band;
    this.instance = instance;
    this.notes = notes;
    this.clock = clock;
  }

  /**
   * Offers a method's claims, and returns whether any passed.
   *
   * @param subject what was asked for, in the user's words
   */
  public boolean offer(String method, String subject, Interval interval, Outcome outcome) {
    return offer(method, subject, interval, outcome, refusal -> {});
  }

  /** The same, and passes on the verdicts against the claims. */
  public boolean offer(
      String method,
      String subject,
      Interval interval,
      Outcome outcome,
      Consumer<Verdict> refusals) {
    List<String> reasons = new ArrayList<>(outcome.reasons());
    boolean passed = false;
    for (Claim claim : outcome.claims()) {
      Verdict verdict = submit(claim, method);
      if (verdict.isTaken() || verdict.objection().isEmpty()) {
        passed = true;
        replaceRough(claim);
        if (instance.program().hasIntegers() && claim.kind() == Claim.Kind.UPPER) {
          instance.recordAssignment(claim);
        }
      } else {
        reasons.add(verdict.objection().get());
        refusals.accept(verdict);
      }
    }
    if (!clock.isOver()) {
      reasons.forEach(
          reason -> notes.add(method + " gave no " + subject + ": " + reason, interval));
    }
    return passed;
  }

  private Verdict submit(Claim claim, String method) {
    return band.offer(
        new Submission.Claimed(claim, method, instance.points().pricesAround(claim.interval())));
  }

  /** Offers a bound from a solve that was cut short on purpose. */
  public void offerRough(Claim claim, String method, Side side) {
    List<Interval> bare = missing(side, claim.interval());
    if (submit(claim, method).isTaken()) {
      synchronized (this) {
        rough.merge(side, bare, (old, more) -> Stream.concat(old.stream(), more.stream()).toList());
      }
    }
  }

  private synchronized void replaceRough(Claim claim) {
    IntervalSet covered = new IntervalSet(List.of(claim.interval()));
    rough.replaceAll(
        (side, places) ->
            claim.kind() == (side == Side.LOWER ? Claim.Kind.UPPER : Claim.Kind.LOWER)
                ? places
                : places.stream().flatMap(place -> covered.missingFrom(place).stream()).toList());
  }

  /**
   * Returns the parts of an interval on which a side has no bound, and f is not proved infinite.
   */
  public List<Interval> missing(Side side, Interval interval) {
    return new IntervalSet(
            band.gate().cells(interval).stream()
                .filter(cell -> cell.infinite() == 0 && cell.piece(side) == null)
                .map(Band.Cell::interval)
                .toList())
        .toList();
  }

  /** Whether a side has no bound on part of an interval, or only a rough one. */
  public boolean lacksBound(Side side, Interval interval) {
    return !missing(side, interval).isEmpty() || isRough(side, interval);
  }

  private synchronized boolean isRough(Side side, Interval interval) {
    return rough.getOrDefault(side, List.of()).stream()
        .anyMatch(place -> place.from() < interval.to() && interval.from() < place.to());
  }
}
