package dev.corridor.refinement.internal.task;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Bends;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Side;
import dev.corridor.core.Term;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Incumbents;
import dev.corridor.core.method.Outcome;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.Tightening;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A linear program that stands in for a curved one on an interval, for methods that know only
 * lines.
 *
 * <p>Each curved datum becomes its chord, moved by the most that the datum strays from it, which is
 * O(h²). Moved to the favourable side this gives a relaxation, and to the other a restriction.
 * Which side that is depends on the column's sign, so a column x of either sign gets a companion n
 * with n ≥ 0 and x + n ≥ 0. A curved row with two limits gets a second copy for its lower one. What
 * is added comes after the program's own rows and columns.
 *
 * <p>The restriction of a curved equality is seldom feasible. The relaxation loses a row in which a
 * free column has a curved coefficient, unless the program has integers and other rows limit that
 * column.
 */
final class Linearisation {
  private static final int NONE = -1;

  /** The share of a chord's terms that writing it as value + λ·slope can round away. */
  private static final double ROUNDING = 0x1p-50;

  private final ParametricProgram source;
  private final Limits columns;
  private final Interval interval;
  private final Bends bends;
  private final boolean relaxes;
  private final ProgramBuilder builder = ParametricProgram.builder();

  /** The row that holds each row's lower limit. */
  private final int[] lowRow;

  private final int[] companion;

  /** The column that each companion belongs to, in order. */
  private final List<Integer> accompanied = new ArrayList<>();

  private final ParametricProgram program;

  /** A line value + λ·slope, and how far a datum lies below and above it at most. */
  private record Chord(double value, double slope, double below, double above) {
    double shifted(boolean least) {
      return least ? value - below : value + above;
    }
  }

  private static final Chord STRAIGHT = new Chord(0, 0, 0, 0);

  /**
   * Returns the stand-in whose bounds on one side hold for the curved program, unless the data is
   * too wild there.
   */
  static Optional<Linearisation> of(
      ParametricProgram source, Limits columns, Interval interval, Side side) {
    Bends bends = source.bends(interval);
    if (!IntStream.range(0, bends.size()).allMatch(datum -> Double.isFinite(bends.error(datum)))) {
      return Optional.empty();
    }
    boolean relaxes = side == Side.LOWER;
    Limits limits = relaxes && source.hasIntegers() ? limited(source, columns, interval) : columns;
    return Optional.of(new Linearisation(source, limits, interval, relaxes));
  }

  /**
   * A companion with no limit undoes its rows in a relaxation, so the other rows are asked for one.
   * No witness could rely on that, but an integer solver's bound can.
   */
  private static Limits limited(ParametricProgram source, Limits columns, Interval interval) {
    IntPredicate needsLimit =
        j -> source.columnMoves(j) && columns.low(j) == NEGATIVE_INFINITY && columns.high(j) > 0;
    if (IntStream.range(0, columns.size()).noneMatch(needsLimit)) {
      return columns;
    }
    Limits implied = Tightening.of(source.withColumns(columns), interval);
    return new Limits(
        Vector.tabulate(columns.size(), j -> needsLimit.test(j) ? implied.low(j) : columns.low(j)),
        columns.high());
  }

  private Linearisation(
      ParametricProgram source, Limits columns, Interval interval, boolean relaxes) {
    this.source = source;
    this.columns = columns;
    this.interval = interval;
    this.relaxes = relaxes;
    bends = source.bends(interval);
    lowRow = IntStream.range(0, source.rows()).toArray();
    companion = new int[source.columns()];
    Arrays.fill(companion, NONE);
    addLinearPart();
    for (int datum = 0; datum < bends.size(); datum++) {
      add(bends.row(datum), bends.column(datum), chord(datum));
    }
    program = builder.build();
  }

