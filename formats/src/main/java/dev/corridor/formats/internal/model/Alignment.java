package dev.corridor.formats.internal.model;

import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Matches two exports of one model by name. */
final class Alignment {
  private Alignment() {}

  /** Returns {@code other} with its rows and columns in the order of {@code first}. */
  static LinearProgram of(Model first, Model other) {
    ParametricProgram names = first.program();
    LinearProgram program = other.program().base();
    if (names.sense() != program.sense()) {
      throw new InputException(
          first.file()
              + " and "
              + other.file()
              + " differ in sense: one minimises and the other maximises");
    }
    int[] rows = positions("row", first, other, Model::rows);
    int[] columns = positions("column", first, other, Model::columns);
    int[] rowAt = inverse(rows);
    int[] columnAt = inverse(columns);
    for (int j = 0; j < columns.length; j++) {
      boolean integer = names.base().isInteger(j);
      if (integer != program.isInteger(columns[j])) {
        throw new InputException(
            "the column "
                + Names.quote(names.columnName(j))
                + " is integer in "
                + (integer ? first : other).file()
                + " but continuous in "
                + (integer ? other : first).file());
      }
    }
    SparseMatrix.Builder matrix = SparseMatrix.builder();
    program
        .matrix()
        .forEach((row, column, value) -> matrix.add(rowAt[row], columnAt[column], value));
    Vector cost = pick(program.cost(), columns);
    return LinearProgram.minimize(
            cost,
            matrix.build(rows.length, columns.length),
            pick(program.rows(), rows),
            pick(program.columns(), columns))
        .withCost(cost, program.constant());
  }

  /** Returns, for each row or column of the first model, its number in the other. */
  private static int[] positions(
      String kind, Model first, Model other, Function<Model, Map<String, Integer>> numbers) {
    List<String> lost = missing(numbers.apply(first), numbers.apply(other));
    List<String> gained = missing(numbers.apply(other), numbers.apply(first));
    if (!lost.isEmpty() || !gained.isEmpty()) {
      List<String> parts = new ArrayList<>();
      if (!lost.isEmpty()) {
        parts.add("only " + first.file() + " has " + Names.some(lost));
      }
      if (!gained.isEmpty()) {
        parts.add("only " + other.file() + " has " + Names.some(gained));
      }
      throw new InputException(
          "the exports must have the same "
              + kind
              + "s, but "
              + String.join(", and ", parts)
              + "; export with stable names, and at values where no "
              + kind
              + " drops out");
    }
    Map<String, Integer> theirs = numbers.apply(other);
    return numbers.apply(first).entrySet().stream()
        .filter(entry -> entry.getValue() >= 0)
        .mapToInt(entry -> Objects.requireNonNull(theirs.get(entry.getKey())))
        .toArray();
  }

  private static List<String> missing(Map<String, Integer> mine, Map<String, Integer> theirs) {
    List<String> missing = new ArrayList<>();
    mine.forEach(
        (name, number) -> {
          if (number >= 0 && theirs.getOrDefault(name, Model.IGNORED) < 0) {
            missing.add(name);
          }
        });
    return missing;
  }

  private static int[] inverse(int[] positions) {
    int[] inverse = new int[positions.length];
    for (int k = 0; k < positions.length; k++) {
      inverse[positions[k]] = k;
    }
    return inverse;
  }

  private static Limits pick(Limits limits, int[] positions) {
    return new Limits(pick(limits.low(), positions), pick(limits.high(), positions));
  }

  private static Vector pick(Vector vector, int[] positions) {
    return Vector.tabulate(positions.length, k -> vector.get(positions[k]));
  }
}
