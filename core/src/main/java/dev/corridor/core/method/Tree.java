package dev.corridor.core.method;

import dev.corridor.core.Interval;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.solver.SparseVector;
import java.util.List;
import java.util.Optional;

/**
 * The witness of lower bounds on a mixed-integer program: a search tree with duals at each leaf.
 *
 * <p>A node is a box of column limits and an interval. The root has the claim's interval and the
 * program's limits, those of integer columns drawn in to whole numbers. The steps walk the tree
 * depth first, so a check needs to hold one path only.
 *
 * @param conclusions what the tree proves, from left to right. Each must follow from every leaf
 *     whose interval overlaps its own. A leaf that overlaps none is not checked.
 * @param steps at most {@link #MOST_STEPS}. Those of a certificate that is being verified can be
 *     read only once.
 */
public record Tree(List<Conclusion> conclusions, Iterable<Step> steps) {
  /** The most steps of one tree. */
  public static final int MOST_STEPS = 2_000_000;

  /** The most conclusions of one tree. */
  public static final int MOST_CONCLUSIONS = 1000;

  /** Copies the conclusions. */
  public Tree {
    conclusions = List.copyOf(conclusions);
  }

  /**
   * What holds on a closed interval.
   *
   * @param line a constant or a line in t that f is never below; if empty, no point is feasible
   */
  public record Conclusion(Interval interval, Optional<Polynomial> line) {
    /** Returns the kind of claim that this is. */
    public Claim.Kind kind() {
      return line.isPresent() ? Claim.Kind.LOWER : Claim.Kind.INFEASIBLE;
    }

    /**
     * Returns the part on which a node must support this. Touching at one λ does not count, since
     * the next node has that λ too, unless there is no more to this conclusion.
     */
    public Optional<Interval> overlap(Interval node) {
      return interval.intersect(node).filter(part -> part.width() > 0 || interval.width() == 0);
    }
  }

  /** What is done at the current node. */
  public sealed interface Step {}

  /**
   * Divides the node on an integer column. The child with x ≤ {@code below} comes first, and then
   * the one with x ≥ {@code below} + 1.
   */
  public record Branch(int column, double below) implements Step {}

  /** Divides the node's interval at a λ inside it. The left child comes first. */
  public record Split(double lambda) implements Step {}

  /**
   * Tightens the node's box by what one limit of a row implies.
   *
   * @param side which of the row's limits is used
   * @param limits for each column, the new limit on the side where its term would break the row
   */
  public record RowLimits(int row, Side side, SparseVector limits) implements Step {}

  /**
   * Tightens the node's box by leaving out points whose objective is above a cutoff. That cutoff
   * counts as the bound of a leaf on the node's interval.
   */
  public record CostLimits(double cutoff, SparseVector limits) implements Step {}

  /**
   * Ends the node with the rows' duals y(t), which bound the objective within its box.
   *
   * @param duals the start and the end of each level of a {@link Curve}, in turn. Those of level 0
   *     list only the entries that differ from the previous such leaf's.
   */
  public record Leaf(List<SparseVector> duals) implements Step {
    /** Copies the list. */
    public Leaf {
      duals = List.copyOf(duals);
    }
  }

  /**
   * Ends the node with a y(t) that proves its box infeasible.
   *
   * @param duals the start and the end of each level of a {@link Curve}, in turn and in full
   */
  public record InfeasibleLeaf(List<SparseVector> duals) implements Step {
    /** Copies the list. */
    public InfeasibleLeaf {
      duals = List.copyOf(duals);
    }
  }
}
