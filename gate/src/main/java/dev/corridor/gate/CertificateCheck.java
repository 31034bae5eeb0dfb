package dev.corridor.gate;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.core.Verification;
import dev.corridor.gate.internal.exact.Needs;
import dev.corridor.gate.internal.exact.Verifier;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Holds the records of a certificate against a result, in exact arithmetic and one record at a
 * time. {@link #verify} checks their witnesses. An instance only keeps count of the result's claims
 * that still lack a record, which tells a writer what to keep.
 */
public final class CertificateCheck {
  private final Result result;
  private final Needs needs;

  /** Starts with every claim of a result uncovered. */
  public CertificateCheck(Result result) {
    this.result = result;
    needs = new Needs(result);
  }

  /**
   * Checks every record against the program, and that together they support every claim of the
   * result.
   *
   * @param program in the user's own sense and units
   * @param records hands each record to its first argument, and to its second a line for each one
   *     that cannot be read
   */
  public static Verification verify(
      Result result,
      ParametricProgram program,
      BiConsumer<Consumer<Evidence>, Consumer<String>> records) {
    Verifier verifier = new Verifier(result, program);
    records.accept(verifier::add, verifier::fail);
    return verifier.finish();
  }

  /** Strikes off the claims that a record implies, and returns whether there were any. */
  public boolean cover(List<Statement> record) {
    boolean isUsed = false;
    for (Statement statement : record) {
      isUsed |= needs.meet(statement);
    }
    return isUsed;
  }

  /** Names the claims that no record has covered, such as "upper piece on [0, 1]". */
  public List<String> uncovered() {
    return needs.describe(result.sense());
  }
}
