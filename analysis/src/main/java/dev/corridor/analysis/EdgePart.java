package dev.corridor.analysis;

import dev.corridor.core.Budget;
import dev.corridor.core.Edge;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.core.method.Claim;
import dev.corridor.formats.CertificateBundle;
import dev.corridor.formats.CertificateWriter;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Gate;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Units;
import java.util.List;
import java.util.Optional;

/**
 * One part of an edge in the making. Of a band under its budget it keeps the side that counts, and
 * that side's witnesses.
 */
final class EdgePart {
  final ParametricProgram program;
  final Budget budget;
  private final DecidedQuantity owner;
  private final DecidedQuantity.Slot slot;
  private final Optional<CertificateBundle> bundle;
  private final Optional<CertificateWriter> witnesses;
  private final Fingerprint fingerprint;

  EdgePart(
      DecidedQuantity owner,
      Sense direction,
      boolean isOuter,
      Budget budget,
      Optional<CertificateBundle> bundle) {
    this.owner = owner;
    this.budget = budget;
    this.bundle = bundle;
    slot = new DecidedQuantity.Slot(direction, isOuter);
    program = owner.form.edge(direction, budget);
    witnesses = bundle.map(all -> all.writer(program));
    fingerprint = bundle.isPresent() ? Fingerprint.of(program) : new Fingerprint("", "");
  }

  /** Takes a claim that has passed a gate of this part's program, from any thread. */
  void add(Evidence evidence) {
    Claim.Kind kind = evidence.claim().kind();
    if (slot.isOuter ? kind == Claim.Kind.LOWER : kind.isPrimal()) {
      witnesses.ifPresent(writer -> writer.add(evidence));
    }
  }

  /** Returns this part's program in its natural units. */
  NaturalProgram natural() {
    NaturalProgram natural = new NaturalProgram(program, budget.interval());
    owner.typicalSize(Units.OBJECTIVE * natural.back().objective());
    return natural;
  }

  /** Returns a gate that fills this part with claims from elsewhere. */
  Gate gate() {
    return Gate.of(natural(), Optional.of(this::add));
  }

  /** Makes a band so far this part of its edge, and returns the side of it that counts. */
  Result show(Result band) {
    Side primal = BestSolutions.primalSide(slot.direction);
    Side side = slot.isOuter ? primal.opposite() : primal;
    Result kept =
        Result.builder(band.sense(), band.range())
            .pieces(side, band.pieces(side))
            .unbounded(slot.isOuter ? List.of() : band.unbounded())
            .stop(band.stop() == Stop.CONVERGED ? Stop.RESOLUTION : band.stop())
            .stats(band.stats())
            .notes(band.notes())
            .fingerprint(fingerprint)
            .build();
    owner.put(slot, new Edge.Part(budget, kept));
    return kept;
  }

  /** The same for the last time, which completes the certificate. */
  void finish(Result band) {
    Result kept = show(band);
    witnesses.ifPresent(writer -> bundle.orElseThrow().add(writer, kept));
  }
}
