package dev.corridor.solver.backend;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Status;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A linear program equilibrated by powers of two, which round nothing, and turned to minimise. */
public final class Equilibration {
  private static final int PASSES = 4;

  private final LinearProgram original;
  private final double[] row;
  private final double[] column;
  private final double objective;

  /** Scales a program so that its entries are near 1 and its largest cost near {@code costSize}. */
  public Equilibration(LinearProgram program, double costSize) {
    original = program;
    SparseMatrix byColumn = withoutNoise(program.matrix());
    SparseMatrix byRow = byColumn.transpose();
    row = new double[byColumn.rows()];
    column = new double[byColumn.columns()];
    Arrays.fill(column, 1);
    for (int pass = 0; pass < PASSES; pass++) {
      balance(byRow, column, row);
      balance(byColumn, row, column);
    }
    double largest = Vector.tabulate(column.length, j -> program.cost().get(j) * column[j]).norm();
    objective = program.sense().sign() * (largest == 0 ? 1 : powerOfTwo(costSize / largest));
  }

  private static SparseMatrix withoutNoise(SparseMatrix matrix) {
    double[] inRow = new double[matrix.rows()];
    double[] inColumn = new double[matrix.columns()];
    matrix.forEach(
        (i, j, value) -> {
          inRow[i] = Math.max(inRow[i], Math.abs(value));
          inColumn[j] = Math.max(inColumn[j], Math.abs(value));
        });
    SparseMatrix.Builder kept = SparseMatrix.builder();
    matrix.forEach(
        (i, j, value) -> {
          if (Math.abs(value) > Tolerances.OUTLIER * Math.min(1, Math.min(inRow[i], inColumn[j]))) {
            kept.add(i, j, value);
          }
        });
    return kept.build(matrix.rows(), matrix.columns());
  }

  /** Gives each column of {@code lines} the factor that centres its extreme entries on 1. */
  private static void balance(SparseMatrix lines, double[] across, double[] factors) {
    for (int line = 0; line < factors.length; line++) {
      double least = POSITIVE_INFINITY;
      double most = 0;
      for (int k = lines.start(line); k < lines.start(line + 1); k++) {
        if (lines.value(k) != 0) {
          double size = Math.abs(lines.value(k)) * across[lines.row(k)];
          least = Math.min(least, size);
          most = Math.max(most, size);
        }
      }
      factors[line] = most == 0 ? 1 : powerOfTwo(1 / Math.sqrt(least * most));
    }
  }

  private static double powerOfTwo(double value) {
    return Math.scalb(1.0, Math.min(200, Math.getExponent(value * Math.sqrt(2))));
  }

  /** Returns the scaled program, with no constant and no integer column. */
  public LinearProgram program() {
    SparseMatrix.Builder matrix = SparseMatrix.builder();
    original.matrix().forEach((i, j, value) -> matrix.add(i, j, row[i] * value * column[j]));
    return LinearProgram.minimize(
        Vector.tabulate(column.length, j -> objective * original.cost().get(j) * column[j]),
        matrix.build(row.length, column.length),
        times(original.rows(), i -> row[i]),
        columns(original.columns()));
  }

  /** Returns column limits in the scaled program's units. */
  public Limits columns(Limits limits) {
    return times(limits, j -> 1 / column[j]);
  }

  private static Limits times(Limits limits, IntToDoubleFunction factor) {
    return new Limits(
        Vector.tabulate(limits.size(), k -> limits.low(k) * factor.applyAsDouble(k)),
        Vector.tabulate(limits.size(), k -> limits.high(k) * factor.applyAsDouble(k)));
  }

  /** Returns the original program's optimum from the scaled one's point and duals. */
  public Solution optimum(IntToDoubleFunction primal, IntToDoubleFunction duals) {
    Vector x = Vector.tabulate(column.length, j -> primal.applyAsDouble(j) * column[j]);
    return Solution.of(Status.OPTIMAL)
        .withPrimal(x, original.objective(x))
        .withDuals(Vector.tabulate(row.length, i -> duals.applyAsDouble(i) * row[i] / objective));
  }
}
