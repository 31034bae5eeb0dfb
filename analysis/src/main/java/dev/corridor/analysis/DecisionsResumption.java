package dev.corridor.analysis;

import dev.corridor.core.Decision;
import dev.corridor.core.Decisions;
import dev.corridor.core.Edge;
import dev.corridor.core.InputException;
import dev.corridor.core.Piece;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.formats.Certificate;
import dev.corridor.formats.CertificateBundle;
import dev.corridor.solver.Sense;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Takes over earlier decisions. With a certificate every claim passes a gate again. Without one the
 * band on f is tested as any resumed band is, the budgets against that, and the rest is trusted.
 */
record DecisionsResumption(
    DecisionQuestion question,
    BandRuns runs,
    OptimumBand optimum,
    List<DecidedQuantity> quantities) {
  private static final String SUBJECT = "the decisions to resume";

  /**
   * One earlier band behind an edge.
   *
   * @param trust puts it back as it is
   * @param anew makes an empty part for the same program
   */
  private record Stored(Result band, Runnable trust, Supplier<BandPart> anew) {}

  void takeOver(Decisions earlier) {
    requireSameQuestion(earlier);
    List<Stored> parts = parts(earlier);
    Optional<Path> certificate = runs.options.certificate;
    if (certificate.isEmpty()) {
      optimum.takeOver(earlier.optimum(), Optional.empty());
      for (DecidedQuantity quantity : quantities) {
        earlier.decision(quantity.quantity.name()).grounds().plans().forEach(quantity.plans::add);
      }
      parts.forEach(one -> one.trust.run());
    } else if (Files.isRegularFile(certificate.get())) {
      takeOverChecked(earlier, parts, certificate.get());
    } else {
      optimum.takeOver(earlier.optimum(), certificate);
    }
  }

  private void requireSameQuestion(Decisions earlier) {
    Merger.requireSameProgram(
        earlier.optimum().fingerprint(), optimum.band().fingerprint(), "the file to resume");
    if (!earlier.optimum().range().equals(question.range())) {
      throw new InputException(SUBJECT + " are for the range " + earlier.optimum().range());
    }
    if (!earlier.slack().equals(question.slack())) {
      throw new InputException(
          "%s have %s slack of %s"
              .formatted(
                  SUBJECT,
                  earlier.slack().isRelative() ? "a relative" : "an absolute",
                  earlier.slack().amount()));
    }
    for (DecidedQuantity one : quantities) {
      if (earlier.decisions().stream()
          .noneMatch(old -> old.grounds().quantity().equals(one.quantity))) {
        throw new InputException(
            SUBJECT + " lack the quantity '" + one.quantity.name() + "', or define it otherwise");
      }
    }
    for (Decision old : earlier.decisions()) {
      if (!question.quantities().contains(old.grounds().quantity())) {
        throw new InputException(SUBJECT + " also have the quantity '" + old.name() + "'");
      }
    }
  }

  /** Returns the earlier parts, less those on a solver's word that a cross-check is to repeat. */
  private List<Stored> parts(Decisions earlier) {
    boolean keepsWords =
        runs.options.crossCheck.isEmpty()
            || earlier.optimum().options().containsKey(RecordedOptions.CROSS_CHECK);
    List<Stored> parts = new ArrayList<>();
    for (DecidedQuantity quantity : quantities) {
      Decision.Grounds grounds = earlier.decision(quantity.quantity.name()).grounds();
      for (Sense direction : Sense.values()) {
        Edge edge = grounds.edge(direction);
        edge.outer().forEach(part -> parts.add(stored(quantity, direction, true, part)));
        edge.inner().forEach(part -> parts.add(stored(quantity, direction, false, part)));
        edge.capped().forEach(part -> parts.add(stored(quantity, direction, part)));
      }
    }
    parts.removeIf(one -> !keepsWords && !isWitnessed(one.band));
    return parts;
  }

  private Stored stored(DecidedQuantity owner, Sense direction, boolean isOuter, Edge.Part part) {
    return new Stored(
        part.band(),
        () -> owner.put(new DecidedQuantity.Slot(direction, isOuter), part),
        () -> new BudgetedPart(owner, direction, isOuter, part.budget(), runs.certificates));
  }

  private Stored stored(DecidedQuantity owner, Sense direction, Edge.Capped part) {
    return new Stored(
        part.band(),
        () -> owner.put(new DecidedQuantity.Slot(direction, true), part),
        () -> new CappedPart(owner, direction, part.cap(), runs.certificates));
  }

  private static boolean isWitnessed(Result band) {
    return band.infeasibleOnWord().isEmpty()
        && List.of(Side.values()).stream()
            .allMatch(side -> band.pieces(side).stream().allMatch(Piece::witnessed));
  }

  /** After a crash the certificate is older than the checkpoint, so parts go by fingerprints. */
  private void takeOverChecked(Decisions earlier, List<Stored> parts, Path file) {
    try (CertificateBundle.Reader certificates = CertificateBundle.open(file)) {
      certificates.withNext(
          first -> {
            optimum.takeOver(earlier.optimum(), Optional.of(first));
            return true;
          });
      while (certificates
          .withNext(next -> takeOverPart(Certificate.open(next), parts))
          .isPresent()) {
        // Each certificate has been offered to its part.
      }
    }
    if (!parts.isEmpty()) {
      runs.options.warnings.accept(
          "some earlier bounds have no witness in " + file + ", and are found again");
    }
  }

  private boolean takeOverPart(Certificate certificate, List<Stored> parts) {
    Optional<Stored> match =
        parts.stream()
            .filter(one -> one.band.fingerprint().equals(certificate.fingerprint()))
            .findFirst();
    match.ifPresent(
        one -> {
          parts.remove(one);
          one.anew.get().restore(certificate);
        });
    return match.isPresent();
  }
}
