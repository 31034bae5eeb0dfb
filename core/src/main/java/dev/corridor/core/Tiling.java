package dev.corridor.core;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.Sense;
import dev.corridor.solver.Tolerances;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Draws from the slices of a map what they prove between them. The range along is cut into columns
 * on which every slice has one piece a side, and each column into tiles at the slices.
 */
final class Tiling {
  /** A tile takes its tangents from so many slices on either side. */
  private static final int REACH = 2;

  private final ParameterPair pair;
  private final Sense sense;
  private final Side tangentSide;
  private final List<Source> sources;
  private final double typicalSize;

  /** A slice, prepared for looking up. */
  private final class Source {
    final Slice slice;
    final Band band;
    final double share;
    final Map<Piece, Slice.Tangent> tangents = new HashMap<>();
    final IntervalSet toSmaller = new IntervalSet();
    final IntervalSet toLarger = new IntervalSet();
    final IntervalSet onWord;

    Source(Slice slice) {
      this.slice = slice;
      band = slice.band().toBand();
      share = pair.share(slice.at());
      onWord = new IntervalSet(slice.band().infeasibleOnWord());
      slice.tangents().forEach(tangent -> tangents.put(tangent.piece(), tangent));
      for (Slice.Extension extension : slice.extensions()) {
        if (extension.toSmaller()) {
          toSmaller.add(extension.interval());
        }
        if (extension.toLarger()) {
          toLarger.add(extension.interval());
        }
      }
    }
  }

  /** One slice in one column. */
  private record Crossing(Source source, Band.Cell cell) {
    double at() {
      return source.slice.at();
    }

    Optional<Used> used(Side side) {
      return Optional.ofNullable(cell.infinite() == 0 ? cell.piece(side) : null)
          .map(piece -> new Used(source, piece));
    }
  }

  private record Used(Source source, Piece piece) {}

  /** What a tile is made of. Neighbouring columns with the same grounds share a tile. */
  private record Grounds(
      Interval across, List<Used> chord, List<Used> tangents, double infinite, boolean isOnWord) {}

  /** Takes the slices in rising order. */
  Tiling(ParameterPair pair, Sense sense, List<Slice> slices) {
    this.pair = pair;
    this.sense = sense;
    tangentSide = pair.tangentSide(sense);
    sources = slices.stream().map(Source::new).toList();
    typicalSize = sources.stream().mapToDouble(one -> one.band.typicalSize(0)).max().orElse(0);
  }

  double typicalSize() {
    return typicalSize;
  }

  List<Tile> tiles() {
    Interval range = pair.along().range();
    TreeSet<Double> cuts = new TreeSet<>(List.of(range.to()));
    for (Source source : sources) {
      source.band.cells(range).forEach(cell -> cuts.add(cell.interval().to()));
      source
          .slice
          .extensions()
          .forEach(one -> cuts.addAll(List.of(one.interval().from(), one.interval().to())));
    }
    List<Tile> tiles = new ArrayList<>();
    Map<Grounds, Double> begun = new LinkedHashMap<>();
    double from = range.from();
    for (double to : cuts) {
      if (to > from) {
        Map<Grounds, Double> next = new LinkedHashMap<>();
        for (Grounds grounds : column(new Interval(from, to))) {
          next.put(grounds, Objects.requireNonNullElse(begun.remove(grounds), from));
        }
        finish(begun, from, tiles);
        begun = next;
        from = to;
      }
    }
    finish(begun, from, tiles);
    return tiles;
  }

  private void finish(Map<Grounds, Double> begun, double to, List<Tile> tiles) {
    begun.forEach((grounds, from) -> tiles.add(tile(grounds, new Interval(from, to))));
  }

