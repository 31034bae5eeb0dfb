package dev.corridor.core;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.List;

/**
 * Two maps over the same two parameters: bounds on first − second, and the regions where each is
 * surely better, as a {@link Comparison} gives them for bands. Immutable.
 */
public final class MapComparison extends BoundedSurface {
  private final List<String> names;
  private final List<ParameterMap> maps;
  private final MapAxis first;
  private final MapAxis second;
  private final List<Overlap> parts = new ArrayList<>();
  private final Regions lead;

  /** A rectangle that lies in one tile of each map. */
  private record Overlap(Rectangle rectangle, Tile one, Tile other) implements MapPart {
    @Override
    public List<Patch> patches(Side side, Rectangle part) {
      List<Patch> others = other.patches(side.opposite(), part);
      return one.patches(side, part).stream()
          .flatMap(own -> others.stream().map(own::minus))
          .filter(patch -> !Double.isNaN(patch.min()))
          .toList();
    }
  }

  private MapComparison(List<String> names, ParameterMap one, ParameterMap other) {
    this.names = names;
    maps = List.of(one, other);
    first = shared(one.first(), other.first());
    second = shared(one.second(), other.second());
    for (Tile tile : one.tiles()) {
      for (Rectangle own : tile.rectangle().overlap(other.rectangle()).stream().toList()) {
        for (Tile under : other.near(own)) {
          own.overlap(under.rectangle())
              .ifPresent(both -> parts.add(new Overlap(both, tile, under)));
        }
      }
    }
    Side better = sense() == Sense.MIN ? Side.UPPER : Side.LOWER;
    lead =
        new RegionSearch(rectangle(), CUTS, clearly(better), clearly(better.opposite())).on(parts);
  }

  /**
   * Compares two maps where their ranges overlap. The parameters keep the order of the first.
   *
   * @throws InputException if the names are equal, or the senses or the parameters differ
   */
  public static MapComparison of(
      String firstName, ParameterMap first, String secondName, ParameterMap second) {
    Comparison.requireNames(firstName, secondName);
    if (first.sense() != second.sense()) {
      throw new InputException("one map minimises and the other maximises");
    }
    boolean isSwapped = first.first().name().equals(second.second().name());
    return new MapComparison(
        List.of(firstName, secondName), first, isSwapped ? second.transposed() : second);
  }

  private static MapAxis shared(MapAxis one, MapAxis other) {
    if (!one.name().equals(other.name())) {
      throw new InputException(
          "the maps are over different parameters, " + one.quoted() + " and " + other.quoted());
    }
    return new MapAxis(
        one.name(),
        one.range()
            .intersect(other.range())
            .filter(both -> both.width() > 0)
            .orElseThrow(
                () -> new InputException("the ranges of " + one.quoted() + " do not overlap")));
  }

  /** Two equal optima may seem to differ a little, so a lead must be more than that. */
  private RegionSearch.Margins clearly(Side side) {
    double typical = Math.max(maps.get(0).typicalSize(), maps.get(1).typicalSize());
    return (part, rectangle) -> {
      Overlap both = (Overlap) part;
      double size = 0;
      for (Tile.Ruling ruling : both.one.rulings(side)) {
        size = Math.max(size, Math.max(ruling.start().norm(), ruling.end().norm()));
      }
      double doubt = Math.nextUp(FinitePart.doubt(size, typical));
      return inside(side, -side.outward() * doubt).on(part, rectangle);
    };
  }

  /** Returns what the two maps are called. */
  public List<String> names() {
    return names;
  }

  /** Returns the two maps, with their parameters in one order. */
  public List<ParameterMap> maps() {
    return maps;
  }

  /** Returns the regions where the first is surely better (holds), and the second is (fails). */
  public Regions lead() {
    return lead;
  }

  @Override
  public MapAxis first() {
    return first;
  }

  @Override
  public MapAxis second() {
    return second;
  }

  @Override
  public Sense sense() {
    return maps.get(0).sense();
  }

  @Override
  public double tolerance() {
    return maps.get(0).tolerance() + maps.get(1).tolerance();
  }

  @Override
  public List<String> assumptions() {
    return Comparison.sentences(names, maps.stream().map(ParameterMap::assumptions).toList());
  }

  @Override
  double boundInside(Side side, double atFirst, double atSecond) {
    double difference =
        maps.get(0).boundInside(side, atFirst, atSecond)
            - maps.get(1).boundInside(side.opposite(), atFirst, atSecond);
    return Double.isNaN(difference) ? side.outward() * POSITIVE_INFINITY : difference;
  }

  @Override
  List<? extends MapPart> parts() {
    return parts;
  }
}
