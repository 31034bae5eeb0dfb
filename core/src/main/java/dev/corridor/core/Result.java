package dev.corridor.core;

import dev.corridor.solver.Sense;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * An immutable band: lower(λ) ≤ f(λ) ≤ upper(λ) for every λ of the range, in the program's own
 * sense and units. When minimising, f is +∞ where the program is infeasible and −∞ where it is
 * unbounded; maximising mirrors that.
 */
public final class Result {
  private final Builder parts;
  private final Band band;

  private Result(Builder parts) {
    this.parts = parts;
    band = toBand();
  }

  /** Returns a builder of a result that knows nothing yet. */
  public static Builder builder(Sense sense, Interval range) {
    return new Builder(sense, range);
  }

  /** Returns a builder that starts as a copy of this result. */
  public Builder toBuilder() {
    return parts.copy();
  }

  /** Returns a new band with this result's pieces and stretches, to cut into cells or to add to. */
  public Band toBand() {
    Band copy = new Band(sense(), range());
    for (Side side : Side.values()) {
      pieces(side).forEach(piece -> copy.add(side, piece));
    }
    infeasible().forEach(copy::addInfeasible);
    unbounded().forEach(copy::addUnbounded);
    return copy;
  }

  /** Returns the program's direction of optimisation. */
  public Sense sense() {
    return parts.sense;
  }

  /** Returns the range of λ. */
  public Interval range() {
    return parts.range;
  }

  /** Returns the gap, in the objective's units, at which a stretch counts as closed. */
  public double tolerance() {
    return parts.tolerance;
  }

  /** Returns why the analysis ended. */
  public Stop stop() {
    return parts.stop;
  }

  /** Returns the pieces of one side. They may overlap. */
  public List<Piece> pieces(Side side) {
    return side == Side.LOWER ? parts.lower : parts.upper;
  }

  /** Returns the stretches proved infeasible. */
  public List<Interval> infeasible() {
    return parts.infeasible;
  }

  /**
   * Returns those of the {@link #infeasible} stretches that rest, at least in part, on a
   * mixed-integer solver's word.
   */
  public List<Interval> infeasibleOnWord() {
    return parts.infeasible.stream().filter(parts.infeasibleOnWord::contains).toList();
  }

  /** Returns the stretches proved unbounded. */
  public List<Interval> unbounded() {
    return parts.unbounded;
  }

  /** Returns the stretches where upper − lower exceeds the tolerance. */
  public List<Interval> open() {
    return band.open(range(), tolerance());
  }

  /** Returns the exact solves, in the order of λ. */
  public List<Point> points() {
    return parts.points;
  }

  /** Returns the jumps that the band has located. */
  public List<Jump> jumps() {
    return Jumps.find(band, tolerance(), points());
  }

  /** Returns what the analysis cost. */
  public Stats stats() {
    return parts.stats;
  }

  /** Returns how the band narrowed over time. */
  public List<Progress> history() {
    return parts.history;
  }

  /** Returns why bounds are missing or loose where they are, and any warnings. */
  public List<String> notes() {
    return parts.notes;
  }

  /**
   * Returns, in sentences, what was assumed of the user's model. The band holds only if these do.
   */
  public List<String> assumptions() {
    return parts.assumptions;
  }

  /** Returns the fingerprint of the program. */
  public Fingerprint fingerprint() {
    return parts.fingerprint;
  }

  /** Returns the label of the parameter, "λ" unless it was named. */
  public String parameter() {
    return parts.parameter;
  }

  /** Returns the inputs, solver and options as text, under keys such as "model" and "solver". */
  public Map<String, String> options() {
    return parts.options;
  }

  /** Returns the lower bound at a λ of the range, which is −∞ where there is none. */
  public double lower(double lambda) {
    return bound(Side.LOWER, lambda);
  }

  /** Returns the upper bound at a λ of the range, which is +∞ where there is none. */
  public double upper(double lambda) {
    return bound(Side.UPPER, lambda);
  }

  /** Returns one side's bound at a λ of the range. */
  public double bound(Side side, double lambda) {
    if (!range().contains(lambda)) {
      throw new InputException(lambda + " is outside the result's range " + range());
    }
    return band.at(side, lambda);
  }

  /** Returns, in order, the range's ends and each λ where a side changes piece or kind. */
  public List<Double> breakpoints() {
    TreeSet<Double> ends = new TreeSet<>(List.of(range().to()));
    band.cells(range()).forEach(cell -> ends.add(cell.interval().from()));
    return List.copyOf(ends);
  }

  /** Returns the largest upper − lower, which is infinite if a side is missing anywhere. */
  public double largestGap() {
    return band.largestGap(range());
  }

