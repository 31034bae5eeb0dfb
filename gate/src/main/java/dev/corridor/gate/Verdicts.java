package dev.corridor.gate;

import dev.corridor.core.Verification;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Joins the verifications of several bands, and of the links between them, into one. */
final class Verdicts {
  private final List<String> failures = new ArrayList<>();
  private final List<Verification.Violation> violations = new ArrayList<>();
  private final List<String> onSolversWord = new ArrayList<>();
  private final Set<String> caveats = new LinkedHashSet<>();
  private int witnessed;

  void add(String subject, Verification one) {
    one.failures().forEach(failure -> fail(subject + ": " + failure));
    one.onSolversWord().forEach(claim -> onSolversWord.add(oneLine(subject + ": " + claim)));
    one.worst().ifPresent(violations::add);
    caveats.addAll(one.caveats());
    witnessed += one.witnessed();
  }

  void fail(String reason) {
    failures.add(oneLine(reason));
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}|\\R", " ");
  }

  Verification joined() {
    return new Verification(
        failures,
        violations.stream().max(Comparator.comparingDouble(Verification.Violation::share)),
        witnessed,
        onSolversWord,
        List.copyOf(caveats));
  }
}
