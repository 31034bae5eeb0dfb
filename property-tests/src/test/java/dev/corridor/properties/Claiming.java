package dev.corridor.properties;

import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import java.util.function.BiFunction;

/** A method that serves both sides with whatever a function claims. */
record Claiming(BiFunction<Side, Task, Outcome> claims) implements BoundMethod {
  @Override
  public String summary() {
    return "whatever a test claims";
  }

  @Override
  public Support support(Side side, boolean integers) {
    return Support.DIRECT;
  }

  @Override
  public Outcome bound(Side side, Task task) {
    return claims.apply(side, task);
  }
}
