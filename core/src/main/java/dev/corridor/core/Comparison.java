package dev.corridor.core;

import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.List;

/**
 * Two results over one parameter: a band on first − second, and the stretches where each is surely
 * better. Better is lower when minimising and higher when maximising, and a feasible model is
 * better than an infeasible one. It is immutable, and holds as far as both results do.
 *
 * <p>With and without a technology, this gives the break-even. For a fixed design against the free
 * model, the difference is the regret.
 */
public final class Comparison {
  private static final String UNNAMED = "λ";

  private final Operand first;
  private final Operand second;
  private final Result difference;
  private final Preference preference;

  /**
   * One of the two results.
   *
   * @param name what sentences and figures call it
   * @param result its band
   */
  public record Operand(String name, Result result) {}

  /** Why neither result is surely better on a stretch. */
  public enum Cause {
    /** The two bands overlap, or come within a millionth of their size of each other. */
    TOO_CLOSE,
    /** A bound that might decide it is missing. */
    MISSING_BOUND,
    /** Both models are proved infeasible. */
    BOTH_INFEASIBLE,
    /** Both models are proved unbounded. */
    BOTH_UNBOUNDED
  }

  private Comparison(Operand first, Operand second) {
    this.first = first;
    this.second = second;
    if (first.result.sense() != second.result.sense()) {
      throw new InputException("one result minimises and the other maximises");
    }
    String parameter = parameter(first.result.parameter(), second.result.parameter());
    Interval range = overlap(first.result.range(), second.result.range());
    Difference cells = new Difference(first.result, second.result, range);
    List<String> sentences =
        sentences(
            List.of(first.name, second.name),
            List.of(first.result.assumptions(), second.result.assumptions()));
    difference = cells.toResult().parameter(parameter).assumptions(sentences).build();
    preference = new Preference(cells, first.result.sense(), range);
  }

  /**
   * Compares two results where their ranges overlap, as "the first" and "the second".
   *
   * @throws InputException if their senses differ, their ranges do not overlap, or both parameters
   *     have names and those differ
   */
  public static Comparison of(Result first, Result second) {
    return of("the first", first, "the second", second);
  }

  /** The same with a name for each, which must differ. */
  public static Comparison of(String firstName, Result first, String secondName, Result second) {
    requireNames(firstName, secondName);
    return new Comparison(new Operand(firstName, first), new Operand(secondName, second));
  }

  static void requireNames(String firstName, String secondName) {
    if (firstName.isBlank() || secondName.isBlank() || firstName.equals(secondName)) {
      throw new InputException("the two results need names that differ and are not blank");
    }
  }

  private static String parameter(String one, String other) {
    if (!one.equals(other) && !one.equals(UNNAMED) && !other.equals(UNNAMED)) {
      throw new InputException(
          ("the results are over different parameters, '" + one + "' and '" + other + "'")
              .replaceAll("\\p{Cc}|\\R", " "));
    }
    return one.equals(UNNAMED) ? other : one;
  }

  /** Two ranges that only touch are parts to merge, and were not meant to be compared. */
  private static Interval overlap(Interval one, Interval other) {
    return one.intersect(other)
        .filter(shared -> shared.width() > 0 || one.width() == 0 || other.width() == 0)
        .orElseThrow(
            () -> new InputException("the ranges " + one + " and " + other + " do not overlap"));
  }

  /** Returns the assumptions of two answers, each saying which it is for. */
  static List<String> sentences(List<String> names, List<List<String>> assumptions) {
    List<String> shared = new ArrayList<>(assumptions.get(0));
    shared.retainAll(assumptions.get(1));
    List<String> sentences = new ArrayList<>();
    shared.forEach(sentence -> sentences.add("For both: " + sentence));
    for (int k = 0; k < names.size(); k++) {
      for (String sentence : assumptions.get(k)) {
        if (!shared.contains(sentence)) {
          sentences.add("For " + names.get(k) + ": " + sentence);
        }
      }
    }
    return sentences;
  }

  /** Returns the first result and the second. */
  public List<Operand> operands() {
    return List.of(first, second);
  }

  /** Returns the direction in which both optimise. */
  public Sense sense() {
    return difference.sense();
  }

  /** Returns the overlap of the two ranges. */
  public Interval range() {
    return difference.range();
  }

  /** Returns the label of the parameter. */
  public String parameter() {
    return difference.parameter();
  }

  /** Returns the assumptions of both results, each saying which it is for. */
  public List<String> assumptions() {
    return difference.assumptions();
  }

  /** Returns a value that first − second is not below at a λ of the range; −∞ if none is known. */
  public double lower(double lambda) {
    return difference.lower(lambda);
  }

  /** Returns a value that first − second is not above at a λ of the range; +∞ if none is known. */
  public double upper(double lambda) {
    return difference.upper(lambda);
  }

  /** Returns an enclosure of the smallest first − second over the range. */
  public Extreme smallest() {
    return difference.smallest();
  }

  /** Returns an enclosure of the largest first − second over the range. */
  public Extreme largest() {
    return difference.largest();
  }

  /**
   * Returns the band on first − second. It belongs to no program: its "infeasible" stretches are
   * those where the first is infinitely worse, and its "unbounded" ones those where the first is
   * infinitely better. Where both are infeasible, or both unbounded, it has no bounds.
   */
  public Result difference() {
    return difference;
  }

  /** Returns the stretches on all of which the first is surely better. */
  public List<Interval> first() {
    return preference.first();
  }

  /** Returns the stretches on all of which the second is surely better. */
  public List<Interval> second() {
    return preference.second();
  }

  /** Returns the rest of the range, with its ends. */
  public List<Interval> undecided() {
    return preference.undecided();
  }

  /** Returns what is undecided for one cause. */
  public List<Interval> undecided(Cause cause) {
    return preference.undecided(cause);
  }

  /**
   * Returns the undecided stretches that have the first better on one side, the second on the
   * other.
   */
  public List<Interval> breakEven() {
    IntervalSet firsts = new IntervalSet(first());
    IntervalSet seconds = new IntervalSet(second());
    return undecided().stream()
        .filter(gap -> !firsts.touching(gap).isEmpty() && !seconds.touching(gap).isEmpty())
        .toList();
  }

  /** Returns the parts of {@link #first} and {@link #second} that rest on a solver's word. */
  public List<Interval> onSolversWord() {
    return preference.onSolversWord();
  }
}
