package dev.corridor.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The outcome of checking a result against its program in exact arithmetic, with no solver.
 *
 * @param failures each reason to reject the result, in one line
 * @param worst the violation that uses the largest share of its allowance, among the witnesses that
 *     passed; empty if they meet every limit exactly
 * @param witnessed how many of the result's claims were proved from the program's data
 * @param onSolversWord the claims that have no witness and rest on a mixed-integer solver's word
 * @param caveats what else the verdict is subject to, each in one line
 */
public record Verification(
    List<String> failures,
    Optional<Violation> worst,
    int witnessed,
    List<String> onSolversWord,
    List<String> caveats) {
  private static final int MOST_LISTED = 20;

  /**
   * A limit that a witness breaks by no more than it may.
   *
   * @param amount how far the limit is broken, at most
   * @param share the share of the allowance that this uses, at most
   * @param place the limit in words, such as "row demand" or "the reduced cost of column x"
   * @param interval the stretch of λ that the witness covers
   */
  public record Violation(double amount, double share, String place, Interval interval) {}

  /** Copies the lists. */
  public Verification {
    failures = List.copyOf(failures);
    onSolversWord = List.copyOf(onSolversWord);
    caveats = List.copyOf(caveats);
  }

  /** Creates an outcome with no caveats. */
  public Verification(
      List<String> failures, Optional<Violation> worst, int witnessed, List<String> onSolversWord) {
    this(failures, worst, witnessed, onSolversWord, List.of());
  }

  /** Returns whether every claim of the result is proved or is listed as a solver's word. */
  public boolean accepted() {
    return failures.isEmpty();
  }

  /** Returns the amount of the {@link #worst} violation, or 0 if there is none. */
  public double worstViolation() {
    return worst.map(Violation::amount).orElse(0.0);
  }

  /** Returns the lines of a report, starting with the verdict. Long lists are cut short. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>();
    lines.add(
        accepted()
            ? "accepted"
            : "rejected: " + failures.size() + (failures.size() == 1 ? " failure" : " failures"));
    list(failures, lines);
    if (accepted() || witnessed > 0 || !onSolversWord.isEmpty()) {
      lines.add("claims proved in exact arithmetic: " + witnessed);
      lines.add("worst violation: " + worst.map(Verification::words).orElse("0"));
      lines.add("claims that rest on a solver's word: " + onSolversWord.size());
      list(onSolversWord, lines);
      lines.addAll(caveats);
    }
    return List.copyOf(lines);
  }

  private static String words(Violation violation) {
    return String.format(
        Locale.ROOT,
        "%.3g (%.2g%% of its allowance) in %s on %s",
        violation.amount(),
        100 * violation.share(),
        violation.place(),
        violation.interval());
  }

  private static void list(List<String> items, List<String> lines) {
    items.stream().limit(MOST_LISTED).forEach(item -> lines.add("  " + item));
    if (items.size() > MOST_LISTED) {
      lines.add("  and " + (items.size() - MOST_LISTED) + " more");
    }
  }
}
