package dev.corridor.bounds.integer.internal.tree;

import dev.corridor.core.Interval;
import dev.corridor.core.method.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A box of column limits and an interval, with what is proved there. */
final class Node {
  final @Nullable Node parent;
  final Interval interval;
  final int depth;

  /** The steps that tighten its box, and all changes from its parent's, a branch's included. */
  final Propagator.Derivation derivation;

  Proof proof;

  /** Its two ends, until it is closed or divided. */
  List<End> ends = List.of();

  /** How far its bound is below the target, as last seen. */
  double shortfall;

  /** The same, but no more than its parent's. */
  double priority;

  Tree.@Nullable Step division;
  List<Node> children = List.of();

  Node(@Nullable Node parent, Interval interval, Propagator.Derivation derivation) {
    this.parent = parent;
    this.interval = interval;
    this.derivation = derivation;
    depth = parent == null ? 0 : parent.depth + 1;
    proof = Proof.none(interval);
  }

  /** Returns its box, given the root's. */
  Box box(Box root) {
    Box box = root.copy();
    for (Node step = this; step.parent != null; step = step.parent) {
      step.derivation.changes().forEach(box::apply);
    }
    return box;
  }
}
