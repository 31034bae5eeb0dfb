package dev.corridor.solver;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.OptionalDouble;

/** When one solve may stop. Immutable. */
public final class SolveOptions {
  private final double seconds;
  private final double absoluteGap;
  private final long nodes;
  private final long iterations;
  private final Cancellation cancellation;
  private final boolean presolve;
  private final double cutoff;

  private SolveOptions(
      double seconds,
      double absoluteGap,
      long nodes,
      long iterations,
      Cancellation cancellation,
      boolean presolve,
      double cutoff) {
    if (Double.isNaN(seconds) || !(absoluteGap >= 0) || nodes < 1 || iterations < 1) {
      throw new IllegalArgumentException("a solve's limits must be positive numbers");
    }
    this.seconds = seconds;
    this.absoluteGap = absoluteGap;
    this.nodes = nodes;
    this.iterations = iterations;
    this.cancellation = cancellation;
    this.presolve = presolve;
    this.cutoff = cutoff;
  }

  /** Returns the options of a solve to proven optimality, however long it takes. */
  public static SolveOptions unlimited() {
    return new SolveOptions(
        POSITIVE_INFINITY, 0, Long.MAX_VALUE, Long.MAX_VALUE, new Cancellation(), true, Double.NaN);
  }

  /** Returns the time that this one solve may take; it may be infinite. */
  public double seconds() {
    return seconds;
  }

  /**
   * Returns how far a mixed-integer incumbent may lie from the proven bound to count as optimal.
   */
  public double absoluteGap() {
    return absoluteGap;
  }

  /** Returns the most search nodes of a mixed-integer solve. A back end may ignore it. */
  public long nodes() {
    return nodes;
  }

  /** Returns the most simplex iterations of a warm linear solve. A back end may ignore it. */
  public long iterations() {
    return iterations;
  }

  /** Returns the request to stop that the solve watches. */
  public Cancellation cancellation() {
    return cancellation;
  }

  /**
   * Returns whether a mixed-integer search may simplify the program first, as it does by default.
   */
  public boolean presolve() {
    return presolve;
  }

  /** Returns these options for a plainer search, which is slower and has fewer ways to be wrong. */
  public SolveOptions withoutPresolve() {
    return new SolveOptions(seconds, absoluteGap, nodes, iterations, cancellation, false, cutoff);
  }

  /** Returns these options with another time limit. */
  public SolveOptions withSeconds(double newSeconds) {
    return new SolveOptions(
        newSeconds, absoluteGap, nodes, iterations, cancellation, presolve, cutoff);
  }

  /** Returns these options with another mixed-integer gap. */
  public SolveOptions withAbsoluteGap(double newGap) {
    return new SolveOptions(seconds, newGap, nodes, iterations, cancellation, presolve, cutoff);
  }

  /** Returns these options with another node limit. */
  public SolveOptions withNodes(long newNodes) {
    return new SolveOptions(
        seconds, absoluteGap, newNodes, iterations, cancellation, presolve, cutoff);
  }

  /** Returns these options with another iteration limit. */
  public SolveOptions withIterations(long newIterations) {
    return new SolveOptions(
        seconds, absoluteGap, nodes, newIterations, cancellation, presolve, cutoff);
  }

  /** Returns these options watching another request to stop. */
  public SolveOptions withCancellation(Cancellation newCancellation) {
    return new SolveOptions(
        seconds, absoluteGap, nodes, iterations, newCancellation, presolve, cutoff);
  }

  /**
   * Returns the objective value that it is enough to prove nothing better than. Once its bound gets
   * there, a solve may end with {@link Status#LIMIT}: a search with that bound, and a linear solve
   * with the duals that it has. A back end may ignore it.
   */
  public OptionalDouble cutoff() {
    return Double.isFinite(cutoff) ? OptionalDouble.of(cutoff) : OptionalDouble.empty();
  }

  /** Returns these options for a multiple of the objective, which may be negative. */
  SolveOptions scaled(double factor) {
    return withAbsoluteGap(Math.abs(factor) * absoluteGap).withCutoff(factor * cutoff);
  }

  /** Returns these options with another cutoff; one that is not finite counts as none. */
  public SolveOptions withCutoff(double newCutoff) {
    return new SolveOptions(
        seconds, absoluteGap, nodes, iterations, cancellation, presolve, newCutoff);
  }
}
