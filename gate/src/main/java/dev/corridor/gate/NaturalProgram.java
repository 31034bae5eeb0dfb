package dev.corridor.gate;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Term;
import dev.corridor.core.method.Claim;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Units;
import dev.corridor.solver.Vector;
import java.util.List;

/**
 * The user's program as a run works on it: minimising, and in its natural units on a range of λ.
 * The conversion rounds nothing, so a claim about one is a claim about the other.
 */
public final class NaturalProgram {
  /** A datum that passes near 0 counts as no smaller than this share of its largest value. */
  private static final double DEEPEST_DIP = 1e-3;

  /** How far inside the range curved data is sized: at no simple fraction, where it might be 0. */
  private static final double CURVED_INSET = 0.0917;

  private final ParametricProgram minimizing;
  private final Sense sense;
  private final Interval range;
  private final Units there;
  private final Units back;
  private final ParametricProgram program;

  /** Converts a program in the user's sense and units. */
  public NaturalProgram(ParametricProgram user, Interval range) {
    this(user, range, units(user, range));
  }

  /** Converts a program to its {@linkplain Units#former former} units, for a stored certificate. */
  public static NaturalProgram inFormerUnits(ParametricProgram user, Interval range) {
    return new NaturalProgram(user, range, Units.former(meanProgram(user, range)));
  }

  private NaturalProgram(ParametricProgram user, Interval range, Units units) {
    minimizing = user.minimizing();
    sense = user.sense();
    this.range = range;
    there = units;
    back = there.inverse();
    program = converted();
  }

  /**
   * Returns the natural units of a program, in which each moving datum counts with its mean size.
   */
  public static Units units(ParametricProgram user, Interval range) {
    return Units.of(meanProgram(user, range));
  }

  private static LinearProgram meanProgram(ParametricProgram user, Interval range) {
    user.requireDefinedOn(range);
    // A curved datum may well be 0 at both ends.
    Interval ends =
        user.isCurved() ? new Interval(range.at(CURVED_INSET), range.at(1 - CURVED_INSET)) : range;
    LinearProgram start = user.at(ends.from());
    LinearProgram end = user.at(ends.to());
    SparseMatrix.Builder moving = SparseMatrix.builder();
    user.delta()
        .forEach(
            (i, j, slope) ->
                moving.add(i, j, mean(start.matrix().get(i, j), end.matrix().get(i, j))));
    return start
        .withMatrix(start.matrix().with(moving.build(user.rows(), user.columns())))
        .withRows(
            new Limits(
                mean(start.rows().low(), end.rows().low()),
                mean(start.rows().high(), end.rows().high())))
        .withCost(mean(start.cost(), end.cost()), mean(start.constant(), end.constant()));
  }

  private static Vector mean(Vector start, Vector end) {
    return Vector.tabulate(start.size(), k -> mean(start.get(k), end.get(k)));
  }

  /** Returns the geometric mean of two values of one sign, and otherwise the larger in size. */
  private static double mean(double start, double end) {
    boolean startIsLarger = Math.abs(start) >= Math.abs(end);
    double larger = startIsLarger ? start : end;
    double ratio = (startIsLarger ? end : start) / larger;
    return ratio > 0 ? larger * Math.max(DEEPEST_DIP, Math.sqrt(ratio)) : larger;
  }

  private ParametricProgram converted() {
    LinearProgram base = minimizing.base();
    double objective = there.objective();
    ProgramBuilder builder =
        ParametricProgram.builder()
            .constant(base.constant() * objective, minimizing.constantSlope() * objective);
    for (int j = 0; j < minimizing.columns(); j++) {
      double unit = there.column(j);
      builder.column("", limit(base.columns().low(j), unit), limit(base.columns().high(j), unit));
      builder.cost(
          j,
          base.cost().get(j) * (objective / unit),
          minimizing.costSlope().get(j) * (objective / unit));
    }
    base.integers().stream().forEach(builder::integer);
    for (int i = 0; i < minimizing.rows(); i++) {
      double unit = there.row(i);
      builder.row("", limit(base.rows().low(i), unit), limit(base.rows().high(i), unit));
      builder.rowSlopes(
          i, minimizing.rowLowSlope().get(i) * unit, minimizing.rowHighSlope().get(i) * unit);
    }
    base.matrix()
        .forEach((i, j, value) -> builder.add(i, j, value * (there.row(i) / there.column(j)), 0));
    minimizing
        .delta()
        .forEach((i, j, slope) -> builder.add(i, j, 0, slope * (there.row(i) / there.column(j))));
    for (Term term : minimizing.terms()) {
      double rowUnit = term.row() == Term.OBJECTIVE ? objective : there.row(term.row());
      builder.add(
          term.movedTo(
              term.row(),
              term.column(),
              term.column() == Term.ONE ? rowUnit : rowUnit / there.column(term.column())));
    }
    return builder.build();
  }

  /** A finite limit stays finite, even the largest double. */
  private static double limit(double value, double factor) {
    return Double.isFinite(value)
        ? Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value * factor))
        : value;
  }

  /** Returns the program in natural units. It has no names. */
  public ParametricProgram program() {
    return program;
  }

  /** Returns the program that minimises, in the user's units and with the user's names. */
  public ParametricProgram inUserUnits() {
    return minimizing;
  }

  /** Returns the sense of the user's program. */
  public Sense sense() {
    return sense;
  }

  /** Returns the range that the units are natural on. */
  public Interval range() {
    return range;
  }

  /** Returns the conversion from the user's units to natural ones. */
  public Units there() {
    return there;
  }

  /** Returns the conversion from natural units to the user's. */
  public Units back() {
    return back;
  }

  /** Converts a claim in the user's units. */
  public Claim toNatural(Claim claim) {
    return convert(claim, there);
  }

  /** Converts a claim in natural units. */
  public Claim toUser(Claim claim) {
    return convert(claim, back);
  }

  /** A curve of the wrong size stays as it is, for the check to refuse. */
  private Claim convert(Claim claim, Units units) {
    if (claim.tree().isPresent()) {
      return Claim.lower(
          claim.interval(),
          new TreeUnits(units, program.rows(), program.columns()).convert(claim.tree().get()));
    }
    boolean primal = claim.kind().isPrimal();
    int size = primal ? program.columns() : program.rows();
    return new Claim(
            claim.kind(),
            claim.interval(),
            claim.value().map(value -> value.times(units.objective())),
            claim.witness())
        .mapWitness(
            curve ->
                curve.size() != size ? curve : curve.map(primal ? units::point : units::duals));
  }

  /** Returns how large a solution can be that a proof of infeasibility rules out. */
  public double pointHorizon() {
    double largest = Units.TYPICAL;
    for (Limits limits :
        List.of(
            program.base().columns(), program.rowsAt(range.from()), program.rowsAt(range.to()))) {
      for (int k = 0; k < limits.size(); k++) {
        largest = Math.max(largest, Math.abs(limits.clamp(k, 0)));
      }
    }
    return Tolerances.HORIZON * largest;
  }

  /** Returns how large the duals can be that a ray rules out. */
  public double priceHorizon() {
    return Tolerances.HORIZON
        * Math.max(
            Units.TYPICAL,
            Math.max(program.costAt(range.from()).norm(), program.costAt(range.to()).norm()));
  }
}
