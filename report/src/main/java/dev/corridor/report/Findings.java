package dev.corridor.report;

import dev.corridor.core.Answer;
import dev.corridor.core.Extreme;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Jump;
import dev.corridor.core.Piece;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What a result says, in plain sentences. Every printed enclosure is rounded so that it holds. */
public final class Findings {
  /** What a line starts with if it quotes a note. Notes come last. */
  static final String NOTE = "Note: ";

  /** What a line starts with if it states an assumption. These follow the first line. */
  static final String ASSUMED = "Assumption: ";

  private static final int MOST_JUMPS = 20;
  private static final int MOST_NOTES = 5;

  private final Result result;
  private final Places places;
  private final List<Interval> open;
  private final List<String> lines = new ArrayList<>();

  private Findings(Result result) {
    this.result = result;
    places = new Places(result);
    open = result.open();
  }

  /**
   * Returns the findings, one to a line, starting with why the analysis stopped, or else with the
   * fact that the model has no optimum anywhere in the range.
   */
  public static List<String> of(Result result) {
    Findings findings = new Findings(result);
    Optional<Threshold> threshold = Threshold.of(result);
    Optional<String> noOptimum = findings.noOptimum();
    findings.lines.add(noOptimum.orElseGet(() -> findings.stop(threshold)));
    result.assumptions().forEach(sentence -> findings.lines.add(ASSUMED + sentence));
    threshold.ifPresent(findings::threshold);
    if (noOptimum.isEmpty()) {
      findings.gap();
      findings.extremes();
    }
    if (noOptimum.isEmpty() || !(result.infeasible().isEmpty() || result.unbounded().isEmpty())) {
      findings.stretches();
    }
    findings.trust();
    findings.jumps();
    findings.notes();
    return findings.lines.stream().map(Markup::oneLine).toList();
  }

  /**
   * Returns λ and the lower and upper bound at eleven values across the range, each rounded
   * outwards.
   */
  public static List<List<String>> rows(Result result) {
    return BandTable.rows(result);
  }

  /** Says so if the whole range is proved infeasible or unbounded. */
  private Optional<String> noOptimum() {
    IntervalSet proved = new IntervalSet(result.infeasible());
    result.unbounded().forEach(proved::add);
    if (!proved.contains(result.range())) {
      return Optional.empty();
    }
    String fact =
        result.unbounded().isEmpty()
            ? "infeasible"
            : result.infeasible().isEmpty() ? "unbounded" : "infeasible or unbounded";
    return Optional.of(
        "The model is "
            + fact
            + (result.range().width() == 0 ? " at " : " everywhere in the range, for ")
            + places.all(List.of(result.range()), Figures::inside)
            + ".");
  }

  private String stop(Optional<Threshold> threshold) {
    String state =
        open.isEmpty()
            ? "the band is within the tolerance everywhere."
            : "the bounds hold, but the band is not within the tolerance everywhere.";
    return switch (result.stop()) {
      case CONVERGED ->
          threshold.isPresent() && !open.isEmpty()
              ? "Refined only as far as the threshold "
                  + threshold.get().text()
                  + " needed, so the band is still wide in places."
              : "Converged: " + state;
      case RESOLUTION ->
          !open.isEmpty() && result.closedShare() >= 1 - OpenBand.SLIVERS
              ? "Finished: the band is within the tolerance except on "
                  + Figures.count(open.size(), "narrow stretch", "narrow stretches")
                  + "."
              : OpenBand.isOfARanking(result)
                  ? "Refined only as far as the ranking needed, so the band is still wide in places."
                  : "Stopped where further splitting is not allowed or does not help: " + state;
      case TIME_LIMIT -> "Stopped at the time limit: " + state;
      case INTERRUPTED -> "Interrupted: " + state;
      case INTERVALS -> "Finished the fixed intervals, without refining: " + state;
    };
  }

