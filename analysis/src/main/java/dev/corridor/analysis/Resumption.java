package dev.corridor.analysis;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.formats.Certificate;
import dev.corridor.gate.Finding;
import dev.corridor.gate.Gate;
import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import dev.corridor.refinement.Setup;
import dev.corridor.refinement.Start;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Takes over an earlier result, as far as it can be tested. */
final class Resumption implements Start {
  private static final String SUBJECT = "the result to resume";

  private final Result earlier;
  private final Interval range;
  private final boolean integers;
  private final Optional<Path> certificate;

  /** Whether what rests on a solver's word may be kept. */
  private final boolean keepsWords;

  private final Consumer<String> warnings;

  /**
   * Refuses a result that is for another program or contradicts itself.
   *
   * @param certificate the run's certificate, which must end up with a record of every claim
   */
  Resumption(
      Result earlier,
      Setup setup,
      Fingerprint fingerprint,
      Optional<Path> certificate,
      Consumer<String> warnings) {
    this.earlier = earlier;
    ParametricProgram program = setup.program();
    range = setup.range();
    this.certificate = certificate;
    keepsWords =
        setup.solvers().size() == 1
            || !program.hasIntegers()
            || earlier.options().containsKey(RecordedOptions.CROSS_CHECK);
    this.warnings = warnings;
    Merger.requireSameProgram(earlier.fingerprint(), fingerprint, SUBJECT);
    if (earlier.sense() != program.sense()) {
      throw new InputException(SUBJECT + " optimises in the other direction");
    }
    Optional<String> objection =
        Gate.toJoin(List.of(earlier)).offer(new Submission.Stored(earlier)).objection();
    if (objection.isPresent()) {
      throw new InputException(SUBJECT + " contradicts itself: " + objection.get());
    }
    integers = program.hasIntegers();
  }

  @Override
  public void offerTo(Function<Submission, Verdict> gate) {
    List<Finding> findings = Finding.of(earlier);
    List<Finding> wanted = findings.stream().filter(this::isWanted).toList();
    if (wanted.size() < findings.size()) {
      warnings.accept(
          "the earlier bounds on the solver's word were not cross-checked, and are found again");
    }
    certificate.ifPresent(file -> offerWitnesses(file, wanted, gate));
    Verdict unused =
        gate.apply(
            new Submission.Stored(
                certificate.isPresent() ? List.of() : wanted,
                keepsWords ? earlier.points() : List.of()));
  }

  private boolean isWanted(Finding finding) {
    return keepsWords || finding.piece().witnessed();
  }

  private void offerWitnesses(Path file, List<Finding> wanted, Function<Submission, Verdict> gate) {
    Set<Finding> unbacked = new HashSet<>(wanted);
    Set<String> objections = new LinkedHashSet<>();
    if (Files.isRegularFile(file)) {
      Certificate records = Certificate.open(file);
      Merger.requireSameProgram(records.fingerprint(), earlier.fingerprint(), file.toString());
      Predicate<Finding> held = Finding.heldBy(earlier);
      records.forEach(
          evidence -> {
            List<Finding> backed =
                Finding.allOf(evidence.claim(), evidence.method(), integers).stream()
                    .filter(held.and(this::isWanted))
                    .toList();
            if (!backed.isEmpty() && range.contains(evidence.claim().interval())) {
              backed.forEach(unbacked::remove);
              gate.apply(new Submission.Certified(evidence)).objection().ifPresent(objections::add);
            }
          });
    }
    objections.forEach(
        objection ->
            warnings.accept(
                "a claim in " + file + " was dropped, and is found again: " + objection));
    if (unbacked.stream()
        .anyMatch(finding -> finding.isBound() && range.contains(finding.interval()))) {
      warnings.accept("some earlier bounds have no witness in " + file + ", and are found again");
    }
  }
}
