package dev.corridor.gate.internal.exact;

import dev.corridor.core.Term;
import dev.corridor.solver.Tolerances;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The exact bound from a straight line between two duals, by a rule that is far cheaper than {@link
 * ExactDual}'s and seldom weaker.
 *
 * <p>Each reduced cost is then a quadratic r₀(1 − t)² + r₁t(1 − t) + r₂t². The three factors are
 * never negative, so the bound is the quadratic whose coefficients are each a minimum over the box.
 */
final class StraightDual {
  private final ExactRows rows;
  private final Span[] box;
  private final boolean hasObjective;
  private final Dyadic[] sums = {Dyadic.ZERO, Dyadic.ZERO, Dyadic.ZERO};

  /** For each column: r₀, r₂, the least and the most of r₁ − r₀ − r₂, and the error of curves. */
  private final Dyadic[] start;

  private final Dyadic[] end;
  private final Dyadic[] leastBend;
  private final Dyadic[] mostBend;
  private final Dyadic[] error;

  /** What sets the allowance of each reduced cost: its largest coefficient, and its terms. */
  private final double[] unit;

  private final double[] size;

  private StraightDual(ExactRows rows, Span[] box, boolean hasObjective) {
    this.rows = rows;
    this.box = box;
    this.hasObjective = hasObjective;
    start = new Dyadic[box.length];
    Arrays.fill(start, Dyadic.ZERO);
    end = start.clone();
    leastBend = start.clone();
    mostBend = start.clone();
    error = start.clone();
    unit = new double[box.length];
    size = new double[box.length];
  }

  /**
   * Returns the bound on the objective, or on a zero objective. It is empty if a sign is wrong by
   * more than is tolerated at no charge; for a zero objective none is.
   */
  static Optional<Bernstein> bound(
      ExactRows rows, Span[] box, double[] first, double[] last, boolean hasObjective) {
    StraightDual dual = new StraightDual(rows, box, hasObjective);
    if (hasObjective) {
      // The costs are a row whose dual is −1, and the constant is added to that row's activity.
      ExactRows.Row objective = rows.row(Term.OBJECTIVE);
      dual.price(objective, -1, -1);
      dual.addLimit(objective.limits.low(), Dyadic.of(1), 0);
      dual.addLimit(objective.limits.low(), Dyadic.of(1), 2);
    }
    boolean holds = true;
    for (int i = 0; holds && i < first.length; i++) {
      holds = (first[i] == 0 && last[i] == 0) || dual.addRow(i, first[i], last[i]);
    }
    for (int j = 0; holds && j < box.length; j++) {
      holds = dual.addColumn(j);
    }
    return holds
        ? Optional.of(Bernstein.quadratic(dual.sums[0], dual.sums[1], dual.sums[2]))
        : Optional.empty();
  }

  private boolean addRow(int i, double first, double last) {
    ExactRows.Row row = rows.row(i);
    price(row, first, last);
    Span limits = row.limits;
    return (first == 0 || addLimit(first > 0 ? limits.low() : limits.high(), Dyadic.of(first), 0))
        && (last == 0 || addLimit(last > 0 ? limits.low() : limits.high(), Dyadic.of(last), 2));
  }

  /** Adds a moving limit times y(1 − t) for coefficient 0, or times y·t for coefficient 2. */
  private boolean addLimit(@Nullable Line limit, Dyadic y, int coefficient) {
    if (limit != null) {
      sums[coefficient] =
          sums[coefficient].plus(y.times(coefficient == 0 ? limit.start() : limit.end()));
      sums[1] = sums[1].plus(y.times(coefficient == 0 ? limit.end() : limit.start()));
    }
    return limit != null;
  }

  /** Subtracts y(t) × a row from the reduced costs. */
  private void price(ExactRows.Row row, double first, double last) {
    Line y = new Line(Dyadic.of(-first), Dyadic.of(-last));
    Dyadic fall = y.rise().negate();
    double counted = Math.min(Tolerances.COUNTED, Math.max(Math.abs(first), Math.abs(last)));
    for (int k = 0; k < row.columns.length; k++) {
      int j = row.columns[k];
      Line entry = row.lines[k];
      Dyadic term = entry.start().times(y.start());
      start[j] = start[j].plus(term);
      if (row.moves[k]) {
        end[j] = end[j].plus(entry.end().times(y.end()));
        Dyadic bend = entry.rise().times(fall);
        leastBend[j] = leastBend[j].plus(bend);
        mostBend[j] = mostBend[j].plus(bend);
      } else {
        end[j] = end[j].plus(first == last ? term : entry.end().times(y.end()));
      }
      size[j] += row.sizes[k] * counted;
      unit[j] = row.isObjective || unit[j] > row.sizes[k] ? unit[j] : row.sizes[k];
    }
    for (int k = 0; row.isCurved && k < row.bends.length; k++) {
      addBend(k < row.columns.length ? row.columns[k] : Term.ONE, row.bends[k], y);
    }
  }

  private void addBend(int j, ExactRows.Bend bend, Line y) {
    Line low = y.times(bend.least());
    Line high = y.times(bend.most());
    Dyadic least = low.least().min(high.least());
    Dyadic doubt = y.norm().times(bend.error());
    if (j == Term.ONE) {
      sums[0] = sums[0].minus(doubt);
      sums[1] = sums[1].plus(least).minus(doubt.scaled(1));
      sums[2] = sums[2].minus(doubt);
    } else {
      leastBend[j] = leastBend[j].plus(least);
      mostBend[j] = mostBend[j].minus(low.negate().least().min(high.negate().least()));
      error[j] = error[j].plus(doubt);
    }
  }

  private boolean addColumn(int j) {
    Dyadic both = start[j].plus(end[j]);
    Dyadic doubt = error[j];
    return add(0, j, start[j].minus(doubt), start[j].plus(doubt))
        && add(2, j, end[j].minus(doubt), end[j].plus(doubt))
        && add(
            1,
            j,
            both.plus(leastBend[j]).minus(doubt.scaled(1)),
            both.plus(mostBend[j]).plus(doubt.scaled(1)));
  }

  /** Adds the least of r·x to one coefficient, for any r between two numbers. */
  private boolean add(int coefficient, int j, Dyadic lowest, Dyadic highest) {
    Dyadic first = least(j, lowest);
    Dyadic last = lowest.equals(highest) ? first : least(j, highest);
    if (first == null || last == null) {
      return false;
    }
    sums[coefficient] = sums[coefficient].plus(first.min(last));
    return true;
  }

  /** A wrong sign that is only noise is taken at the value nearest to 0. */
  private @Nullable Dyadic least(int j, Dyadic reduced) {
    Dyadic least = box[j].leastTimes(reduced);
    if (least != null || !hasObjective) {
      return least;
    }
    double free = Math.min(Tolerances.ABSOLUTE, Tolerances.allowance(unit[j], size[j]));
    return reduced.abs().isBelow(Dyadic.of(free)) ? reduced.times(box[j].anchor().start()) : null;
  }
}
