package dev.corridor.solver.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import java.util.Arrays;

/** A program inside an {@code MPSolver}, without its constant. */
final class MpModel implements AutoCloseable {
  final MPSolver solver;
  final MPVariable[] columns;
  final MPConstraint[] rows;
  private LinearProgram program;

  MpModel(MPSolver.OptimizationProblemType type, LinearProgram program) {
    this.program = program;
    solver = new MPSolver("", type);
    solver.suppressOutput();
    Limits limits = program.columns();
    MPObjective objective = solver.objective();
    objective.setOptimizationDirection(program.sense() == Sense.MAX);
    columns = new MPVariable[limits.size()];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = solver.makeVar(limits.low(j), limits.high(j), program.isInteger(j), "");
      objective.setCoefficient(columns[j], program.cost().get(j));
    }
    rows = new MPConstraint[program.rows().size()];
    Arrays.setAll(rows, i -> solver.makeConstraint(program.rows().low(i), program.rows().high(i)));
    program.matrix().forEach((i, j, value) -> rows[i].setCoefficient(columns[j], value));
  }

  /** Passes on what differs in an edited program, which stores every entry that this one does. */
  @SuppressWarnings("ReferenceEquality") // Only a short cut.
  void update(LinearProgram next) {
    MPObjective objective = solver.objective();
    for (int j = 0; j < columns.length; j++) {
      if (differs(program.columns(), next.columns(), j)) {
        columns[j].setBounds(next.columns().low(j), next.columns().high(j));
      }
      if (program.cost().get(j) != next.cost().get(j)) {
        objective.setCoefficient(columns[j], next.cost().get(j));
      }
    }
    for (int i = 0; i < rows.length; i++) {
      if (differs(program.rows(), next.rows(), i)) {
        rows[i].setBounds(next.rows().low(i), next.rows().high(i));
      }
    }
    SparseMatrix old = program.matrix();
    if (old != next.matrix()) {
      next.matrix()
          .forEach(
              (i, j, value) -> {
                if (old.get(i, j) != value) {
                  rows[i].setCoefficient(columns[j], value);
                }
              });
    }
    program = next;
  }

  private static boolean differs(Limits one, Limits other, int index) {
    return one.low(index) != other.low(index) || one.high(index) != other.high(index);
  }

  /** Adds the point of the last solve. Asking when there is none prints an error. */
  Solution withPoint(Solution answer) {
    Vector x = Vector.tabulate(columns.length, j -> columns[j].solutionValue());
    return answer.withPrimal(x, program.objective(x));
  }

  @Override
  public void close() {
    solver.delete();
  }
}