  private void threshold(Threshold threshold) {
    Answer answer = threshold.below();
    String value = threshold.text();
    proved("The optimal value is surely at most " + value, answer.holds());
    proved("The optimal value is surely above " + value, answer.fails());
    if (!answer.undecided().isEmpty()) {
      lines.add(
          "Whether it is at most "
              + value
              + " is undecided for "
              + places.all(answer.undecided(), Figures::stretch)
              + ".");
    }
  }

  private void gap() {
    double gap = result.largestGap();
    // Rounding must leave the gap on its own side of the tolerance.
    boolean isWithin = gap <= result.tolerance();
    String tolerance =
        Amounts.size(result.tolerance(), isWithin ? RoundingMode.HALF_EVEN : RoundingMode.FLOOR);
    String size = Amounts.size(gap, isWithin ? RoundingMode.HALF_EVEN : RoundingMode.CEILING);
    double share = open.isEmpty() ? 1 : Math.min(result.closedShare(), Math.nextDown(1.0));
    lines.add(
        (Double.isFinite(gap)
                ? "The largest gap between the bounds is "
                    + size
                    + ", against a tolerance of "
                    + tolerance
                : "A bound is missing in places, so the largest gap is infinite, against a tolerance of "
                    + tolerance)
            + "; "
            + Figures.percent(share)
            + " of the range is closed.");
  }

  private void extremes() {
    Extreme smallest = result.smallest();
    Extreme largest = result.largest();
    if (result.range().width() == 0) {
      lines.add("The optimal value is " + enclosure(smallest) + ".");
    } else {
      extreme("smallest", smallest);
      extreme("largest", largest);
    }
  }

  private void extreme(String which, Extreme extreme) {
    String start = "The " + which + " optimal value is ";
    if (extreme.atLeast() == extreme.atMost() && Double.isInfinite(extreme.atMost())) {
      boolean infeasible = result.sense().sign() * extreme.atMost() > 0;
      lines.add(
          start
              + (extreme.atMost() > 0 ? "+" : "-")
              + "infinity, as the model is "
              + (infeasible ? "infeasible" : "unbounded")
              + " in part of the range.");
    } else if (extreme.where().isEmpty() || extreme.where().equals(List.of(result.range()))) {
      lines.add(start + enclosure(extreme) + "; it can lie anywhere in the range.");
    } else {
      lines.add(start + enclosure(extreme) + ", at " + places.oneOf(extreme.where()) + ".");
    }
  }

  private String enclosure(Extreme extreme) {
    double gap = Amounts.gapFor(extreme.atLeast(), extreme.atMost(), Amounts.usualGap(result));
    String low = Amounts.down(extreme.atLeast(), gap);
    String high = Amounts.up(extreme.atMost(), gap);
    if (Double.isInfinite(extreme.atLeast())) {
      return Double.isInfinite(extreme.atMost())
          ? "not known"
          : "at most " + high + " (no lower bound is known)";
    }
    if (Double.isInfinite(extreme.atMost())) {
      return "at least " + low + " (no upper bound is known)";
    }
    return low.equals(high) ? low : "between " + low + " and " + high;
  }

  private void stretches() {
    proved("The model is infeasible", result.infeasible());
    proved("The model is unbounded", result.unbounded());
    if (!open.isEmpty()) {
      lines.add(
          "The band is open (wider than the tolerance) for "
              + places.all(open, Figures::stretch)
              + ".");
    }
    OpenBand.of(result).ifPresent(band -> lines.add(typicalGap(band) + band.cause().sentence()));
  }

  private static String typicalGap(OpenBand band) {
    if (band.cause() == OpenBand.Cause.SLIVERS) {
      return "";
    }
    return Double.isFinite(band.typicalGap())
        ? "There the gap is typically " + Amounts.size(band.typicalGap()) + ". "
        : "There a bound is mostly missing. ";
  }

  private void proved(String claim, List<Interval> stretches) {
    if (!stretches.isEmpty()) {
      lines.add(claim + " for " + places.all(stretches, Figures::inside) + ".");
    }
  }

