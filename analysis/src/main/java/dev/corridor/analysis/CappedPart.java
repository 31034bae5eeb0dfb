package dev.corridor.analysis;

import dev.corridor.core.Edge;
import dev.corridor.core.Piece;
import dev.corridor.core.Result;
import dev.corridor.formats.CertificateBundle;
import dev.corridor.gate.Evidence;
import dev.corridor.solver.Sense;
import java.util.List;
import java.util.Optional;

/** A band under a cap on a quantity in the making, with its plans and its witnesses. */
final class CappedPart extends BandPart {
  private final DecidedQuantity owner;
  private final DecidedQuantity.Slot slot;
  private final Piece cap;
  private final Plans plans;

  CappedPart(
      DecidedQuantity owner, Sense direction, Piece cap, Optional<CertificateBundle> bundle) {
    super(owner.form.capped(direction, cap), cap.interval(), bundle);
    this.owner = owner;
    this.cap = cap;
    slot = new DecidedQuantity.Slot(direction, true);
    plans = new Plans(owner.form, program.sense());
  }

  @Override
  void add(Evidence evidence) {
    plans.add(evidence);
    super.add(evidence);
  }

  @Override
  Result show(Result band) {
    Result kept = labelled(band.toBuilder().points(List.of()).history(List.of()), band);
    owner.put(
        slot,
        new Edge.Capped(cap.polynomial().at(0), cap.polynomial().at(1), kept, plans.usedBy(kept)));
    return kept;
  }
}
