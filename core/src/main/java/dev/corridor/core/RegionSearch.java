package dev.corridor.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Halves the parts of a surface until a question is decided on each, or cannot be. */
final class RegionSearch {
  /** A part is cut at least this finely where needed, however narrow it is. */
  private static final int LEAST_CUTS = 4;

  private final Rectangle whole;
  private final int cuts;
  private final Margins yes;
  private final Margins no;
  private final List<Rectangle> holds = new ArrayList<>();
  private final List<Rectangle> fails = new ArrayList<>();
  private final List<Rectangle> undecided = new ArrayList<>();

  /** Gives functions on a rectangle, any of which proves an answer where it is not negative. */
  interface Margins {
    List<Patch> on(MapPart part, Rectangle rectangle);
  }

  /** Takes the number of steps into which each range may be cut. */
  RegionSearch(Rectangle whole, int cuts, Margins yes, Margins no) {
    this.whole = whole;
    this.cuts = cuts;
    this.yes = yes;
    this.no = no;
  }

  Regions on(List<? extends MapPart> parts) {
    parts.forEach(part -> divide(part, part.rectangle()));
    return new Regions(joined(holds), joined(fails), joined(undecided));
  }

  private void divide(MapPart part, Rectangle rectangle) {
    List<Patch> pro = yes.on(part, rectangle);
    if (pro.stream().anyMatch(margin -> margin.min() >= 0)) {
      holds.add(rectangle);
      return;
    }
    List<Patch> contra = no.on(part, rectangle);
    if (contra.stream().anyMatch(margin -> margin.min() >= 0)) {
      fails.add(rectangle);
      return;
    }
    double wide = steps(rectangle.first(), part.rectangle().first(), whole.first());
    double high = steps(rectangle.second(), part.rectangle().second(), whole.second());
    if (Math.max(wide, high) > 1.01
        && Stream.concat(pro.stream(), contra.stream()).anyMatch(margin -> margin.max() >= 0)) {
      rectangle.halves(wide >= high).forEach(half -> divide(part, half));
    } else {
      undecided.add(rectangle);
    }
  }

  private double steps(Interval stretch, Interval ofPart, Interval ofWhole) {
    boolean canHalve = stretch.from() < stretch.middle() && stretch.middle() < stretch.to();
    return canHalve
        ? stretch.width() / Math.min(ofWhole.width() / cuts, ofPart.width() / LEAST_CUTS)
        : 0;
  }

  /** Joins neighbours that share a whole edge. */
  static List<Rectangle> joined(List<Rectangle> rectangles) {
    return joinedAndTransposed(joinedAndTransposed(rectangles));
  }

  private static List<Rectangle> joinedAndTransposed(List<Rectangle> rectangles) {
    Map<Interval, IntervalSet> rows = new LinkedHashMap<>();
    rectangles.forEach(
        one -> rows.computeIfAbsent(one.second(), unused -> new IntervalSet()).add(one.first()));
    List<Rectangle> joined = new ArrayList<>();
    rows.forEach((row, set) -> set.toList().forEach(one -> joined.add(new Rectangle(row, one))));
    return joined;
  }
}
