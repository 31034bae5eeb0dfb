package dev.corridor.bounds.integer.internal.tree;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.core.method.Tree;
import dev.corridor.solver.Vector;
import dev.corridor.solver.backend.Deadline;
import dev.corridor.toolkit.Accuracy;
import dev.corridor.toolkit.Cuts;
import dev.corridor.toolkit.Subprogram;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The search for a program with few integers and a large rest, on which even a warm solve is slow.
 * A method that brings its own points bounds each box. It starts cold in every box, so all work on
 * a box is done at once: the box is closed in as many parts of λ as it takes, or it is branched.
 *
 * <p>A box with no interior point may break its rows at a price. One on which the method fails even
 * so is branched, since one such box would leave its whole interval with the root's bound. This
 * search has no budget, and gives way to the solver only if it finds no solution or has had too
 * many boxes.
 */
final class BoxSearch {
  /** The gap, in tolerances, that a box is first looked at with. Most are far from the target. */
  private static final double FIRST_GAP = 16;

  /** An end that is nearer than so many tolerances to the target leaves a curve too little room. */
  private static final double ROOM = 0.3;

  /** An interior point is never quite whole. It suggests an assignment if it is this near. */
  private static final double NEARLY_WHOLE = 0.05;

  /**
   * A curve's middle coefficient is expected to be this many gaps below the line between its ends.
   */
  private static final double SAG = 1;

  /** The most boxes of a search, and the most for each integer while it has no upper bound. */
  private static final int MOST_BOXES = 2000;

  private static final int MOST_BLIND_BOXES = 8;

  /** The most branches that a search makes only because the method failed on a box. */
  private static final int MOST_FORCED_BRANCHES = 32;

  /** No interval is split below this share of the task's. */
  private static final double NARROWEST = 1.0 / 500;

  /** A row of an infeasible box may be broken at this multiple of the largest dual so far. */
  private static final double PRICE = 4;

  private final Task task;
  private final Pattern pattern;
  private final Leaves leaves;
  private final PseudoCosts costs;
  private final Box rootBox;
  private final List<Waiting> open = new ArrayList<>();
  private final Set<Vector> offered = new HashSet<>();
  private Target target;
  private double largestDual = Accuracy.typical();
  private int boxes;
  private int forcedBranches;
  private BoxRelaxation.@Nullable Enclosure latest;

  /**
   * A node to come, from a branch that moves the k-th integer column some way up or down.
   *
   * @param value its parent's optimum at the λ where that fell short
   */
  private record Waiting(
      Node node, double lambda, double value, int k, boolean isUp, double distance) {}

  BoxSearch(Task task, BoundMethod method) {
    this.task = task;
    pattern = task.shared(Pattern.class, () -> new Pattern(task.program()));
    leaves =
        new Leaves(
            task,
            method,
            pattern,
            new IntervalData.Cache(pattern),
            new DualBound(pattern, task.range()));
    costs = PseudoCosts.of(task, pattern);
    rootBox = new Box(task.columns(), pattern.integers);
    target = newTarget();
  }

  private Target newTarget() {
    return Target.of(task, lambda -> task.known(Side.UPPER, lambda));
  }

  Outcome run() {
    if (rootBox.isEmpty()) {
      return Outcome.none("a column's limits leave it no value");
    }
    Node root = new Node(null, task.interval(), new Propagator.Derivation());
    open.add(new Waiting(root, root.interval.from(), 0, 0, false, 0));
    Optional<String> stop = search();
    target = newTarget();
    return new Outcome(Witness.of(pattern, root, target).stream().toList(), stop.stream().toList());
  }

  private Optional<String> search() {
    Optional<String> stop = Optional.empty();
    while (!open.isEmpty()) {
      // A solver's search would do less with the time, so this takes all of the run's.
      if (new Deadline(task.options()).isOver()) {
        return Optional.of("its search ran out of time");
      }
      retarget();
      boolean isBlind = target.highest(task.interval(), false) == POSITIVE_INFINITY;
      if (!isBlind && task.interval().width() == 0 && task.budget() == 0) {
        return Optional.empty();
      }
      if (boxes >= (isBlind ? MOST_BLIND_BOXES * pattern.integers.length : MOST_BOXES)) {
        return Optional.of("its search would have taken too long");
      }
      Waiting next = Collections.min(open, Comparator.comparingDouble(this::expectedMargin));
      open.remove(next);
      if (!visit(next) && !branchOpenParts(next.node)) {
        stop = Optional.of("no dual curve was found that is tight enough");
      }
    }
    return stop;
  }

