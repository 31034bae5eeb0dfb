package dev.corridor.bounds.integer;

import dev.corridor.bounds.integer.internal.tree.TreeMethod;
import dev.corridor.core.method.BoundMethod;

/**
 * The methods for mixed-integer programs. Each is built on a method for linear programs, which must
 * work in natural units, take curved data, give the upper side directly and forecast its gap.
 */
public final class IntegerMethods {
  private IntegerMethods() {}

  /**
   * Returns a method that is the linear one, and also gives a mixed-integer program upper bounds:
   * it fixes the integers at each known assignment, and bounds the linear program that is left.
   */
  public static BoundMethod overAssignments(BoundMethod linear) {
    return new OverAssignments(linear);
  }

  /**
   * Returns the method that gives a mixed-integer program lower bounds with a witness, from one
   * search over its integers and λ. The linear method bounds the leaves that no straight line does.
   */
  public static BoundMethod tree(BoundMethod linear) {
    return new TreeMethod(linear);
  }

  /**
   * Returns the method that gives a mixed-integer program lower bounds, from a relaxation in which
   * λ is a variable. Where that is unbounded, the linear method bounds the linear relaxation.
   */
  public static BoundMethod tilted(BoundMethod linear) {
    return new Tilted(linear, true);
  }
}
