package dev.corridor.bounds.integer;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import java.util.Optional;

/** Gets the linear program that a run makes of a curved one, for the lower side of an interval. */
final class StandIn implements BoundMethod {
  private Optional<ParametricProgram> given = Optional.empty();

  private StandIn() {}

  /** Returns a relaxation whose first columns are the program's, unless the curves are too wild. */
  static Optional<ParametricProgram> of(Task task, ParametricProgram curved) {
    StandIn receiver = new StandIn();
    Outcome unused = task.derive(curved, derived -> derived.apply(receiver, Side.LOWER));
    return receiver.given;
  }

  @Override
  public String summary() {
    return "bounds nothing, and keeps the program that it is given";
  }

  @Override
  public Support support(Side side, boolean integers) {
    return Support.DIRECT;
  }

  @Override
  public Outcome bound(Side side, Task task) {
    given = Optional.of(task.program());
    return Outcome.of();
  }
}
