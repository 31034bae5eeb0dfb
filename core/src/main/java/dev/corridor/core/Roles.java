package dev.corridor.core;

import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Tolerances;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds which parameter of two can run across a map, and confirms how they combine. */
final class Roles {
  private static final Shape LINE = Shape.parse("x");

  /** The shares of a range at which two programs are compared, beside their kinks. */
  private static final double[] SHARES = {0, 0.11, 0.29, 0.47, 0.71, 0.93, 1};

  private static final int MOST_KINKS = 40;

  private final MapAxis first;
  private final MapAxis second;
  private final BiparametricProgram.Sections sections;
  private final Map<List<Object>, ParametricProgram> known = new HashMap<>();

  /** Why one parameter cannot run across. A failed export is another matter. */
  private static final class Obstacle extends Exception {
    private static final long serialVersionUID = 1;

    Obstacle(String cause) {
      super(cause);
    }
  }

  Roles(MapAxis first, MapAxis second, BiparametricProgram.Sections sections) {
    this.first = first;
    this.second = second;
    this.sections = sections;
  }

  BiparametricProgram find() {
    if (first.name().equals(second.name())) {
      throw new InputException("both parameters are called " + first.quoted());
    }
    Deque<String> causes = new ArrayDeque<>();
    // Limits beside integers serve once those are fixed, which the caller may yet do.
    Optional<BiparametricProgram> withIntegers = Optional.empty();
    for (boolean isFirstAcross : List.of(false, true)) {
      try {
        BiparametricProgram program = attempt(isFirstAcross);
        if (program.obstacle().isEmpty()) {
          return program;
        }
        withIntegers = withIntegers.or(() -> Optional.of(program));
      } catch (Obstacle e) {
        causes.addFirst(String.valueOf(e.getMessage()));
      }
    }
    return withIntegers.orElseThrow(
        () ->
            new InputException(
                "one parameter of a map must be only in the costs or only in the limits, through"
                    + " one monotone shape, but "
                    + String.join(", and ", causes)
                    + "; narrow or restate one of them, or bound a few of its values one by one"));
  }

  private ParametricProgram section(MapAxis moving, double other) {
    return known.computeIfAbsent(
        List.of(moving, other),
        unused -> {
          ParametricProgram program = sections.along(moving, other);
          program.requireDefinedOn(moving.range());
          return program;
        });
  }

  private BiparametricProgram attempt(boolean isFirstAcross) throws Obstacle {
    MapAxis across = isFirstAcross ? first : second;
    MapAxis along = isFirstAcross ? second : first;
    Shape shape = shape(across, along);
    ParametricProgram start = section(along, across.range().from());
    ParametricProgram end = like(start, section(along, across.range().to()), across);
    List<Datum> moving = misfits(start, start, 0, end, along, Tolerances.RELATIVE);
    EndPrograms ends = new EndPrograms(start, end, moving);
    ParameterPair pair =
        new ParameterPair(first, second, isFirstAcross, kind(ends, start, end, across), shape);
    double probe = sections.probe(across.range());
    ParametricProgram inside = like(start, section(along, probe), across);
    for (Datum misfit :
        misfits(start, end, pair.share(probe), inside, along, sections.precision())) {
      throw new Obstacle(
          "%s does not follow one shape in %s at every %s"
              .formatted(misfit.describe(start), across.quoted(), along.quoted()));
    }
    List<String> assumptions = new ArrayList<>(section(along, across.range().to()).assumptions());
    assumptions.add(sentence(pair, moving, start, probe));
    return ends.join(pair, assumptions);
  }

  private static String sentence(
      ParameterPair pair, List<Datum> moving, ParametricProgram names, double probe) {
    String across = pair.across().name();
    if (moving.isEmpty()) {
      return "No number moves with " + across + ".";
    }
    long count = moving.stream().map(one -> List.of(one.row(), one.column())).distinct().count();
    return "%s moves only %s%s, %s, at every %s; confirmed at %s = %s."
        .formatted(
            across,
            moving.get(0).describe(names),
            count == 1
                ? ""
                : String.format(
                    Locale.ROOT, " and %,d more of the %s", count - 1, pair.kind().word()),
            pair.shape().isParameter() ? "linearly" : "as " + pair.shape(),
            pair.along().name(),
            across,
            BigDecimal.valueOf(probe)
                .round(new MathContext(10))
                .stripTrailingZeros()
                .toPlainString());
  }

