package dev.corridor.refinement.internal.selection;

import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.refinement.Methods;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A method, with the name that its pieces carry. */
public record NamedMethod(String name, BoundMethod method) {
  /** The cost, in solves, up to which a method is run without asking whether it pays. */
  private static final double CHEAP = 2.5;

  /** Returns those that apply to a side: as they were named, or else the most promising first. */
  public static List<NamedMethod> ranked(Methods methods, Side side, boolean integers) {
    Stream<NamedMethod> usable =
        methods.byName().entrySet().stream()
            .map(entry -> new NamedMethod(entry.getKey(), entry.getValue()))
            .filter(named -> named.method.support(side, integers) != BoundMethod.Support.NONE);
    Comparator<BoundMethod> promise =
        Comparator.comparingInt(BoundMethod::order)
            .reversed()
            .thenComparingDouble(BoundMethod::cost);
    return (methods.automatic()
            ? usable.sorted(Comparator.comparing(NamedMethod::method, promise))
            : usable)
        .toList();
  }

  public boolean isCheap() {
    return method.cost() <= CHEAP;
  }

  /** Bounds one side of a task. A method's failure must not end the run. */
  public Outcome apply(Task task, Side side) {
    try {
      return task.apply(method, side);
    } catch (RuntimeException | LinkageError e) {
      return Outcome.none("it failed with " + e);
    }
  }
}
