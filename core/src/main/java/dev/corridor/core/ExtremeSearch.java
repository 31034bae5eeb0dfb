package dev.corridor.core;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.Stream;

/** Encloses the smallest or the largest value of a surface by branch and bound. */
final class ExtremeSearch {
  private static final int MOST_STEPS = 2000;

  /** A rectangle is not halved for less than this share of the enclosure's width. */
  private static final double GAIN = 0.02;

  private static final int CUTS = 128;

  private final Rectangle whole;

  /** The side that the extreme lies towards. Values inside are those of a smallest. */
  private final Side side;

  private final PriorityQueue<Node> queue =
      new PriorityQueue<>(Comparator.comparingDouble(Node::floor));
  private double reached = POSITIVE_INFINITY;
  private double first;
  private double second;

  private record Node(MapPart part, Rectangle rectangle, double floor, double error) {}

  ExtremeSearch(Rectangle whole, Side side) {
    this.whole = whole;
    this.side = side;
  }

  static boolean isFinite(MapPart part) {
    return Stream.of(Side.values())
        .allMatch(
            one ->
                part.patches(one, part.rectangle()).stream()
                    .anyMatch(patch -> Double.isFinite(patch.min())));
  }

  Optional<MapExtreme> on(List<? extends MapPart> all) {
    List<? extends MapPart> parts = all.stream().filter(ExtremeSearch::isFinite).toList();
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    parts.forEach(part -> add(part, part.rectangle()));
    for (int step = 0; step < MOST_STEPS; step++) {
      Node best = queue.element();
      if (best.error <= GAIN * (reached - best.floor)) {
        break;
      }
      queue.remove();
      for (Rectangle half : best.rectangle.halves(true)) {
        half.halves(false).forEach(quarter -> add(best.part, quarter));
      }
    }
    double floor = Math.min(reached, queue.element().floor);
    boolean isSmallest = side == Side.LOWER;
    return Optional.of(
        new MapExtreme(
            isSmallest ? floor : -reached,
            isSmallest ? reached : -floor,
            first,
            second,
            where(parts)));
  }

  private List<Patch> patches(MapPart part, Side which, Rectangle rectangle) {
    return part.patches(which, rectangle).stream().map(one -> one.times(-side.outward())).toList();
  }

  private void add(MapPart part, Rectangle rectangle) {
    List<Patch> outer = patches(part, side, rectangle);
    List<Patch> inner = patches(part, side.opposite(), rectangle);
    double floor = outer.stream().mapToDouble(Patch::min).max().orElseThrow();
    double atCorners = POSITIVE_INFINITY;
    for (int k = 0; k < 4; k++) {
      int corner = k;
      atCorners =
          Math.min(
              atCorners,
              outer.stream().mapToDouble(one -> one.corners().get(corner)).max().orElseThrow());
      double value =
          inner.stream().mapToDouble(one -> one.corners().get(corner)).min().orElseThrow();
      if (value < reached) {
        reached = value;
        first = rectangle.first().at(k % 2);
        second = rectangle.second().at(k < 2 ? 0 : 1);
      }
    }
    queue.add(new Node(part, rectangle, floor, atCorners - floor));
  }

  private Rectangle where(List<? extends MapPart> parts) {
    double beyond = Math.nextUp(reached);
    List<Rectangle> possible =
        new RegionSearch(
                whole,
                CUTS,
                (part, one) ->
                    patches(part, side, one).stream().map(patch -> patch.plus(-beyond)).toList(),
                (part, one) -> List.of())
            .on(parts)
            .undecided();
    return new Rectangle(
        hull(possible, Rectangle::first, first), hull(possible, Rectangle::second, second));
  }

  private static Interval hull(
      List<Rectangle> all, Function<Rectangle, Interval> which, double at) {
    return new Interval(
        all.stream().map(which).mapToDouble(Interval::from).reduce(at, Math::min),
        all.stream().map(which).mapToDouble(Interval::to).reduce(at, Math::max));
  }
}
