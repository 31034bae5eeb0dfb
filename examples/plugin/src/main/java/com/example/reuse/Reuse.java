package com.example.reuse;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Vector;

/** Keeps the optimum of each end of an interval for as long as it stays feasible. */
final class Reuse implements BoundMethod {
  @Override
  public String summary() {
    return "the optimum at each end, for as long as it stays feasible";
  }

  @Override
  public Support support(Side side, boolean integers) {
    if (side == Side.UPPER) {
      return Support.DIRECT;
    }
    return integers ? Support.NONE : Support.DUAL;
  }

  @Override
  public double cost() {
    return 0.1;
  }

  @Override
  public boolean usesNaturalUnits() {
    return true;
  }

  @Override
  public Outcome bound(Side side, Task task) {
    Interval interval = task.interval();
    return keep(task, interval.from(), interval.to())
        .and(keep(task, interval.to(), interval.from()));
  }

  private static Outcome keep(Task task, double near, double far) {
    Solution optimum = task.optimum(near);
    if (optimum.primal().isEmpty()) {
      return Outcome.none("an end is " + optimum.describe());
    }
    Vector x = optimum.primal().get();
    ParametricProgram program = task.program();
    Vector here = program.activity(near, x);
    Vector there = program.activity(far, x);
    Limits rowsHere = program.rowsAt(near);
    Limits rowsThere = program.rowsAt(far);
    double share = 1;
    for (int i = 0; i < program.rows(); i++) {
      double up = reach(rowsHere.high(i) - here.get(i), rowsThere.high(i) - there.get(i));
      double down = reach(here.get(i) - rowsHere.low(i), there.get(i) - rowsThere.low(i));
      share = Math.min(share, Math.min(up, down));
    }
    double last = share == 1 ? far : near + share * (far - near);
    Interval feasible = new Interval(Math.min(near, last), Math.max(near, last));
    return Outcome.of(Claim.upper(feasible, Curve.constant(x)));
  }

  /** Returns the share of the way for which a slack, which is linear in λ, is not used up. */
  private static double reach(double here, double there) {
    if (there >= Math.min(0, here)) {
      return 1;
    }
    // A tiny slack is rounding. Stop a little short too, because f may jump where x stops fitting.
    return here <= 1e-9 ? 0 : 0.999 * here / (here - there);
  }
}
