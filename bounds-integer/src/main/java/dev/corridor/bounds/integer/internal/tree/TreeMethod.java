package dev.corridor.bounds.integer.internal.tree;

import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;

/**
 * Lower bounds for a mixed-integer program from one search over its integers and λ, on warm linear
 * solves. It proves only that nothing lies a tolerance below the upper bound, and its witness is
 * the tree. It makes no cuts, so it loses to a solver's search where those decide. With few
 * integers on a large program, the run's point method takes the place of the solves.
 */
public final class TreeMethod implements BoundMethod {
  private final BoundMethod linear;

  /** Takes the method for the leaves that no straight line between two duals bounds. */
  public TreeMethod(BoundMethod linear) {
    this.linear = linear;
  }

  @Override
  public String summary() {
    return "one search over the integers and the parameter, whose tree is a witness";
  }

  @Override
  public Support support(Side side, boolean integers) {
    return side == Side.LOWER && integers ? Support.DIRECT : Support.NONE;
  }

  @Override
  public double cost() {
    return 10;
  }

  @Override
  public int order() {
    return 2;
  }

  @Override
  public boolean usesNaturalUnits() {
    return true;
  }

  @Override
  public boolean takesCurvedData() {
    return true;
  }

  @Override
  public boolean stopsEarly() {
    return true;
  }

  @Override
  public Outcome bound(Side side, Task task) {
    if (task.pointMethod().isPresent()) {
      return new BoxSearch(task, task.pointMethod().get()).run();
    }
    try (TreeSearch search = new TreeSearch(task, linear)) {
      return search.run();
    }
  }
}
