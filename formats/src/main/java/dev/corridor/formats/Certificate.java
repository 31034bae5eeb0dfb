package dev.corridor.formats;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Verification;
import dev.corridor.core.method.Curve;
import dev.corridor.formats.internal.CertificateHeader;
import dev.corridor.formats.internal.CertificateReader;
import dev.corridor.gate.CertificateCheck;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Statement;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Vector;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A file of the witnesses behind a result. It is read as a stream at each call, and is never held
 * in memory. See docs/certificates.md.
 */
public final class Certificate {
  private final Path file;
  private final CertificateReader reader;

  private Certificate(Path file) {
    this.file = file;
    reader = new CertificateReader(file);
  }

  /**
   * Opens a certificate, plain or packed with gzip, and reads its header.
   *
   * @throws InputException if the file is missing, is not a certificate or has a newer version
   */
  public static Certificate open(Path file) {
    return new Certificate(file);
  }

  /** Returns the program's column names, in the order of a solution's entries. */
  public List<String> columnNames() {
    return reader.columnNames();
  }

  /** Returns the fingerprint of the program that the witnesses are for. */
  public Fingerprint fingerprint() {
    return reader.fingerprint();
  }

  /**
   * Hands over every record, unchecked.
   *
   * @throws InputException before the first, if the file is damaged
   */
  public void forEach(Consumer<Evidence> action) {
    reader.forEach(action);
  }

  /**
   * Checks every claim of a result against the program, in exact arithmetic and with no solver. A
   * damaged record or another program is a failure in the outcome, not an exception.
   */
  public Verification verify(Result result, ParametricProgram program) {
    List<String> mismatches = mismatches(result, CertificateHeader.of(program));
    if (!mismatches.isEmpty()) {
      return new Verification(mismatches, Optional.empty(), 0, List.of());
    }
    return CertificateCheck.verify(result, program, reader::forEach);
  }

  private List<String> mismatches(Result result, CertificateHeader given) {
    List<String> mismatches = new ArrayList<>();
    CertificateHeader own = reader.header();
    if (own.sense() != given.sense()) {
      mismatches.add("the certificate is for a model with the opposite sense");
    } else if (!own.fingerprint().model().equals(given.fingerprint().model())
        || own.rows() != given.rows()
        || !own.columnNames().equals(given.columnNames())) {
      mismatches.add("the certificate is for another model");
    } else if (!own.fingerprint().equals(given.fingerprint())) {
      mismatches.add("the certificate is for another delta: the model depends on λ in another way");
    }
    if (!own.fits(result)) {
      mismatches.add("the certificate and the result are for different programs");
    }
    return mismatches;
  }

  /**
   * Returns a feasible solution at λ whose objective is within the band, with no solve. It comes
   * from the witness of the best upper piece there, or the best lower piece when maximising.
   *
   * @throws InputException if λ is outside the range, infeasible, unbounded or has no such piece,
   *     or if this certificate is damaged or belongs to another result
   */
  public Vector solutionAt(Result result, double lambda) {
    requireFits(result);
    Side side = result.sense() == Sense.MIN ? Side.UPPER : Side.LOWER;
    Piece piece = best(result, side, lambda);
    Curve x =
        reader
            .find(Statement.of(piece, side, result.sense()))
            .flatMap(evidence -> evidence.claim().witness().stream().findFirst())
            .orElseThrow(
                () ->
                    new InputException(
                        file
                            + ": the certificate belongs to another result: it has no witness for"
                            + " the piece on "
                            + piece.interval()));
    return x.at(piece.interval().share(lambda));
  }

  private static Piece best(Result result, Side side, double lambda) {
    if (!result.range().contains(lambda)) {
      throw new InputException(lambda + " is outside the result's range " + result.range());
    }
    if (result.infeasible().stream().anyMatch(stretch -> stretch.contains(lambda))) {
      throw new InputException("the program is infeasible at " + lambda);
    }
    if (result.unbounded().stream().anyMatch(stretch -> stretch.contains(lambda))) {
      throw new InputException("the program is unbounded at " + lambda + ", so has no optimum");
    }
    return result.pieces(side).stream()
        .filter(piece -> piece.interval().contains(lambda))
        .min(Comparator.comparingDouble(piece -> side.outward() * piece.at(lambda)))
        .orElseThrow(
            () ->
                new InputException(
                    "no solution is known at %s: the result has no %s bound there"
                        .formatted(lambda, side.word())));
  }

  /**
   * Writes the certificate of a merged result from those of its parts. The target may be one of
   * them, and is packed with gzip if its name ends in ".gz".
   *
   * @throws InputException if one is damaged or is for another program, or if together they lack a
   *     claim of the result; an older target is then left as it was
   */
  public static void merge(List<Path> certificates, Result merged, Path target) {
    if (certificates.isEmpty()) {
      throw new InputException("there are no certificates to merge");
    }
    CertificateHeader header = open(certificates.get(0)).reader.header();
    try (CertificateWriter writer = new CertificateWriter(target, header)) {
      for (Path path : certificates) {
        Certificate part = open(path);
        part.requireFits(merged);
        if (!part.reader.header().equals(header)) {
          throw new InputException(
              path + ": the certificate is for another program than " + certificates.get(0));
        }
        writer.addAll(part.reader);
      }
      writer.finish(merged);
    }
  }

  private void requireFits(Result result) {
    if (!reader.header().fits(result)) {
      throw new InputException(file + ": the certificate belongs to a result of another program");
    }
  }
}
