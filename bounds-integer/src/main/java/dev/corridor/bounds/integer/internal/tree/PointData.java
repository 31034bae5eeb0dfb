package dev.corridor.bounds.integer.internal.tree;

import dev.corridor.solver.LinearProgram;

/** A program's numbers at one λ, with the coefficients by row as in its {@link Pattern}. */
final class PointData {
  final double[] coefficient;
  final double[] cost;
  final double constant;
  final double[] rowLow;
  final double[] rowHigh;

  PointData(Pattern pattern, double lambda) {
    LinearProgram data = pattern.program.at(lambda);
    coefficient = new double[pattern.place.length];
    for (int k = 0; k < coefficient.length; k++) {
      coefficient[pattern.place[k]] = data.matrix().value(k);
    }
    cost = data.cost().toArray();
    constant = data.constant();
    rowLow = data.rows().low().toArray();
    rowHigh = data.rows().high().toArray();
  }
}
