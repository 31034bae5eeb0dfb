package dev.corridor.properties;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.fixtures.Case;
import java.util.Random;

/** Random small dispatch programs with entries from 1e-9 to 1e-20 that make no difference. */
final class DustyPrograms {
  private static final double INF = POSITIVE_INFINITY;

  private DustyPrograms() {}

  /** Even seeds have integers. */
  static Case of(long seed) {
    Random random = new Random(new Random(seed).nextLong());
    double dust = Math.pow(10, -9 - random.nextInt(2) * random.nextInt(6) - random.nextInt(7));
    int moves = random.nextInt(3);
    int kind = random.nextInt(5);
    ProgramBuilder model = ParametricProgram.builder();
    int size = model.column("size", 0, INF);
    model.cost(size, 40, moves == 0 ? 32 * (random.nextBoolean() ? 1 : -1) : 0);
    // Costs nothing, and only a row limits it.
    int spare = model.column("spare", 0, INF);
    int store = model.column("store", 0, 50);
    int room = model.row("", -INF, 0);
    model.add(room, spare, 1).add(room, store, -1);
    for (int hour = 0; hour < 4; hour++) {
      boolean isDark = hour % 3 == 0;
      double sun = isDark ? dust : random.nextInt(2, 9) / 8.0;
      int solar = model.column("", 0, INF);
      int gas = model.column("", 0, INF);
      int on = model.column("", 0, 1);
      if (seed % 2 == 0) {
        model.integer(on);
      }
      model.cost(gas, 50).cost(on, random.nextInt(50, 400));
      int available = model.row("", isDark && kind % 2 == 1 ? 0 : -INF, 0);
      model
          .add(available, solar, 1)
          .add(available, kind == 3 && isDark ? on : size, -sun, moves == 1 ? -sun : 0);
      int most = model.row("", -INF, 0);
      model.add(most, gas, 1).add(most, on, -120);
      int least = model.row("", 0, INF);
      model.add(least, gas, 1).add(least, on, -30);
      double load = random.nextInt(50, 90);
      int balance = model.row("", load, load);
      model.add(balance, solar, 1).add(balance, gas, 1);
      model.rowSlopes(balance, moves == 2 ? 16 : 0, moves == 2 ? 16 : 0);
      if (isDark && kind == 2) {
        model.add(balance, spare, dust);
      } else if (isDark && kind == 4) {
        model.add(balance, size, random.nextBoolean() ? dust : -dust, dust);
      }
    }
    return new Case(
        "dusty " + seed + " with " + dust + ", kind " + kind + ", moves " + moves,
        model.build(),
        new Interval(-0.5, 0.5));
  }
}
