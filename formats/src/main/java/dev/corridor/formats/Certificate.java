package dev.corridor.formats;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Verification;
import dev.corridor.formats.internal.CertificateHeader;
import dev.corridor.formats.internal.CertificateReader;
import dev.corridor.gate.CertificateCheck;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Statement;
import dev.corridor.solver.Limits;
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
    return verify(result, program, record -> {});
  }

  /** The same, and shows each record to a listener on the way. */
  Verification verify(Result result, ParametricProgram program, Consumer<Evidence> listener) {
    List<String> mismatches = mismatches(result, CertificateHeader.of(program));
    if (!mismatches.isEmpty()) {
      return new Verification(mismatches, Optional.empty(), 0, List.of());
    }
    return CertificateCheck.verify(
        result, program, (records, faults) -> reader.forEach(records.andThen(listener), faults));
  }

  private List<String> mismatches(Result result, CertificateHeader given) {
    List<String> mismatches = new ArrayList<>();
    CertificateHeader own = reader.header();
    if (own.sense() != given.sense()) {
      mismatches.add("the certificate is for a model with the opposite sense");
    } else if (!own.fingerprint().model().equals(given.fingerprint().model())
        || own.rows() != given.rows()
        || !own.agreesOnLimits(given)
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
   * from the witness of the best upper piece there, or the best lower piece when maximising, and is
   * put within the columns' limits. A doubt about it goes to the platform's logger.
   *
   * @throws InputException if λ is outside the range, infeasible, unbounded or has no such piece,
   *     or if this certificate is damaged or belongs to another result
   */
  public Vector solutionAt(Result result, double lambda) {
    System.Logger log = System.getLogger(Certificate.class.getName());
    return solutionAt(result, lambda, doubt -> log.log(System.Logger.Level.WARNING, doubt));
  }

  /** The same, but a listener is told of any doubt that only the program could settle. */
  public Vector solutionAt(Result result, double lambda, Consumer<String> warnings) {
    Piece best = piecesAt(result, lambda).get(0);
    Vector witness = witnessAt(result, best, lambda).orElseThrow(() -> lacksWitness(best));
    Limits limits = reader.header().limits().orElse(null);
    if (limits == null) {
      warnings.accept(
          file
              + " is from an earlier release and lacks the columns' limits. The solution may break"
              + " them slightly, which changes its cost where there are penalties, and may have"
              + " needlessly large entries. Give the model to have it mended and checked.");
      return witness;
    }
    SolutionCheck.brokenLimit(witness, limits, columnNames())
        .ifPresent(
            fault ->
                warnings.accept(
                    fault
                        + ", and was put on that limit. Give the model to have the rows checked."));
    return SolutionCheck.within(limits, witness);
  }

  /**
   * Returns such a solution after checking it against the program, in its own units. It keeps the
   * columns' limits exactly, and the rows and the band to a solver's usual tolerance. If the best
   * piece's solution fails, those of the other pieces at λ are tried.
   *
   * @throws InputException as the above, or if the program is another or no solution passes
   */
  public Vector solutionAt(Result result, double lambda, ParametricProgram program) {
    List<String> faults = mismatches(result, CertificateHeader.of(program));
    if (!faults.isEmpty()) {
      throw new InputException(file + ": " + faults.get(0));
    }
    List<Piece> pieces = piecesAt(result, lambda);
    SolutionCheck check = new SolutionCheck(program, lambda);
    for (Piece piece : pieces) {
      // A piece that another is nowhere looser than may have no record of its own.
      Vector x = witnessAt(result, piece, lambda).map(check::mend).orElse(null);
      if (x != null) {
        Optional<String> fault = check.fault(x, result.lower(lambda), result.upper(lambda));
        if (fault.isEmpty()) {
          return x;
        }
        faults.add(fault.get());
      }
    }
    if (faults.isEmpty()) {
      throw lacksWitness(pieces.get(0));
    }
    throw new InputException(
        "%s: no solution at %s passes the check, since %s; 'corridor solve' finds one"
            .formatted(file, lambda, faults.get(0)));
  }

  private static Side primalSide(Result result) {
    return result.sense() == Sense.MIN ? Side.UPPER : Side.LOWER;
  }

  private Optional<Vector> witnessAt(Result result, Piece piece, double lambda) {
    return reader
        .find(Statement.of(piece, primalSide(result), result.sense()))
        .flatMap(evidence -> evidence.claim().witness().stream().findFirst())
        .map(x -> x.at(piece.interval().share(lambda)));
  }

  private InputException lacksWitness(Piece piece) {
    return new InputException(
        file
            + ": the certificate belongs to another result: it has no witness for the piece on "
            + piece.interval());
  }

  /** Returns the pieces that have a solution at λ, the best first. There is at least one. */
  private List<Piece> piecesAt(Result result, double lambda) {
    requireFits(result);
    if (!result.range().contains(lambda)) {
      throw new InputException(lambda + " is outside the result's range " + result.range());
    }
    if (result.infeasible().stream().anyMatch(stretch -> stretch.contains(lambda))) {
      throw new InputException("the program is infeasible at " + lambda);
    }
    if (result.unbounded().stream().anyMatch(stretch -> stretch.contains(lambda))) {
      throw new InputException("the program is unbounded at " + lambda + ", so has no optimum");
    }
    Side side = primalSide(result);
    List<Piece> pieces =
        result.pieces(side).stream()
            .filter(piece -> piece.interval().contains(lambda))
            .sorted(Comparator.comparingDouble(piece -> side.outward() * piece.at(lambda)))
            .toList();
    if (pieces.isEmpty()) {
      throw new InputException(
          "no solution is known at %s: the result has no %s bound there"
              .formatted(lambda, side.word()));
    }
    return pieces;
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
    List<CertificateHeader> headers =
        certificates.stream().map(path -> open(path).reader.header()).toList();
    // Witnesses of an earlier release stay known as such.
    CertificateHeader header =
        headers.stream().filter(one -> one.limits().isEmpty()).findFirst().orElse(headers.get(0));
    try (CertificateWriter writer = new CertificateWriter(target, header)) {
      for (Path path : certificates) {
        Certificate part = open(path);
        part.requireFits(merged);
        if (!part.reader.header().withoutLimits().equals(headers.get(0).withoutLimits())) {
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