  private static ParameterPair.Kind kind(
      EndPrograms ends, ParametricProgram start, ParametricProgram end, MapAxis across)
      throws Obstacle {
    Optional<Datum> cost = ends.moving(one -> one.kind() == Datum.Kind.COST);
    Optional<Datum> limit = ends.moving(one -> one.isRowLimit() || one.isColumnLimit());
    Optional<String> obstacle =
        ends.moving(one -> one.kind() == Datum.Kind.COEFFICIENT)
            .map(one -> one.describe(start))
            .or(
                () ->
                    cost.flatMap(
                        one ->
                            limit.map(
                                other ->
                                    "both "
                                        + one.describe(start)
                                        + " and "
                                        + other.describe(start))))
            .or(
                () ->
                    ends.moving(one -> !Double.isFinite(one.in(start.base()) - one.in(end.base())))
                        .map(one -> one.describe(start) + " to infinity"));
    if (obstacle.isPresent()) {
      throw new Obstacle(across.quoted() + " moves " + obstacle.get());
    }
    return limit.isPresent() ? ParameterPair.Kind.LIMITS : ParameterPair.Kind.COSTS;
  }

  /** A parameter's effect may vanish along one edge, as that of a price does on an amount of 0. */
  private Shape shape(MapAxis across, MapAxis along) throws Obstacle {
    Interval range = across.range();
    for (double other : List.of(along.range().from(), along.range().to())) {
      ParametricProgram section = section(across, other);
      if (section.moves()) {
        LinearProgram start = section.at(range.from());
        LinearProgram end = section.at(range.to());
        List<Double> values = samples(range, section);
        List<Datum> moving =
            Datum.misfits(
                values.stream()
                    .map(value -> new Datum.Blend(start, start, 0, section.at(value)))
                    .toList(),
                Tolerances.RELATIVE);
        if (moving.isEmpty()) {
          continue;
        }
        Datum lead =
            Collections.max(moving, Comparator.comparingDouble(one -> movement(one, start, end)));
        if (moving.get(0).kind() == Datum.Kind.COEFFICIENT) {
          throw new Obstacle(across.quoted() + " moves " + moving.get(0).describe(section));
        }
        Shape shape = shapeOf(lead, section, across);
        List<Datum.Blend> blends =
            values.stream()
                .map(
                    value ->
                        new Datum.Blend(
                            start, end, Monotony.share(shape, range, value), section.at(value)))
                .toList();
        for (Datum misfit : Datum.misfits(blends, sections.precision())) {
          throw new Obstacle(
              "%s moves %s and %s in different shapes"
                  .formatted(across.quoted(), lead.describe(section), misfit.describe(section)));
        }
        return shape;
      }
    }
    return LINE;
  }

  private static double movement(Datum datum, LinearProgram start, LinearProgram end) {
    double from = datum.in(start);
    double to = datum.in(end);
    return from == to ? 0 : Math.abs(to - from) / Math.max(Math.abs(from), Math.abs(to));
  }

  private static Shape shapeOf(Datum datum, ParametricProgram section, MapAxis across)
      throws Obstacle {
    Map<Shape, Double> parts = new LinkedHashMap<>();
    if (datum.slope(section) != 0) {
      parts.put(LINE, datum.slope(section));
    }
    for (Term term : section.terms()) {
      if (term.row() == datum.row() && term.column() == datum.column()) {
        parts.merge(term.shape(), (datum.isRowLimit() ? -1 : 1) * term.weight(), Double::sum);
      }
    }
    try {
      Shape shape =
          parts.size() == 1
              ? parts.keySet().iterator().next()
              : Shape.parse(
                  parts.entrySet().stream()
                      .map(
                          part ->
                              "(%s)*(%s)"
                                  .formatted(
                                      new BigDecimal(part.getValue(), new MathContext(17)),
                                      part.getKey()))
                      .collect(Collectors.joining("+")));
      Monotony.require(shape, across);
      return shape;
    } catch (InputException e) {
      throw new Obstacle("in " + datum.describe(section) + ", " + e.getMessage());
    }
  }

  private static ParametricProgram like(
      ParametricProgram reference, ParametricProgram other, MapAxis across) throws Obstacle {
    try {
      return Reordering.like(reference, other);
    } catch (InputException e) {
      throw new Obstacle(e.getMessage() + " with " + across.quoted());
    }
  }

  private static List<Datum> misfits(
      ParametricProgram start,
      ParametricProgram end,
      double share,
      ParametricProgram found,
      MapAxis along,
      double precision) {
    return Datum.misfits(
        samples(along.range(), start, end, found).stream()
            .map(at -> new Datum.Blend(start.at(at), end.at(at), share, found.at(at)))
            .toList(),
        precision);
  }

  private static List<Double> samples(Interval range, ParametricProgram... programs) {
    List<Breaks> breaks = Stream.of(programs).map(program -> program.breaks(range)).toList();
    List<Double> kinks =
        breaks.stream().flatMap(one -> one.cuts().stream()).sorted().distinct().toList();
    int stride = 1 + kinks.size() / MOST_KINKS;
    return Stream.concat(
            DoubleStream.of(SHARES).mapToObj(range::at),
            IntStream.range(0, kinks.size()).filter(k -> k % stride == 0).mapToObj(kinks::get))
        .filter(at -> breaks.stream().allMatch(one -> one.stepIn(new Interval(at, at)).isEmpty()))
        .toList();
  }
}
