package dev.corridor.solver;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The immutable outcome of one solve.
 *
 * <p><b>Sign convention.</b> In both senses a row's dual is ∂objective/∂limit of the limit that the
 * row stands at, and the reduced costs are cost − Aᵀ·duals. So when minimising, a row or column at
 * its lower limit has a dual or reduced cost ≥ 0, and one at its upper limit ≤ 0.
 */
public final class Solution {
  private final Status status;
  private String detail = "";
  private double objective = Double.NaN;
  private double bound = Double.NaN;
  private long work;
  private @Nullable Vector primal;
  private @Nullable Vector duals;
  private @Nullable Vector reducedCosts;
  private @Nullable Basis basis;
  private @Nullable Obstacle obstacle;

  private Solution(Status status) {
    this.status = status;
  }

  /** Returns an outcome that holds only its status. */
  public static Solution of(Status status) {
    return new Solution(status);
  }

  /** Returns a failure with its cause. */
  public static Solution failed(String cause) {
    Solution failure = new Solution(Status.FAILED);
    failure.detail = cause;
    return failure;
  }

  /** Returns why the solve ended. */
  public Status status() {
    return status;
  }

  /** Returns whether the status is {@link Status#OPTIMAL}. */
  public boolean isOptimal() {
    return status == Status.OPTIMAL;
  }

  /** Returns the status in words, with the cause of a failure. */
  public String describe() {
    String word =
        switch (status) {
          case LIMIT -> "cut short by a limit";
          case FAILED -> "not solved";
          default -> status.name().toLowerCase(Locale.ROOT);
        };
    if (obstacle != null) {
      return "not solved to the end (" + obstacle.describe(row -> "a row") + ")";
    }
    return detail.isEmpty() ? word : word + " (" + detail + ")";
  }

  /**
   * Returns what in the data kept a mixed-integer solve from its optimum, such as a big-M, in a
   * sentence that names the row. The bound and the point of such a solve still hold.
   */
  public Optional<String> obstacle(IntFunction<String> rowNames) {
    return Optional.ofNullable(obstacle)
        .map(found -> found.describe(row -> "row '" + rowNames.apply(row) + "'"));
  }

  /** Returns the feasible point that was found. */
  public Optional<Vector> primal() {
    return Optional.ofNullable(primal);
  }

  /** Returns the objective at {@link #primal()}, or NaN if there is none. */
  public double objective() {
    return objective;
  }

  /** Returns a value that no feasible point improves on, if one was proven. */
  public OptionalDouble bound() {
    return Double.isFinite(bound) ? OptionalDouble.of(bound) : OptionalDouble.empty();
  }

  /** Returns the rows' duals, which every optimum of a linear program has. */
  public Optional<Vector> duals() {
    return Optional.ofNullable(duals);
  }

  /** Returns cost − Aᵀ·duals. */
  public Optional<Vector> reducedCosts() {
    return Optional.ofNullable(reducedCosts);
  }

  /** Returns the optimal basis, where the back end gives one. */
  public Optional<Basis> basis() {
    return Optional.ofNullable(basis);
  }

  /** Returns the effort in simplex iterations or their like: unlike time, it is repeatable. */
  public long work() {
    return work;
  }

  /** Returns this outcome with a feasible point and its objective. */
  public Solution withPrimal(Vector x, double value) {
    Solution copy = copy();
    copy.primal = x;
    copy.objective = value;
    return copy;
  }

  /** Returns this outcome with a proven bound; one that is not finite counts as none. */
  public Solution withBound(double value) {
    Solution copy = copy();
    copy.bound = value;
    return copy;
  }

  /** Returns this outcome with the rows' duals. */
  public Solution withDuals(Vector y) {
    Solution copy = copy();
    copy.duals = y;
    return copy;
  }

  /**
   * Returns this outcome with reduced costs. A back end may leave them to {@link CheckedSolver}.
   */
  public Solution withReducedCosts(Vector r) {
    Solution copy = copy();
    copy.reducedCosts = r;
    return copy;
  }

  /** Returns this outcome with the optimal basis. */
  public Solution withBasis(Basis optimal) {
    Solution copy = copy();
    copy.basis = optimal;
    return copy;
  }

  /** Returns this outcome with the effort that it took. */
  public Solution withWork(long iterations) {
    Solution copy = copy();
    copy.work = iterations;
    return copy;
  }

  Solution withObstacle(Obstacle found) {
    Solution copy = copy();
    copy.obstacle = found;
    return copy;
  }

  private Solution copy() {
    Solution copy = new Solution(status);
    copy.detail = detail;
    copy.objective = objective;
    copy.bound = bound;
    copy.work = work;
    copy.primal = primal;
    copy.duals = duals;
    copy.reducedCosts = reducedCosts;
    copy.basis = basis;
    copy.obstacle = obstacle;
    return copy;
  }

  @Override
  public String toString() {
    return primal == null ? describe() : describe() + " at " + objective;
  }
}
