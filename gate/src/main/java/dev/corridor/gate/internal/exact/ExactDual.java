package dev.corridor.gate.internal.exact;

import dev.corridor.core.Interval;
import dev.corridor.core.Term;
import dev.corridor.core.method.Curve;
import dev.corridor.gate.NaturalProgram;
import java.util.function.IntFunction;

/** Finds exactly what a dual curve proves within some column limits. */
record ExactDual(NaturalProgram natural, MovingMatrix columns, Worst worst) {
  /** Returns the bound on the objective, less the toll for the signs that were tolerated. */
  Bernstein bound(Section section, Curve y, Span[] limits, Allowance allowance) throws Refutation {
    DualSum sum = sum(section, y, limits, true, allowance);
    Line toll = Line.constant(allowance.toll(sum.tolerated()));
    return sum.value().plus(Bernstein.of(section.constant().minus(toll)));
  }

  /** Requires a proof to outweigh its violations, for solutions up to a share of the horizon. */
  void requireInfeasible(Section section, Curve y, Span[] limits, Allowance allowance, double share)
      throws Refutation {
    DualSum sum = sum(section, y, limits, false, allowance);
    Refutation.require(
        sum.cost(Dyadic.of(share * natural.pointHorizon())).isBelow(sum.value().floor()),
        "the proof of infeasibility is not decisive");
  }

  private DualSum sum(
      Section section, Curve curve, Span[] limits, boolean hasObjective, Allowance allowance)
      throws Refutation {
    Interval interval = section.interval;
    DualSum sum = new DualSum(interval, curve.levels() + section.bends.levels(), allowance, worst);
    Quantity[] y = Quantity.entries(curve, allowance.scale());
    for (int k = 0; k < y.length; k++) {
      int i = k;
      sum.add(
          y[i],
          section.row(i),
          new Place(
              () -> "the multiplier of row " + natural.inUserUnits().rowName(i),
              natural.there().objective() / natural.there().row(i)));
    }
    IntFunction<Quantity> priced = columns.products(section, y, hasObjective ? -1 : 0);
    sum.add(priced.apply(Term.ONE).negate().least());
    for (int k = 0; k < limits.length; k++) {
      int j = k;
      Quantity reduced = priced.apply(j).minus(hasObjective ? section.cost(j) : Line.ZERO).negate();
      sum.add(
          reduced,
          limits[j],
          new Place(
              () -> "the reduced cost of column " + natural.inUserUnits().columnName(j),
              natural.there().objective() / natural.there().column(j)));
    }
    return sum;
  }
}
