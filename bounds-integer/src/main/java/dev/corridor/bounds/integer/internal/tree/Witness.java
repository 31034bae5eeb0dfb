package dev.corridor.bounds.integer.internal.tree;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Polynomial;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Tree;
import dev.corridor.solver.SparseVector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Writes a search down as a {@link Tree}, and draws the conclusions that its leaves allow. */
final class Witness {
  /** Beyond this many cells, the ends of leaves that stay open make no further ones. */
  private static final int MOST_CELLS = 200;

  private final Pattern pattern;
  private final Target target;
  private final List<Tree.Step> steps = new ArrayList<>();
  private final List<Parabola> bounds = new ArrayList<>();
  private final IntervalSet open = new IntervalSet();
  private double[] start;
  private double[] end;

  private Witness(Pattern pattern, Target target) {
    this.pattern = pattern;
    this.target = target;
    start = new double[pattern.rows];
    end = new double[pattern.rows];
  }

  /** Returns the claim of a search as it stands, unless it proves nothing. */
  static Optional<Claim> of(Pattern pattern, Node root, Target target) {
    Witness witness = new Witness(pattern, target);
    witness.walk(root, witness.worthDividing(root));
    List<Tree.Conclusion> conclusions = witness.conclusions();
    return conclusions.isEmpty()
        ? Optional.empty()
        : Optional.of(Claim.lower(root.interval, new Tree(conclusions, witness.steps)));
  }

  /**
   * Returns the nodes that are short of the target as it now stands, and whose descendants close
   * part of their interval or do no worse than they.
   */
  private Set<Node> worthDividing(Node root) {
    List<Node> all = new ArrayList<>(List.of(root));
    for (int k = 0; k < all.size(); k++) {
      all.addAll(all.get(k).children);
    }
    Set<Node> divided = new HashSet<>();
    Map<Node, List<Interval>> leftOpen = new HashMap<>();
    for (int k = all.size() - 1; k >= 0; k--) {
      Node node = all.get(k);
      node.shortfall = target.shortfall(node.proof.bound());
      double below =
          node.children.stream().mapToDouble(child -> child.shortfall).max().orElse(Double.NaN);
      IntervalSet parts = new IntervalSet();
      node.children.forEach(
          child -> Objects.requireNonNull(leftOpen.remove(child)).forEach(parts::add));
      boolean closesPart = !node.children.isEmpty() && !parts.contains(node.interval);
      if (node.shortfall > 0 && (closesPart || below <= node.shortfall + target.tolerance)) {
        divided.add(node);
        node.shortfall = Math.min(below, node.shortfall + target.tolerance);
        leftOpen.put(node, parts.toList());
      } else {
        leftOpen.put(node, node.shortfall > 0 ? List.of(node.interval) : List.of());
      }
    }
    return divided;
  }

  private void walk(Node root, Set<Node> divided) {
    Deque<Node> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      for (Tree.Step step : node.derivation.steps()) {
        steps.add(step);
        if (step instanceof Tree.CostLimits cut) {
          bounds.add(Parabola.flat(node.interval, cut.cutoff()));
        }
      }
      if (node.division != null && divided.contains(node)) {
        steps.add(node.division);
        waiting.push(node.children.get(1));
        waiting.push(node.children.get(0));
      } else {
        addLeaf(node.proof);
        if (node.shortfall > 0) {
          open.add(node.interval);
        }
      }
    }
  }

  private void addLeaf(Proof proof) {
    bounds.add(proof.bound());
    boolean isBound = proof.bound().isFinite();
    double[] first = proof.start().toArray(pattern.rows);
    double[] last = proof.end().toArray(pattern.rows);
    List<SparseVector> duals = new ArrayList<>();
    if (proof.isInfeasible()) {
      duals.addAll(List.of(SparseVector.nonzeros(first), SparseVector.nonzeros(last)));
    } else {
      // A leaf that proves nothing is not checked, so it may as well repeat the last.
      duals.add(SparseVector.changes(start, isBound ? first : start));
      duals.add(SparseVector.changes(end, isBound ? last : end));
      start = isBound ? first : start;
      end = isBound ? last : end;
    }
    duals.addAll(proof.bends());
    steps.add(proof.isInfeasible() ? new Tree.InfeasibleLeaf(duals) : new Tree.Leaf(duals));
  }

  private List<Tree.Conclusion> conclusions() {
    List<Tree.Conclusion> conclusions = new ArrayList<>();
    NavigableSet<Double> openEnds = new TreeSet<>();
    open.toList().forEach(part -> openEnds.addAll(List.of(part.from(), part.to())));
    boolean isFine = target.cells.size() + openEnds.size() <= MOST_CELLS;
    for (Target.Cell cell : target.cells) {
      Interval whole = cell.interval();
      List<Double> ends = new ArrayList<>();
      if (isFine && whole.width() > 0) {
        ends.addAll(openEnds.subSet(whole.from(), false, whole.to(), false));
      }
      ends.add(whole.to());
      double from = whole.from();
      for (double to : ends) {
        if (conclusions.size() < Tree.MOST_CONCLUSIONS) {
          conclude(cell.on(new Interval(from, to))).ifPresent(conclusions::add);
        }
        from = to;
      }
    }
    return conclusions;
  }

  /** Takes the target's slope if that closes the cell, and otherwise the better of two lines. */
  private Optional<Tree.Conclusion> conclude(Target.Cell cell) {
    Interval interval = cell.interval();
    Tree.Conclusion infeasible = new Tree.Conclusion(interval, Optional.empty());
    List<Parabola> here =
        bounds.stream()
            .filter(bound -> bound.floor() < POSITIVE_INFINITY)
            .filter(bound -> infeasible.overlap(bound.interval()).isPresent())
            .toList();
    if (!here.stream().allMatch(Parabola::isFinite)) {
      return Optional.empty();
    }
    if (here.isEmpty()) {
      return Optional.of(infeasible);
    }
    double first = least(here, interval.from());
    double last = least(here, interval.to());
    Target.Cell line =
        under(
            here,
            Double.isFinite(first + last) && !cell.isSliver()
                ? new Target.Cell(interval, first, last)
                : new Target.Cell(interval, 0, 0));
    if (Double.isFinite(cell.start())) {
      Target.Cell parallel = under(here, cell);
      boolean closes = line.start() >= cell.start() && line.end() >= cell.end();
      if (parallel.start() + parallel.end() > line.start() + line.end()
          || (parallel.start() >= cell.start() && !closes)) {
        line = parallel;
      }
    }
    return Optional.of(
        new Tree.Conclusion(interval, Optional.of(Polynomial.of(line.start(), line.end()))));
  }

  private static double least(List<Parabola> bounds, double lambda) {
    return bounds.stream()
        .filter(bound -> bound.interval().contains(lambda))
        .mapToDouble(bound -> bound.at(lambda))
        .min()
        .orElse(POSITIVE_INFINITY);
  }

  /** Returns a line, moved up or down until it touches the least of some bounds. */
  private static Target.Cell under(List<Parabola> bounds, Target.Cell line) {
    double drop = NEGATIVE_INFINITY;
    for (Parabola bound : bounds) {
      Interval part = bound.interval().intersect(line.interval()).orElseThrow();
      drop = Math.max(drop, bound.shortfall(part, line.at(part.from()), line.at(part.to())));
    }
    return new Target.Cell(line.interval(), line.start() - drop, line.end() - drop);
  }
}
