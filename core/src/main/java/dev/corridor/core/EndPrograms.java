package dev.corridor.core;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseMatrix;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Restates the programs at the two ends of a map, so that the value of any dual solution is linear
 * between them. Stored certificates depend on the exact outcome.
 *
 * <p>A column's limit that moves becomes a row, and a row whose two limits move apart becomes two.
 * A row that moves and has one entry gets a second, in a column that is fixed at 0. Otherwise the
 * gate would take it for a column's limit, and accept duals that put no price on it.
 */
final class EndPrograms {
  private final List<ParametricProgram> ends;
  private final List<ProgramBuilder> builders;
  private final SparseMatrix entries;
  private final Set<Datum> moving = new LinkedHashSet<>();
  private int zero = -1;

  /** Takes two programs in one order, and the numbers in which they differ. */
  EndPrograms(ParametricProgram start, ParametricProgram end, List<Datum> differing) {
    ends = List.of(start, end);
    builders = List.of(start.toBuilder(), end.toBuilder());
    entries = start.base().matrix().plus(0, start.delta());
    for (Datum datum : differing) {
      if (!datum.isColumnLimit() || !isConstant(datum.column())) {
        moving.add(datum);
      } else if (datum.kind() == Datum.Kind.COLUMN_LOW) {
        moveIntoConstant(datum.column());
      }
    }
  }

  /** Some tools write the objective's constant as a fixed column that is in no row. */
  private boolean isConstant(int j) {
    return entries.start(j + 1) == entries.start(j)
        && ends.get(0).base().cost().get(j) == ends.get(1).base().cost().get(j)
        && ends.stream()
            .allMatch(
                end ->
                    !end.columnMoves(j)
                        && end.base().columns().low(j) == end.base().columns().high(j));
  }

  private void moveIntoConstant(int j) {
    for (int k = 0; k < 2; k++) {
      LinearProgram base = ends.get(k).base();
      double value = base.cost().get(j) * base.columns().low(j);
      builders.get(k).columnLimits(j, 0, 0).addToConstant(value);
    }
    moving.add(new Datum(Datum.Kind.CONSTANT, Term.OBJECTIVE, Term.ONE));
  }

  /** Returns the first number of some kind that differs between the ends. */
  Optional<Datum> moving(Predicate<Datum> isWanted) {
    return moving.stream().filter(isWanted).findFirst();
  }

  BiparametricProgram join(ParameterPair pair, List<String> assumptions) {
    SparseMatrix byRow = entries.transpose();
    Set<Integer> rows = new HashSet<>();
    List<Datum> restated = new ArrayList<>();
    for (Datum datum : moving) {
      if (datum.isColumnLimit()) {
        restated.add(asRow(datum));
      } else if (!datum.isRowLimit()) {
        restated.add(datum);
      } else if (rows.add(datum.row())) {
        restated.addAll(limitsOf(datum.row(), byRow));
      }
    }
    assumptions.forEach(builders.get(0)::assume);
    return new BiparametricProgram(
        pair, builders.get(0).build(), builders.get(1).build(), restated);
  }

  private Datum asRow(Datum limit) {
    int j = limit.column();
    boolean isLow = limit.kind() == Datum.Kind.COLUMN_LOW;
    Limits start = ends.get(0).base().columns();
    Limits end = ends.get(1).base().columns();
    int row = -1;
    for (int k = 0; k < 2; k++) {
      double value = limit.in(ends.get(k).base());
      ProgramBuilder builder = builders.get(k);
      row =
          builder.row(
              (isLow ? " low " : " high ") + ends.get(0).columnName(j),
              isLow ? value : NEGATIVE_INFINITY,
              isLow ? POSITIVE_INFINITY : value);
      builder.add(row, j, 1);
      builder.columnLimits(
          j, Math.min(start.low(j), end.low(j)), Math.max(start.high(j), end.high(j)));
    }
    pad(row, 1);
    return new Datum(isLow ? Datum.Kind.ROW_LOW : Datum.Kind.ROW_HIGH, row, Term.ONE);
  }

  private List<Datum> limitsOf(int i, SparseMatrix byRow) {
    Datum low = new Datum(Datum.Kind.ROW_LOW, i, Term.ONE);
    Datum high = new Datum(Datum.Kind.ROW_HIGH, i, Term.ONE);
    LinearProgram base = ends.get(0).base();
    List<Datum> limits =
        !Double.isFinite(low.in(base))
            ? List.of(high)
            : !Double.isFinite(high.in(base)) || change(low).equals(change(high))
                ? List.of(low)
                : List.of(low, splitOff(i, byRow));
    if (byRow.start(i + 1) - byRow.start(i) == 1) {
      double entry = byRow.value(byRow.start(i));
      limits.forEach(limit -> pad(limit.row(), entry == 0 ? 1 : entry));
    }
    return limits;
  }

  private List<Double> change(Datum limit) {
    return List.of(
        limit.in(ends.get(1).base()) - limit.in(ends.get(0).base()) + 0.0,
        limit.slope(ends.get(1)) - limit.slope(ends.get(0)) + 0.0);
  }

  /** Gives a row's upper limit a row of its own. */
  private Datum splitOff(int i, SparseMatrix byRow) {
    int row = -1;
    for (int k = 0; k < 2; k++) {
      ParametricProgram end = ends.get(k);
      ProgramBuilder builder = builders.get(k);
      row = builder.row(" high " + end.rowName(i), NEGATIVE_INFINITY, end.base().rows().high(i));
      builder.rowSlopes(row, 0, end.rowHighSlope().get(i));
      builder.rowLimits(i, end.base().rows().low(i), POSITIVE_INFINITY);
      for (int entry = byRow.start(i); entry < byRow.start(i + 1); entry++) {
        int j = byRow.row(entry);
        builder.add(row, j, end.base().matrix().get(i, j), end.delta().get(i, j));
      }
      for (Term term : end.terms()) {
        if (term.row() == i) {
          builder.add(term.movedTo(row, term.column(), 1));
        }
      }
    }
    return new Datum(Datum.Kind.ROW_HIGH, row, Term.ONE);
  }

  private void pad(int row, double entry) {
    if (zero < 0) {
      builders.forEach(builder -> zero = builder.column(" zero", 0, 0));
    }
    builders.forEach(builder -> builder.add(row, zero, entry));
  }
}
