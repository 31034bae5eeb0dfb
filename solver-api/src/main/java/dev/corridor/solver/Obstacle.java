package dev.corridor.solver;

import java.util.function.IntFunction;

/**
 * What kept a mixed-integer solve from its optimum.
 *
 * @param row the row to blame, or −1
 * @param fault what is wrong with it, as the rest of a sentence
 */
record Obstacle(int row, String fault) {
  /** Returns what is wrong with a row that the search's points break. */
  static Obstacle of(LinearProgram program, int row) {
    if (row < 0) {
      return new Obstacle(
          row,
          "could not be solved with its integer columns rounded, or has dust that may stop a ray");
    }
    boolean hasDust = false;
    for (int j = 0; j < program.columns().size(); j++) {
      double value = program.matrix().get(row, j);
      if (Caution.isBigM(program, j, value)) {
        return new Obstacle(
            row,
            "has a big-M that no limit tightens; make it smaller, or limit the row's other columns");
      }
      hasDust |= Caution.UTMOST.isDust(value);
    }
    return new Obstacle(
        row,
        hasDust
            ? "has a coefficient too small for an integer solver, whose column can be large enough to matter; remove it, or limit that column"
            : "holds only within the integer solver's tolerance");
  }

  /** Returns the sentence, with the words for a row. */
  String describe(IntFunction<String> rows) {
    return (row < 0 ? "the program" : rows.apply(row)) + " " + fault;
  }
}