  /** Returns the share of the range that is within the tolerance, infeasible or unbounded. */
  public double closedShare() {
    return band.closedShare(tolerance());
  }

  /** Returns where f ≤ value. */
  public Answer below(double value) {
    return band.compare(range(), Side.UPPER, value);
  }

  /** Returns where f ≥ value. */
  public Answer above(double value) {
    return band.compare(range(), Side.LOWER, value);
  }

  /** Returns an enclosure of the smallest f over the range. */
  public Extreme smallest() {
    return Questions.extreme(band, points(), tolerance(), Side.LOWER);
  }

  /** Returns an enclosure of the largest f over the range. */
  public Extreme largest() {
    return Questions.extreme(band, points(), tolerance(), Side.UPPER);
  }

  /** Collects the parts of a result. It takes them on trust. */
  public static final class Builder {
    private final Sense sense;
    private final Interval range;
    private double tolerance;
    private Stop stop = Stop.INTERRUPTED;
    private List<Piece> lower = List.of();
    private List<Piece> upper = List.of();
    private List<Interval> infeasible = List.of();
    private List<Interval> infeasibleOnWord = List.of();
    private List<Interval> unbounded = List.of();
    private List<Point> points = List.of();
    private Stats stats = Stats.NONE;
    private List<Progress> history = List.of();
    private List<String> notes = List.of();
    private List<String> assumptions = List.of();
    private Fingerprint fingerprint = new Fingerprint("", "");
    private String parameter = "λ";
    private Map<String, String> options = Map.of();

    private Builder(Sense sense, Interval range) {
      this.sense = sense;
      this.range = range;
    }

    /** Sets {@link Result#tolerance()}. */
    public Builder tolerance(double value) {
      tolerance = value;
      return this;
    }

    /** Sets {@link Result#stop()}. */
    public Builder stop(Stop value) {
      stop = value;
      return this;
    }

    /** Sets {@link Result#pieces}. */
    public Builder pieces(Side side, List<Piece> value) {
      if (side == Side.LOWER) {
        lower = List.copyOf(value);
      } else {
        upper = List.copyOf(value);
      }
      return this;
    }

    /** Sets {@link Result#infeasible()}. */
    public Builder infeasible(List<Interval> value) {
      infeasible = List.copyOf(value);
      return this;
    }

    /** Sets {@link Result#infeasibleOnWord()}. */
    public Builder infeasibleOnWord(List<Interval> value) {
      infeasibleOnWord = List.copyOf(value);
      return this;
    }

    /** Sets {@link Result#unbounded()}. */
    public Builder unbounded(List<Interval> value) {
      unbounded = List.copyOf(value);
      return this;
    }

    /** Sets {@link Result#points()}. */
    public Builder points(Collection<Point> value) {
      points = value.stream().sorted(Comparator.comparingDouble(Point::lambda)).toList();
      return this;
    }

    /** Sets {@link Result#stats()}. */
    public Builder stats(Stats value) {
      stats = value;
      return this;
    }

    /** Sets {@link Result#history()}. */
    public Builder history(List<Progress> value) {
      history = List.copyOf(value);
      return this;
    }

    /** Sets {@link Result#notes()}. */
    public Builder notes(List<String> value) {
      notes = List.copyOf(value);
      return this;
    }

    /** Sets {@link Result#assumptions()}. */
    public Builder assumptions(List<String> value) {
      assumptions = List.copyOf(value);
      return this;
    }

    /** Sets {@link Result#fingerprint()}. */
    public Builder fingerprint(Fingerprint value) {
      fingerprint = value;
      return this;
    }

    /** Sets {@link Result#parameter()}. */
    public Builder parameter(String value) {
      parameter = value;
      return this;
    }

    /** Sets {@link Result#options()}, keeping the map's order. */
    public Builder options(Map<String, String> value) {
      options = Collections.unmodifiableMap(new LinkedHashMap<>(value));
      return this;
    }

    /** Returns the result. */
    public Result build() {
      return new Result(copy());
    }

    private Builder copy() {
      return new Builder(sense, range)
          .tolerance(tolerance)
          .stop(stop)
          .pieces(Side.LOWER, lower)
          .pieces(Side.UPPER, upper)
          .infeasible(infeasible)
          .infeasibleOnWord(infeasibleOnWord)
          .unbounded(unbounded)
          .points(points)
          .stats(stats)
          .history(history)
          .notes(notes)
          .assumptions(assumptions)
          .fingerprint(fingerprint)
          .parameter(parameter)
          .options(options);
    }
  }
}
