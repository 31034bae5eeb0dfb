package dev.corridor.formats.internal.exports;

import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.Interval;
import dev.corridor.core.MapAxis;
import dev.corridor.core.ParametricProgram;
import dev.corridor.formats.internal.model.Model;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** Finds the sections of a model with two parameters from its exports, which they share. */
public final class ExportedSections implements BiparametricProgram.Sections {
  /** The share by which a number of six digits, and a curve through several, may be off. */
  private static final double COARSE = 2e-5;

  private final MapAxis first;
  private final Function<MapAxis, Exports> joiners;
  private final Source source;
  private final Map<List<Double>, Model> models = new HashMap<>();
  private boolean isCoarse;

  /** Writes a model along one parameter, with the other held at a value. */
  public interface Source {
    /** Lends the function that writes the model at a value, and reads it. */
    ParametricProgram along(
        MapAxis moving, double other, Function<DoubleFunction<Model>, ParametricProgram> work);
  }

  public ExportedSections(MapAxis first, Function<MapAxis, Exports> joiners, Source source) {
    this.first = first;
    this.joiners = joiners;
    this.source = source;
  }

  @Override
  public ParametricProgram along(MapAxis moving, double other) {
    Set<Double> asked = new HashSet<>();
    ParametricProgram program =
        source.along(
            moving,
            other,
            writer ->
                joiners
                    .apply(moving)
                    .explore(
                        moving.range(),
                        (value, earlier) -> {
                          List<Double> point =
                              moving.equals(first) ? List.of(value, other) : List.of(other, value);
                          // A value is asked for twice only to see whether the model is repeatable.
                          Model model =
                              asked.add(value)
                                  ? models.computeIfAbsent(point, unused -> writer.apply(value))
                                  : writer.apply(value);
                          return Export.of(value, model, earlier);
                        }));
    isCoarse |= program.assumptions().stream().anyMatch(one -> one.startsWith(Wording.ROUNDED));
    // Only a corner, or the first value inside, is ever met again.
    models.keySet().removeIf(point -> models.size() > 16 && !isShared(point, moving));
    return program;
  }

  private boolean isShared(List<Double> point, MapAxis moving) {
    Interval range = moving.range();
    double value = point.get(moving.equals(first) ? 0 : 1);
    return value == range.from() || value == range.to() || value == probe(range);
  }

  @Override
  public double probe(Interval range) {
    return new Grid(new double[] {range.from(), range.to()})
        .next(1).stream().findFirst().orElse(range.middle());
  }

  @Override
  public double precision() {
    return isCoarse ? COARSE : 2 * Samples.SINGLE;
  }
}
