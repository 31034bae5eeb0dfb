package dev.corridor.gate;

import dev.corridor.core.Band;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Piece;
import dev.corridor.core.Point;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Tolerances;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Keeps a band free of contradictions. Not safe for concurrent use.
 *
 * <p>A checked solve at a point refutes any claim, and is never dropped. Otherwise the least
 * trusted of the claims that clash go. A file that is wrong once is trusted nowhere, so all that
 * came from files without a witness goes together. Then comes a solver's word. Between two
 * witnesses nothing decides, and both go.
 */
final class Arbiter {
  private static final String FILE_IS_WRONG =
      "the earlier result contradicts a new solve or bound, so nothing was kept of it that lacks a witness";
  private static final String WORD_IS_WRONG =
      "a bound from the integer solver contradicted a checked solution, and was withdrawn; its other bounds"
          + " may be wrong too, which --cross-check tests";
  private static final String WITNESS_IS_WRONG =
      "checked bounds contradicted each other or a solution, and were withdrawn: the model is ill-conditioned there";

  private final Interval range;
  private final double size;
  private final List<Entry> entries = new ArrayList<>();
  private final TreeMap<Double, List<Reading>> readings = new TreeMap<>();
  private final IntervalSet disputed = new IntervalSet();
  private final Set<String> warnings = new LinkedHashSet<>();
  private Band band;
  private long withdrawals;

  private record Entry(Finding finding, boolean stored) {}

  /** Creates an empty band, on which an error in f is measured against |f| or a size. */
  Arbiter(Interval range, double size) {
    this.range = range;
    this.size = size;
    band = new Band(Sense.MIN, range);
  }

  /** Enters a finding. Its objection is the first contradiction, whoever lost it. */
  Verdict add(Finding finding, boolean stored) {
    Entry entry = new Entry(finding, stored);
    Interval interval = finding.interval();
    Optional<String> objection = Optional.empty();
    for (List<Reading> here :
        List.copyOf(readings.subMap(interval.from(), true, interval.to(), true).values())) {
      for (Reading reading : here) {
        if (refutes(reading, entry)) {
          if (stored) {
            withdrawStored();
          } else {
            warnings.add(finding.isWord() ? WORD_IS_WRONG : WITNESS_IS_WRONG);
          }
          return Verdict.refused(stored ? outside(reading) : "a solution at one point refutes it");
        } else if (reading.stored() && clash(reading, reading.said(), entry)) {
          objection = Optional.of(outside(reading));
        }
      }
    }
    if (objection.isPresent()) {
      withdrawStored();
    }
    boolean isNew = enter(entry);
    for (Optional<Interval> clash = isNew ? contradiction(interval, stored) : Optional.empty();
        clash.isPresent();
        clash = contradiction(interval, stored)) {
      Interval place = clash.get();
      objection =
          objection.or(
              () ->
                  Optional.of(
                      stored
                          ? "two claims leave no room for f on " + place
                          : "it contradicts another bound"));
      settle(place);
    }
    return new Verdict(isNew && (objection.isEmpty() || entries.contains(entry)), objection);
  }

  /** Enters a solve, and withdraws what it refutes. */
  Verdict add(Reading reading) {
    double lambda = reading.lambda();
    readings.computeIfAbsent(lambda, unused -> new ArrayList<>()).add(reading);
    if (Stream.of(Side.values()).noneMatch(side -> mayClash(reading, side))) {
      return Verdict.NEW;
    }
    List<Entry> here =
        entries.stream().filter(entry -> entry.finding().interval().contains(lambda)).toList();
    List<Entry> refuted = here.stream().filter(entry -> refutes(reading, entry)).toList();
    if (!refuted.isEmpty()) {
      withdraw(refuted);
    } else if (reading.stored()
        && here.stream().anyMatch(entry -> clash(reading, reading.said(), entry))) {
      withdrawStored();
    } else {
      return Verdict.NEW;
    }
    return new Verdict(true, Optional.of(outside(reading)));
  }

  private boolean mayClash(Reading reading, Side side) {
    double bound = band.at(side, reading.lambda());
    return reading.said().excludes(side, bound, value -> 0)
        || reading.checked().excludes(side, bound, value -> 0);
  }

  /** A solver's word is enough against a file's, and only a witness against anything else. */
  private boolean refutes(Reading reading, Entry entry) {
    return clash(reading, entry.stored() ? reading.said() : reading.checked(), entry);
  }

  private boolean clash(Reading reading, Reading.Between limits, Entry entry) {
    Finding finding = entry.finding();
    return limits.excludes(
        finding.side(),
        finding.at(reading.lambda()),
        value -> slack(value, reading.stored() || entry.stored()));
  }

  private double slack(double value, boolean stored) {
    return (stored ? Tolerances.AGREEMENT : Tolerances.CLOSE_AGREEMENT)
        * Math.max(size, Math.abs(value));
  }

  private static String outside(Reading reading) {
    return "the value solved for at " + reading.lambda() + " is outside the band";
  }

