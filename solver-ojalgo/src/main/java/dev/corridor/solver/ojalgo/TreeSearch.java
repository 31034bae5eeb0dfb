package dev.corridor.solver.ojalgo;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import dev.corridor.solver.backend.Algorithm;
import dev.corridor.solver.backend.Deadline;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound that dives from the node of least bound, and branches by pseudo-costs.
 *
 * <p>ojAlgo's own search counts a node whose relaxation failed or ran out of time as infeasible, so
 * its "optimal" proves nothing. Here a node is dropped only on a checked optimum or a confirmed
 * infeasibility, and any other node's bound stays in the bound that is reported.
 */
final class TreeSearch {
  private static final double INTEGRALITY = 1e-9;

  /** The rounding in a relaxation's value, relative to it. */
  private static final double ROUNDING = 1e-10;

  /** How far a relaxation's value may be past a whole number, relative to it, and not round up. */
  private static final double WHOLE = 1e-6;

  /** A dive along columns with no limit need never end. */
  private static final int DEEPEST = 10_000;

  private static final int MOST_OPEN = 500_000;

  private final LinearProgram program;
  private final LinearProgram relaxed;
  private final Algorithm relaxation;
  private final Deadline deadline;
  private final int[] integers;
  private final boolean wholeObjective;
  private final PseudoCosts pseudoCosts;
  private final Queue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound).thenComparingInt(node -> -node.depth()));
  private @Nullable Vector incumbent;

  /** Values are those of minimising, without the constant. */
  private double best = POSITIVE_INFINITY;

  private double leastClosed = POSITIVE_INFINITY;
  private double leastUnsolved = POSITIVE_INFINITY;
  private String failure = "";
  private long nodes;
  private long work;

  /** Its parent with one column, which stood at {@code value}, rounded up or down. */
  private record Node(
      @Nullable Node parent, int depth, int column, double value, boolean up, double bound) {
    double limit() {
      return up ? Math.ceil(value) : Math.floor(value);
    }
  }

  TreeSearch(LinearProgram program, Algorithm relaxation, Deadline deadline) {
    this.program = program;
    this.relaxation = relaxation;
    this.deadline = deadline;
    Vector cost = program.cost().times(program.sense().sign());
    relaxed = LinearProgram.minimize(cost, program.matrix(), program.rows(), program.columns());
    integers = program.integers().stream().toArray();
    wholeObjective =
        IntStream.range(0, cost.size())
            .allMatch(j -> cost.get(j) == (program.isInteger(j) ? Math.rint(cost.get(j)) : 0));
    pseudoCosts = new PseudoCosts(cost.size());
  }

  Solution run(@Nullable Vector start) {
    if (start != null) {
      complete(start);
    }
    open.add(new Node(null, 0, 0, 0, false, NEGATIVE_INFINITY));
    while (!open.isEmpty() && mayGoOn()) {
      Node node = open.remove();
      while (node != null && mayGoOn()) {
        node = visit(node);
      }
      if (node != null) {
        open.add(node);
      }
    }
    return outcome().withWork(work + nodes);
  }

  private boolean mayGoOn() {
    return !deadline.isOver() && nodes < deadline.options().nodes() && open.size() < MOST_OPEN;
  }

  /** Solves a node, and returns the child to dive into, if any. */
  private @Nullable Node visit(Node node) {
    if (closes(node.bound())) {
      return null;
    }
    nodes++;
    Limits limits = limits(node);
    Solution answer =
        node.depth() < DEEPEST ? solve(limits) : Solution.failed("the search went too deep");
    if (!answer.isOptimal()) {
      if (answer.status() != Status.INFEASIBLE) {
        leastUnsolved = Math.min(leastUnsolved, node.bound());
        failure = answer.describe();
      }
      return null;
    }
    double bound = Math.max(node.bound(), answer.objective());
    if (node.parent() != null) {
      double step = Math.abs(node.limit() - node.value());
      pseudoCosts.observe(node.column(), node.up(), (bound - node.bound()) / step);
    }
    if (closes(bound)) {
      return null;
    }
    Vector point = answer.primal().orElseThrow();
    Vector x = Vector.tabulate(point.size(), j -> limits.clamp(j, point.get(j)));
    int column = branchingColumn(x);
    if (column < 0) {
      offer(x);
      leastClosed = Math.min(leastClosed, bound);
      return null;
    }
    double value = x.get(column);
    boolean up = value - Math.floor(value) >= 0.5;
    open.add(new Node(node, node.depth() + 1, column, value, !up, bound));
    return new Node(node, node.depth() + 1, column, value, up, bound);
  }

  /** Returns whether a bound leaves nothing worth finding, and if so keeps it for the report. */
  private boolean closes(double bound) {
    double rounded = rounded(bound);
    if (!isWithinGap(rounded)) {
      return false;
    }
    leastClosed = Math.min(leastClosed, rounded);
    return true;
  }

  private double rounded(double bound) {
    return wholeObjective && Double.isFinite(bound)
        ? Math.max(bound, Math.ceil(bound - WHOLE * (1 + Math.abs(bound))))
        : bound;
  }

  private boolean isWithinGap(double bound) {
    return incumbent != null
        && best - bound <= deadline.options().absoluteGap() + ROUNDING * (1 + Math.abs(best));
  }

  private Limits limits(Node node) {
    double[] low = program.columns().low().toArray();
    double[] high = program.columns().high().toArray();
    for (Node step = node; step.parent() != null; step = step.parent()) {
      int j = step.column();
      if (step.up()) {
        low[j] = Math.max(low[j], step.limit());
      } else {
        high[j] = Math.min(high[j], step.limit());
      }
    }
    return new Limits(Vector.of(low), Vector.of(high));
  }

  private Solution solve(Limits limits) {
    Solution answer = relaxation.solve(relaxed.withColumns(limits), deadline);
    work += answer.work();
    return answer;
  }

  private int branchingColumn(Vector x) {
    int chosen = -1;
    double highest = NEGATIVE_INFINITY;
    for (int j : integers) {
      double fraction = x.get(j) - Math.floor(x.get(j));
      if (Math.min(fraction, 1 - fraction) > INTEGRALITY) {
        double score = pseudoCosts.score(j, fraction);
        if (chosen < 0 || score > highest) {
          chosen = j;
          highest = score;
        }
      }
    }
    return chosen;
  }

  /** Fixes the integer columns at a suggested point, and solves for the others. */
  private void complete(Vector start) {
    double[] low = program.columns().low().toArray();
    double[] high = program.columns().high().toArray();
    for (int j : integers) {
      low[j] = program.columns().clamp(j, Math.rint(start.get(j)));
      high[j] = low[j];
    }
    solve(new Limits(Vector.of(low), Vector.of(high))).primal().ifPresent(this::offer);
  }

  private void offer(Vector x) {
    double value = relaxed.objective(x);
    if (value < best) {
      best = value;
      incumbent =
          Vector.tabulate(x.size(), j -> program.isInteger(j) ? Math.rint(x.get(j)) : x.get(j));
    }
  }

  private Solution outcome() {
    double leastOpen = open.isEmpty() ? POSITIVE_INFINITY : open.element().bound();
    double pending = rounded(Math.min(leastOpen, leastUnsolved));
    Solution answer;
    if (isWithinGap(pending)) {
      answer = Solution.of(Status.OPTIMAL);
    } else if (pending == POSITIVE_INFINITY) {
      return Solution.of(Status.INFEASIBLE);
    } else if (open.isEmpty() && !deadline.isOver()) {
      return Solution.failed("a relaxation was " + failure);
    } else {
      answer = deadline.cutShort();
    }
    double bound = Math.min(best, Math.min(leastClosed, pending));
    answer = answer.withBound(program.sense().sign() * bound + program.constant());
    return incumbent == null ? answer : answer.withPrimal(incumbent, program.objective(incumbent));
  }
}
