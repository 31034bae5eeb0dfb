package dev.corridor.gate.internal.check;

import static dev.corridor.gate.internal.check.Rejection.require;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Tree;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseVector;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Walks one {@link Tree}, holding only the path to the current node.
 *
 * <p>A fault in the tree's structure or limits rejects it all. A conclusion that some leaf's bound
 * falls short of is lowered to fit, and one with a leaf that is no witness is left out.
 */
final class TreeCheck {
  /** The intervals whose data is kept. Splits mostly repeat from one branch to the next. */
  private static final int KEPT_INTERVALS = 16;

  /** Beyond this, adding 1 to a whole number may round. */
  private static final double LARGEST_WHOLE = 0x1p52;

  private final ParametricProgram program;
  private final DualCheck duals;
  private final Prices prices;
  private final Interval root;
  private final Tree tree;
  private final Box box;
  private final Map<Interval, DualCheck.OnInterval> data = new LinkedHashMap<>();
  private final Deque<Child> waiting = new ArrayDeque<>();

  /** Level 0 of the latest leaf's duals. */
  private final double[] start;

  private final double[] end;

  /** How far each conclusion must come down with its margins, and with most of them. */
  private final double[] shortfall;

  private final double[] bareShortfall;

  private Interval interval;
  private boolean isComplete;
  private @Nullable Rejection firstFault;

  /** A second child: its interval, its parent's box, and a column's lower limit if it has one. */
  private record Child(Interval interval, int changes, int column, double low) {}

  TreeCheck(
      ParametricProgram program,
      DualCheck duals,
      Prices prices,
      Interval root,
      Limits limits,
      Tree tree) {
    this.program = program;
    this.duals = duals;
    this.prices = prices;
    this.root = root;
    this.tree = tree;
    box = new Box(program.base(), limits);
    interval = root;
    start = new double[program.rows()];
    end = new double[program.rows()];
    shortfall = new double[tree.conclusions().size()];
    bareShortfall = new double[shortfall.length];
  }

