package dev.corridor.bounds.integer.internal.tree;

import static java.lang.Double.NEGATIVE_INFINITY;

import dev.corridor.core.Side;
import dev.corridor.solver.SparseVector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Chooses the integer column to branch on, by pseudo-costs that strong branching starts. */
record Branching(Pattern pattern, PseudoCosts costs, Relaxations relaxations) {
  /** A value this near to a whole number counts as one. */
  private static final double WHOLE = 1e-6;

  /** The most columns that are tried at one node for want of pseudo-costs. */
  private static final int MOST_TRIED = 8;

  /** The least gain that a child counts with, as a share of what its end lacks. */
  private static final double LEAST_GAIN = 1e-3;

  /**
   * An end whose bound must rise.
   *
   * @param lack by how much
   * @param enough the value at which a solve there may stop
   */
  record Need(End end, double lack, double enough) {}

  /** A branch on the k-th integer column, which has a value at the end that needs it most. */
  record Choice(int k, int column, double value) {
    double below() {
      return Math.floor(value);
    }

    Box.Change change(boolean isUp) {
      return isUp
          ? new Box.Change(column, Side.LOWER, below() + 1)
          : new Box.Change(column, Side.UPPER, below());
    }
  }

  /** Returns whether an end has an optimum whose integer columns are all whole. */
  static boolean isWhole(End end) {
    SparseVector x = end.integers();
    return x != null
        && IntStream.range(0, x.size()).noneMatch(n -> isFractional(x.value(n), WHOLE));
  }

  private static boolean isFractional(double value, double whole) {
    return Math.abs(value - Math.rint(value)) > whole;
  }

  /**
   * Returns the branch that promises most for the ends in need, the neediest first. A column that
   * is nearly whole is taken only for want of another, as beside a big-M.
   */
  Optional<Choice> choose(Box box, List<Need> needs) {
    for (Need need : needs) {
      List<Choice> candidates = candidates(box, need.end, isWhole(need.end) ? 0 : WHOLE);
      if (!candidates.isEmpty()) {
        return Optional.of(best(box, needs, need, candidates));
      }
    }
    return Optional.empty();
  }

  private List<Choice> candidates(Box box, End end, double whole) {
    List<Choice> candidates = new ArrayList<>();
    SparseVector x = end.integers();
    for (int n = 0; x != null && n < x.size(); n++) {
      int j = pattern.integers[x.index(n)];
      double value = x.value(n);
      if (isFractional(value, whole) && box.low[j] < value && value < box.high[j]) {
        candidates.add(new Choice(x.index(n), j, value));
      }
    }
    return candidates;
  }

  private Choice best(Box box, List<Need> needs, Need first, List<Choice> candidates) {
    List<double[]> values = needs.stream().map(need -> valuesAt(need.end)).toList();
    ToDoubleFunction<Choice> score = choice -> score(choice, needs, values);
    if (candidates.size() > 1) {
      List<Choice> unknown = candidates.stream().filter(one -> !costs.isKnown(one.k)).toList();
      for (Choice choice : highest(unknown, score, MOST_TRIED)) {
        for (boolean isUp : new boolean[] {false, true}) {
          End child = relaxations.solve(box.with(choice.change(isUp)), first.end, first.enough);
          learn(choice, isUp, first.end, child, first.enough);
        }
      }
    }
    return highest(candidates, score, 1).get(0);
  }

  private static List<Choice> highest(
      List<Choice> choices, ToDoubleFunction<Choice> score, int count) {
    double[] scores = choices.stream().mapToDouble(score).toArray();
    List<Choice> highest = new ArrayList<>();
    while (highest.size() < Math.min(count, scores.length)) {
      int best = 0;
      for (int n = 1; n < scores.length; n++) {
        best = scores[n] > scores[best] ? n : best;
      }
      highest.add(choices.get(best));
      scores[best] = NEGATIVE_INFINITY;
    }
    return highest;
  }

  private double[] valuesAt(End end) {
    double[] values = new double[pattern.integers.length];
    if (end.integers() != null) {
      end.integers().writeTo(values);
    }
    return values;
  }

  /** Each child counts with the shares of their lack that it gains at the ends. */
  private double score(Choice choice, List<Need> needs, List<double[]> values) {
    double down = LEAST_GAIN;
    double up = LEAST_GAIN;
    double lack = needs.get(0).lack;
    for (int e = 0; e < needs.size(); e++) {
      double x = values.get(e)[choice.k];
      double most = needs.get(e).lack;
      down +=
          Math.min(most, costs.expected(choice.k, false, Math.max(0, x - choice.below()))) / lack;
      up +=
          Math.min(most, costs.expected(choice.k, true, Math.max(0, choice.below() + 1 - x)))
              / lack;
    }
    return down * up;
  }

  /** Takes note of what a branch has gained at an end, if it cut off that end's optimum. */
  void learn(Choice choice, boolean isUp, End parent, End child, double enough) {
    double x = valuesAt(parent)[choice.k];
    double distance = isUp ? choice.below() + 1 - x : x - choice.below();
    if (parent.integers() != null && distance > WHOLE && !child.equals(parent)) {
      double value = child.ray() != null ? enough : Math.min(enough, child.value());
      costs.add(choice.k, isUp, distance, value - parent.value());
    }
  }
}
