package dev.corridor.bounds.integer.internal.tree;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.method.Task;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SparseVector;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.Cuts;
import dev.corridor.toolkit.Heuristics;
import dev.corridor.toolkit.Subprogram;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * The integer solutions that one search meets or asks for, and the upper bound that they give.
 *
 * <p>They come from dives where the bound is furthest short. The solver may then search just the
 * integer columns on which the relaxation, the dive and the best assignment disagree.
 */
final class Solutions {
  /** A solution is passed on if it is at most this many tolerances above the target. */
  static final double WORTHWHILE = 0.85;

  /** The iterations that dives, and searches, may take for each of the tree's. */
  private static final double DIVE_SHARE = 0.15;

  private static final double SEARCH_SHARE = 0.5;

  /** A gain of this many tolerances has paid for its attempt. */
  private static final double PAYS = 0.2;

  /** After so many gains the tree goes on between attempts, whatever they find. */
  private static final int MOST_SUCCESSES = 32;

  /** A solution that is within so many tolerances of the relaxation is good enough. */
  private static final double WORTH_A_DIVE = 0.7;

  private static final double WORTH_A_SEARCH = 0.8;

  /** A search spends most of its time between its iterations. */
  private static final double SEARCH_WEIGHT = 6;

  /**
   * Further off than this, the relaxation is a poor guide and a search is slow. It then waits until
   * the tree has had so many iterations for each row.
   */
  private static final double NEAR = 4;

  private static final double LATE = 10;

  /** The nodes of a search before then, and of a thorough one after. */
  private static final long EARLY_NODES = 100;

  private static final long LATE_NODES = 150;

  /** The gap of a search, in tolerances. */
  private static final double SEARCH_GAP = 0.1;

  private final Task task;
  private final Pattern pattern;
  private final Map<Double, Integer> tried = new HashMap<>();
  private double diveIterations;
  private double searchIterations;
  private int successes;
  private int searches;
  private final Set<Offer> offered = new HashSet<>();

  /** The best values found at single λ, which stand in where the band has no upper bound. */
  private final NavigableMap<Double, Double> values = new TreeMap<>();

  private record Offer(double lambda, Vector x) {}

  Solutions(Task task, Pattern pattern) {
    this.task = task;
    this.pattern = pattern;
  }

  /** Returns the upper bound, or else a guess from the solutions on both sides, or +∞. */
  double upper(double lambda) {
    double known = task.known(Side.UPPER, lambda);
    Map.Entry<Double, Double> left = values.floorEntry(lambda);
    Map.Entry<Double, Double> right = values.ceilingEntry(lambda);
    if (known < POSITIVE_INFINITY || left == null || right == null) {
      return known;
    }
    double t = new Interval(left.getKey(), right.getKey()).share(lambda);
    return left.getValue() + t * (right.getValue() - left.getValue());
  }

  /** Passes on the optimum of an end whose integers are whole, and returns whether it was new. */
  boolean offer(End end) {
    SparseVector integers = Objects.requireNonNull(end.integers());
    double[] x = new double[pattern.columns];
    for (int n = 0; n < integers.size(); n++) {
      x[pattern.integers[integers.index(n)]] = Math.rint(integers.value(n)) + 0.0;
    }
    double lambda = end.lambda();
    if (!offered.add(new Offer(lambda, Vector.of(x)))) {
      return false;
    }
    Solution fixed =
        task.solve(Subprogram.withIntegersAt(pattern.program.at(lambda), Vector.of(x)));
    return use(lambda, fixed);
  }

