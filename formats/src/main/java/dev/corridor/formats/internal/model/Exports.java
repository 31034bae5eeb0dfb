package dev.corridor.formats.internal.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseMatrix;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** One model exported at both ends of a range, and the straight line through each of its data. */
public final class Exports {
  /** A line must pass its ends this closely, relative to their size. */
  private static final double FIT = 1e-10;

  private final Model first;
  private final Model second;
  private final Interval range;
  private final LinearProgram atFrom;
  private final LinearProgram atTo;
  private final SparseMatrix pattern;

  /** A datum as value + λ·slope. */
  private record Line(double value, double slope) {}

  /** Matches the two exports by name, and refuses them if they are not one model. */
  public Exports(Model first, Model second, Interval range) {
    if (range.width() == 0) {
      throw new InputException("two exports need a range with from < to, not " + range);
    }
    this.first = first;
    this.second = second;
    this.range = range;
    this.atFrom = first.program().base();
    this.atTo = Alignment.of(first, second);
    this.pattern = atFrom.matrix().plus(0, atTo.matrix());
  }

  /** Refuses a third export, made at λ, unless all its data lie on the lines. */
  public void check(Model third, double lambda) {
    if (!(range.from() < lambda && lambda < range.to())) {
      throw new InputException(
          third.file()
              + ": the check must be at a value strictly inside "
              + range
              + ", not at "
              + lambda);
    }
    LinearProgram middle = Alignment.of(first, third);
    double t = range.share(lambda);
    Datum.forEach(
        pattern.plus(0, middle.matrix()),
        (datum, row, column) -> {
          double a = datum.in(atFrom, row, column);
          double b = datum.in(atTo, row, column);
          double found = datum.in(middle, row, column);
          requireSameFiniteness(datum, row, column);
          if (!Rounding.onLine(a, b, t, found)) {
            throw new InputException(
                third.file()
                    + ": the parameter does not enter linearly: "
                    + datum.describe(first.program(), row, column)
                    + " goes from "
                    + Numbers.format(a)
                    + " to "
                    + Numbers.format(b)
                    + ", so at "
                    + Numbers.format(lambda)
                    + " it should be "
                    + Numbers.format(a == b ? a : a + t * (b - a))
                    + ", but it is "
                    + Numbers.format(found));
          }
        });
  }

  /** Reports what varies: one line for each kind of datum, with a count and the first example. */
  public void report(Consumer<String> messages) {
    Map<Datum, Integer> counts = new EnumMap<>(Datum.class);
    Map<Datum, String> examples = new EnumMap<>(Datum.class);
    Datum.forEach(
        pattern,
        (datum, row, column) -> {
          double a = datum.in(atFrom, row, column);
          double b = datum.in(atTo, row, column);
          if (a != b && counts.merge(datum, 1, Integer::sum) == 1) {
            examples.put(
                datum,
                datum.describe(first.program(), row, column)
                    + " from "
                    + Numbers.format(a)
                    + " to "
                    + Numbers.format(b));
          }
        });
    examples.forEach(
        (datum, example) -> {
          int count = counts.getOrDefault(datum, 0);
          messages.accept(
              "varies: "
                  + (count == 1 ? "" : Names.count(count, datum.noun) + ", such as ")
                  + example);
        });
    if (examples.isEmpty()) {
      messages.accept(
          "warning: "
              + first.file()
              + " and "
              + second.file()
              + " hold the same model, so nothing moves with lambda");
    }
  }

  /**
   * Returns the program that is the first export at one end of the range and the second at the
   * other.
   */
  public ParametricProgram program() {
    ParametricProgram names = first.program();
    Line constant = line(Datum.CONSTANT, 0, 0);
    ProgramBuilder builder =
        ParametricProgram.builder()
            .sense(names.sense())
            .objectiveName(names.objectiveName())
            .constant(constant.value(), constant.slope());
    for (int i = 0; i < names.rows(); i++) {
      addRow(builder, names.rowName(i), line(Datum.ROW_LOW, i, 0), line(Datum.ROW_HIGH, i, 0));
    }
    Set<String> taken = new HashSet<>();
    for (int j = 0; j < names.columns(); j++) {
      addColumn(builder, j, taken);
    }
    pattern.forEach(
        (row, column, ignored) -> {
          Line coefficient = line(Datum.COEFFICIENT, row, column);
          builder.add(row, column, coefficient.value(), coefficient.slope());
        });
    return builder.build();
  }

