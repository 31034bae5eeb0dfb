package dev.corridor.report;

import dev.corridor.core.Band;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Jump;
import dev.corridor.core.Piece;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.report.Mark.Kind;
import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What there is to draw, worked out once for the page or the figure.
 *
 * @param cells the range, cut where a side changes piece; empty if the range is one point
 * @param spots single λ at which more is known than the cells around them say
 */
record Scene(
    Result result,
    List<Band.Cell> cells,
    List<Band.Cell> spots,
    List<Mark> marks,
    List<Jump> jumps,
    Optional<Threshold> threshold) {
  static Scene of(Result result) {
    Band band = result.toBand();
    List<Interval> claims = new ArrayList<>(List.of(result.range()));
    for (Side side : Side.values()) {
      result.pieces(side).forEach(piece -> claims.add(piece.interval()));
    }

    claims.addAll(result.infeasible());
    claims.addAll(result.unbounded());
    List<Band.Cell> spots =
        claims.stream()
            .filter(claim -> claim.width() == 0)
            .distinct()
            .sorted(Comparator.comparingDouble(Interval::from))
            .map(point -> band.cells(point).get(0))
            .toList();
    List<Band.Cell> cells = band.cells(result.range());
    Optional<Threshold> threshold = Threshold.of(result);
    return new Scene(
        result,
        result.range().width() == 0 ? List.of() : cells,
        spots,
        marks(result, cells, threshold),
        result.jumps(),
        threshold);
  }

  private static List<Mark> marks(
      Result result, List<Band.Cell> cells, Optional<Threshold> threshold) {
    Map<Kind, List<Interval>> places = new EnumMap<>(Kind.class);
    places.put(Kind.INFEASIBLE, result.infeasible());
    places.put(Kind.UNBOUNDED, result.unbounded());
    places.put(Kind.OPEN, result.open());
    for (Band.Cell cell : cells) {
      if (cell.infinite() == 0 && (cell.lower() == null || cell.upper() == null)) {
        Kind kind =
            cell.lower() != null
                ? Kind.NO_UPPER_BOUND
                : cell.upper() != null ? Kind.NO_LOWER_BOUND : Kind.NO_BOUNDS;
        places.computeIfAbsent(kind, absent -> new ArrayList<>()).add(cell.interval());
      }
    }
    threshold
        .map(Threshold::below)
        .ifPresent(
            answer -> {
              places.put(Kind.HOLDS, answer.holds());
              places.put(Kind.FAILS, answer.fails());
              places.put(Kind.UNDECIDED, answer.undecided());
            });
    List<Mark> marks = new ArrayList<>();
    places.forEach(
        (kind, stretches) ->
            new IntervalSet(stretches).toList().forEach(place -> marks.add(new Mark(kind, place))));
    return marks;
  }

  List<Interval> places(Kind kind) {
    return marks.stream().filter(mark -> mark.kind() == kind).map(Mark::place).toList();
  }

  /** Returns the names of the methods that gave a piece, in alphabetical order. */
  List<String> methods() {
    return Stream.of(Side.values())
        .flatMap(side -> result.pieces(side).stream())
        .map(Piece::method)
        .distinct()
        .sorted()
        .toList();
  }

  String valueLabel() {
    return "optimal value (" + (result.sense() == Sense.MIN ? "minimum" : "maximum") + ")";
  }

  String title() {
    return "Optimal value " + where(result.parameter(), result.range());
  }

  /** Returns words such as "for λ from 0 to 1". */
  static String where(String parameter, Interval range) {
    return range.width() == 0
        ? "at " + parameter + " = " + Figures.exact(range.from())
        : "for "
            + parameter
            + " from "
            + Figures.exact(range.from())
            + " to "
            + Figures.exact(range.to());
  }
}
