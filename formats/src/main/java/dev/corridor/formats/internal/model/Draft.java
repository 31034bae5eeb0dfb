package dev.corridor.formats.internal.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A model while it is read: what the MPS and LP readers share of names, bounds and checks. */
final class Draft {
  private final TextFile file;
  private final ProgramBuilder builder = ParametricProgram.builder();
  private final Map<String, Integer> rows = new LinkedHashMap<>();
  private final Map<String, Integer> columnNumbers = new LinkedHashMap<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private final List<Column> columns = new ArrayList<>();
  final Disjunctions disjunctions;
  private double constant;
  private int entries;
  private String lastRow = "";

  /** What a file has said of a column so far. A limit that it has not given is NaN. */
  static final class Column {
    final String name;
    final int number;
    double cost;
    double low = Double.NaN;
    double high = Double.NaN;
    boolean integer;

    /** The line that lets it be 0 whatever its bounds are, or 0 if there is none. */
    int semiLine;

    private Column(String name, int number) {
      this.name = name;
      this.number = number;
    }
  }

  Draft(TextFile file) {
    this.file = file;
    disjunctions = new Disjunctions(file);
  }

  Map<String, Integer> rows() {
    return rows;
  }

  Set<String> columnNames() {
    return columnNumbers.keySet();
  }

  List<Column> columns() {
    return columns;
  }

  /** Returns the number of nonzeros given, with repeats. */
  int entries() {
    return entries;
  }

  void objective(String name) {
    rows.put(checked(name), Model.OBJECTIVE);
    builder.objectiveName(name);
  }

  /** Names the objective once all rows are known. */
  void unnamedObjective() {
    String name = "obj";
    while (rows.containsKey(name)) {
      name += "_";
    }
    objective(name);
  }

  void ignoredRow(String name) {
    rows.put(checked(name), Model.IGNORED);
  }

  /** Returns the name of the row that was added last. */
  String lastRow() {
    return lastRow;
  }

  /** Adds a row without limits. The second row called c becomes c#2. */
  int row(String name) {
    String unique = checked(name);
    while (rows.containsKey(unique)) {
      unique = name + "#" + (repeats.merge(name, 1, Integer::sum) + 1);
      file.warnOnce(
          "repeated row",
          "several rows are called "
              + Names.quote(name)
              + "; this one is now "
              + Names.quote(unique));
    }
    int row = builder.row(unique, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    rows.put(unique, row);
    lastRow = unique;
    return row;
  }

  void rowLimits(int row, double low, double high, int line) {
    requireLimits(low, high, line);
    builder.rowLimits(row, Numbers.limit(low), Numbers.limit(high));
  }

  /** Returns the column of a name, which is added if it is new. */
  Column column(String name) {
    Integer number = columnNumbers.get(name);
    if (number != null) {
      return columns.get(number);
    }
    Column column = new Column(checked(name), builder.column(name, 0, POSITIVE_INFINITY));
    columnNumbers.put(name, column.number);
    columns.add(column);
    return column;
  }

  /** Sets those limits of a column that are not NaN. */
  void bound(Column column, double low, double high, int line) {
    requireLimits(low, high, line);
    double newLow = Double.isNaN(low) ? column.low : Numbers.limit(low);
    double newHigh = Double.isNaN(high) ? column.high : Numbers.limit(high);
    if (replaces(column.low, newLow) || replaces(column.high, newHigh)) {
      file.warnOnce(
          "repeated bound",
          "a bound of " + Names.quote(column.name) + " is given twice; the later one holds");
    }
    column.low = newLow;
    column.high = newHigh;
  }

  private static boolean replaces(double old, double value) {
    return Double.isFinite(old) && old != value;
  }

  /** Adds to a coefficient of a row, of the objective or of an ignored row. */
  void add(int row, Column column, double value, int line) {
    requireCoefficient(value, line);
    if (row == Model.OBJECTIVE) {
      column.cost += value;
    } else if (row != Model.IGNORED && value != 0) {
      builder.add(row, column.number, value);
      entries++;
    }
  }

  void constant(double value, int line) {
    requireCoefficient(value, line);
    constant = value + 0.0;
  }

  /** Warns of something that is assumed of the file, which every result then repeats. */
  void assume(String sentence) {
    builder.assume(sentence);
    file.warn(0, sentence);
  }

  /** Returns the model. A column's limits are 0 and +∞ where none were given. */
  Model finish(Sense sense) {
    if (columns.isEmpty()) {
      throw file.error(0, "the model has no columns");
    }
    List<String> crossed = new ArrayList<>();
    for (Column column : columns) {
      double low = Double.isNaN(column.low) ? 0 : column.low;
      double high = Double.isNaN(column.high) ? POSITIVE_INFINITY : column.high;
      builder.columnLimits(column.number, low, high).cost(column.number, column.cost);
      if (column.integer) {
        builder.integer(column.number);
      }
      if (low > high && column.semiLine == 0) {
        crossed.add(column.name);
      }
    }
    if (!crossed.isEmpty()) {
      file.warn(
          0,
          "the lower bound (0 unless given) is above the upper bound for "
              + Names.some(crossed)
              + ", so the model is infeasible");
    }
    List<Conditional> conditionals = disjunctions.finish(builder, columns);
    ParametricProgram program = builder.sense(sense).constant(constant, 0).build();
    return new Model(file.name(), program, rows, columnNumbers, repeats.keySet(), conditionals);
  }

  private void requireCoefficient(double value, int line) {
    if (!(Math.abs(value) <= Numbers.MAX_COEFFICIENT)) {
      throw file.error(
          line, "a coefficient must be finite and at most 1e100 in size, not " + value);
    }
  }

  private void requireLimits(double low, double high, int line) {
    if (low >= Numbers.INFINITE || high <= -Numbers.INFINITE) {
      throw file.error(
          line,
          "a lower limit of +infinity or an upper limit of -infinity cannot be met (1e20 and more is infinite)");
    }
  }

  private String checked(String name) {
    if (name.length() > Names.MAX_LENGTH) {
      throw file.error(
          "the name "
              + Names.quote(name)
              + " is longer than the limit of "
              + Names.MAX_LENGTH
              + " characters");
    }
    return name;
  }
}
