package dev.corridor.core;

import dev.corridor.solver.LinearProgram;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Puts the rows and columns of one program into the order of another's, by their names. */
final class Reordering {
  private Reordering() {}

  /**
   * Returns the other program in the reference's order.
   *
   * @throws InputException if the two differ in anything but their numbers
   */
  static ParametricProgram like(ParametricProgram reference, ParametricProgram other) {
    if (reference.sense() != other.sense()) {
      throw new InputException("the direction of optimisation changes");
    }
    int[] rows = places("row", reference.rows(), reference::rowName, other.rows(), other::rowName);
    int[] columns =
        places(
            "column",
            reference.columns(),
            reference::columnName,
            other.columns(),
            other::columnName);
    ProgramBuilder builder = ParametricProgram.builder().sense(other.sense());
    IntStream.range(0, rows.length).forEach(i -> builder.row(reference.rowName(i), 0, 0));
    IntStream.range(0, columns.length).forEach(j -> builder.column(reference.columnName(j), 0, 0));
    LinearProgram base = other.base();
    for (int i = 0; i < rows.length; i++) {
      builder.rowLimits(rows[i], base.rows().low(i), base.rows().high(i));
      builder.rowSlopes(rows[i], other.rowLowSlope().get(i), other.rowHighSlope().get(i));
    }
    for (int j = 0; j < columns.length; j++) {
      builder.columnLimits(columns[j], base.columns().low(j), base.columns().high(j));
      builder.cost(columns[j], base.cost().get(j), other.costSlope().get(j));
      if (base.isInteger(j) != reference.base().isInteger(columns[j])) {
        throw new InputException(Datum.quote(other.columnName(j)) + " is not always integer");
      } else if (base.isInteger(j)) {
        builder.integer(columns[j]);
      }
    }
    builder.constant(base.constant(), other.constantSlope());
    base.matrix().forEach((i, j, value) -> builder.add(rows[i], columns[j], value));
    other.delta().forEach((i, j, slope) -> builder.add(rows[i], columns[j], 0, slope));
    for (Term term : other.terms()) {
      int row = term.row() < 0 ? term.row() : rows[term.row()];
      builder.add(term.movedTo(row, term.column() < 0 ? term.column() : columns[term.column()], 1));
    }
    return builder.build();
  }

  /**
   * Returns where each given name stands among the wanted ones. Repeated names keep their order.
   */
  private static int[] places(
      String kind,
      int wanted,
      IntFunction<String> wantedName,
      int given,
      IntFunction<String> name) {
    Map<String, Deque<Integer>> left = new LinkedHashMap<>();
    for (int k = 0; k < wanted; k++) {
      left.computeIfAbsent(wantedName.apply(k), unused -> new ArrayDeque<>(1)).add(k);
    }
    int[] places = new int[given];
    for (int k = 0; k < given; k++) {
      Deque<Integer> free = left.get(name.apply(k));
      if (free == null || free.isEmpty()) {
        throw missing(kind, name.apply(k));
      }
      places[k] = free.remove();
    }
    left.forEach(
        (unmatched, free) -> {
          if (!free.isEmpty()) {
            throw missing(kind, unmatched);
          }
        });
    return places;
  }

  private static InputException missing(String kind, String name) {
    return new InputException("the " + kind + " " + Datum.quote(name) + " comes and goes");
  }
}
