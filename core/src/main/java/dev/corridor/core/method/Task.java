package dev.corridor.core.method;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One interval of one program to bound, with the run's solver and what the run already knows. A
 * task belongs to one thread. Its program minimises, and has the user's rows and columns in their
 * order. All its numbers are in the units that {@link BoundMethod#usesNaturalUnits} asks for.
 */
public interface Task {
  /** Returns the program. */
  ParametricProgram program();

  /** Returns the interval to bound. */
  Interval interval();

  /** Returns the run's whole range, in which every task's interval lies. */
  default Interval range() {
    return interval();
  }

  /**
   * Returns the column limits that a dual witness may rely on: the program's own, and the signs
   * that the user's rows with one entry imply on this interval.
   */
  Limits columns();

  /**
   * Returns the factor, 1 or −1, between this program's optimum and the user's f. Maximising flips
   * it, and so does going to the dual.
   */
  double sign();

  /** Returns the positive factor from the user's objective units to this program's. */
  default double scale() {
    return 1;
  }

  /**
   * Returns the share, at most 1, of the usual allowance by which a witness should break a limit.
   * It is small where the witness is to prove a stretch infeasible or unbounded.
   */
  default double leeway() {
    return 1;
  }

  /**
   * Returns the one object of a type that all tasks on this program share, making it if need be.
   */
  default <T> T shared(Class<T> type, Supplier<T> first) {
    return first.get();
  }

  /**
   * Returns the one object of a type that the runs of a ranking share, making it if need be. Their
   * programs differ, so it must tell for itself what it can reuse.
   */
  default <T> T sharedByRuns(Class<T> type, Supplier<T> first) {
    return first.get();
  }

  /**
   * Returns the gap that the run aims for; effort to get far below it is wasted. It may be 0. For a
   * method that brings its own points it may be infinite, and then any finite bound will do.
   */
  double tolerance();

  /**
   * Returns whether the {@link #tolerance} is more than a guess, which it is not before f is known
   * at two places.
   */
  default boolean knowsTolerance() {
    return true;
  }

  /** Returns the narrowest stretch of λ that the run cares about. */
  double resolution();

  /** Returns whether the interval will stay as it is, so that only a tighter bound can help it. */
  boolean isFinal();

  /** Returns the run's checked back end. */
  Solver solver();

  /** Returns the limits for a solve that starts now: time left, cancellation and integer gap. */
  SolveOptions options();

  /**
   * Counts work that a method has done without the {@link #solver}, in the units of {@link
   * BoundMethod#closesWithin}. Under {@code auto}, methods are judged by what they close for their
   * work.
   */
  default void countWork(double work) {}

  /**
   * Returns the program solved at one λ. Solves are shared, so the interval's ends are mostly free.
   */
  Solution optimum(double lambda);

  /** Returns the program solved at one λ with no column integer. These solves are shared too. */
  default Solution relaxedOptimum(double lambda) {
    return solve(program().relaxed().at(lambda));
  }

  /**
   * Returns a good solution at one λ, which is also among the {@link #incumbents}. With integers it
   * may take far less than the {@link #optimum}, and prove no more than the linear relaxation does.
   */
  default Solution goodSolution(double lambda) {
    return optimum(lambda);
  }

  /**
   * Has the run bound the upper side of this interval again, for integer assignments that have just
   * been offered. What that gains is then {@link #known}.
   */
  default void useIncumbents() {}

  /**
   * Returns the work, in the units of {@link BoundMethod#closesWithin}, that a method that {@link
   * BoundMethod#stopsEarly} may take. It may be infinite, and may grow once the run has measured a
   * search for an {@link #optimum}.
   */
  default double budget() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Solves another program under {@link #options()}. A mixed-integer point comes back with exact
   * integers and its other columns solved again; if that fails, it comes back without a point.
   */
  Solution solve(LinearProgram program);

  /** Returns the band's bound at one λ as it now stands, which may be infinite. */
  double known(Side side, double lambda);

  /**
   * Returns the method that should take the place of solves on this program's linear relaxations.
   * There is one where the integers are few and the rest is large; it {@linkplain
   * BoundMethod#bringsPoints brings its own points}.
   */
  default Optional<BoundMethod> pointMethod() {
    return Optional.empty();
  }

  /** Returns this task with some multiple of the run's tolerance as its own. */
  default Task withTolerances(double tolerances) {
    return this;
  }

  /** Returns this task on another interval. */
  Task on(Interval interval);

  /**
   * Runs a method on one side of this task, through the dual or a linear stand-in if it needs that.
   */
  Outcome apply(BoundMethod method, Side side);

  /** Runs work on a task for another program that minimises, with the same interval and limits. */
  <T> T derive(ParametricProgram program, Function<Task, T> work);

  /**
   * Lends a solver that holds the program at one λ, with that point's optimal basis where the back
   * end takes one. The work may change anything but the matrix.
   */
  <T> T withSolverAt(double lambda, Function<IncrementalSolver, T> work);

  /** Returns the integer assignments that the run has seen. */
  Incumbents incumbents();
}
