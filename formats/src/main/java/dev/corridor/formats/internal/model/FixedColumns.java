package dev.corridor.formats.internal.model;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.Limits;
import dev.corridor.solver.SparseMatrix;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Sets both limits of the columns that patterns match to one value. The value must lie within the
 * limits that a column had, so every {@link BigM} that rests on those stays large enough.
 */
public final class FixedColumns {
  private final ParametricProgram program;
  private final ProgramBuilder builder;

  /** The user's own columns by their numbers, with the names that patterns see. */
  private final Map<Integer, String> names = new LinkedHashMap<>();

  private final Map<Integer, Fix> fixed = new HashMap<>();

  private FixedColumns(ParametricProgram program, Map<String, String> aliases) {
    this.program = program;
    builder = program.toBuilder();
    for (int j = 0; j < program.columns(); j++) {
      String name = program.columnName(j);
      if (!ParametricProgram.isHelper(name)) {
        names.put(j, Normalizer.normalize(aliases.getOrDefault(name, name), Normalizer.Form.NFC));
      }
    }
  }

  /** Returns the program with the columns fixed, and an assumption for each pattern. */
  public static ParametricProgram apply(
      ParametricProgram program, List<Fix> fixes, Map<String, String> aliases) {
    FixedColumns columns = new FixedColumns(program, aliases);
    fixes.forEach(columns::add);
    ParametricProgram narrowed = columns.builder.build();
    boolean isLinear = program.base().integers().stream().allMatch(columns.fixed::containsKey);
    return isLinear ? narrowed.relaxed() : narrowed;
  }

  private void add(Fix fix) {
    List<Map.Entry<Integer, String>> matches =
        names.entrySet().stream()
            .filter(column -> Glob.matches(fix.pattern(), column.getValue()))
            .toList();
    if (matches.isEmpty()) {
      throw Fix.refusal(
          fix.pattern(),
          Glob.isLiteral(fix.pattern())
              ? Names.unknown("column", fix.pattern(), names.values())
              : "it matches no column");
    }
    for (Map.Entry<Integer, String> column : matches) {
      requireAllowed(fix, column.getKey(), Names.quote(column.getValue()));
      fixed.put(column.getKey(), fix);
      builder.columnLimits(column.getKey(), fix.value(), fix.value());
    }
    String subject =
        matches.size() == 1
            ? "The column " + Names.quote(matches.get(0).getValue()) + " is"
            : "The "
                + Names.count(matches.size(), "column")
                + " that match "
                + Names.quote(fix.pattern())
                + " are";
    builder.assume(subject + " fixed at " + Fix.text(fix.value()) + ".");
  }

  private void requireAllowed(Fix fix, int j, String name) {
    double value = fix.value();
    Fix earlier = fixed.get(j);
    if (earlier != null && earlier.value() != value) {
      throw Fix.refusal(
          fix.pattern(),
          name + " is already fixed at another value, by " + Names.quote(earlier.toString()));
    }
    Limits limits = program.base().columns();
    if (value < limits.low(j) || value > limits.high(j)) {
      throw Fix.refusal(
          fix.pattern(),
          Fix.text(value)
              + " lies outside the limits of "
              + name
              + ", which are "
              + Fix.text(limits.low(j))
              + " and "
              + Fix.text(limits.high(j)));
    }
    if (program.base().isInteger(j) && value != Math.rint(value)) {
      throw Fix.refusal(
          fix.pattern(), name + " is an integer column, and " + Fix.text(value) + " is not whole");
    }
    if (value != 0 && Math.abs(value) < Math.abs(leastSize(j))) {
      throw Fix.refusal(
          fix.pattern(),
          name + " is semi-continuous, and takes no value between 0 and " + Fix.text(leastSize(j)));
    }
  }

  /** Returns the value next to 0 that a semi-continuous column can take at every λ, or else 0. */
  private double leastSize(int j) {
    SparseMatrix matrix = program.base().matrix();
    String wanted = " " + Disjunctions.LEAST_SIZE + program.columnName(j);
    for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
      int row = matrix.row(k);
      if (program.rowName(row).equals(wanted) && !program.rowMoves(row)) {
        return -program.base().integers().stream()
            .filter(binary -> binary != j)
            .mapToDouble(binary -> matrix.get(row, binary))
            .sum();
      }
    }
    return 0;
  }
}
