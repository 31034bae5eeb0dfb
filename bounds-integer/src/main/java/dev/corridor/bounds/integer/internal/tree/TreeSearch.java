package dev.corridor.bounds.integer.internal.tree;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.core.method.Tree;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.backend.Deadline;
import dev.corridor.toolkit.Accuracy;
import dev.corridor.toolkit.Cuts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * One search over the integers and the λ of a task. It takes the node that is furthest below the
 * {@link Target}, and stays with its children while they are not far ahead.
 *
 * <p>Where an end of a node falls short, it branches on an integer column. Where only the middle
 * does, it splits the interval.
 *
 * <p>Before a split, one end's duals are tried on the whole interval. The split goes to a jump of
 * the upper bound if there is one, and a node whose middle sags far is split before it is branched.
 * A child keeps its parent's duals where they are enough, and a solve stops once its duals are. An
 * infeasible end takes its parent's duals plus a multiple of a Farkas ray; where no solution is
 * known, the rays alone prove a stretch infeasible.
 *
 * <p>A search that stops early, or at its limit of nodes or memory, still gives the bound of its
 * open nodes.
 */
final class TreeSearch implements AutoCloseable {
  /** The most nodes of a tree, and about the most numbers that their duals may take up. */
  private static final int MOST_NODES = 200_000;

  private static final long MOST_STORED = 20_000_000;

  /**
   * No interval is split below this share of the task's. The run comes back for what that leaves.
   */
  private static final double NARROWEST = 1.0 / 200;

  /**
   * The depth beyond one level for each integer column. Unlimited ones could be branched for ever.
   */
  private static final int DEEPEST = 200;

  /** A node is given up after so many splits in a row that leave it without any bound. */
  private static final int MOST_BLIND_SPLITS = 6;

  /** A child is taken next if it is short by this share of what the worst node is. */
  private static final double PLUNGE = 0.8;

  /** A solve at an end may stop so many tolerances above the target. */
  private static final double BEYOND = 1.5;

  /** The most tolerances by which an end is branched beyond the target, to make up for the sag. */
  private static final double SAG = 0.3;

  /**
   * A node is split before it is branched if it sags by these tolerances, and this share of its
   * lack.
   */
  private static final double EARLY_SAG = 2;

  private static final double EARLY_SAG_SHARE = 0.3;

  /** Within so many tolerances of the target, a better solution may be all that is lacking. */
  private static final double NEAR = 30;

  /**
   * After so many iterations for each row, a search that is nearly done asks for one in any case.
   */
  private static final double LONG = 80;

  private final Task task;
  private final Pattern pattern;
  private final Relaxations relaxations;
  private final Branching branching;
  private final Leaves leaves;
  private final Propagator propagator;
  private final Box rootBox;
  private final Solutions solutions;
  private final Queue<Node> open =
      new PriorityQueue<>(
          Comparator.<Node>comparingDouble(node -> -node.priority)
              .thenComparingInt(node -> -node.depth));
  private Target target;
  private int nodes;
  private int steps;

  TreeSearch(Task task, BoundMethod linear) {
    this.task = task;
    pattern = task.shared(Pattern.class, () -> new Pattern(task.program()));
    IntervalData.Cache data = new IntervalData.Cache(pattern);
    DualBound bound = new DualBound(pattern, task.range());
    relaxations = new Relaxations(task, pattern, data, bound);
    branching = new Branching(pattern, PseudoCosts.of(task, pattern), relaxations);
    leaves = new Leaves(task, linear, pattern, data, bound);
    propagator = new Propagator(pattern, data.on(task.interval()));
    rootBox = new Box(task.columns(), pattern.integers);
    solutions = new Solutions(task, pattern);
    target = Target.of(task, solutions::upper);
  }

  Outcome run() {
    if (rootBox.isEmpty()) {
      return Outcome.none("a column's limits leave it no value");
    }
    Interval interval = task.interval();
    double cutoff = target.highest(interval, false) + 2 * target.tolerance;
    Node root = new Node(null, interval, propagator.atRoot(rootBox, cutoff));
    evaluate(root, rootBox, relaxations.start(interval.from()), relaxations.start(interval.to()));
    Optional<String> stop = search(root);
    return new Outcome(Witness.of(pattern, root, target).stream().toList(), stop.stream().toList());
  }

  /** Returns why the search left nodes open, if it did. */
  private Optional<String> search(Node root) {
    Deadline deadline = new Deadline(task.options());
    Outlook outlook = new Outlook();
    Optional<String> stop = Optional.empty();
    Node next = root.shortfall > 0 ? root : null;
    while (next != null || !open.isEmpty()) {
      boolean isLate =
          deadline.isOver() && (!outlook.hasComeFar() || new Deadline(task.options()).isOver());
      if (outlook.isDue(nodes) || isLate || isFull()) {
        Optional.ofNullable(next).ifPresent(open::add);
        next = null;
        if (isLate || isFull()) {
          return Optional.of(
              isFull() ? "the tree reached its largest size" : "its search ran out of time");
        }
        improveUpperBound();
        if (!open.isEmpty() && !isWorthGoingOn(outlook)) {
          return Optional.of("its search would have taken too long");
        }
        if (open.isEmpty()) {
          break;
        }
      }
      Node node = next != null ? next : open.remove();
      if (!divide(node)) {
        stop = Optional.of("no dual curve was found that is tight enough");
      }
      next = follow(node.children);
    }
    return stop;
  }

