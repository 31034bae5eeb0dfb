package dev.corridor.refinement.internal;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Forecast;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * What the refinement knows ahead of bounding an interval: f at its ends, and the gap to expect.
 * The ends are solved for, unless the most promising method brings points of its own.
 */
final class Survey {
  private final Context context;
  private final Optional<Scout> scout;
  private final List<BoundMethod> forecasters;
  private final Map<Double, Sample> enclosed = new ConcurrentHashMap<>();

  /**
   * What is known at one λ.
   *
   * @param value f, or a value near it; NaN unless there is a feasible point
   */
  record Sample(Status status, double value) {}

  private record Scout(String name, BoundMethod method) {}

  Survey(Context context, Setup setup) {
    this.context = context;
    boolean integers = context.hasIntegers();
    Methods upper = setup.methodsFor(Side.UPPER);
    Optional<String> leader =
        setup.methodsFor(Side.LOWER).ranked(Side.LOWER, integers).stream().findFirst();
    scout =
        upper.ranked(Side.UPPER, integers).stream()
            .findFirst()
            .filter(
                name ->
                    !integers && leader.equals(Optional.of(name)) && upper.get(name).bringsPoints())
            .map(name -> new Scout(name, upper.get(name)));
    forecasters =
        scout
            .map(chosen -> List.of(chosen.method()))
            .orElseGet(
                () ->
                    Stream.of(Side.values())
                        .flatMap(side -> setup.installed().ranked(side, integers).stream())
                        .distinct()
                        .map(setup.installed()::get)
                        .toList());
  }

  Sample at(double lambda) {
    return scout.flatMap(chosen -> enclose(chosen, lambda)).orElseGet(() -> solve(lambda));
  }

  private Sample solve(double lambda) {
    Solution solution = context.instance.optimum(lambda);
    return new Sample(solution.status(), solution.objective());
  }

  private Optional<Sample> enclose(Scout chosen, double lambda) {
    Sample sample = enclosed.get(lambda);
    if (sample == null) {
      Interval place = new Interval(lambda, lambda);
      for (Side side : Side.values()) {
        context.attempt(
            chosen.name(),
            "point",
            place,
            () -> context.instance.task(place).apply(chosen.method(), side));
      }
      double lower = context.known(Side.LOWER, lambda);
      double upper = context.known(Side.UPPER, lambda);
      context.ledger.learn(lambda, lower, upper);
      sample =
          new Sample(
              Double.isFinite(upper - lower) ? Status.OPTIMAL : Status.FAILED, (lower + upper) / 2);
      enclosed.put(lambda, sample);
    }
    return Optional.of(sample).filter(found -> found.status() == Status.OPTIMAL);
  }

  /** Returns the gap that is expected by the most promising method that can tell. */
  OptionalDouble gap(Interval interval) {
    for (BoundMethod method : forecasters) {
      OptionalDouble gap = forecast(method, interval).gap();
      if (gap.isPresent() && gap.getAsDouble() >= 0) {
        return gap;
      }
    }
    return OptionalDouble.empty();
  }

  /** Returns the work that a method expects one side of an interval to take. */
  double work(BoundMethod method, Interval interval) {
    return forecast(method, interval).cost() * context.coldWork();
  }

  private Forecast forecast(BoundMethod method, Interval interval) {
    try {
      return context.instance.forecast(method, interval);
    } catch (RuntimeException | LinkageError e) {
      context.notes.add("a forecast failed with " + e, interval);
      return new Forecast(OptionalDouble.empty(), method.cost());
    }
  }
}
