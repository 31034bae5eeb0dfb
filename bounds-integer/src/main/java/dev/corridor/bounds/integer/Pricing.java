package dev.corridor.bounds.integer;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A relaxation of a program over a whole interval, of about the program's own size.
 *
 * <p>Each moving row is written at the middle m, with a column sᵢ for its shift (λ − m)·Dᵢx. That
 * column may take any value up to h/2·|Dᵢ||x|, and pays a price yᵢ for how far it is from the true
 * shift. With the rows' own duals as prices, using the freedom gains next to nothing. λ is left in
 * the objective alone, so the optimum is concave in it, and the line through its end values lies
 * below f.
 */
final class Pricing implements Relaxation {
  private final ParametricProgram program;
  private final Limits columns;
  private final Interval interval;
  private final ProgramBuilder builder = ParametricProgram.builder();
  private final SparseMatrix matrixByRow;
  private final SparseMatrix deltaByRow;
  private final double[] costSlope;
  private final List<Shift> shifts = new ArrayList<>();
  private double constantSlope;

  /** What a column sᵢ stands for. */
  private record Shift(int row, double limitSlope) {
    double rate(Vector moved) {
      return moved.get(row) - limitSlope;
    }
  }

  /** The relaxation, whose parameter is λ − m. */
  private final ParametricProgram relaxation;

  Pricing(ParametricProgram program, Limits columns, Interval interval, Vector prices) {
    this.program = program;
    this.columns = columns;
    this.interval = interval;
    LinearProgram middle = program.at(interval.middle());
    matrixByRow = middle.matrix().transpose();
    deltaByRow = program.delta().transpose();
    costSlope = program.costSlope().toArray();
    constantSlope = program.constantSlope();
    for (int j = 0; j < program.columns(); j++) {
      builder.column("", middle.columns().low(j), middle.columns().high(j));
    }
    middle.integers().stream().forEach(builder::integer);
    for (int i = 0; i < program.rows(); i++) {
      double low = middle.rows().low(i);
      double high = middle.rows().high(i);
      double price = prices.get(i);
      if (!program.rowMoves(i) || program.isEquality(i)) {
        addRow(i, low, high, program.rowLowSlope().get(i), price);
      } else {
        addRow(i, low, POSITIVE_INFINITY, program.rowLowSlope().get(i), Math.max(0, price));
        addRow(i, NEGATIVE_INFINITY, high, program.rowHighSlope().get(i), Math.min(0, price));
      }
    }
    for (int j = 0; j < program.columns(); j++) {
      builder.cost(j, middle.cost().get(j), costSlope[j]);
    }
    relaxation = builder.constant(middle.constant(), constantSlope).build();
  }

  private void addRow(int i, double low, double high, double limitSlope, double price) {
    if (Double.isInfinite(low) && Double.isInfinite(high)) {
      return;
    }
    int row = builder.row("", low, high);
    for (int k = matrixByRow.start(i); k < matrixByRow.start(i + 1); k++) {
      builder.add(row, matrixByRow.row(k), matrixByRow.value(k));
    }
    if (program.rowMoves(i)) {
      int shift = builder.column("", NEGATIVE_INFINITY, POSITIVE_INFINITY);
      builder.add(row, shift, 1).cost(shift, price);
      shifts.add(new Shift(i, limitSlope));
      constantSlope += price * limitSlope;
      for (int k = deltaByRow.start(i); k < deltaByRow.start(i + 1); k++) {
        costSlope[deltaByRow.row(k)] -= price * deltaByRow.value(k);
      }
      limitShift(i, shift, limitSlope, 1);
      limitShift(i, shift, limitSlope, -1);
    }
  }

  /** Adds sign·s ≤ h/2·(|Dᵢ||x| + |limitSlope|), with each |xⱼ| replaced by its secant. */
  private void limitShift(int i, int shift, double limitSlope, double sign) {
    double half = Math.max(interval.to() - interval.middle(), interval.middle() - interval.from());
    int row = builder.row("", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    builder.add(row, shift, sign);
    double most = half * Math.abs(limitSlope);
    for (int k = deltaByRow.start(i); k < deltaByRow.start(i + 1); k++) {
      int j = deltaByRow.row(k);
      double weight = half * Math.abs(deltaByRow.value(k));
      double low = columns.low(j);
      double high = columns.high(j);
      double slope =
          low >= 0
              ? 1
              : high <= 0
                  ? -1
                  : Double.isFinite(high - low)
                      ? (high + low) / (high - low)
                      : Double.isFinite(low) ? 1 : -1;
      if (low < 0 && high > 0 && weight > 0) {
        most += weight * (Double.isFinite(low) ? -low * (1 + slope) : 2 * high);
      }
      builder.add(row, j, -weight * slope);
    }
    builder.rowLimits(row, NEGATIVE_INFINITY, most);
  }

  @Override
  public List<LinearProgram> programs() {
    // With no price, one solve serves both ends.
    return Stream.of(interval.from(), interval.to())
        .limit(relaxation.objectiveMoves() ? 2 : 1)
        .map(lambda -> relaxation.at(lambda - interval.middle()))
        .toList();
  }

  @Override
  public Polynomial line(double[] bounds) {
    return Polynomial.of(bounds);
  }

  @Override
  public Vector point(Vector x, double t) {
    Vector moved = program.delta().times(x);
    double offset = interval.at(t) - interval.middle();
    return Vector.tabulate(
        relaxation.columns(),
        j -> j < x.size() ? x.get(j) : offset * shifts.get(j - x.size()).rate(moved));
  }

  @Override
  public double t(int index, Vector point) {
    return relaxation.objectiveMoves() ? index : 0.5;
  }
}