  private List<Grounds> column(Interval column) {
    List<Crossing> crossings =
        sources.stream()
            .map(source -> new Crossing(source, source.band.cell(column)))
            .filter(
                one ->
                    one.cell.infinite() != 0
                        || one.cell.lower() != null
                        || one.cell.upper() != null)
            .toList();
    List<Used> hull = hull(crossings, column.middle());
    List<Used> tangents =
        crossings.stream()
            .flatMap(one -> one.used(tangentSide).stream())
            .filter(one -> one.source.tangents.containsKey(one.piece))
            .toList();
    Interval range = pair.across().range();
    List<Grounds> found = new ArrayList<>();
    double from = range.from();
    for (int k = 0; k <= crossings.size(); k++) {
      double to = k < crossings.size() ? crossings.get(k).at() : range.to();
      if (to > from) {
        Interval across = new Interval(from, to);
        found.add(
            infinite(crossings, column, across)
                .orElseGet(() -> finite(hull, tangents, column.middle(), across)));
        from = to;
      }
    }
    return found;
  }

  /** Returns the slices between which the lines give the best bounds. */
  private List<Used> hull(List<Crossing> crossings, double lambda) {
    List<Used> hull = new ArrayList<>();
    for (Crossing crossing : crossings) {
      for (Used next : crossing.used(tangentSide.opposite()).stream().toList()) {
        for (int last = hull.size() - 1; last > 0; last--) {
          Used before = hull.get(last - 1);
          double line =
              Datum.blend(
                  before.piece.at(lambda),
                  next.piece.at(lambda),
                  weight(before, next, hull.get(last).source.share));
          if (tangentSide.outward() * (line - hull.get(last).piece.at(lambda)) <= 0) {
            break;
          }
          hull.remove(last);
        }
        hull.add(next);
      }
    }
    return hull;
  }

  private static double weight(Used first, Used last, double share) {
    double gone = share - first.source.share;
    return gone <= 0 ? 0 : gone / Math.max(gone, last.source.share - first.source.share);
  }

  private static int countUpTo(List<Used> used, double at) {
    return (int) used.stream().filter(one -> one.source.slice.at() <= at).count();
  }

  private Grounds finite(List<Used> hull, List<Used> tangents, double lambda, Interval across) {
    int below = countUpTo(hull, across.from());
    List<Used> chord =
        below > 0 && below < hull.size()
            ? List.copyOf(hull.subList(below - 1, below + 1))
            : List.of();
    int split = countUpTo(tangents, across.from());
    List<Used> near =
        tangents.subList(Math.max(0, split - REACH), Math.min(tangents.size(), split + REACH));
    List<Used> best =
        Stream.of(across.from(), across.to())
            .flatMap(
                at ->
                    near.stream()
                        .min(
                            Comparator.comparingDouble(
                                one ->
                                    tangentSide.outward()
                                        * tangent(one, new Interval(lambda, lambda), at).at(0)))
                        .stream())
            .distinct()
            .toList();
    return new Grounds(
        across, chord, best, 0, chord.stream().anyMatch(one -> !one.piece.witnessed()));
  }

  private Optional<Grounds> infinite(List<Crossing> crossings, Interval column, Interval across) {
    boolean ofCosts = pair.kind() == ParameterPair.Kind.COSTS;
    double infeasible = sense.sign() * POSITIVE_INFINITY;
    double extended = ofCosts ? -infeasible : infeasible;
    List<Crossing> others =
        crossings.stream().filter(one -> one.cell.infinite() == -extended).toList();
    // Costs have no say in feasibility, and between two feasible sets of limits all are feasible.
    boolean isOther =
        ofCosts
            ? !others.isEmpty()
            : others.stream().anyMatch(one -> one.at() <= across.from())
                && others.stream().anyMatch(one -> one.at() >= across.to());
    // A witness on the tangent side holds at every value across, and would contradict that.
    if (isOther && crossings.stream().allMatch(one -> one.used(tangentSide).isEmpty())) {
      boolean isOnWord =
          others.stream().allMatch(one -> !one.source.onWord.touching(column).isEmpty());
      return Optional.of(new Grounds(across, List.of(), List.of(), -extended, isOnWord));
    }
    for (Crossing one : crossings) {
      if (one.cell.infinite() != 0 && isLevel(one.at(), across)) {
        boolean isOnWord = !one.source.onWord.touching(column).isEmpty();
        return Optional.of(
            new Grounds(across, List.of(), List.of(), one.cell.infinite(), isOnWord));
      }
      boolean isBelow = one.at() <= across.from();
      if (one.cell.infinite() == extended
          && (isBelow ? one.source.toLarger : one.source.toSmaller).contains(column)
          && crossings.stream()
              .noneMatch(
                  other ->
                      isBelow == other.at() > one.at()
                          && other.used(tangentSide.opposite()).isPresent())) {
        return Optional.of(new Grounds(across, List.of(), List.of(), extended, false));
      }
    }
    return Optional.empty();
  }

