package dev.corridor.bounds.chord;

import dev.corridor.solver.Vector;

/** A correction δ at one end of an interval, and its effect e on the columns and rows. */
final class Step {
  final Vector delta;
  final double[] effect;

  /** The largest amount by which an entry exceeds its room and its allowance, or 0. */
  final double violation;

  Step(Repair repair, double lambda, Vector delta) {
    this.delta = delta;
    effect = repair.effect(lambda, delta);
    double worst = 0;
    for (int i = 0; i < effect.length; i++) {
      double e = effect[i];
      double above = e - repair.up[i];
      double below = -e - repair.down[i];
      if (above > repair.allowance[i] || below > repair.allowance[i]) {
        worst = Math.max(worst, Math.max(above, below));
      }
    }
    violation = worst;
  }
}