  /**
   * A bound that moves becomes a row. The column keeps its loosest value, which the methods can
   * use.
   */
  private void addColumn(ProgramBuilder builder, int j, Set<String> taken) {
    String name = first.program().columnName(j);
    builder.column(
        name,
        Math.min(atFrom.columns().low(j), atTo.columns().low(j)),
        Math.max(atFrom.columns().high(j), atTo.columns().high(j)));
    Line cost = line(Datum.COST, 0, j);
    builder.cost(j, cost.value(), cost.slope());
    if (atFrom.isInteger(j)) {
      builder.integer(j);
    }
    Line low = line(Datum.COLUMN_LOW, 0, j);
    Line high = line(Datum.COLUMN_HIGH, 0, j);
    if (low.slope() != 0 || high.slope() != 0) {
      String rowName = name + ".bound";
      while (first.rows().containsKey(rowName) || !taken.add(rowName)) {
        rowName += "_";
      }
      int row =
          addRow(
              builder,
              rowName,
              low.slope() != 0 ? low : new Line(NEGATIVE_INFINITY, 0),
              high.slope() != 0 ? high : new Line(POSITIVE_INFINITY, 0));
      builder.add(row, j, 1);
    }
  }

  private static int addRow(ProgramBuilder builder, String name, Line low, Line high) {
    int row = builder.row(name, low.value(), high.value());
    builder.rowSlopes(row, low.slope(), high.slope());
    return row;
  }

  private Line line(Datum datum, int row, int column) {
    double a = datum.in(atFrom, row, column);
    double b = datum.in(atTo, row, column);
    if (a == b) {
      return new Line(a, 0);
    }
    requireSameFiniteness(datum, row, column);
    double slope = (b - a) / range.width();
    double size = Math.max(Math.abs(a), Math.abs(b));
    // From the end nearer to 0, so that an export made at 0 is kept exactly.
    boolean fromLeft = Math.abs(range.from()) <= Math.abs(range.to());
    double value = fromLeft ? Math.fma(-range.from(), slope, a) : Math.fma(-range.to(), slope, b);
    Line line = new Line(value + 0.0, slope);
    if (!(misfit(line, a, b) <= FIT * size)) {
      throw new InputException(
          "the range "
              + range
              + " is too narrow for its distance from 0 to fit "
              + datum.describe(first.program(), row, column)
              + "; shift or rescale the parameter");
    }
    // A datum that is a multiple of λ should not get a constant part of 1e-17 from rounding.
    double far = fromLeft ? range.to() : range.from();
    Line proportional = new Line(0, (fromLeft ? b : a) / far);
    return range.from() != 0 && range.to() != 0 && misfit(proportional, a, b) <= 2 * Math.ulp(size)
        ? proportional
        : line;
  }

  private double misfit(Line line, double a, double b) {
    return Math.max(
        Math.abs(Math.fma(range.from(), line.slope(), line.value()) - a),
        Math.abs(Math.fma(range.to(), line.slope(), line.value()) - b));
  }

  private void requireSameFiniteness(Datum datum, int row, int column) {
    boolean finite = Double.isFinite(datum.in(atFrom, row, column));
    if (finite != Double.isFinite(datum.in(atTo, row, column))) {
      throw new InputException(
          datum.describe(first.program(), row, column)
              + " is finite in "
              + (finite ? first : second).file()
              + " but absent in "
              + (finite ? second : first).file()
              + ", and no straight line joins the two");
    }
  }
}