  /** Returns whether the program at a slice is the program on all of a strip, as beyond a cap. */
  private boolean isLevel(double at, Interval across) {
    return pair.shape().at(across.from()) == pair.shape().at(at)
        && pair.shape().at(across.to()) == pair.shape().at(at);
  }

  private Polynomial tangent(Used used, Interval along, double at) {
    Slice.Tangent tangent = Objects.requireNonNull(used.source.tangents.get(used.piece));
    Interval whole = used.piece.interval();
    double step = pair.share(at) - used.source.share;
    Polynomial slope = tangent.slope().restrict(whole.share(along.from()), whole.share(along.to()));
    double doubt = Math.abs(step) * (tangent.error() + rounding(tangent.slope()));
    return used.piece
        .on(along)
        .plus(slope.times(step))
        .plus(tangentSide.outward() * (doubt + rounding(used.piece.polynomial())));
  }

  private Polynomial chord(Used first, Used last, Interval along, double at) {
    double weight = weight(first, last, pair.share(at));
    double doubt = Math.max(rounding(first.piece.polynomial()), rounding(last.piece.polynomial()));
    return first
        .piece
        .on(along)
        .times(1 - weight)
        .plus(last.piece.on(along).times(weight))
        .plus(-tangentSide.outward() * doubt);
  }

  private static double rounding(Polynomial polynomial) {
    return Tolerances.ROUNDING * (polynomial.degree() + 1) * polynomial.norm();
  }

  private Tile tile(Grounds grounds, Interval along) {
    Interval across = grounds.across;
    Function<DoubleFunction<Polynomial>, Tile.Ruling> ruled =
        edge -> new Tile.Ruling(edge.apply(across.from()), edge.apply(across.to()));
    List<Tile.Ruling> tangents =
        grounds.tangents.stream().map(one -> ruled.apply(at -> tangent(one, along, at))).toList();
    List<Tile.Ruling> chords =
        grounds.chord.isEmpty()
            ? List.of()
            : List.of(
                ruled.apply(at -> chord(grounds.chord.get(0), grounds.chord.get(1), along, at)));
    // No gate has held one slice against another. A witness outweighs a solver's word.
    if (!chords.isEmpty() && crosses(chords.get(0), tangents)) {
      tangents = grounds.isOnWord ? tangents : List.of();
      chords = List.of();
    }
    boolean isUpper = tangentSide == Side.UPPER;
    return new Tile(
        pair,
        along,
        across,
        isUpper ? chords : tangents,
        isUpper ? tangents : chords,
        grounds.infinite,
        grounds.isOnWord);
  }

  private boolean crosses(Tile.Ruling chord, List<Tile.Ruling> tangents) {
    double doubt =
        FinitePart.doubt(Math.max(chord.start().norm(), chord.end().norm()), typicalSize);
    return tangents.stream()
        .flatMap(one -> Stream.of(chord.start().minus(one.start()), chord.end().minus(one.end())))
        .anyMatch(excess -> excess.times(tangentSide.outward()).max() > doubt);
  }
}
