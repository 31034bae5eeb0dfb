package dev.corridor.refinement.internal.task;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.gate.BoundInference;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.solver.Units;
import dev.corridor.toolkit.Subprogram;
import org.jspecify.annotations.Nullable;

/**
 * The run's own program in natural units, and in the user's for the methods that want those. Both
 * share their solves and their integer assignments.
 */
public final class UnitViews {
  private final NaturalProgram natural;
  final IncumbentPool pool;
  private final Instance inNatural;
  private @Nullable Instance inUsers;

  private UnitViews(Run run, BandView band, NaturalProgram natural) {
    this.natural = natural;
    ParametricProgram program = absorbed(natural.program());
    pool = new IncumbentPool(program);
    run.peers()
        .incumbents()
        .forEach(known -> pool.offer(known.lambda(), natural.there().point(known.x())));
    Derivation derivation = new Derivation(natural.sense().sign(), natural.there().objective(), 1);
    inNatural = new Instance(run, band, program, derivation, pool, null, this);
  }

  /** Returns the instance of a run's own program, in natural units. */
  public static Instance of(Run run, BandView band, NaturalProgram natural) {
    return new UnitViews(run, band, natural).inNatural;
  }

  /** A row that is only a fixed column limit becomes that limit, and stays in place, empty. */
  private ParametricProgram absorbed(ParametricProgram program) {
    BoundInference.Absorbed limits = new BoundInference(program).absorbed(natural.range());
    return limits.rows().isEmpty()
        ? program
        : new Subprogram(program).withoutEntriesIn(limits.rows()).withColumns(limits.columns());
  }

  Instance forMethod(BoundMethod method) {
    return method.usesNaturalUnits() ? inNatural : inUsers();
  }

  private synchronized Instance inUsers() {
    if (inUsers == null) {
      Units back = natural.back();
      inUsers =
          new Instance(
              inNatural.run.inUnits(back.objective()),
              (side, lambda) -> back.objective() * inNatural.band.known(side, lambda),
              absorbed(natural.inUserUnits()),
              new Derivation(natural.sense().sign(), 1, 1),
              new MappedIncumbents(pool, natural.there()::point, back::point),
              lambda -> back.solution(inNatural.optimum(lambda)),
              this);
    }
    return inUsers;
  }

  /** Converts a claim to one instance's units from the other's. */
  Claim convert(Claim claim, Instance target) {
    return target.equals(inNatural) ? natural.toNatural(claim) : natural.toUser(claim);
  }

  synchronized void closeOther(Instance closing) {
    if (inUsers != null && closing.equals(inNatural)) {
      inUsers.close();
    }
  }
}
