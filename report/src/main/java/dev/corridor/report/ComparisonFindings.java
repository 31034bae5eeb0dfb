package dev.corridor.report;

import dev.corridor.core.Band;
import dev.corridor.core.Comparison;
import dev.corridor.core.Comparison.Cause;
import dev.corridor.core.Comparison.Operand;
import dev.corridor.core.Extreme;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.solver.Sense;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a comparison says, in plain sentences. Every printed claim is rounded so that it holds. */
public final class ComparisonFindings {
  private final Comparison comparison;
  private final Result difference;
  private final Band band;
  private final Places places;
  private final Operand first;
  private final Operand second;
  private final List<String> lines = new ArrayList<>();

  private ComparisonFindings(Comparison comparison) {
    this.comparison = comparison;
    difference = comparison.difference();
    band = difference.toBand();
    places = new Places(difference);
    first = comparison.operands().get(0);
    second = comparison.operands().get(1);
  }

  /** Returns the findings, one to a line, starting with the verdict. */
  public static List<String> of(Comparison comparison) {
    ComparisonFindings findings = new ComparisonFindings(comparison);
    findings.verdict();
    comparison
        .assumptions()
        .forEach(sentence -> findings.lines.add(sentence.replaceFirst("^For", "Assumption for")));
    findings.ranges();
    findings.leads();
    findings.undecided();
    findings.trust();
    return findings.lines.stream().map(Markup::oneLine).toList();
  }

  /** Returns the headings of the {@link #rows}. */
  public static List<String> headings(Comparison comparison) {
    return List.of(
        Markup.oneLine(comparison.parameter()), "difference from", "to", "surely better");
  }

  /** Returns λ, the bounds on first − second and the better one, at eleven values. */
  public static List<List<String>> rows(Comparison comparison) {
    List<List<String>> rows = new ArrayList<>();
    Interval range = comparison.range();
    List<IntervalSet> leads =
        Stream.of(comparison.first(), comparison.second()).map(IntervalSet::new).toList();
    double usual = Amounts.usualGap(comparison.difference());
    for (int k = 0; k <= (range.width() == 0 ? 0 : BandTable.STEPS); k++) {
      double lambda = BandTable.label(range, (double) k / BandTable.STEPS);
      double lower = comparison.lower(lambda);
      double upper = comparison.upper(lambda);
      double gap = Amounts.gapFor(lower, upper, usual);
      int better = leads.get(0).contains(lambda) ? 0 : leads.get(1).contains(lambda) ? 1 : -1;
      rows.add(
          List.of(
              Figures.exact(lambda),
              Amounts.inColumn(Side.LOWER, lower, gap),
              Amounts.inColumn(Side.UPPER, upper, gap),
              better < 0 ? "undecided" : Markup.oneLine(comparison.operands().get(better).name())));
    }
    return rows;
  }

  private void verdict() {
    boolean firstLeads = !comparison.first().isEmpty();
    boolean secondLeads = !comparison.second().isEmpty();
    String verdict =
        firstLeads && secondLeads
            ? "each is surely better in a part of the range"
            : firstLeads || secondLeads
                ? (firstLeads ? first : second).name()
                    + " is surely better "
                    + (comparison.undecided().isEmpty()
                        ? "everywhere in the range"
                        : "in a part of the range, and the rest is undecided")
                : "neither is surely better anywhere in the range";
    lines.add("Of " + first.name() + " and " + second.name() + ", " + verdict + ".");
  }

  private void ranges() {
    if (!first.result().range().equals(second.result().range())) {
      lines.add(
          "The two ranges differ, so only their overlap is compared: "
              + places.all(List.of(comparison.range()), Figures::inside)
              + ".");
    }
  }

  private void leads() {
    Side ofFirst = comparison.sense() == Sense.MIN ? Side.LOWER : Side.UPPER;
    lead(first, second, comparison.first(), ofFirst);
    lead(second, first, comparison.second(), ofFirst.opposite());
    if (!comparison.breakEven().isEmpty()) {
      lines.add(
          "The break-even, where the lead changes sides, lies at "
              + places.all(comparison.breakEven(), Figures::stretch)
              + ".");
    }
  }

  /** Says where one is better, which is where the difference has gone in a direction. */
  private void lead(Operand better, Operand worse, List<Interval> stretches, Side direction) {
    if (stretches.isEmpty()) {
      return;
    }
    String claim =
        "For "
            + places.all(stretches, Figures::inside)
            + ", "
            + better.name()
            + " is surely better ("
            + (comparison.sense() == Sense.MIN ? "lower" : "higher")
            + ")";
    double most = furthest(stretches, direction);
    boolean isEnclosed = cells(stretches).allMatch(cell -> cell.bound(direction) != null);
    String amount = isEnclosed ? ", by" : "; where both are finite and have bounds, by";
    lines.add(
        claim
            + (most > 0 ? amount + " at most " + size(most) : "")
            + "."
            + (isEnclosed && comparison.range().width() > 0 ? largestLead(direction) : ""));
    proved(worse.name() + " is infeasible", worse.result().infeasible(), stretches);
    proved(better.name() + " is unbounded", better.result().unbounded(), stretches);
  }

