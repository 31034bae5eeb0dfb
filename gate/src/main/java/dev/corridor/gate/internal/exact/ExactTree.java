package dev.corridor.gate.internal.exact;

import static dev.corridor.gate.internal.exact.Refutation.require;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.Term;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Tree;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.solver.SparseVector;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Proves the conclusions of one {@link Tree} exactly, holding only the path to the current node.
 */
final class ExactTree {
  private static final int KEPT_INTERVALS = 16;

  /** Less than a run allows, so that a limit is rounded at least as far as it was there. */
  private static final Dyadic NEARLY_WHOLE = Dyadic.of(Tolerances.NEARLY_WHOLE / 2);

  private final ParametricProgram program;
  private final ExactDual duals;
  private final Tree tree;
  private final ExactRows.Shared shared;
  private final Map<Interval, ExactRows> rows = new LinkedHashMap<>();
  private final Span[] box;
  private final Deque<Change> trail = new ArrayDeque<>();
  private final Deque<Child> waiting = new ArrayDeque<>();

  /** Level 0 of the latest leaf's duals. */
  private final double[] start;

  private final double[] end;
  private Interval interval;
  private boolean isComplete;

  private record Change(int column, Span before) {}

  /** A second child, with the branch that it is the upper side of, if it has one. */
  private record Child(Interval interval, int changes, Tree.@Nullable Branch branch) {}

  ExactTree(NaturalProgram natural, ExactDual duals, Interval root, Span[] limits, Tree tree) {
    program = natural.program();
    this.duals = duals;
    this.tree = tree;
    shared = new ExactRows.Shared(program);
    box = limits.clone();
    program.base().integers().stream().forEach(j -> box[j] = whole(box[j]));
    interval = root;
    start = new double[program.rows()];
    end = new double[program.rows()];
  }

  private static Span whole(Span limits) {
    Line low = limits.low();
    Line high = limits.high();
    return new Span(
        low == null ? null : Line.constant(NEARLY_WHOLE.minus(low.start()).floor().negate()),
        high == null ? null : Line.constant(NEARLY_WHOLE.plus(high.start()).floor()));
  }

  void check() throws Refutation {
    for (Tree.Conclusion conclusion : tree.conclusions()) {
      require(interval.contains(conclusion.interval()), "a conclusion reaches beyond its tree");
      require(
          conclusion.line().map(Polynomial::degree).orElse(0) <= 1, "a conclusion is not a line");
    }
    for (Tree.Step step : tree.steps()) {
      require(!isComplete, "the tree goes on after its last leaf");
      take(step);
    }
    require(isComplete, "the tree lacks a leaf");
  }

  private void take(Tree.Step step) throws Refutation {
    if (step instanceof Tree.Branch branch) {
      int j = branch.column();
      require(
          j >= 0 && program.base().isInteger(j),
          "the tree branches on a column that is not integer");
      require(Dyadic.of(branch.below()).isInteger(), "the tree leaves a gap between two branches");
      waiting.push(new Child(interval, trail.size(), branch));
      tighten(j, Side.UPPER, Dyadic.of(branch.below()));
    } else if (step instanceof Tree.Split split) {
      double lambda = split.lambda();
      require(
          interval.from() < lambda && lambda < interval.to(),
          "the tree splits an interval outside it");
      waiting.push(new Child(new Interval(lambda, interval.to()), trail.size(), null));
      interval = new Interval(interval.from(), lambda);
    } else if (step instanceof Tree.RowLimits implied) {
      require(implied.row() >= 0 && implied.row() < program.rows(), "the tree names no such row");
      ExactRows.Row row = rows().row(implied.row());
      Line limit = implied.side() == Side.LOWER ? row.limits.low() : row.limits.high();
      imply(row, implied.side(), limit, implied.limits());
    } else if (step instanceof Tree.CostLimits implied) {
      Line cutoff = Line.constant(Dyadic.of(implied.cutoff()));
      Line limit = cutoff.minus(rows().section.constant());
      imply(rows().row(Term.OBJECTIVE), Side.UPPER, limit, implied.limits());
      require(supports(Bernstein.of(cutoff)), "a conclusion goes beyond the tree's cutoff");
    } else if (step instanceof Tree.Leaf leaf) {
      checkBound(leaf.duals());
      goOn();
    } else {
      checkInfeasible(((Tree.InfeasibleLeaf) step).duals());
      goOn();
    }
  }

  private void imply(ExactRows.Row row, Side side, @Nullable Line limit, SparseVector limits)
      throws Refutation {
    if (limit == null) {
      throw new Refutation("the tree uses a limit that its row does not have");
    }
    Side[] sides = new ExactImplication(program.base(), row, side, limit).sides(limits, box);
    for (int n = 0; n < sides.length; n++) {
      tighten(limits.index(n), sides[n], Dyadic.of(limits.value(n)));
    }
  }