  /**
   * Looks for a better solution where a node is furthest from the target, and returns whether it
   * found one. It dives within the node's box, and may let the solver search around what that
   * gives. Attempts that gain nothing may take a share of the tree's iterations.
   */
  boolean seek(Node node, Box box, Target target, long iterations) {
    boolean maySearch = searchIterations <= SEARCH_SHARE * iterations;
    if (!maySearch && diveIterations > DIVE_SHARE * iterations) {
      return false;
    }
    double lambda = furthest(node);
    LinearProgram program = pattern.program.at(lambda);
    End near = node.ends.get(lambda <= node.interval.middle() ? 0 : 1);
    double before = task.known(Side.UPPER, lambda);
    try (Heuristics heuristics =
        new Heuristics(task.solver(), program, Optional.ofNullable(near.basis()), task.options())) {
      double relaxed = heuristics.relax(box.ofIntegers(program.columns(), pattern.integers));
      if (!(before - relaxed > WORTH_A_DIVE * target.tolerance)) {
        diveIterations += heuristics.best().work();
        return false;
      }
      heuristics.dive();
      long dived = heuristics.best().work();
      double best = heuristics.best().objective() < before ? heuristics.best().objective() : before;
      double gap = (best - relaxed) / target.tolerance;
      if (maySearch && gap > WORTH_A_SEARCH && (gap < NEAR || iterations > LATE * pattern.rows)) {
        task.incumbents().best(lambda).ifPresent(known -> heuristics.fix(known.x()));
        boolean isLate = iterations > LATE * pattern.rows;
        if (isLate) {
          task.relaxedOptimum(lambda).primal().ifPresent(heuristics::consider);
        }
        heuristics.search(SEARCH_GAP * target.tolerance, isLate ? LATE_NODES : EARLY_NODES);
      }
      Solution found = heuristics.best();
      double pays = PAYS * target.tolerance;
      diveIterations += best < before - pays ? 0 : dived;
      searchIterations +=
          found.objective() < best - pays ? 0 : SEARCH_WEIGHT * (found.work() - dived);
      boolean gains = use(lambda, found) && found.objective() < before - pays;
      return gains && ++successes < MOST_SUCCESSES;
    }
  }

  /**
   * Has the solver search, first at the interval's end that is further out, and then perhaps where
   * a node is furthest from the target. Returns false once that is done.
   */
  boolean search(Node node, boolean alsoInside) {
    if (searches >= (alsoInside ? 2 : 1)) {
      return false;
    }
    Interval interval = task.interval();
    double outer = interval.middle() < task.range().middle() ? interval.from() : interval.to();
    double lambda = searches++ == 0 ? outer : furthest(node);
    boolean unused = use(lambda, task.optimum(lambda));
    return true;
  }

  /**
   * Prefers a λ that falls short, and then one that has been tried least. Where the target is
   * level, it prefers the middle.
   */
  private double furthest(Node node) {
    Parabola bound = node.proof.bound();
    Parabola chord =
        new Parabola(node.interval, bound.start(), (bound.start() + bound.end()) / 2, bound.end());
    double lambda =
        DoubleStream.of(0.5, 0.25, 0.75, 0.125, 0.375, 0.625, 0.875, 0, 1)
            .mapToObj(t -> t == 0 || t == 1 ? node.interval.at(t) : Cuts.near(node.interval, t))
            .max(
                Comparator.<Double, Boolean>comparing(
                        place -> !(upper(place) - chord.at(place) < task.tolerance()))
                    .thenComparingInt(place -> -tried.getOrDefault(place, 0))
                    .thenComparingDouble(place -> upper(place) - chord.at(place)))
            .orElseThrow();
    tried.merge(lambda, 1, Integer::sum);
    return lambda;
  }

  private boolean use(double lambda, Solution solution) {
    double known = task.known(Side.UPPER, lambda);
    if (!(solution.objective() < known - (1 - WORTHWHILE) / 4 * task.tolerance())) {
      return false;
    }
    task.incumbents().offer(lambda, solution.primal().orElseThrow());
    task.useIncumbents();
    if (task.known(Side.UPPER, lambda) == POSITIVE_INFINITY) {
      values.merge(lambda, solution.objective(), Math::min);
    }
    return true;
  }
}
