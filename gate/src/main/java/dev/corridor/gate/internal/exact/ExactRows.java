package dev.corridor.gate.internal.exact;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.Term;
import dev.corridor.solver.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The rows and the objective on one interval, as exact numbers. Each datum is the line between its
 * ends, plus t(1 − t) × a bend that lies between two numbers, give or take an error.
 */
final class ExactRows {
  final Section section;
  private final Shared shared;
  private final Row[] moving;
  private final Map<Integer, List<Integer>> curved;

  /** What a curved datum has beyond its line. */
  record Bend(Dyadic least, Dyadic most, Dyadic error) {
    static final Bend NONE = new Bend(Dyadic.ZERO, Dyadic.ZERO, Dyadic.ZERO);

    /** Returns the most that the datum lies below its line, or above it. */
    Dyadic stray(Side side) {
      return (side == Side.UPPER ? most : least.negate()).max(Dyadic.ZERO).scaled(-2).plus(error);
    }
  }

  /** One row, or the objective with its constant for both limits. */
  static final class Row {
    final int[] columns;
    final Line[] lines;

    /** Those of the coefficients, and last that of what is added to the activity. */
    final Bend[] bends;

    final Span limits;
    final boolean isObjective;
    boolean isCurved;

    /** Whether each coefficient differs at the two ends, and the smaller of its sizes there. */
    final boolean[] moves;

    final double[] sizes;

    private Row(int[] columns, Span limits, boolean isObjective) {
      this.columns = columns;
      this.limits = limits;
      this.isObjective = isObjective;
      lines = new Line[columns.length];
      bends = new Bend[columns.length + 1];
      Arrays.fill(bends, Bend.NONE);
      moves = new boolean[columns.length];
      sizes = new double[columns.length];
    }

    private Row measured() {
      for (int k = 0; k < lines.length; k++) {
        moves[k] = lines[k].rise().signum() != 0;
        sizes[k] = lines[k].start().abs().min(lines[k].end().abs()).approximate();
      }
      return this;
    }
  }

  /** What all intervals have in common: the pattern, and the rows that do not move. */
  static final class Shared {
    private final ParametricProgram program;
    private final SparseMatrix values;
    private final SparseMatrix slopes;
    private final Row[] fixed;

    Shared(ParametricProgram program) {
      this.program = program;
      values = program.base().matrix().plus(0, program.delta()).transpose();
      slopes = program.delta().transpose();
      fixed = new Row[program.rows() + 1];
    }
  }

  ExactRows(Shared shared, Interval interval) {
    this.shared = shared;
    section = new Section(shared.program, interval);
    moving = new Row[shared.fixed.length];
    curved =
        IntStream.range(0, section.bends.size())
            .boxed()
            .collect(Collectors.groupingBy(section.bends::row));
  }

  /** Returns a row, or the {@link Term#OBJECTIVE}. */
  Row row(int i) {
    boolean moves = i < 0 ? shared.program.objectiveMoves() : shared.program.rowMoves(i);
    Row[] kept = moves ? moving : shared.fixed;
    if (kept[i + 1] == null) {
      kept[i + 1] = (i < 0 ? objective() : constraint(i)).measured();
    }
    return kept[i + 1];
  }

  private Row objective() {
    Line constant = section.constant();
    Row row =
        new Row(
            IntStream.range(0, shared.program.columns()).toArray(),
            new Span(constant, constant),
            true);
    Arrays.setAll(row.lines, section::cost);
    addBends(row, Term.OBJECTIVE);
    return row;
  }

  private Row constraint(int i) {
    SparseMatrix values = shared.values;
    int first = values.start(i);
    Row row =
        new Row(
            IntStream.range(first, values.start(i + 1)).map(values::row).toArray(),
            section.row(i),
            false);
    Arrays.setAll(
        row.lines,
        k ->
            Line.across(
                section.interval, values.value(first + k), shared.slopes.get(row.columns[k], i)));
    addBends(row, i);
    return row;
  }

  /** The section has the ends of curved costs and limits in their lines already. */
  private void addBends(Row row, int i) {
    for (int datum : curved.getOrDefault(i, List.of())) {
      int j = section.bends.column(datum);
      int k = j == Term.ONE ? row.columns.length : Arrays.binarySearch(row.columns, j);
      if (i != Term.OBJECTIVE && j != Term.ONE) {
        row.lines[k] = row.lines[k].plus(section.ends(datum));
      }
      Series bend = section.bend(datum);
      Dyadic least = Dyadic.ZERO;
      Dyadic most = Dyadic.ZERO;
      for (int l = section.bends.levels() - 1; l > 0; l--) {
        least = bend.level(l).least().plus(least.min(Dyadic.ZERO).scaled(-2));
        most = most.max(Dyadic.ZERO).scaled(-2).minus(bend.level(l).negate().least());
      }
      row.bends[k] = new Bend(least, most, Dyadic.of(section.bends.error(datum)));
      row.isCurved = true;
    }
  }
}