  private void tighten(int column, Side side, Dyadic limit) {
    trail.push(new Change(column, box[column]));
    box[column] = box[column].tightened(side, limit);
  }

  private void goOn() {
    Child next = waiting.poll();
    isComplete = next == null;
    if (next != null) {
      interval = next.interval();
      while (trail.size() > next.changes()) {
        Change last = trail.pop();
        box[last.column()] = last.before();
      }
      Tree.Branch branch = next.branch();
      if (branch != null) {
        tighten(branch.column(), Side.LOWER, Dyadic.of(branch.below()).plus(Dyadic.of(1)));
      }
    }
  }

  private void checkBound(List<SparseVector> levels) throws Refutation {
    read(levels, start, end);
    if (isNeeded()
        && !(levels.size() == 2
            && StraightDual.bound(rows(), box, start, end, true)
                .filter(this::supports)
                .isPresent())) {
      Curve y = curve(levels, start, end);
      require(
          supports(duals.bound(rows().section, y, box, new Allowance(1, 1, 0))),
          "a conclusion goes beyond what the leaf on " + interval + " gives");
    }
  }

  private void checkInfeasible(List<SparseVector> levels) throws Refutation {
    double[] first = new double[start.length];
    double[] last = new double[start.length];
    read(levels, first, last);
    if (isNeeded()
        && !(levels.size() == 2
            && StraightDual.bound(rows(), box, first, last, false)
                .filter(gain -> gain.floor().signum() > 0)
                .isPresent())) {
      Curve y = curve(levels, first, last);
      duals.requireInfeasible(rows().section, y, box, Allowance.ofRay(y, Optional.empty()), 1);
    }
  }

  private boolean isNeeded() {
    return tree.conclusions().stream().anyMatch(one -> one.overlap(interval).isPresent());
  }

  private static void read(List<SparseVector> levels, double[] first, double[] last)
      throws Refutation {
    require(
        !levels.isEmpty()
            && levels.size() % 2 == 0
            && levels.stream().allMatch(level -> level.fits(first.length)),
        "a leaf's duals do not fit the program");
    levels.get(0).writeTo(first);
    levels.get(1).writeTo(last);
  }

  private static Curve curve(List<SparseVector> levels, double[] first, double[] last) {
    List<Vector> starts = new ArrayList<>(List.of(Vector.of(first)));
    List<Vector> ends = new ArrayList<>(List.of(Vector.of(last)));
    for (int k = 2; k < levels.size(); k++) {
      double[] values = new double[first.length];
      levels.get(k).writeTo(values);
      (k % 2 == 0 ? starts : ends).add(Vector.of(values));
    }
    return new Curve(starts, ends);
  }

  /** Returns whether a bound on the current interval is nowhere below a conclusion. */
  private boolean supports(Bernstein bound) {
    for (Tree.Conclusion conclusion : tree.conclusions()) {
      Interval part = conclusion.overlap(interval).orElse(null);
      if (part != null) {
        Bernstein room =
            conclusion.line().map(line -> room(bound, conclusion.interval(), line)).orElse(null);
        if (room == null
            || !(room.isPlainlyNonNegative()
                || (interval.width() == 0 ? room : room.on(interval, part)).isNonNegative())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns a positive multiple of bound − line, with the line drawn across this interval. */
  private Bernstein room(Bernstein bound, Interval own, Polynomial line) {
    double[] ends = line.bernstein();
    Dyadic eased = Dyadic.of(Tolerances.ROUNDING * Tolerances.objectiveSize(line.norm()));
    Dyadic first = Dyadic.of(ends[0]).minus(eased);
    if (own.width() == 0) {
      Dyadic larger = first.max(Dyadic.of(ends[ends.length - 1]).minus(eased));
      return bound.minus(Bernstein.constant(larger));
    }
    Dyadic from = Dyadic.of(own.from());
    Dyadic width = Dyadic.of(own.to()).minus(from);
    Dyadic rise = Dyadic.of(ends[ends.length - 1]).minus(Dyadic.of(ends[0]));
    Line drawn =
        Line.across(interval, 0, 1)
            .minus(Line.constant(from))
            .times(rise)
            .plus(Line.constant(first.times(width)));
    return bound.times(Bernstein.constant(width)).minus(Bernstein.of(drawn));
  }

  private ExactRows rows() {
    ExactRows kept = rows.remove(interval);
    ExactRows current = kept != null ? kept : new ExactRows(shared, interval);
    rows.put(interval, current);
    if (rows.size() > KEPT_INTERVALS) {
      rows.remove(rows.keySet().iterator().next());
    }
    return current;
  }
}