  static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE;
  }

  /**
   * Returns the claim with the conclusions that hold.
   *
   * @param again whether they have passed before, and so have their margins
   */
  Claim check(boolean again) throws Rejection {
    requireConclusions();
    int count = 0;
    for (Tree.Step step : tree.steps()) {
      require(!isComplete, "the tree goes on after its last leaf");
      require(++count <= Tree.MOST_STEPS, "the tree has too many steps");
      take(step);
    }
    require(isComplete, "the tree lacks a leaf");
    List<Tree.Conclusion> holding = new ArrayList<>();
    for (int n = 0; n < shortfall.length; n++) {
      Tree.Conclusion stated = tree.conclusions().get(n);
      double drop = again && bareShortfall[n] == 0 ? 0 : shortfall[n];
      if (Double.isFinite(shortfall[n])) {
        holding.add(
            new Tree.Conclusion(stated.interval(), stated.line().map(line -> line.plus(-drop))));
      }
    }
    if (holding.isEmpty()) {
      throw firstFault != null ? firstFault : new Rejection("the tree supports no conclusion");
    }
    return Claim.lower(root, new Tree(holding, tree.steps()));
  }

  private void requireConclusions() throws Rejection {
    require(shortfall.length <= Tree.MOST_CONCLUSIONS, "the tree has too many conclusions");
    for (Tree.Conclusion conclusion : tree.conclusions()) {
      require(root.contains(conclusion.interval()), "a conclusion reaches beyond its tree");
      require(
          conclusion
              .line()
              .map(line -> line.degree() <= 1 && Double.isFinite(line.norm()))
              .orElse(true),
          "a conclusion is not a finite line");
    }
  }

  private void take(Tree.Step step) throws Rejection {
    LinearProgram base = program.base();
    if (step instanceof Tree.Branch branch) {
      int j = branch.column();
      require(j >= 0 && base.isInteger(j), "the tree branches on a column that is not integer");
      require(isWhole(branch.below()), "the tree leaves a gap between two branches");
      waiting.push(new Child(interval, box.changes(), j, branch.below() + 1));
      box.tighten(j, Side.UPPER, branch.below());
    } else if (step instanceof Tree.Split split) {
      double lambda = split.lambda();
      require(
          interval.from() < lambda && lambda < interval.to(),
          "the tree splits an interval outside it");
      waiting.push(new Child(new Interval(lambda, interval.to()), box.changes(), -1, 0));
      interval = new Interval(interval.from(), lambda);
    } else if (step instanceof Tree.RowLimits implied) {
      require(
          implied.row() >= 0 && implied.row() < program.rows() && fits(implied.limits()),
          "the tree's limits do not fit the program");
      Implication.ofRow(base, data(), implied.row(), implied.side()).apply(implied.limits(), box);
    } else if (step instanceof Tree.CostLimits implied) {
      require(fits(implied.limits()), "the tree's limits do not fit the program");
      Implication.ofCutoff(base, data(), implied.cutoff()).apply(implied.limits(), box);
      double cutoff = implied.cutoff();
      support(Polynomial.of(cutoff), Tolerances.ROUNDING * Math.abs(cutoff));
    } else {
      if (step instanceof Tree.Leaf leaf) {
        checkLeaf(curve(leaf.duals(), start, end), false);
      } else {
        List<SparseVector> ray = ((Tree.InfeasibleLeaf) step).duals();
        checkLeaf(curve(ray, new double[start.length], new double[start.length]), true);
      }
      goOn();
    }
  }

  private boolean fits(SparseVector limits) {
    return limits.fits(program.columns());
  }

  private void goOn() {
    Child next = waiting.poll();
    isComplete = next == null;
    if (next != null) {
      interval = next.interval();
      box.keep(next.changes());
      if (next.column() >= 0) {
        box.tighten(next.column(), Side.LOWER, next.low());
      }
    }
  }

  /** Writes level 0 over two arrays, and returns the curve. */
  private Curve curve(List<SparseVector> levels, double[] first, double[] last) throws Rejection {
    require(
        !levels.isEmpty()
            && levels.size() % 2 == 0
            && levels.size() <= 2 * Tolerances.MOST_LEVELS
            && levels.stream().allMatch(level -> level.fits(first.length)),
        "a leaf's duals do not fit the program");
    List<List<Vector>> ends = List.of(new ArrayList<>(), new ArrayList<>());
    for (int k = 0; k < levels.size(); k++) {
      double[] values = k == 0 ? first : k == 1 ? last : new double[first.length];
      levels.get(k).writeTo(values);
      ends.get(k % 2).add(Vector.of(values));
    }
    return new Curve(ends.get(0), ends.get(1));
  }

  private void checkLeaf(Curve y, boolean isInfeasible) {
    if (tree.conclusions().stream().allMatch(one -> one.overlap(interval).isEmpty())) {
      return;
    }
    try {
      if (isInfeasible) {
        data().requireInfeasible(y, box.frame());
      } else {
        Sum sum = data().bound(y, box.frame(), prices);
        Polynomial bound = sum.value();
        require(Double.isFinite(bound.norm() + sum.margin()), "the bound is not finite");
        support(bound, sum.margin());
      }
    } catch (Rejection fault) {
      firstFault = firstFault == null ? fault : firstFault;
      for (int n = 0; n < shortfall.length; n++) {
        if (tree.conclusions().get(n).overlap(interval).isPresent()) {
          shortfall[n] = POSITIVE_INFINITY;
        }
      }
    }
  }

  /** Holds the conclusions against a bound on the current interval. */
  private void support(Polynomial bound, double margin) {
    Piece leaf = new Piece(interval, bound, "", true);
    for (int n = 0; n < shortfall.length; n++) {
      Tree.Conclusion conclusion = tree.conclusions().get(n);
      Interval part = conclusion.overlap(interval).orElse(null);
      Polynomial line = conclusion.line().orElse(null);
      if (part != null && line == null) {
        shortfall[n] = POSITIVE_INFINITY;
      } else if (part != null && line != null) {
        Polynomial stated = new Piece(conclusion.interval(), line, "", true).on(part);
        double excess = stated.minus(leaf.on(part)).max();
        double doubt = margin + Tolerances.ROUNDING * line.norm();
        shortfall[n] = Math.max(shortfall[n], excess + doubt);
        bareShortfall[n] = Math.max(bareShortfall[n], excess + 0.75 * doubt);
      }
    }
  }

  private DualCheck.OnInterval data() throws Rejection {
    DualCheck.OnInterval kept = data.remove(interval);
    DualCheck.OnInterval current = kept != null ? kept : duals.ofLeaves(interval);
    data.put(interval, current);
    if (data.size() > KEPT_INTERVALS) {
      data.remove(data.keySet().iterator().next());
    }
    return current;
  }
}
