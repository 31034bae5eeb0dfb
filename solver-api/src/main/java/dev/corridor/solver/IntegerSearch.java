package dev.corridor.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.backend.Deadline;
import java.util.BitSet;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Solves a mixed-integer program with a back end's search, and lets a point count only once it has
 * survived {@link Rounding}.
 *
 * <p>The back end is shown a {@link SafeProgram}. Where its point does not survive, this class
 * branches on the column to blame, and each branch is another search. For most programs the first
 * search is the only one.
 */
final class IntegerSearch {
  /** After this many searches the program counts as one whose big-M is beyond help. */
  private static final int MOST_SEARCHES = 5000;

  /** The nodes of the search for a first point, whose cost then limits the columns. */
  private static final long FIRST_POINT_NODES = 100;

  /** A search that ran into its time limit still deserves its one linear program. */
  private static final double LEAST_SECONDS = 1;

  private final Solver backEnd;
  private final Solver linear;
  private final Caution caution;
  private final Deadline deadline;

  /** The caller's program, turned to minimise. */
  private final LinearProgram program;

  /** The same without the dust that may be overlooked. */
  private final LinearProgram searched;

  private final boolean isSafe;
  private final Queue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound).thenComparingInt(node -> -node.depth()));
  private Limits limits;
  private @Nullable Vector incumbent;
  private double best = POSITIVE_INFINITY;

  /** The least bound of the nodes that were closed, and of those that were given up. */
  private double leastClosed = POSITIVE_INFINITY;

  private double leastLeft = POSITIVE_INFINITY;
  private double rootBound = NEGATIVE_INFINITY;

  /** An answer that ends the solve, whatever the other nodes hold. */
  private @Nullable Solution verdict;

  private int suspectRow = -1;
  private boolean isCutShort;
  private long searches;
  private long work;

  /** Its parent, with other limits for one column. */
  private record Node(
      @Nullable Node parent, int depth, int column, double low, double high, double bound) {}

  private IntegerSearch(Solver backEnd, LinearProgram program, Caution caution, Deadline deadline) {
    this.caution = caution;
    this.backEnd = backEnd;
    this.program = program;
    linear = new CheckedSolver(backEnd);
    this.deadline = deadline;
    searched = SearchCheck.withoutOverlooked(program);
    isSafe = caution.isSafe(searched);
    limits = program.columns();
  }

  /** Solves a program whose integer columns have whole limits, perhaps from a suggested point. */
  static Solution solve(
      Solver backEnd, LinearProgram program, @Nullable Vector start, SolveOptions options) {
    double sign = program.sense().sign();
    LinearProgram minimizing =
        program
            .withSense(Sense.MIN)
            .withCost(program.cost().times(sign), sign * program.constant());
    // A cutoff would end the branching on big-Ms after its first search.
    boolean takesCutoff =
        options.cutoff().isPresent()
            && Caution.UTMOST.isSafe(SearchCheck.withoutOverlooked(program));
    Deadline deadline =
        new Deadline(takesCutoff ? options.scaled(sign) : options.withCutoff(Double.NaN));
    Solution answer = new IntegerSearch(backEnd, minimizing, Caution.USUAL, deadline).run(start);
    if (answer.status() == Status.FAILED
        && !Caution.UTMOST.isSafe(SearchCheck.withoutOverlooked(program))) {
      Solution second = new IntegerSearch(backEnd, minimizing, Caution.UTMOST, deadline).run(start);
      answer = second.withWork(answer.work() + second.work());
    }
    Solution turned = answer.withBound(sign * answer.bound().orElse(Double.NaN) + 0.0);
    return answer.primal().map(x -> turned.withPrimal(x, program.objective(x))).orElse(turned);
  }

  private Solution run(@Nullable Vector start) {
    if (!isSafe) {
      findLimits(start);
    }
    open.add(new Node(null, 0, 0, 0, 0, NEGATIVE_INFINITY));
    while (verdict == null && !open.isEmpty()) {
      Node node = open.remove();
      if (closes(node.bound(), Tolerances.DUALITY_GAP)) {
        leastClosed = Math.min(leastClosed, node.bound());
      } else if (isCutShort
          || deadline.isOver()
          || searches >= Math.min(MOST_SEARCHES, deadline.options().nodes())) {
        isCutShort |= searches < MOST_SEARCHES;
        leastLeft = Math.min(leastLeft, node.bound());
      } else {
        visit(node, incumbent == null ? start : incumbent);
      }
    }
    return (verdict == null ? outcome() : verdict).withWork(work);
  }

  /** Draws in the limits, by ever dearer means, until no row has to be relaxed. */
  private void findLimits(@Nullable Vector start) {
    limits = new OptimumLimits(searched, limits, best).limits();
    if (start != null && relaxesARow()) {
      offer(new Rounding(program, start), NEGATIVE_INFINITY);
    }
    if (relaxesARow()) {
      SolveOptions options = deadline.remaining();
      Solution guess =
          SearchCheck.once(
              backEnd,
              SafeProgram.guess(searched, limits, caution),
              incumbent,
              options.withNodes(Math.min(FIRST_POINT_NODES, options.nodes())));
      work += guess.work();
      guess.primal().ifPresent(x -> offer(new Rounding(program, x), NEGATIVE_INFINITY));
    }
  }

  private boolean relaxesARow() {
    return SafeProgram.of(searched, limits, caution).relaxedRow().isPresent();
  }

  private void visit(Node node, @Nullable Vector start) {
    Limits columns = columns(node);
    SafeProgram safe =
        isSafe ? null : SafeProgram.of(searched.withColumns(columns), limits, caution);
    Solution found =
        safe == null
            ? search(searched.withColumns(columns), start)
            : DistantLimits.solve(safe.program(), shown -> search(shown, start));
    searches++;
    work += found.work();
    double bound =
        found.status() == Status.INFEASIBLE
            ? POSITIVE_INFINITY
            : Math.max(node.bound(), found.bound().orElse(NEGATIVE_INFINITY));
    if (node.parent() == null) {
      rootBound = bound;
    }
    switch (found.status()) {
      case INFEASIBLE -> {}
      case UNBOUNDED -> unbounded(node, columns, safe);
      case FAILED -> {
        verdict = node.parent() == null ? found : null;
        leastLeft = Math.min(leastLeft, bound);
      }
      case LIMIT, CANCELLED -> {
        found.primal().ifPresent(x -> offer(new Rounding(program, x), bound));
        isCutShort = true;
        leastLeft = Math.min(leastLeft, bound);
      }
      case OPTIMAL -> settle(node, columns, found.primal().orElseThrow(), bound);
    }
  }

  private Solution search(LinearProgram shown, @Nullable Vector start) {
    return shown.hasIntegers()
        ? SearchCheck.confirmed(backEnd, shown, start, deadline)
        : linear.solve(shown, deadline.remaining());
  }

  /** Closes a node whose optimum survives rounding, and otherwise branches. */
  private void settle(Node node, Limits columns, Vector x, double bound) {
    Rounding rounding = new Rounding(program, x);
    offer(rounding, bound);
    boolean isNear = closes(bound, Tolerances.AGREEMENT);
    OptionalInt offender =
        closes(bound, Tolerances.DUALITY_GAP)
            ? OptionalInt.empty()
            : rounding.offender(columns, isNear ? 2 * Tolerances.ABSOLUTE : Tolerances.HARMLESS);
    if (offender.isEmpty() && isNear) {
      leastClosed = Math.min(leastClosed, bound);
      return;
    }
    if (suspectRow < 0 || offender.isEmpty()) {
      suspectRow = rounding.worstRow().orElse(suspectRow);
    }
    if (offender.isPresent()) {
      branch(node, columns, offender.getAsInt(), x.get(offender.getAsInt()), bound);
    } else {
      leastLeft = Math.min(leastLeft, bound);
    }
  }

  /**
   * A search's "unbounded" may be due to a row that was left out, or to dust that would stop a ray.
   */
  private void unbounded(Node node, Limits columns, @Nullable SafeProgram safe) {
    if (safe == null) {
      verdict = Solution.of(Status.UNBOUNDED);
      return;
    }
    suspectRow = safe.relaxedRow().orElse(suspectRow);
    if (safe.switchLeftOut().isPresent()) {
      branch(node, columns, safe.switchLeftOut().getAsInt(), 0, node.bound());
      return;
    }
    Solution any =
        SearchCheck.once(
            backEnd,
            safe.program().withCost(Vector.zeros(columns.size()), 0),
            null,
            deadline.remaining());
    work += any.work();
    // With rational data, a ray of the relaxation and one point make the program unbounded.
    any.primal().ifPresent(x -> offer(new Rounding(program, x), NEGATIVE_INFINITY));
    Solution relaxation =
        linear.solve(program.withColumns(columns).withIntegers(new BitSet()), deadline.remaining());
    work += relaxation.work();
    if (incumbent != null && relaxation.status() == Status.UNBOUNDED) {
      verdict = relaxation;
    }
    leastLeft = Math.min(leastLeft, node.bound());
  }

  /** Splits a column's limits into a whole value, what is below it and what is above. */
  private void branch(Node node, Limits columns, int j, double near, double bound) {
    double value = columns.clamp(j, Math.rint(near));
    for (double[] part :
        new double[][] {
          {value, value}, {columns.low(j), value - 1}, {value + 1, columns.high(j)}
        }) {
      if (part[0] <= part[1]) {
        open.add(new Node(node, node.depth() + 1, j, part[0], part[1], bound));
      }
    }
  }

  private Limits columns(Node node) {
    double[] low = program.columns().low().toArray();
    double[] high = program.columns().high().toArray();
    for (Node step = node; step.parent() != null; step = step.parent()) {
      low[step.column()] = Math.max(low[step.column()], step.low());
      high[step.column()] = Math.min(high[step.column()], step.high());
    }
    return new Limits(Vector.of(low), Vector.of(high));
  }

  /**
   * Takes the best point with a rounding's integers. A feasible one at its bound needs no solve.
   */
  private void offer(Rounding rounding, double bound) {
    Vector x = rounding.feasiblePoint().orElse(null);
    if (x == null
        || program.objective(x) - bound
            > Tolerances.RELATIVE * (1 + Math.abs(program.objective(x)))) {
      SolveOptions options = deadline.remaining().withCutoff(Double.NaN);
      SolveOptions enough = options.withSeconds(Math.max(LEAST_SECONDS, options.seconds()));
      Function<LinearProgram, Solution> solver = fixed -> linear.solve(fixed, enough);
      Solution rest = rounding.solve(isSafe ? solver : fixed -> DistantLimits.solve(fixed, solver));
      work += rest.work();
      if (rest.status() == Status.UNBOUNDED) {
        verdict = rest;
      }
      x = rest.primal().orElse(x);
    }
    if (x != null && program.objective(x) < best) {
      incumbent = x;
      best = program.objective(x);
      if (!isSafe && !closes(bound, Tolerances.DUALITY_GAP)) {
        drawLimitsIn();
      }
    }
  }

  private void drawLimitsIn() {
    OptimumLimits drawn = new OptimumLimits(searched, limits, best);
    SafeProgram safe = SafeProgram.of(searched, drawn.limits(), caution);
    if (searches == 0 && safe.relaxedRow().isPresent()) {
      drawn.solveFor(safe, linear, deadline);
      work += drawn.work();
    }
    limits = drawn.limits();
  }

  /** Returns whether the incumbent is within the gap of a bound, and a share of its own size. */
  private boolean closes(double bound, double share) {
    return incumbent != null
        && best - bound
            <= deadline.options().absoluteGap() + share * Tolerances.objectiveSize(best);
  }

  private Solution outcome() {
    if (incumbent != null
        && rootBound > best + Tolerances.INTEGRALITY * Tolerances.objectiveSize(best)) {
      return Solution.failed("the back end rules out a point that is feasible");
    }
    double bound = Math.min(best, Math.min(leastClosed, leastLeft));
    if (bound == POSITIVE_INFINITY) {
      return Solution.of(Status.INFEASIBLE);
    }
    boolean isProved =
        leastLeft == POSITIVE_INFINITY || (!isCutShort && closes(leastLeft, Tolerances.AGREEMENT));
    Solution answer = isProved ? Solution.of(Status.OPTIMAL) : unfinished();
    return (incumbent == null ? answer : answer.withPrimal(incumbent, best)).withBound(bound);
  }

  /** A search that was only meant to be short blames no row. */
  private Solution unfinished() {
    Solution unfinished = deadline.cutShort();
    if (isCutShort && !(deadline.isOver() && searches > 1)) {
      return unfinished;
    }
    return unfinished.withObstacle(Obstacle.of(searched, suspectRow));
  }
}