  private boolean enter(Entry entry) {
    Finding finding = entry.finding();
    Interval interval = finding.interval();
    boolean isNew =
        switch (finding.kind()) {
          case LOWER, UPPER -> band.add(finding.side(), finding.piece());
          case INFEASIBLE -> !band.isInfeasible(interval);
          case UNBOUNDED -> !band.isUnbounded(interval);
        };
    if (finding.kind() == Claim.Kind.INFEASIBLE) {
      band.addInfeasible(interval);
    } else if (finding.kind() == Claim.Kind.UNBOUNDED) {
      band.addUnbounded(interval);
    }
    if (isNew) {
      entries.add(entry);
    }
    return isNew;
  }

  /** Returns a part of an interval where the band contradicts itself by more than noise. */
  private Optional<Interval> contradiction(Interval interval, boolean stored) {
    List<Band.Cell> cells = new ArrayList<>(band.cells(interval));
    for (Band.Cell cell : List.copyOf(cells)) {
      cells.add(band.cell(new Interval(cell.interval().from(), cell.interval().from())));
    }
    cells.add(band.cell(new Interval(interval.to(), interval.to())));
    return cells.stream()
        .filter(cell -> contradicts(cell, stored))
        .map(Band.Cell::interval)
        .findFirst();
  }

  private boolean contradicts(Band.Cell cell, boolean stored) {
    Interval place = cell.interval();
    Piece low = cell.lower();
    Piece high = cell.upper();
    if (band.isInfeasible(place)) {
      return high != null || band.isUnbounded(place);
    }
    if (low == null || high == null || band.isUnbounded(place)) {
      return low != null && band.isUnbounded(place);
    }
    Polynomial top = high.on(place);
    return top.minus(low.on(place)).min() < -slack(top.norm(), stored);
  }

  private void settle(Interval clash) {
    List<Entry> involved =
        entries.stream().filter(entry -> entry.finding().interval().contains(clash)).toList();
    List<Entry> doubtful =
        involved.stream().filter(entry -> entry.stored() || entry.finding().isWord()).toList();
    if (doubtful.isEmpty()) {
      involved.forEach(entry -> disputed.add(entry.finding().interval()));
      withdraw(
          entries.stream()
              .filter(entry -> entry.finding().interval().intersect(clash).isPresent())
              .toList());
    } else {
      withdraw(doubtful);
    }
  }

  private void withdraw(List<Entry> losers) {
    entries.removeAll(Set.copyOf(losers));
    if (losers.stream().anyMatch(Entry::stored)) {
      withdrawStored();
    } else {
      warnings.add(
          losers.stream().allMatch(entry -> entry.finding().isWord())
              ? WORD_IS_WRONG
              : WITNESS_IS_WRONG);
      rebuild();
    }
  }

  private void withdrawStored() {
    warnings.add(FILE_IS_WRONG);
    entries.removeIf(Entry::stored);
    readings.values().forEach(here -> here.removeIf(Reading::stored));
    rebuild();
  }

  private void rebuild() {
    withdrawals++;
    List<Entry> kept = List.copyOf(entries);
    entries.clear();
    band = new Band(Sense.MIN, range);
    kept.forEach(this::enter);
  }

  Band band() {
    return band;
  }

  long withdrawals() {
    return withdrawals;
  }

  boolean isDisputed(Interval interval) {
    return disputed.contains(interval);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the findings from files that are still held. */
  List<Finding> stored() {
    return entries.stream().filter(Entry::stored).map(Entry::finding).toList();
  }

  /** Returns the infeasible stretches that a solver's word has a part in. */
  List<Interval> infeasibleOnWord() {
    IntervalSet onWord = new IntervalSet();
    entries.stream()
        .map(Entry::finding)
        .filter(finding -> finding.kind() == Claim.Kind.INFEASIBLE && finding.isWord())
        .forEach(finding -> onWord.add(finding.interval()));
    return band.infeasible().stream()
        .filter(stretch -> !onWord.touching(stretch).isEmpty())
        .toList();
  }

  /**
   * Returns the latest exact point at each λ that agrees with the band.
   *
   * @param needsProof whether "infeasible" and "unbounded" count only on a proved stretch
   */
  List<Point> points(boolean needsProof) {
    List<Point> points = new ArrayList<>();
    for (List<Reading> here : readings.values()) {
      here.stream()
          .flatMap(reading -> reading.exact().stream())
          .flatMap(point -> inside(point, needsProof).stream())
          .reduce((earlier, later) -> later)
          .ifPresent(points::add);
    }
    return points;
  }

  /** A value that is outside the band by noise moves onto it, since the band is the surer. */
  private Optional<Point> inside(Point point, boolean needsProof) {
    double lower = band.at(Side.LOWER, point.lambda());
    double upper = band.at(Side.UPPER, point.lambda());
    double value = point.value();
    if (Double.isInfinite(value)) {
      return Optional.of(point)
          .filter(
              unused ->
                  needsProof ? lower == value && upper == value : lower <= value && value <= upper);
    }
    double nearest = Math.min(upper, Math.max(lower, value));
    return Optional.of(new Point(point.lambda(), point.status(), nearest))
        .filter(unused -> Math.abs(nearest - value) <= slack(value, true));
  }
}
