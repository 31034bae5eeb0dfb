package dev.corridor.solver.highs;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The part of HiGHS's C API in use, under its own names. A {@code HighsInt} is 4 bytes. */
final class HighsApi {
  static final int ERROR = -1;
  static final int COLUMN_WISE = 1;

  static final int OPTIMAL = 7;
  static final int INFEASIBLE = 8;
  static final int UNBOUNDED_OR_INFEASIBLE = 9;
  static final int UNBOUNDED = 10;
  static final int OBJECTIVE_BOUND = 11;
  static final int TIME_LIMIT = 13;
  static final int ITERATION_LIMIT = 14;
  static final int UNKNOWN = 15;
  static final int NODE_LIMIT = 16;
  static final int INTERRUPTED = 17;

  static final int FEASIBLE_POINT = 2;

  static final int SIMPLEX_INTERRUPT = 1;
  static final int INTERIOR_POINT_INTERRUPT = 2;
  static final int MIP_INTERRUPT = 6;

  /** Called during a solve; the first int of {@code in} is the request to stop. */
  interface Listener extends Callback {
    void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer user);
  }

  private HighsApi() {}

  static native String Highs_version();

  static native Pointer Highs_create();

  static native void Highs_destroy(Pointer highs);

  static native int Highs_passMip(
      Pointer highs,
      int columns,
      int rows,
      int entries,
      int format,
      int sense,
      double offset,
      double[] cost,
      double[] columnLow,
      double[] columnHigh,
      double[] rowLow,
      double[] rowHigh,
      int[] start,
      int[] index,
      double[] value,
      int @Nullable [] integrality);

  static native int Highs_getNumNz(Pointer highs);

  static native int Highs_run(Pointer highs);

  static native int Highs_clearSolver(Pointer highs);

  static native int Highs_zeroAllClocks(Pointer highs);

  static native int Highs_getModelStatus(Pointer highs);

  static native int Highs_setBoolOptionValue(Pointer highs, String name, int value);

  static native int Highs_setIntOptionValue(Pointer highs, String name, int value);

  static native int Highs_setDoubleOptionValue(Pointer highs, String name, double value);

  static native int Highs_setStringOptionValue(Pointer highs, String name, String value);

  static native int Highs_getIntInfoValue(Pointer highs, String name, int[] value);

  static native int Highs_getDoubleInfoValue(Pointer highs, String name, double[] value);

  static native int Highs_getSolution(
      Pointer highs,
      double[] columnValue,
      double @Nullable [] columnDual,
      double @Nullable [] rowValue,
      double @Nullable [] rowDual);

  static native int Highs_setSolution(
      Pointer highs,
      double[] columnValue,
      double @Nullable [] rowValue,
      double @Nullable [] columnDual,
      double @Nullable [] rowDual);

  static native int Highs_getDualRay(Pointer highs, int[] exists, double[] ray);

  static native int Highs_getBasis(Pointer highs, int[] columns, int[] rows);

  static native int Highs_setBasis(Pointer highs, int[] columns, int[] rows);

  static native int Highs_getBasicVariables(Pointer highs, int[] variables);

  static native int Highs_getBasisSolve(
      Pointer highs,
      double[] rhs,
      double[] solution,
      int @Nullable [] count,
      int @Nullable [] index);

  static native int Highs_getBasisTransposeSolve(
      Pointer highs,
      double[] rhs,
      double[] solution,
      int @Nullable [] count,
      int @Nullable [] index);

  static native int Highs_changeCoeff(Pointer highs, int row, int column, double value);

  static native int Highs_changeColsCostByRange(Pointer highs, int first, int last, double[] cost);

  static native int Highs_changeColsBoundsByRange(
      Pointer highs, int first, int last, double[] low, double[] high);

  static native int Highs_changeRowsBoundsByMask(
      Pointer highs, int[] mask, double[] low, double[] high);

  static native int Highs_setCallback(Pointer highs, Listener listener, @Nullable Pointer user);

  static native Pointer Highs_getCallbackDataOutItem(Pointer out, String name);

  static native int Highs_startCallback(Pointer highs, int type);
}
