package dev.corridor.gate;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Small programs and witnesses whose values are known in closed form. */
public final class Samples {
  public static final double INF = Double.POSITIVE_INFINITY;
  public static final Interval UNIT = new Interval(0, 1);

  private Samples() {}

  /** min x with (1 + λ)x ≥ 2 and x ≥ 0, so f = 2/(1 + λ). */
  public static ParametricProgram hyperbola() {
    return single(1, 0, INF, 2, INF, 1, 1);
  }

  /** min cost·x with low ≤ x ≤ high and rowLow ≤ (value + λ·slope)x ≤ rowHigh. */
  public static ParametricProgram single(
      double cost,
      double low,
      double high,
      double rowLow,
      double rowHigh,
      double value,
      double slope) {
    ProgramBuilder builder = ParametricProgram.builder();
    int x = builder.column("x", low, high);
    return builder.cost(x, cost).add(builder.row("r", rowLow, rowHigh), x, value, slope).build();
  }

  /** min cost·x with low ≤ x ≤ high, and no rows. */
  public static ParametricProgram box(double cost, double low, double high) {
    ProgramBuilder builder = ParametricProgram.builder();
    return builder.cost(builder.column("x", low, high), cost).build();
  }

  /** min −x with x + y ≥ 3 + λ and both in [0, limit]. */
  public static ParametricProgram pair(double limit) {
    ProgramBuilder builder = ParametricProgram.builder();
    int row = builder.row("sum", 3, INF);
    builder.rowSlopes(row, 1, 0).add(row, builder.column("x", 0, limit), 1);
    return builder.add(row, builder.column("y", 0, limit), 1).cost(0, -1).build();
  }

  /** Returns a curve with one entry, from each level's start and end. */
  public static Curve scalar(double... levels) {
    List<Vector> starts = new ArrayList<>();
    List<Vector> ends = new ArrayList<>();
    for (int k = 0; k < levels.length; k += 2) {
      starts.add(Vector.of(levels[k]));
      ends.add(Vector.of(levels[k + 1]));
    }
    return new Curve(starts, ends);
  }

  public static Curve at(double... point) {
    return Curve.constant(Vector.of(point));
  }

  public static Claim claim(Claim.Kind kind, Curve... witness) {
    return new Claim(kind, UNIT, Optional.empty(), List.of(witness));
  }

  /**
   * x ≤ 1 with x + w − v ≥ 1.00001 and v ≥ (1 − 1e-10)w, which is feasible only from w = 100,000
   * on. The multipliers (1, 1) leave w a wrong sign that is within its allowance.
   */
  public static ParametricProgram nearMiss(double most) {
    ProgramBuilder model = ParametricProgram.builder();
    int x = model.column("x", 0, 1);
    int w = model.column("w", 0, most);
    int v = model.column("v", 0, most);
    model.add(model.row("need", 1.00001, INF), x, 1).add(0, w, 1).add(0, v, -1);
    return model.add(model.row("link", 0, INF), v, 1).add(1, w, -(1 - 1e-10)).build();
  }
}
