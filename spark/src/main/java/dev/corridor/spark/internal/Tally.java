package dev.corridor.spark.internal;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Point;
import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.internal.Band;
import dev.corridor.core.internal.Questions;
import dev.corridor.core.internal.Tolerances;
import dev.corridor.core.method.Claim;
import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The band that the tasks' findings add up to. Findings that contradict each other are left out.
 */
final class Tally {
  private final ParametricProgram program;
  private final Interval range;
  private final List<Finding> findings = new ArrayList<>();
  private final TreeMap<Double, Point> points = new TreeMap<>();
  private Band band;

  Tally(ParametricProgram program, Interval range) {
    this.program = program;
    this.range = range;
    band = new Band(program.sense(), range);
  }

  /** Starts from what an earlier result knows of this range. */
  void restore(Result earlier) {
    for (Side side : Side.values()) {
      earlier.pieces(side).stream()
          .filter(piece -> range.contains(piece.interval()))
          .forEach(piece -> restore(Finding.bound(side, piece)));
    }
    restore(Claim.Kind.INFEASIBLE, earlier.infeasible());
    restore(Claim.Kind.UNBOUNDED, earlier.unbounded());
    earlier.points().stream().filter(point -> range.contains(point.lambda())).forEach(this::add);
  }

  private void restore(Claim.Kind kind, List<Interval> stretches) {
    stretches.stream()
        .flatMap(stretch -> stretch.intersect(range).stream())
        .forEach(part -> restore(Finding.infinite(kind, part, !program.hasIntegers())));
  }

  /** Enters a finding that is known to agree with the others. */
  void restore(Finding finding) {
    if (finding.enter(band)) {
      findings.add(finding);
    }
  }

  /** Enters a finding, and returns those that had to be withdrawn for contradicting each other. */
  List<Finding> add(Finding finding) {
    restore(finding);
    List<Finding> withdrawn = new ArrayList<>();
    Optional<Interval> clash = band.contradiction(finding.interval());
    while (clash.isPresent()) {
      Set<Finding> suspects = suspects(clash.get());
      withdrawn.addAll(suspects);
      findings.removeAll(suspects);
      band = new Band(program.sense(), range);
      findings.forEach(kept -> kept.enter(band));
      clash = band.contradiction(finding.interval());
    }
    return withdrawn;
  }

  /**
   * As in one process, a witness outweighs a solver's word, and between witnesses nothing decides.
   */
  private Set<Finding> suspects(Interval clash) {
    Set<Finding> hearsay =
        findings.stream()
            .filter(finding -> !finding.piece().witnessed() && finding.interval().contains(clash))
            .collect(Collectors.toSet());
    return !hearsay.isEmpty()
        ? hearsay
        : findings.stream()
            .filter(finding -> finding.interval().intersect(clash).isPresent())
            .collect(Collectors.toSet());
  }

  void add(Point point) {
    points.put(point.lambda(), point);
  }

  double at(Side side, double lambda) {
    return band.at(side, lambda);
  }

  double largestGap(Interval interval) {
    return band.largestGap(interval);
  }

  /** Returns the parts of an interval that are neither closed nor told apart from a threshold. */
  List<Interval> unsettled(Interval interval, double tolerance, OptionalDouble threshold) {
    List<Interval> open = band.open(interval, tolerance);
    if (threshold.isEmpty()) {
      return open;
    }
    // The engine asks about the program that minimises, which decides the side that wins a tie.
    Side prover = program.sense() == Sense.MIN ? Side.UPPER : Side.LOWER;
    List<Interval> undecided = new ArrayList<>();
    for (Interval stretch : open) {
      undecided.addAll(
          Questions.compare(band, stretch, prover, threshold.getAsDouble()).undecided());
    }
    return undecided;
  }

  /** Returns the band on an interval, cut to fit it. */
  List<Finding> within(Interval interval) {
    List<Finding> parts = new ArrayList<>();
    for (Band.Cell cell : band.cells(interval)) {
      if (cell.infinite() != 0) {
        boolean isInfeasible = program.sense().sign() * cell.infinite() > 0;
        Claim.Kind kind = isInfeasible ? Claim.Kind.INFEASIBLE : Claim.Kind.UNBOUNDED;
        parts.add(Finding.infinite(kind, cell.interval(), !program.hasIntegers()));
      }
      for (Side side : Side.values()) {
        Piece piece = cell.piece(side);
        if (piece != null) {
          parts.add(Finding.bound(side, piece).on(cell.interval()));
        }
      }
    }
    return parts;
  }

  Progress progress(double seconds, double tolerance) {
    List<Double> gaps =
        range.split(101).stream()
            .map(part -> largestGap(new Interval(part.middle(), part.middle())))
            .sorted()
            .toList();
    return new Progress(
        seconds, largestGap(range), gaps.get(gaps.size() / 2), band.closedShare(tolerance));
  }

  Result.Builder result() {
    return Result.builder(program.sense(), range)
        .pieces(Side.LOWER, band.pieces(Side.LOWER))
        .pieces(Side.UPPER, band.pieces(Side.UPPER))
        .infeasible(band.infeasible())
        .unbounded(band.unbounded())
        .points(points.values().stream().filter(this::agrees).toList());
  }

  /** A task vouches for its points against its own bounds, but has not seen all of the others'. */
  private boolean agrees(Point point) {
    double value = point.value();
    double slack = Double.isFinite(value) ? Tolerances.ABSOLUTE * Math.max(1, Math.abs(value)) : 0;
    return at(Side.LOWER, point.lambda()) - slack <= value
        && value <= at(Side.UPPER, point.lambda()) + slack;
  }
}
