package dev.corridor.analysis;

import dev.corridor.core.Budget;
import dev.corridor.core.Edge;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.formats.CertificateBundle;
import dev.corridor.gate.Evidence;
import dev.corridor.solver.Sense;
import java.util.List;
import java.util.Optional;

/**
 * A band under a budget in the making. It keeps the side that counts, and that side's witnesses.
 */
final class BudgetedPart extends BandPart {
  private final DecidedQuantity owner;
  private final DecidedQuantity.Slot slot;
  private final Budget budget;

  BudgetedPart(
      DecidedQuantity owner,
      Sense direction,
      boolean isOuter,
      Budget budget,
      Optional<CertificateBundle> bundle) {
    super(owner.form.edge(direction, budget), budget.interval(), bundle);
    this.owner = owner;
    this.budget = budget;
    slot = new DecidedQuantity.Slot(direction, isOuter);
  }

  @Override
  void add(Evidence evidence) {
    Claim.Kind kind = evidence.claim().kind();
    if (slot.isOuter ? kind == Claim.Kind.LOWER : kind.isPrimal()) {
      super.add(evidence);
    }
  }

  @Override
  Result show(Result band) {
    Side primal = BestSolutions.primalSide(slot.direction);
    Side side = slot.isOuter ? primal.opposite() : primal;
    Result kept =
        labelled(
            Result.builder(band.sense(), band.range())
                .pieces(side, band.pieces(side))
                .unbounded(slot.isOuter ? List.of() : band.unbounded())
                .stats(band.stats())
                .notes(band.notes()),
            band);
    owner.put(slot, new Edge.Part(budget, kept));
    return kept;
  }
}
