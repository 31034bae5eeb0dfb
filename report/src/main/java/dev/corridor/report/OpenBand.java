package dev.corridor.report;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Band;
import dev.corridor.core.Interval;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** How far a band is from closing, and why. */
public final class OpenBand {
  /**
   * The share of the range that the slivers at jumps and edges may take, with the band counting as
   * finished.
   */
  public static final double SLIVERS = 0.001;

  private static final double USUAL_RESOLUTION = 1e-6;

  /** What left a band open. */
  public enum Cause {
    CUT_SHORT("The run ended before it could narrow that; resuming goes on from this band."),
    THRESHOLD("Only the threshold was asked about; resuming without it narrows the rest."),
    EXTREMES(
        "A ranking asks only for the extremes; resuming this band on its own narrows the rest."),
    INTERVALS("Fixed intervals are never split; resuming without them narrows this band."),
    SLIVERS(
        "Such slivers are left at a jump, a pole or an edge of feasibility, and more time would not close them."),
    ONE_SIDED("One side was switched off."),
    NAMED_METHODS("The methods that were named could not narrow it; the automatic choice may."),
    RESOLUTION(
        "Intervals below the resolution are not split; resuming with a finer one narrows this band."),
    STUCK("No method could narrow it, and more time would not help; another solver may.");

    private final String sentence;

    Cause(String sentence) {
      this.sentence = sentence;
    }

    String sentence() {
      return sentence;
    }
  }

  private record Part(double width, double gap) {}

  private final Cause cause;
  private final double typicalGap;
  private final double metGap;
  private final OptionalDouble metShare;

  private OpenBand(Cause cause, double typicalGap, double metGap, OptionalDouble metShare) {
    this.cause = cause;
    this.typicalGap = typicalGap;
    this.metGap = metGap;
    this.metShare = metShare;
  }

  /** Returns the facts of a result that has an open stretch. */
  public static Optional<OpenBand> of(Result result) {
    List<Interval> open = result.open();
    if (open.isEmpty()) {
      return Optional.empty();
    }
    Band band = result.toBand();
    List<Part> parts =
        open.stream()
            .flatMap(stretch -> band.cells(stretch).stream())
            .map(OpenBand::part)
            .sorted(Comparator.comparingDouble(Part::gap).reversed())
            .toList();
    double width = open.stream().mapToDouble(Interval::width).sum();
    double met =
        roundedUp(Math.max(result.tolerance(), beyond(parts, SLIVERS * result.range().width())));
    return Optional.of(
        new OpenBand(
            causeOf(result),
            Math.max(result.tolerance(), middleGap(band, open, width)),
            met,
            share(result, met)));
  }

  /** Returns what left the band open. */
  public Cause cause() {
    return cause;
  }

  /**
   * Returns the gap that half of the open width stays within; infinite if a bound is missing on
   * more.
   */
  public double typicalGap() {
    return typicalGap;
  }

  /**
   * Returns a gap in the objective's units that the band meets but for slivers; it may be infinite.
   */
  public double metGap() {
    return metGap;
  }

  /** Returns {@link #metGap} as a share of the spread of f, if the result tells it. */
  public OptionalDouble metShare() {
    return metShare;
  }

  private static Part part(Band.Cell cell) {
    Polynomial gap = cell.gap();
    return new Part(cell.interval().width(), gap == null ? POSITIVE_INFINITY : gap.max());
  }

  /** Returns the largest gap after the widest gaps on some width are left out. */
  private static double beyond(List<Part> widestFirst, double width) {
    double left = width;
    for (Part part : widestFirst) {
      left -= part.width();
      if (left <= 0) {
        return part.gap();
      }
    }
    return 0;
  }

  /**
   * A cell's largest gap would overstate what is typical, so the gap is taken at each cell's
   * quarters.
   */
  private static double middleGap(Band band, List<Interval> open, double width) {
    return beyond(
        open.stream()
            .flatMap(stretch -> band.cells(stretch).stream())
            .flatMap(
                cell -> {
                  Polynomial gap = cell.gap();
                  return Stream.of(0.25, 0.75)
                      .map(
                          t ->
                              new Part(
                                  cell.interval().width() / 2,
                                  gap == null ? POSITIVE_INFINITY : gap.at(t)));
                })
            .sorted(Comparator.comparingDouble(Part::gap).reversed())
            .toList(),
        width / 2);
  }

  /** A share above 1 says nothing, and comes from a run that ended before it knew the spread. */
  private static OptionalDouble share(Result result, double met) {
    double share = roundedUp(option(result, "gap") * met / result.tolerance());
    return share > 0 && share <= 1 && !isOfARanking(result)
        ? OptionalDouble.of(share)
        : OptionalDouble.empty();
  }

  private static double option(Result result, String key) {
    try {
      return Double.parseDouble(result.options().getOrDefault(key, "NaN"));
    } catch (NumberFormatException optionsAreFreeText) {
      return Double.NaN;
    }
  }

  private static double roundedUp(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(2, RoundingMode.CEILING)).doubleValue()
        : value;
  }

  static boolean isOfARanking(Result result) {
    return "extremes".equals(result.options().get("goal"));
  }

  private static Cause causeOf(Result result) {
    List<String> methods =
        Stream.of(Side.values())
            .map(side -> result.options().getOrDefault(side.word(), "auto"))
            .toList();
    if (methods.contains("none")) {
      return Cause.ONE_SIDED;
    }
    return switch (result.stop()) {
      case TIME_LIMIT, INTERRUPTED -> Cause.CUT_SHORT;
      case INTERVALS -> Cause.INTERVALS;
      case CONVERGED, RESOLUTION -> {
        if (result.closedShare() >= 1 - SLIVERS) {
          yield Cause.SLIVERS;
        }
        if (isOfARanking(result)) {
          yield Cause.EXTREMES;
        }
        if (result.options().containsKey("threshold")) {
          yield Cause.THRESHOLD;
        }
        if (!methods.stream().allMatch("auto"::equals)) {
          yield Cause.NAMED_METHODS;
        }
        yield option(result, "resolution") > USUAL_RESOLUTION ? Cause.RESOLUTION : Cause.STUCK;
      }
    };
  }
}
