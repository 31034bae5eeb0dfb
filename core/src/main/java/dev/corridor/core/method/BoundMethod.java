package dev.corridor.core.method;

import dev.corridor.core.Side;
import java.util.OptionalDouble;

/**
 * A way to bound f on one interval. One object serves all threads and all runs, so it keeps no
 * state but what {@link Task#shared} holds for it.
 *
 * <p>A method only makes claims. Each is checked against the user's data before it enters a band.
 */
public interface BoundMethod {
  /** Returns one line that says what the method does. */
  String summary();

  /** Returns whether and how the method gives one side, for a program with or without integers. */
  Support support(Side side, boolean integers);

  /**
   * Returns roughly what one bound costs, in solves of the program at one λ. The portfolio tries
   * methods in this order until it has measured them.
   */
  default double cost() {
    return 5;
  }

  /**
   * Returns the power of an interval's width with which the method's error shrinks where f is
   * smooth. The portfolio starts with the highest, and among those with the cheapest.
   */
  default int order() {
    return 1;
  }

  /**
   * Returns whether the method wants its tasks in natural units, in which a typical row activity,
   * continuous column and dual is about 32, so that it can use fixed tolerances. Otherwise it gets,
   * and answers in, the user's own units.
   */
  default boolean usesNaturalUnits() {
    return false;
  }

  /**
   * Returns whether the method heeds a program's {@linkplain
   * dev.corridor.core.ParametricProgram#terms terms}. Otherwise it gets, in place of a curved
   * program, a linear one that lies on the safe side of it across the task's interval.
   */
  default boolean takesCurvedData() {
    return false;
  }

  /**
   * Predicts the gap and cost on a task's interval, with little work. Under {@code auto}, an
   * interval that the most promising method does not expect to close is split without being
   * bounded.
   */
  default Forecast forecast(Task task) {
    return new Forecast(OptionalDouble.empty(), cost());
  }

  /**
   * Returns whether the method needs no {@link Task#optimum}. While it is the most promising on
   * both sides of a linear program, the run asks it to bound intervals of a single point in place
   * of solving there, and solves only where that gives no enclosure.
   */
  default boolean bringsPoints() {
    return false;
  }

  /**
   * Returns whether a method that {@link #bringsPoints} expects to close a task's whole interval
   * within some work. If that is less than solves would take, it leads under {@code auto}. A unit
   * of work is one simplex iteration's pass over one row or column, about ten nanoseconds.
   */
  default boolean closesWithin(Task task, double work) {
    return false;
  }

  /**
   * Returns whether the method watches its own progress, and stops with the bound that it has when
   * closing would take far more than the task's {@linkplain Task#budget budget}. Under {@code auto}
   * such a method has the first turn on the lower side of a mixed-integer program.
   */
  default boolean stopsEarly() {
    return false;
  }

  /**
   * Bounds one side directly. This is called for a side whose support is {@link Support#DIRECT};
   * for {@link Support#DUAL} it is called for the opposite side, with a task on the dual program.
   */
  Outcome bound(Side side, Task task);

  /** How a method gives one side of the band. */
  enum Support {
    /** It does not. */
    NONE,
    /** From the program itself. */
    DIRECT,
    /** By bounding the other side of the dual, which only a program without integers has. */
    DUAL
  }
}