  /** Without an upper bound the deepest node is the nearest to an assignment. */
  private double expectedMargin(Waiting waiting) {
    double gain = costs.expected(waiting.k, waiting.isUp, waiting.distance);
    double margin = above(waiting.node.interval, waiting.lambda, waiting.value + gain);
    return Double.isFinite(margin)
        ? margin
        : Math.tanh(gain / Accuracy.objectiveSize(waiting.value)) - waiting.node.depth;
  }

  /** Closes or divides a node, and returns whether either was possible. */
  private boolean visit(Waiting waiting) {
    Node node = waiting.node;
    Box box = node.box(rootBox);
    if (target.shortfall(node.proof.bound()) <= 0) {
      return true;
    }
    boxes++;
    ParametricProgram relaxed =
        pattern.program.relaxed().withColumns(box.ofIntegers(task.columns(), pattern.integers));
    Function<Task, Boolean> work =
        own -> {
          BoxRelaxation relaxation = new BoxRelaxation(own, box, leaves);
          learn(waiting, relaxation);
          return settle(node, relaxation, waiting.lambda == node.interval.to());
        };
    return task.derive(relaxed, work)
        || (node.division == null
            && task.derive(Subprogram.elastic(relaxed, PRICE * largestDual), work));
  }

  /** Branches the parts of a node that stayed open, and returns whether none is left. */
  private boolean branchOpenParts(Node node) {
    if (node.division != null) {
      return node.children.stream().map(this::branchOpenParts).reduce(true, Boolean::logicalAnd);
    }
    if (target.shortfall(node.proof.bound()) <= 0) {
      return true;
    }
    Box box = node.box(rootBox);
    if (latest == null
        || isNarrow(node.interval)
        || !canBranch(box)
        || forcedBranches++ >= MOST_FORCED_BRANCHES) {
      return false;
    }
    branch(node, box, latest, false);
    return true;
  }

  private void learn(Waiting waiting, BoxRelaxation relaxation) {
    if (waiting.distance > NEARLY_WHOLE) {
      relaxation
          .at(waiting.lambda, FIRST_GAP)
          .ifPresent(
              end ->
                  costs.add(waiting.k, waiting.isUp, waiting.distance, end.high() - waiting.value));
    }
  }

  /**
   * Branches if the relaxation falls short anywhere, and otherwise proves it. Splitting first would
   * have each part start the same children cold.
   */
  private boolean settle(Node node, BoxRelaxation relaxation, boolean endFirst) {
    Interval interval = node.interval;
    double weak = weakPlace(interval, relaxation, endFirst);
    BoxRelaxation.Enclosure end =
        Double.isNaN(weak) ? null : relaxation.at(weak, FIRST_GAP).orElse(null);
    if (end != null && canBranch(relaxation.box())) {
      if (node.parent == null || interval.width() == 0) {
        // This is the bound of a search that stops early.
        boolean unused = prove(node, relaxation);
      }
      branch(node, relaxation.box(), end, true);
      return true;
    }
    return (Double.isNaN(weak) || end != null) && cover(node, relaxation);
  }

  /** Returns a λ at which the relaxation has no point or falls short, or else NaN. */
  private double weakPlace(Interval interval, BoxRelaxation relaxation, boolean endFirst) {
    for (int e : endFirst ? List.of(1, 0) : List.of(0, 1)) {
      if (isWeak(interval, interval.at(e), relaxation, FIRST_GAP)) {
        return interval.at(e);
      }
    }
    if (isNarrow(interval) || target.shortfall(expected(interval, relaxation)) <= 0) {
      return Double.NaN;
    }
    List<Interval> halves = Cuts.split(interval, 2);
    double weak = weakPlace(halves.get(0), relaxation, true);
    return Double.isNaN(weak) ? weakPlace(halves.get(1), relaxation, false) : weak;
  }

  /** Narrows the enclosure at one end until it is clear how near the target is. */
  private boolean isWeak(Interval interval, double lambda, BoxRelaxation relaxation, double gap) {
    BoxRelaxation.Enclosure end = relaxation.at(lambda, gap).orElse(null);
    if (end == null) {
      return true;
    }
    latest = end;
    largestDual = Math.max(largestDual, end.y().norm());
    if (above(interval, lambda, end.high()) < ROOM) {
      suggest(end);
    }
    if (above(interval, lambda, end.high()) < ROOM) {
      return true;
    }
    double margin = above(interval, lambda, end.low());
    return margin < gap / 2
        && gap > 1
        && isWeak(interval, lambda, relaxation, Math.max(1, Math.max(margin, gap / 4)));
  }

