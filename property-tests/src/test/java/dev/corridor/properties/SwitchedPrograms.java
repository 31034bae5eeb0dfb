package dev.corridor.properties;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.fixtures.Case;
import dev.corridor.solver.Sense;
import java.util.Random;

/** Random small programs in which binary columns switch rows on and off through big-Ms. */
final class SwitchedPrograms {
  private static final double INF = POSITIVE_INFINITY;
  private static final Interval RANGE = new Interval(-0.25, 0.25);

  private final Random random;
  private final ProgramBuilder model = ParametricProgram.builder();
  private final double bigM;

  /**
   * What λ moves: 0 costs, 1 coefficients, 2 limits, 3 costs and big-Ms, 4 coefficients and big-Ms.
   */
  private final int moves;

  private SwitchedPrograms(long seed) {
    random = new Random(new Random(seed).nextLong());
    bigM = Math.pow(10, 10 - random.nextInt(3) * random.nextInt(4));
    moves = random.nextInt(5);
  }

  static Case of(long seed) {
    SwitchedPrograms maker = new SwitchedPrograms(seed);
    switch (Math.floorMod(seed, 5)) {
      case 0 -> maker.plants(false);
      case 1 -> maker.network();
      case 2 -> maker.schedule();
      case 3 -> maker.products();
      default -> maker.plants(true);
    }
    return new Case(
        "switched " + seed + " with M = " + maker.bigM + ", moves " + maker.moves,
        maker.model.build(),
        RANGE);
  }

  /** Plants serve demands, which can also be bought. Some have a size that costs nothing. */
  private void plants(boolean inWholeUnits) {
    int[] demands = new int[inWholeUnits ? 1 : 2];
    for (int d = 0; d < demands.length; d++) {
      demands[d] =
          demand(
              inWholeUnits ? random.nextInt(2, 5) : random.nextInt(1, 60),
              !inWholeUnits && random.nextBoolean());
      model.add(demands[d], column(random.nextInt(20, 900)), 1);
    }
    for (int plant = 0; plant < 3; plant++) {
      int size = column(random.nextInt(3) * random.nextInt(20));
      if (inWholeUnits) {
        model.integer(size).columnLimits(size, 0, 4);
      }
      gate(size, binary(random.nextInt(50, 900)));
      for (int demand : demands) {
        int made = column(random.nextInt(6));
        yields(demand, made);
        int within = model.row("", -INF, 0);
        model.add(within, made, 1).add(within, size, -1);
      }
    }
  }

  /** Arcs form cycles, and on many the flow is free, so that nothing limits it. */
  private void network() {
    int[] nodes = {-1, demand(random.nextInt(1, 30), true), demand(random.nextInt(1, 30), true)};
    for (int[] arc : new int[][] {{0, 1}, {0, 2}, {1, 2}, {2, 1}, {1, 0}}) {
      int flow = column(random.nextInt(2) * random.nextInt(9));
      gate(flow, binary(random.nextInt(10, 300)));
      if (arc[0] > 0) {
        model.add(nodes[arc[0]], flow, -1);
      }
      if (arc[1] > 0) {
        yields(nodes[arc[1]], flow);
      }
    }
  }

  /** Three jobs share a machine, and each pair goes in one order or the other. */
  private void schedule() {
    int[] starts = new int[3];
    int[] lengths = random.ints(3, 1, 20).toArray();
    for (int job = 0; job < 3; job++) {
      starts[job] = column(random.nextInt(job == 0 ? 0 : 1, 9));
      yields(demand(random.nextInt(1, 12), false), starts[job]);
      for (int other = 0; other < job; other++) {
        int first = binary(0);
        int before = model.row("", -INF, bigM - lengths[job]);
        model.add(before, starts[job], 1).add(before, starts[other], -1);
        model.add(before, first, bigM, bigMSlope()).rowSlopes(before, 0, bigMSlope());
        int after = model.row("", lengths[other], INF);
        model.add(after, starts[job], 1).add(after, starts[other], -1);
        model.add(after, first, bigM, bigMSlope());
      }
    }
  }

  /** Products earn and have a setup cost. They use a material, which is dearer past a stock. */
  private void products() {
    model.sense(Sense.MAX);
    int material = model.row("", -INF, random.nextInt(20, 90));
    model.rowSlopes(material, 0, moves == 2 ? 16 : 0).add(material, column(-40), -1);
    for (int product = 0; product < 4; product++) {
      int made = column(random.nextInt(2, 14));
      gate(made, binary(-random.nextInt(20, 400)));
      yields(material, made);
    }
  }

  private int column(double cost) {
    int j = model.column("", 0, INF);
    model.cost(j, cost, moves % 3 == 0 ? cost * random.nextInt(-1, 2) : 0);
    return j;
  }

  private int binary(double cost) {
    int j = column(cost);
    model.integer(j).columnLimits(j, 0, 1);
    return j;
  }

  private int demand(double amount, boolean isExact) {
    int row = model.row("", amount, isExact ? amount : INF);
    double slope = moves == 2 ? amount * random.nextInt(-1, 2) : 0;
    model.rowSlopes(row, slope, isExact ? slope : 0);
    return row;
  }

  /**
   * Gives a column a coefficient of 1 in a row. Moving, it stays below that, so that no cycle
   * gains.
   */
  private void yields(int row, int column) {
    boolean isMoving = moves % 3 == 1 && random.nextBoolean();
    model.add(row, column, isMoving ? 0.75 : 1, isMoving ? (random.nextBoolean() ? 1 : -1) : 0);
  }

  private void gate(int column, int binary) {
    int row = model.row("", -INF, 0);
    model.add(row, column, 1).add(row, binary, -bigM, -bigMSlope());
  }

  private double bigMSlope() {
    return moves >= 3 ? bigM : 0;
  }
}
