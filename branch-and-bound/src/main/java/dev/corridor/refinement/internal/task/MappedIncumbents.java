package dev.corridor.refinement.internal.task;

import dev.corridor.core.Interval;
import dev.corridor.core.method.Incumbents;
import dev.corridor.solver.Vector;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A pool of integer assignments, seen from a program with other units or further columns. */
record MappedIncumbents(
    Incumbents pool, UnaryOperator<Vector> toPool, UnaryOperator<Vector> fromPool)
    implements Incumbents {
  @Override
  public void offer(double lambda, Vector x) {
    pool.offer(lambda, toPool.apply(x));
  }

  @Override
  public Optional<Incumbent> best(double lambda) {
    return pool.best(lambda).map(this::mapped);
  }

  @Override
  public List<Incumbent> take(Interval interval, int count) {
    return pool.take(interval, count).stream().map(this::mapped).toList();
  }

  private Incumbent mapped(Incumbent member) {
    return new Incumbent(member.lambda(), fromPool.apply(member.x()));
  }
}