  private Parabola expected(Interval interval, BoxRelaxation relaxation) {
    double start = relaxation.low(interval.from(), FIRST_GAP);
    double end = relaxation.low(interval.to(), FIRST_GAP);
    return new Parabola(interval, start, (start + end) / 2 - SAG * relaxation.gap(interval), end);
  }

  private boolean isNarrow(Interval interval) {
    return interval.width() <= Math.max(task.resolution(), NARROWEST * task.interval().width());
  }

  /** Gives a node a curve, or each of its parts one, and returns whether that closes it. */
  private boolean cover(Node node, BoxRelaxation relaxation) {
    Interval interval = node.interval;
    boolean startIsWeak = isWeak(interval, interval.from(), relaxation, FIRST_GAP);
    boolean endIsWeak = isWeak(interval, interval.to(), relaxation, FIRST_GAP);
    boolean isLast = isNarrow(interval) || (startIsWeak && endIsWeak);
    if ((isLast || target.shortfall(expected(interval, relaxation)) <= 0)
        && prove(node, relaxation)) {
      return true;
    }
    if (isLast) {
      return false;
    }
    node.children =
        Cuts.split(interval, 2).stream()
            .map(half -> new Node(node, half, new Propagator.Derivation()))
            .toList();
    node.division = new Tree.Split(node.children.get(0).interval.to());
    boolean closesLeft = cover(node.children.get(0), relaxation);
    return cover(node.children.get(1), relaxation) && closesLeft;
  }

  private boolean prove(Node node, BoxRelaxation relaxation) {
    double gap = Math.max(FIRST_GAP, 2 * relaxation.gap(node.interval) / target.tolerance);
    relaxation
        .proof(node.interval, gap)
        .filter(proof -> !(target.shortfall(proof.bound()) > target.shortfall(node.proof.bound())))
        .ifPresent(proof -> node.proof = proof);
    return target.shortfall(node.proof.bound()) <= 0;
  }

  /** Returns by how many tolerances a value is above the target at one end of a node. */
  private double above(Interval interval, double lambda, double value) {
    double wanted =
        Math.max(
            target.atEnd(interval, lambda == interval.from()),
            task.known(Side.UPPER, lambda) - target.tolerance);
    return (value - wanted) / target.tolerance;
  }

  /** Has the upper side try an end's integers, if they are nearly whole. */
  private void suggest(BoxRelaxation.Enclosure end) {
    Vector x = end.x();
    Vector whole =
        Vector.tabulate(
            pattern.columns,
            j -> pattern.program.base().isInteger(j) ? Math.rint(x.get(j)) + 0.0 : 0);
    if (IntStream.of(pattern.integers).allMatch(j -> fraction(x.get(j)) <= NEARLY_WHOLE)
        && offered.add(whole)) {
      task.incumbents().offer(end.lambda(), whole);
      retarget();
    }
  }

  /** Other searches find assignments too. */
  private void retarget() {
    task.useIncumbents();
    target = newTarget();
  }

  private boolean canBranch(Box box) {
    return IntStream.of(pattern.integers).anyMatch(j -> box.low[j] < box.high[j]);
  }

  private static double fraction(double value) {
    return Math.abs(value - Math.rint(value));
  }

  /** A point that is not the box's own only says where to branch, and teaches no pseudo-cost. */
  private void branch(Node node, Box box, BoxRelaxation.Enclosure end, boolean isOwn) {
    int k =
        IntStream.range(0, pattern.integers.length)
            .filter(n -> box.low[pattern.integers[n]] < box.high[pattern.integers[n]])
            .boxed()
            .max(Comparator.comparingDouble(n -> promise(n, end.x().get(pattern.integers[n]))))
            .orElseThrow();
    int j = pattern.integers[k];
    Branching.Choice choice =
        new Branching.Choice(k, j, Math.max(box.low[j], Math.min(box.high[j] - 1, end.x().get(j))));
    node.division = new Tree.Branch(j, choice.below());
    List<Node> children = new ArrayList<>();
    for (boolean isUp : new boolean[] {false, true}) {
      Node child = new Node(node, node.interval, new Propagator.Derivation());
      child.derivation.changes().add(choice.change(isUp));
      child.proof = node.proof;
      double distance = isOwn ? Math.abs(choice.change(isUp).limit() - end.x().get(j)) : 0;
      children.add(child);
      open.add(new Waiting(child, end.lambda(), end.high(), k, isUp, distance));
    }
    node.children = children;
  }

  private double promise(int k, double x) {
    double down = x - Math.floor(x);
    double least = ROOM * target.tolerance;
    return fraction(x) <= NEARLY_WHOLE
        ? fraction(x) - 1
        : (least + costs.expected(k, false, down)) * (least + costs.expected(k, true, 1 - down));
  }
}