  private void jumps() {
    List<Jump> jumps = result.jumps();
    for (Jump jump : largest(jumps, MOST_JUMPS, each -> Math.abs(each.size()))) {
      lines.add(
          "The optimal value jumps "
              + change(result, jump)
              + " at "
              + places.all(List.of(jump.place()), Figures::stretch)
              + ".");
    }
    if (jumps.size() > MOST_JUMPS) {
      lines.add(
          "The result file lists "
              + Figures.count(jumps.size() - MOST_JUMPS, "more jump", "more jumps")
              + ", none larger than these.");
    }
  }

  /** Returns words such as "up by about 2 (from about 1 to 3)". */
  static String change(Result result, Jump jump) {
    double size = Math.abs(jump.size());
    double before = level(result, jump.place().from(), jump.before(), size);
    double after = level(result, jump.place().to(), jump.after(), size);
    return (jump.size() > 0 ? "up" : "down")
        + " by about "
        + Amounts.size(Math.abs(after - before))
        + " (from about "
        + Amounts.whole(before)
        + " to "
        + Amounts.whole(after)
        + ")";
  }

  /**
   * Returns f beside a jump, which is known to within the band there, or exactly at a spike's own
   * point.
   */
  private static double level(Result result, double lambda, double value, double size) {
    double half = (result.upper(lambda) - result.lower(lambda)) / 2;
    double doubt = Math.max(half <= result.tolerance() ? Math.min(half, size / 4) : 0, size / 1000);
    return Amounts.simplest(value - doubt, value + doubt);
  }

  /** Says on how much of the range the best piece of a side has a witness. */
  private String checkable(Side side) {
    double width =
        result.toBand().cells(result.range()).stream()
            .filter(cell -> cell.infinite() == 0)
            .filter(
                cell -> Optional.ofNullable(cell.piece(side)).filter(Piece::witnessed).isPresent())
            .mapToDouble(cell -> cell.interval().width())
            .sum();
    return width == 0
        ? ""
        : " It can be checked on "
            + Figures.percent(Math.min(1, width / result.range().width()))
            + " of the range.";
  }

  private void trust() {
    int before = lines.size();
    for (Side side : Side.values()) {
      List<Piece> pieces = result.pieces(side);
      long trusted = pieces.stream().filter(piece -> !piece.witnessed()).count();
      if (trusted > 0) {
        lines.add(
            "The "
                + side.word()
                + " bound rests on the solver's word, with no witness to check"
                + (trusted == pieces.size()
                    ? "."
                    : ", in "
                        + trusted
                        + " of its "
                        + pieces.size()
                        + " pieces."
                        + checkable(side)));
      } else if (pieces.stream().anyMatch(piece -> piece.method().equals("tree"))) {
        lines.add("All of the " + side.word() + " bound has a witness, which can be checked.");
      }
    }
    if (!result.infeasibleOnWord().isEmpty()) {
      lines.add(
          "That the model is infeasible rests on the solver's word, with no witness to check, for "
              + places.all(result.infeasibleOnWord(), Figures::inside)
              + ".");
    }
    String second = result.options().get("cross-check");
    if (second != null && lines.size() > before) {
      lines.add(
          "A second solver, "
              + second
              + ", repeated each of those claims, and the weaker was kept.");
    }
  }

  private void notes() {
    List<String> notes = result.notes();
    notes.stream().limit(MOST_NOTES).forEach(note -> lines.add(NOTE + note));
    if (notes.size() > MOST_NOTES) {
      lines.add(
          "The result file has "
              + Figures.count(notes.size() - MOST_NOTES, "more note", "more notes")
              + ".");
    }
  }

  /** Returns the largest few, in their original order. */
  static <T> List<T> largest(List<T> all, int most, ToDoubleFunction<T> size) {
    return IntStream.range(0, all.size())
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -size.applyAsDouble(all.get(index))))
        .limit(most)
        .sorted()
        .map(all::get)
        .toList();
  }
}
