package dev.corridor.refinement.internal.selection;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.method.Forecast;
import dev.corridor.refinement.Methods;
import dev.corridor.refinement.internal.task.Instance;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Asks methods what gap they expect to leave and what work they expect to need. */
public final class Forecaster {
  /** What a search is taken to cost before one has been measured. */
  private static final double RELAXATIONS_A_SEARCH = 50;

  private final Instance instance;
  private final Interval range;
  private final Notes notes;
  private final List<NamedMethod> installed;

  public Forecaster(Instance instance, Interval range, Methods installed, Notes notes) {
    this.instance = instance;
    this.range = range;
    this.notes = notes;
    this.installed =
        Stream.of(Side.values())
            .flatMap(
                side ->
                    NamedMethod.ranked(installed, side, instance.program().hasIntegers()).stream())
            .distinct()
            .toList();
  }

  /** Whether f can differ from one λ of the range to another. */
  public boolean expectsChange() {
    return range.width() > 0 && instance.program().moves();
  }

  /** Returns the gap that a method expects, or else the most promising method that can tell. */
  public OptionalDouble gap(Interval interval, Optional<NamedMethod> method) {
    for (NamedMethod named : method.map(List::of).orElse(installed)) {
      OptionalDouble gap = forecast(named, interval).gap();
      if (gap.isPresent() && gap.getAsDouble() >= 0) {
        return gap;
      }
    }
    return OptionalDouble.empty();
  }

  /** Returns the work that a method expects one side of an interval to take. */
  double work(NamedMethod named, Interval interval) {
    double solve = instance.points().coldWork();
    if (instance.program().hasIntegers() && instance.points().coldIterations() == 0) {
      solve = RELAXATIONS_A_SEARCH * instance.relaxed().points().coldWork();
    }
    return forecast(named, interval).cost() * solve;
  }

  /** Returns whether a method expects to close the whole range within some work. */
  public boolean closesWithin(NamedMethod named, double work) {
    return guarded(() -> instance.closesWithin(named.method(), work), false, range);
  }

  private Forecast forecast(NamedMethod named, Interval interval) {
    Forecast none = new Forecast(OptionalDouble.empty(), named.method().cost());
    return guarded(() -> instance.forecast(named.method(), interval), none, interval);
  }

  private <T> T guarded(Supplier<T> forecast, T otherwise, Interval interval) {
    try {
      return forecast.get();
    } catch (RuntimeException | LinkageError e) {
      notes.add("a forecast failed with " + e, interval);
      return otherwise;
    }
  }
}
