package dev.corridor.spark.internal;

import dev.corridor.core.Interval;
import dev.corridor.refinement.BandTracker;
import dev.corridor.refinement.Settings;
import dev.corridor.refinement.Setup;
import java.util.ArrayList;
import java.util.List;

/** Hands out a fixed number of equal intervals, in blocks and each once. */
final class GridSchedule implements Schedule {
  /** More blocks than tasks even out the load, and give checkpoints something to save. */
  private static final int BLOCKS_PER_TASK = 4;

  private final Settings settings;
  private final BandTracker band;
  private final double scale;
  private final List<Interval> grid;
  private final int block;
  private int handedOut;

  GridSchedule(Setup setup, BandTracker band, double scale, int slots) {
    settings = setup.settings();
    this.band = band;
    this.scale = scale;
    grid = setup.range().split(settings.intervals()).stream().distinct().toList();
    block = Math.max(1, grid.size() / BLOCKS_PER_TASK / slots);
  }

  @Override
  public List<Order> next(int count, double secondsLeft) {
    List<Order> orders = new ArrayList<>();
    while (orders.size() < count && handedOut < grid.size()) {
      int size = Math.min(block, grid.size() - handedOut);
      Interval span = new Interval(grid.get(handedOut).from(), grid.get(handedOut + size - 1).to());
      Settings part =
          new Settings(
              settings.gap(),
              Schedule.sharedTolerance(band, scale),
              settings.threshold(),
              settings.resolution(),
              size,
              secondsLeft,
              settings.threads());
      orders.add(new Order.Refine(span, part, List.of()));
      handedOut += size;
    }
    return orders;
  }

  @Override
  public void done(Order order, Reply reply) {}
}