  private void addLinearPart() {
    LinearProgram base = source.base();
    for (int j = 0; j < source.columns(); j++) {
      builder.cost(
          builder.column("", columns.low(j), columns.high(j)),
          base.cost().get(j),
          source.costSlope().get(j));
    }
    base.integers().stream().forEach(builder::integer);
    builder.constant(base.constant(), source.constantSlope());
    for (int i = 0; i < source.rows(); i++) {
      builder.row("", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    }
    for (int datum = 0; datum < bends.size(); datum++) {
      int i = bends.row(datum);
      if (i != Term.OBJECTIVE
          && lowRow[i] == i
          && Double.isFinite(base.rows().high(i) - base.rows().low(i))) {
        lowRow[i] = builder.row("", NEGATIVE_INFINITY, POSITIVE_INFINITY);
      }
    }
    for (int i = 0; i < source.rows(); i++) {
      setLimits(i, STRAIGHT);
    }
    base.matrix().forEach((i, j, value) -> addToCopies(i, j, value, 0));
    source.delta().forEach((i, j, slope) -> addToCopies(i, j, 0, slope));
  }

  private void addToCopies(int i, int j, double value, double slope) {
    builder.add(i, j, value, slope);
    if (lowRow[i] != i) {
      builder.add(lowRow[i], j, value, slope);
    }
  }

  /** Sets a row's limits, given what is added to its activity. */
  private void setLimits(int i, Chord added) {
    Limits rows = source.base().rows();
    double low = rows.low(i) - added.shifted(!relaxes);
    double high = rows.high(i) - added.shifted(relaxes);
    builder
        .rowLimits(lowRow[i], low, POSITIVE_INFINITY)
        .rowLimits(i, lowRow[i] == i ? low : NEGATIVE_INFINITY, high);
    for (int row : new int[] {i, lowRow[i]}) {
      builder.rowSlopes(
          row,
          source.rowLowSlope().get(i) - added.slope(),
          source.rowHighSlope().get(i) - added.slope());
    }
  }

  private Chord chord(int datum) {
    double start = bends.start(datum, 0);
    if (interval.width() == 0) {
      return new Chord(start, 0, 0, 0);
    }
    double slope = (bends.end(datum, 0) - start) / interval.width();
    // The check takes the error a little larger than it is.
    double doubt =
        1.001 * bends.error(datum)
            + ROUNDING
                * (Math.abs(start)
                    + Math.abs(slope) * (Math.abs(interval.from()) + interval.width()));
    return new Chord(
        Math.fma(-interval.from(), slope, start),
        slope,
        doubt + Math.max(0, -bends.extreme(datum, Side.LOWER)) / 4,
        doubt + Math.max(0, bends.extreme(datum, Side.UPPER)) / 4);
  }

  private void add(int i, int j, Chord chord) {
    if (j == Term.ONE && i == Term.OBJECTIVE) {
      builder.constant(
          source.base().constant() + chord.shifted(relaxes),
          source.constantSlope() + chord.slope());
    } else if (j == Term.ONE) {
      setLimits(i, chord);
    } else if (i == Term.OBJECTIVE) {
      builder.cost(
          j,
          source.base().cost().get(j) + ofColumn(j, chord, relaxes),
          source.costSlope().get(j) + chord.slope());
      if (needsCompanion(j, chord)) {
        builder.cost(companion(j), chord.shifted(relaxes) - chord.shifted(!relaxes));
      }
    } else {
      addEntry(i, j, chord, relaxes == Double.isFinite(source.base().rows().high(i)));
      if (lowRow[i] != i) {
        addEntry(lowRow[i], j, chord, !relaxes);
      }
    }
  }

  /** Adds the least, or the greatest, that datum × column j can be. */
  private void addEntry(int row, int j, Chord chord, boolean least) {
    builder.add(row, j, ofColumn(j, chord, least), chord.slope());
    if (needsCompanion(j, chord)) {
      builder.add(row, companion(j), chord.shifted(least) - chord.shifted(!least));
    }
  }

  private double ofColumn(int j, Chord chord, boolean least) {
    return chord.shifted(least == columns.high(j) > 0);
  }

  private boolean needsCompanion(int j, Chord chord) {
    return columns.low(j) < 0 && columns.high(j) > 0 && chord.below() + chord.above() > 0;
  }

  private int companion(int j) {
    if (companion[j] == NONE) {
      companion[j] = builder.column("", 0, -columns.low(j));
      int positivePart = builder.row("", 0, columns.high(j));
      builder.add(positivePart, j, 1).add(positivePart, companion[j], 1);
      accompanied.add(j);
    }
    return companion[j];
  }

  ParametricProgram program() {
    return program;
  }

  /** Keeps the claims that hold for the curved program too, with witnesses for that. */
  Outcome toSource(Outcome outcome) {
    UnaryOperator<Vector> back = relaxes ? this::multipliers : this::point;
    // What a witness yields on the curved data is another value, and mostly a better one.
    UnaryOperator<Claim> mapped =
        claim ->
            new Claim(claim.kind(), claim.interval(), Optional.empty(), claim.witness())
                .mapWitness(curve -> curve.map(back));
    String how =
        "with the curved data straightened, "
            + (relaxes ? "" : "which an equality seldom survives, ");
    List<String> reasons = new ArrayList<>(outcome.reasons());
    if (relaxes && accompanied.stream().anyMatch(j -> columns.low(j) == NEGATIVE_INFINITY)) {
      reasons.add("a free column spoils its curved rows; give it a lower limit");
    }
    return new Outcome(
        outcome.claims().stream()
            .filter(claim -> claim.kind().isPrimal() != relaxes)
            .filter(claim -> interval.contains(claim.interval()) && claim.tree().isEmpty())
            .map(claim -> claim.witness().isEmpty() ? claim : mapped.apply(claim))
            .toList(),
        reasons.stream().map(reason -> how + reason).toList());
  }

  private Vector point(Vector x) {
    return Vector.tabulate(source.columns(), x::get);
  }

  private Vector multipliers(Vector y) {
    return Vector.tabulate(source.rows(), i -> y.get(i) + (lowRow[i] == i ? 0 : y.get(lowRow[i])));
  }

  /** Returns the curved program's integer assignments, as points of the stand-in. */
  Incumbents view(Incumbents pool) {
    return new MappedIncumbents(pool, this::point, this::extended);
  }

  private Vector extended(Vector x) {
    return Vector.tabulate(
        program.columns(),
        j -> j < x.size() ? x.get(j) : Math.max(0, -x.get(accompanied.get(j - x.size()))));
  }
}