  /**
   * Before it gives way to the solver's searches, it asks for one or two. That tells the run what
   * they cost, and may find the solution whose lack holds this search up.
   */
  private boolean isWorthGoingOn(Outlook outlook) {
    outlook.look(nodes, relaxations.work(), open.element().priority);
    if (relaxations.iterations() > LONG * pattern.rows
        && open.element().priority < target.tolerance
        && solutions.search(open.element(), true)) {
      retarget();
    }
    while (!open.isEmpty() && !outlook.fits(task.budget(), target.tolerance)) {
      if (!solutions.search(open.element(), open.element().priority < NEAR * target.tolerance)) {
        return false;
      }
      retarget();
    }
    return true;
  }

  private void improveUpperBound() {
    retarget();
    if (target.jumpsAtAnEnd()) {
      // The search next door has found an assignment.
      task.useIncumbents();
      retarget();
    }
    for (boolean gains = true; gains && !open.isEmpty(); ) {
      Node worst = open.element();
      gains = solutions.seek(worst, worst.box(rootBox), target, relaxations.iterations());
      retarget();
    }
  }

  private boolean isFull() {
    return nodes >= MOST_NODES
        || steps >= Tree.MOST_STEPS / 2
        || relaxations.stored() >= MOST_STORED;
  }

  /** Queues the children that are open, but for one to go on with at once. */
  private @Nullable Node follow(List<Node> children) {
    List<Node> unclosed =
        children.stream()
            .filter(child -> child.shortfall > 0)
            .sorted(Comparator.comparingDouble(child -> -child.priority))
            .toList();
    boolean plunges =
        !unclosed.isEmpty()
            && (open.isEmpty() || unclosed.get(0).priority >= PLUNGE * open.element().priority);
    open.addAll(unclosed.subList(plunges ? 1 : 0, unclosed.size()));
    return plunges ? unclosed.get(0) : null;
  }

  /** Takes in what the band has learnt, which closes some nodes and reorders the rest. */
  private void retarget() {
    target = Target.of(task, solutions::upper);
    List<Node> waiting = List.copyOf(open);
    open.clear();
    for (Node node : waiting) {
      if (measure(node) > 0) {
        open.add(node);
      } else {
        node.ends = List.of();
      }
    }
  }

  /** A node that has no bound between its ends is as far off as they are, or just short. */
  private double measure(Node node) {
    node.shortfall = target.shortfall(node.proof.bound());
    if (node.shortfall > 0 && !node.proof.bound().isFinite()) {
      node.shortfall = Math.max(target.tolerance, Math.max(lack(node, 0), lack(node, 1)));
    }
    // A smaller box has a bound as good as its parent's, once its interval has been split.
    node.priority =
        node.parent == null
            ? node.shortfall
            : Math.min(node.shortfall, Math.max(node.parent.priority, 0));
    return node.shortfall;
  }

  private double lack(Node node, int e) {
    End end = node.ends.get(e);
    double wanted = target.atEnd(node.interval, e == 0);
    return end.ray() != null || wanted == NEGATIVE_INFINITY
        ? NEGATIVE_INFINITY
        : wanted - end.value();
  }

  /** Returns the value at which a solve at an end may stop: the target, and room for the sag. */
  private double enough(Interval interval, int e) {
    double wanted = target.atEnd(interval, e == 0);
    return (wanted == NEGATIVE_INFINITY ? POSITIVE_INFINITY : wanted) + BEYOND * target.tolerance;
  }

  /** Finds a node's ends from those of its parent, and what they prove. */
  private void evaluate(Node node, Box box, End start, End end) {
    nodes++;
    steps += 1 + node.derivation.steps().size();
    End first = update(box, start, enough(node.interval, 0));
    node.ends =
        List.of(
            first, node.interval.width() == 0 ? first : update(box, end, enough(node.interval, 1)));
    node.proof = leaves.straight(node, box, target);
    double unused = measure(node);
  }

  /** An end that is far enough already, or whose optimum is still allowed, needs no solve. */
  private End update(Box box, End inherited, double enough) {
    if (inherited.value() >= enough - Tolerances.AGREEMENT * Math.abs(enough)
        || inherited.isOptimalIn(box, pattern.integers)) {
      return inherited;
    }
    return inherited.ray() != null
        ? relaxations.raised(box, inherited, enough)
        : relaxations.solve(box, inherited, enough);
  }

