package dev.corridor.report;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Band;
import dev.corridor.core.Decision;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.solver.Sense;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The sentences on one quantity: its range, where it is built, and what stays open. */
final class QuantityFindings {
  private static final int MOST_NOTES = 2;

  /** A quantity above this share of its tolerance is told apart from 0. */
  private static final double ABOVE_ZERO = 1e-3;

  private final Decision decision;
  private final Result least;
  private final Result most;
  private final String name;
  private final Places places;
  private final double gap;

  /** The stretches where the model is not proved to lack an optimum. */
  private final List<Interval> withPlans;

  private final List<String> lines = new ArrayList<>();

  QuantityFindings(Decision decision) {
    this.decision = decision;
    least = decision.least();
    most = decision.most();
    name = decision.name();
    places = new Places(least);
    gap = decision.grounds().isWhole() ? 10 : decision.grounds().tolerance();
    withPlans = new IntervalSet(least.infeasible()).missingFrom(least.range());
  }

  /** Returns what is proved. */
  List<String> claims() {
    lines.clear();
    if (!withPlans.isEmpty()) {
      range();
      building();
      say(name + " has no lower limit among good plans", least.unbounded());
      say(name + " has no upper limit among good plans", most.unbounded());
    }
    return lines.stream().map(Markup::oneLine).toList();
  }

  /** Returns where the edges stay open, and what rests on a solver's word. */
  List<String> doubts() {
    lines.clear();
    for (Sense direction : withPlans.isEmpty() ? List.<Sense>of() : List.of(Sense.values())) {
      doubts(direction, (direction == Sense.MIN ? "the least " : "the most ") + name);
    }
    return lines.stream().map(Markup::oneLine).toList();
  }

  private void range() {
    double low = Math.max(decision.grounds().floor(), furthest(least, Side.LOWER));
    double high = Math.min(decision.grounds().ceiling(), furthest(most, Side.UPPER));
    List<String> limits = new ArrayList<>();
    if (Double.isFinite(low)) {
      limits.add("at least " + Amounts.down(low, gap));
    }
    if (Double.isFinite(high)) {
      limits.add("at most " + Amounts.up(high, gap));
    }
    if (!limits.isEmpty()) {
      lines.add(
          "In every good plan, %s is %s%s."
              .formatted(
                  name,
                  low == high ? Amounts.whole(low) : String.join(" and ", limits),
                  least.range().width() == 0 ? "" : ", for every " + least.parameter()));
    }
  }

  /** Returns how far outwards one side of an edge goes, where there can be a plan. */
  private static double furthest(Result edge, Side side) {
    double furthest = NEGATIVE_INFINITY;
    for (Band.Cell cell : edge.toBand().cells(edge.range())) {
      Polynomial bound = cell.bound(side);
      if (bound != null) {
        furthest = Math.max(furthest, bound.times(side.outward()).max());
      } else if (side.outward() * cell.infinite() >= 0) {
        furthest = POSITIVE_INFINITY;
      }
    }
    return side.outward() * furthest + 0.0;
  }

  /** For a quantity that starts at 0, says where it is needed, ruled out, or a matter of choice. */
  private void building() {
    if (decision.grounds().floor() != 0) {
      return;
    }
    boolean isWhole = decision.grounds().isWhole();
    double none = isWhole ? 0.5 : ABOVE_ZERO * gap;
    List<Interval> needed = amongPlans(least.above(none).holds());
    if (needed.equals(withPlans)) {
      return;
    }
    boolean isSwitch = isWhole && decision.grounds().ceiling() == 1;
    say(name + " is " + (isSwitch ? "1" : "above 0") + " in every good plan", needed);
    // A continuous column can nearly always be a little above 0 within the slack.
    double little = isWhole ? none : gap;
    List<Interval> ruledOut = amongPlans(most.below(little).holds());
    String zero = isWhole ? "0" : "at most " + Amounts.size(little, RoundingMode.CEILING);
    if (!ruledOut.equals(withPlans)) {
      say(name + " is " + zero + " in every good plan", ruledOut);
    }
    List<Interval> avoidable = least.below(little).holds();
    List<Interval> optional =
        common(
            common(avoidable, most.above(little).holds()),
            new IntervalSet(needed).missingFrom(least.range()));

    say(name + " is " + zero + " in some good plans, and more in others,", amongPlans(optional));
  }

  private List<Interval> amongPlans(List<Interval> stretches) {
    return common(stretches, withPlans);
  }

  private static List<Interval> common(List<Interval> first, List<Interval> second) {
    return new IntervalSet(second).within(first);
  }

  private void doubts(Sense direction, String which) {
    Result edge = decision.edge(direction);
    List<Interval> open = edge.open();
    if (!open.isEmpty()) {
      boolean isExact = decision.grounds().isWhole() && edge.tolerance() < 1;
      lines.add(
          "On %s of the range, %s is not known %s: %s."
              .formatted(
                  Figures.percent(Math.max(Double.MIN_NORMAL, 1 - edge.closedShare())),
                  which,
                  isExact
                      ? "exactly"
                      : "to within " + Amounts.size(edge.tolerance(), RoundingMode.FLOOR),
                  places.all(open, Figures::stretch)));
    }
    if (edge.closedShare() < 0.99) {
      edge.notes().stream().limit(MOST_NOTES).forEach(note -> lines.add(Findings.NOTE + note));
    }
    Side outer = direction == Sense.MIN ? Side.LOWER : Side.UPPER;
    if (restsOnWord(edge, outer)) {
      lines.add(
          "The %s bound on %s rests in part on the solver's word, with no witness to check."
              .formatted(outer.word(), which));
    }
  }

  static boolean restsOnWord(Result band, Side side) {
    return band.pieces(side).stream().anyMatch(piece -> !piece.witnessed());
  }

  /** Adds a sentence that ends with some stretches, if there are any. */
  private void say(String start, List<Interval> stretches) {
    if (!stretches.isEmpty()) {
      lines.add(start + " for " + places.proved(stretches) + ".");
    }
  }
}
