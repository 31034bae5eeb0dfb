package dev.corridor.solver.ortools;

import com.sun.jna.Library;
import com.sun.jna.Pointer;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The C interfaces of CLP and CBC. */
@SuppressWarnings("IdentifierName")
interface CoinApi extends Library {
  Pointer Clp_newModel();

  void Clp_deleteModel(Pointer model);

  void Clp_loadProblem(
      Pointer model,
      int columns,
      int rows,
      int[] starts,
      int[] rowOf,
      double[] values,
      double[] low,
      double[] high,
      double[] cost,
      double[] rowLow,
      double[] rowHigh);

  void Clp_setLogLevel(Pointer model, int level);

  void Clp_setPrimalTolerance(Pointer model, double tolerance);

  void Clp_setDualTolerance(Pointer model, double tolerance);

  void Clp_setMaximumIterations(Pointer model, int iterations);

  void Clp_scaling(Pointer model, int mode);

  void Clp_copyinStatus(Pointer model, byte[] status);

  int Clp_dual(Pointer model, int valuesPass);

  int Clp_primal(Pointer model, int valuesPass);

  int Clp_status(Pointer model);

  int Clp_secondaryStatus(Pointer model);

  int Clp_numberIterations(Pointer model);

  Pointer Clp_statusArray(Pointer model);

  Pointer Clp_primalColumnSolution(Pointer model);

  Pointer Clp_dualRowSolution(Pointer model);

  Pointer Cbc_newModel();

  void Cbc_deleteModel(Pointer model);

  void Cbc_loadProblem(
      Pointer model,
      int columns,
      int rows,
      int[] starts,
      int[] rowOf,
      double[] values,
      double[] low,
      double[] high,
      double[] cost,
      double[] rowLow,
      double[] rowHigh);

  void Cbc_setInteger(Pointer model, int column);

  void Cbc_setParameter(Pointer model, String name, String value);

  int Cbc_solve(Pointer model);

  int Cbc_status(Pointer model);

  int Cbc_secondaryStatus(Pointer model);

  int Cbc_isProvenOptimal(Pointer model);

  int Cbc_isProvenInfeasible(Pointer model);

  int Cbc_getIterationCount(Pointer model);

  int Cbc_getNodeCount(Pointer model);

  double Cbc_getBestPossibleObjValue(Pointer model);

  @Nullable Pointer Cbc_bestSolution(Pointer model);

  /** Either library's {@code loadProblem}. */
  @FunctionalInterface
  interface Loading {
    void call(
        Pointer model,
        int columns,
        int rows,
        int[] starts,
        int[] rowOf,
        double[] values,
        double[] low,
        double[] high,
        double[] cost,
        double[] rowLow,
        double[] rowHigh);

    /** Loads the program that minimises factor × cost·x. */
    default void load(Pointer model, LinearProgram program, double factor) {
      SparseMatrix matrix = program.matrix();
      int[] starts = new int[matrix.columns() + 1];
      // JNA needs arrays that are not empty.
      int[] rowOf = new int[matrix.entries() + 1];
      double[] values = new double[rowOf.length];
      int size = 0;
      for (int j = 0; j < matrix.columns(); j++) {
        for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
          if (matrix.value(k) != 0) {
            rowOf[size] = matrix.row(k);
            values[size++] = matrix.value(k);
          }
        }
        starts[j + 1] = size;
      }
      call(
          model,
          matrix.columns(),
          matrix.rows(),
          starts,
          rowOf,
          values,
          finite(program.columns().low()),
          finite(program.columns().high()),
          program.cost().times(factor).toArray(),
          finite(program.rows().low()),
          finite(program.rows().high()));
    }

    private static double[] finite(Vector limits) {
      double[] values = limits.toArray();
      Arrays.setAll(
          values, k -> Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, values[k])));
      return values;
    }
  }
}