  /** Closes a node or gives it children, and returns whether either was possible. */
  private boolean divide(Node node) {
    for (int e = 0; e < 2; e++) {
      End end = node.ends.get(e);
      if (lack(node, e) > -Solutions.WORTHWHILE * target.tolerance
          && Branching.isWhole(end)
          && solutions.offer(end)) {
        retarget();
      }
    }
    if (node.depth > DEEPEST + pattern.integers.length) {
      node.ends = List.of();
      return false;
    }
    Box box = node.box(rootBox);
    boolean isDone =
        measure(node) <= 0
            || (sagsTooMuch(node) && split(node, box))
            || branch(node, box)
            || level(node, box)
            || repair(node, box)
            || split(node, box);
    node.ends = List.of();
    node.children.stream()
        .filter(child -> child.shortfall <= 0)
        .forEach(child -> child.ends = List.of());
    return isDone;
  }

  /** Such a sag would be left to every leaf below, and each would be split for it. */
  private boolean sagsTooMuch(Node node) {
    double lack = Math.max(lack(node, 0), lack(node, 1));
    return lack > 0
        && node.proof.bound().isFinite()
        && node.shortfall - lack > Math.max(EARLY_SAG * target.tolerance, EARLY_SAG_SHARE * lack)
        && node.ends.stream().allMatch(end -> end.ray() == null);
  }

  private boolean branch(Node node, Box box) {
    // An end that only just reaches the target would leave the middle to endless splits.
    double sag = node.shortfall - Math.max(lack(node, 0), lack(node, 1));
    double room = sag > 0 ? Math.min(sag, SAG * target.tolerance) : 0;
    List<Branching.Need> needs = new ArrayList<>();
    for (int e = 0; e < (node.interval.width() == 0 ? 1 : 2); e++) {
      End end = node.ends.get(e);
      double lack = Math.min(lack(node, e) + room, Accuracy.objectiveSize(end.value()));
      if (lack > 0 && end.integers() != null) {
        needs.add(new Branching.Need(end, lack, enough(node.interval, e)));
      }
    }
    needs.sort(Comparator.comparingDouble(need -> -need.lack()));
    Branching.Choice choice = branching.choose(box, needs).orElse(null);
    if (choice == null) {
      return false;
    }
    node.division = new Tree.Branch(choice.column(), choice.below());
    node.children = List.of(child(node, box, choice, false), child(node, box, choice, true));
    return true;
  }

  private Node child(Node parent, Box parents, Branching.Choice choice, boolean isUp) {
    Box box = parents.with(choice.change(isUp));
    Node child = new Node(parent, parent.interval, propagator.after(box, choice.column()));
    child.derivation.changes().add(choice.change(isUp));
    evaluate(child, box, parent.ends.get(0), parent.ends.get(1));
    for (int e = 0; e < 2; e++) {
      branching.learn(
          choice, isUp, parent.ends.get(e), child.ends.get(e), enough(child.interval, e));
    }
    return child;
  }

  private boolean level(Node node, Box box) {
    leaves.level(node, box).stream()
        .filter(proof -> target.shortfall(proof.bound()) <= 0)
        .findFirst()
        .ifPresent(proof -> node.proof = proof);
    return measure(node) <= 0;
  }

  private boolean repair(Node node, Box box) {
    if (node.proof.bound().isFinite()
        || node.interval.width() == 0
        || target.edgeInside(node.interval).isPresent()) {
      return false;
    }
    leaves.repaired(node, box, target).ifPresent(proof -> node.proof = proof);
    return measure(node) <= 0;
  }

  private boolean split(Node node, Box box) {
    Interval interval = node.interval;
    Optional<Double> edge = target.edgeInside(interval);
    double narrowest = Math.max(task.resolution(), NARROWEST * task.interval().width());
    double lambda = edge.orElseGet(() -> Cuts.near(interval, 0.5));
    if (!(interval.from() < lambda && lambda < interval.to())
        || (edge.isEmpty() && (interval.width() <= narrowest || isBlind(node)))) {
      return false;
    }
    Node left = new Node(node, new Interval(interval.from(), lambda), new Propagator.Derivation());
    Node right = new Node(node, new Interval(lambda, interval.to()), new Propagator.Derivation());
    End start = node.ends.get(0);
    End end = node.ends.get(1);
    End near = start.integers() != null || end.integers() == null ? start : end;
    evaluate(left, box, start, near.movedTo(lambda));
    evaluate(right, box, left.ends.get(1), end);
    node.division = new Tree.Split(lambda);
    node.children = List.of(left, right);
    return true;
  }

  private static boolean isBlind(Node node) {
    int count = 0;
    for (Node step = node; step != null && !step.proof.bound().isFinite(); step = step.parent) {
      count += step.division instanceof Tree.Split ? 1 : 0;
    }
    return count >= MOST_BLIND_SPLITS;
  }

  @Override
  public void close() {
    relaxations.close();
  }
}