  private String largestLead(Side direction) {
    Extreme extreme = direction == Side.LOWER ? comparison.smallest() : comparison.largest();
    double least = direction == Side.LOWER ? -extreme.atMost() : extreme.atLeast();
    if (!(least > 0 && Double.isFinite(least))) {
      return "";
    }
    // Where a bound is missing, the places would list every stretch without one.
    boolean isPlaced =
        Double.isFinite(extreme.atMost() - extreme.atLeast())
            && !extreme.where().isEmpty()
            && !extreme.where().equals(List.of(comparison.range()));
    return " Its largest lead is at least "
        + Amounts.size(least, RoundingMode.FLOOR)
        + (isPlaced ? ", at " + places.oneOf(extreme.where()) : "")
        + ".";
  }

  private void proved(String fact, List<Interval> proved, List<Interval> stretches) {
    List<Interval> shared =
        stretches.stream().flatMap(stretch -> Panel.within(proved, stretch).stream()).toList();
    if (!shared.isEmpty()) {
      lines.add("For " + places.all(shared, Figures::inside) + ", that is because " + fact + ".");
    }
  }

  private Stream<Band.Cell> cells(List<Interval> stretches) {
    return stretches.stream().flatMap(stretch -> band.cells(stretch).stream());
  }

  /** Returns how far from 0 one side of the difference goes outwards, where it is finite. */
  private double furthest(List<Interval> stretches, Side side) {
    return cells(stretches)
        .flatMap(cell -> Stream.<Polynomial>ofNullable(cell.bound(side)))
        .mapToDouble(bound -> bound.times(side.outward()).max())
        .reduce(0, Math::max);
  }

  private static String size(double atMost) {
    return Amounts.size(atMost, RoundingMode.CEILING);
  }

  private void undecided() {
    List<Interval> close = comparison.undecided(Cause.TOO_CLOSE);
    if (!close.isEmpty()) {
      lines.add(
          "For "
              + places.all(close, Figures::stretch)
              + ", the bands are too close to tell: the two optima differ by at most "
              + size(Math.max(furthest(close, Side.LOWER), furthest(close, Side.UPPER)))
              + ", and may be equal.");
    }
    List<Interval> missing = comparison.undecided(Cause.MISSING_BOUND);
    if (!missing.isEmpty()) {
      lines.add(
          "For "
              + places.all(missing, Figures::stretch)
              + ", it is undecided because a bound is missing.");
    }
    if (!close.isEmpty() && comparison.first().isEmpty() != comparison.second().isEmpty()) {
      lines.add(
          "If "
              + (comparison.second().isEmpty() ? first : second).name()
              + " starts to pay at a break-even in the range, that lies in what is undecided.");
    }
    neither("infeasible", comparison.undecided(Cause.BOTH_INFEASIBLE));
    neither("unbounded", comparison.undecided(Cause.BOTH_UNBOUNDED));
    if (!close.isEmpty()) {
      lines.add(
          "To narrow where they are too close, bound both again with --resume and a finer --gap."
              + " Where the two are equal, no gap decides it.");
    }
    if (!missing.isEmpty()) {
      lines.add(
          "Going on with --resume may find a missing bound, but a sliver stays open at the edge of an infeasible stretch.");
    }
  }

  private void neither(String fact, List<Interval> stretches) {
    if (!stretches.isEmpty()) {
      lines.add(
          "For "
              + places.all(stretches, Figures::inside)
              + ", both are "
              + fact
              + ", so neither is better.");
    }
  }

  private void trust() {
    List<String> trusting =
        comparison.operands().stream()
            .filter(operand -> takesWord(operand.result()))
            .map(Operand::name)
            .toList();
    if (trusting.isEmpty()) {
      lines.add("None of this rests on a solver's word.");
      return;
    }
    List<Interval> onWord = comparison.onSolversWord();
    lines.add(
        "Some bounds of "
            + String.join(" and ", trusting)
            + " rest on the solver's word, with no witness to check. "
            + (onWord.isEmpty()
                ? "The amounts may depend on those, but no claim that one is better does."
                : "So does the claim which is better, for "
                    + places.all(onWord, Figures::stretch)
                    + "."));
  }

  private boolean takesWord(Result result) {
    Stream<Interval> pieces =
        Stream.of(Side.values())
            .flatMap(side -> result.pieces(side).stream())
            .filter(piece -> !piece.witnessed())
            .map(Piece::interval);
    return Stream.concat(pieces, result.infeasibleOnWord().stream())
        .anyMatch(place -> place.intersect(comparison.range()).isPresent());
  }
}
