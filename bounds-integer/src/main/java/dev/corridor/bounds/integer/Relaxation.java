package dev.corridor.bounds.integer;

import dev.corridor.core.Polynomial;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Vector;
import java.util.List;

/** Programs whose optima give a line under f on a whole interval. Their first columns are x. */
interface Relaxation {
  /** Returns the programs to solve: one, or one for each end. */
  List<LinearProgram> programs();

  /** Returns the line in t, from a lower bound on each program. */
  Polynomial line(double[] bounds);

  /** Returns the point of a program that stands for an x at one t. It is feasible if x is. */
  Vector point(Vector x, double t);

  /** Returns the t at which a point of the program with this index is nearest to being real. */
  double t(int index, Vector point);
}
