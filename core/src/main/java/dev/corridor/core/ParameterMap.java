package dev.corridor.core;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Guaranteed bounds on the optimum at every point of a rectangle of two parameters. They follow
 * from a few ordinary bands, its {@linkplain Slice slices}. Immutable.
 */
public final class ParameterMap extends BoundedSurface {
  private final ParameterPair pair;
  private final Sense sense;
  private final List<Slice> slices;
  private final Run run;
  private final List<Tile> tiles;
  private final double typicalSize;

  /** The tiles that reach into each of some even steps along. */
  private final List<List<Tile>> buckets;

  private volatile @Nullable List<Rectangle> open;

  /**
   * How a map was made.
   *
   * @param tolerance the gap up to which it counts as closed
   * @param stop why the work ended; {@code CONVERGED} if it is closed everywhere
   * @param options what the run was given, as text
   */
  public record Run(
      double tolerance,
      Stop stop,
      Stats stats,
      List<String> assumptions,
      Map<String, String> options) {
    /** Copies the collections. */
    public Run {
      assumptions = List.copyOf(assumptions);
      options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }
  }

  /**
   * Draws the bounds from some slices, which it takes on trust.
   *
   * @throws InputException if the slices do not rise, or do not belong to these ranges and sense
   */
  public ParameterMap(ParameterPair pair, Sense sense, List<Slice> slices, Run run) {
    this.pair = pair;
    this.sense = sense;
    this.slices = List.copyOf(slices);
    this.run = run;
    double last = NEGATIVE_INFINITY;
    Interval along = pair.along().range();
    for (Slice slice : slices) {
      if (slice.at() <= last
          || !pair.across().range().contains(slice.at())
          || slice.band().sense() != sense
          || !slice.band().range().equals(along)
          || !slice.extensions().stream().allMatch(one -> along.contains(one.interval()))) {
        throw new InputException(
            "the slice at " + slice.at() + " is out of order, or has another range or sense");
      }
      last = slice.at();
    }
    Tiling tiling = new Tiling(pair, sense, slices);
    tiles = List.copyOf(tiling.tiles());
    typicalSize = tiling.typicalSize();
    buckets = Stream.<List<Tile>>generate(ArrayList::new).limit(CUTS + 1).toList();
    for (Tile tile : tiles) {
      buckets
          .subList(bucket(tile.along().from()), bucket(tile.along().to()) + 1)
          .forEach(one -> one.add(tile));
    }
  }

  private int bucket(double along) {
    return (int) (CUTS * pair.along().range().share(along));
  }

  /** Returns the parameters and their roles. */
  public ParameterPair pair() {
    return pair;
  }

  /** Returns the bands that the map follows from, in rising order. */
  public List<Slice> slices() {
    return slices;
  }

  /** Returns how it was made. */
  public Run run() {
    return run;
  }

  /** Returns the rectangles that cover it, on each of which the bounds are smooth. */
  public List<Tile> tiles() {
    return tiles;
  }

  @Override
  public MapAxis first() {
    return pair.first();
  }

  @Override
  public MapAxis second() {
    return pair.second();
  }

  @Override
  public Sense sense() {
    return sense;
  }

  @Override
  public double tolerance() {
    return run.tolerance;
  }

  @Override
  public List<String> assumptions() {
    return run.assumptions;
  }

  @Override
  List<Tile> parts() {
    return tiles;
  }

  double typicalSize() {
    return typicalSize;
  }

  /** Returns the tiles that may overlap a rectangle of the map. */
  List<Tile> near(Rectangle rectangle) {
    Interval along = pair.oriented(rectangle).first();
    Set<Tile> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return buckets.subList(bucket(along.from()), bucket(along.to()) + 1).stream()
        .flatMap(List::stream)
        .filter(seen::add)
        .toList();
  }

  @Override
  double boundInside(Side side, double first, double second) {
    double along = pair.isFirstAcross() ? second : first;
    double across = pair.isFirstAcross() ? first : second;
    double best = POSITIVE_INFINITY;
    for (Tile tile : buckets.get(bucket(along))) {
      if (tile.along().contains(along) && tile.across().contains(across)) {
        if (tile.infinite() != 0) {
          return tile.infinite();
        }
        best = Math.min(best, side.outward() * tile.bound(side, along, across));
      }
    }
    // A slice may know more on its own line than it proves beside it.
    for (Slice slice : slices) {
      if (slice.at() == across && best == POSITIVE_INFINITY) {
        return slice.band().bound(side, along);
      }
    }
    return side.outward() * best + 0.0;
  }

  /** Returns where the model is proved infeasible. */
  public List<Rectangle> infeasible() {
    return equalTo(sense.sign() * POSITIVE_INFINITY);
  }

  /** Returns where the model is proved unbounded. */
  public List<Rectangle> unbounded() {
    return equalTo(sense.sign() * NEGATIVE_INFINITY);
  }

  /** Returns where the bounds may be further apart than the tolerance. */
  public List<Rectangle> open() {
    List<Rectangle> known = open;
    if (known == null) {
      known = open(tiles, CUTS);
      open = known;
    }
    return known;
  }

  /** The same within some tiles, and to within one of so many steps of each range. */
  public List<Rectangle> open(List<Tile> within, int steps) {
    RegionSearch.Margins room =
        (part, rectangle) -> {
          List<Patch> lower = part.patches(Side.LOWER, rectangle);
          return part.patches(Side.UPPER, rectangle).stream()
              .flatMap(upper -> lower.stream().map(one -> one.minus(upper).plus(run.tolerance)))
              .toList();
        };
    return new RegionSearch(rectangle(), steps, room, (part, rectangle) -> List.of())
        .on(within.stream().filter(tile -> tile.infinite() == 0).toList())
        .undecided();
  }

  /** Returns the share of the area that is within the tolerance, infeasible or unbounded. */
  public double closedShare() {
    return open().isEmpty() ? 1 : Math.min(Math.nextDown(1.0), 1 - rectangle().shareOf(open()));
  }

  /** Returns this map with a further option, such as the "threshold" that its figure shows. */
  public ParameterMap withOption(String key, String text) {
    Map<String, String> options = new LinkedHashMap<>(run.options);
    options.put(key, text);
    return new ParameterMap(
        pair, sense, slices, new Run(run.tolerance, run.stop, run.stats, run.assumptions, options));
  }

  /** Returns the same map with its parameters in the other order. */
  ParameterMap transposed() {
    return new ParameterMap(
        new ParameterPair(second(), first(), !pair.isFirstAcross(), pair.kind(), pair.shape()),
        sense,
        slices,
        run);
  }
}
