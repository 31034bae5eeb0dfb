package dev.corridor.bounds.integer;

import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Forecast;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import java.util.OptionalDouble;

/**
 * A linear method that is applied to each known {@link Assignment} where there are integers.
 *
 * <p>The few assignments that were found nearest to the interval are fixed in turn.
 */
final class OverAssignments implements BoundMethod {
  private final BoundMethod linear;

  OverAssignments(BoundMethod linear) {
    this.linear = linear;
  }

  @Override
  public String summary() {
    return linear.summary();
  }

  @Override
  public Support support(Side side, boolean integers) {
    return integers && side == Side.LOWER ? Support.NONE : linear.support(side, false);
  }

  @Override
  public double cost() {
    return linear.cost();
  }

  @Override
  public int order() {
    return linear.order();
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
  public Forecast forecast(Task task) {
    return task.program().hasIntegers()
        ? new Forecast(OptionalDouble.empty(), cost())
        : linear.forecast(task);
  }

  @Override
  public Outcome bound(Side side, Task task) {
    return task.program().hasIntegers()
        ? Assignment.extendPool(linear, task)
        : linear.bound(side, task);
  }
}
