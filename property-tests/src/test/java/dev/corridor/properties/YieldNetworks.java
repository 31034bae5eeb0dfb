package dev.corridor.properties;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Shape;
import dev.corridor.fixtures.Case;
import java.util.Random;

/** Small integer programs in which λ is a yield, so that it can be scaled out of the flows. */
final class YieldNetworks {
  private static final double INF = Double.POSITIVE_INFINITY;

  private YieldNetworks() {}

  /** Sources, some built in several units, feed two demands through lines that lose a share. */
  static Case of(long seed) {
    Random random = new Random(seed);
    ProgramBuilder model = ParametricProgram.builder();
    int[] demands = new int[2];
    for (int d = 0; d < demands.length; d++) {
      double amount = random.nextInt(4, 12);
      demands[d] = model.row("", amount, random.nextBoolean() ? amount : amount + 3);
      model.rowSlopes(demands[d], d, d);
      int shortage = model.column("", 0, random.nextBoolean() ? INF : 6);
      model.cost(shortage, 20).add(demands[d], shortage, 1);
    }
    for (int source = 0; source < 3; source++) {
      int built = model.column("", 0, random.nextInt(1, 3));
      int capacity = model.row("", -INF, 0);
      model.integer(built).cost(built, random.nextInt(5, 30), random.nextInt(-4, 5));
      model.add(capacity, built, -random.nextInt(5, 14));
      int kind = random.nextInt(4);
      for (int demand : demands) {
        int flow =
            model.column("", random.nextInt(6) == 0 ? -1 : 0, random.nextBoolean() ? INF : 9);
        model.cost(flow, random.nextInt(1, 6), random.nextInt(2)).add(capacity, flow, 1);
        switch (kind) {
          case 0 -> model.add(demand, flow, 0, 1);
          case 1 -> model.add(demand, flow, 1.5, -0.5);
          case 2 -> model.add(demand, flow, Shape.parse("sqrt(x)"), 1);
          default -> model.add(demand, flow, 1);
        }
      }
    }
    return new Case("YieldNetworks.of(" + seed + ")", model.build(), new Interval(0.5, 1));
  }
}
