package dev.corridor.bounds.integer;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Shape;
import dev.corridor.core.Side;
import dev.corridor.core.Term;
import dev.corridor.solver.LinearProgram;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A program with the same optimum on an interval, in which {@link Potentials} have moved λ out of
 * the continuous columns' coefficients. It is left in those of integer columns, in limits and in
 * costs, mostly as curves. The columns keep their numbers, and the integer ones their values.
 *
 * <p>Lifting it loses O(h²), but O(h) where plans of like cost differ in the slope of that cost.
 */
final class Scaling {
  private final ParametricProgram program;
  private final Potentials factors;
  private final ProgramBuilder scaled = ParametricProgram.builder();
  private final Map<String, Shape> shapes = new HashMap<>();

  /** The one or two rows that stand for each. */
  private final List<List<Integer>> copies = new ArrayList<>();

  private Scaling(ParametricProgram program, Potentials factors) {
    this.program = program;
    this.factors = factors;
  }

  /** Returns the scaled program, if λ is in a continuous column and can be moved out. */
  static Optional<ParametricProgram> of(ParametricProgram program, Interval interval) {
    return Potentials.of(program, interval)
        .map(factors -> new Scaling(program, factors).build(interval));
  }

  private ParametricProgram build(Interval interval) {
    LinearProgram base = program.base();
    scaled.constant(base.constant(), program.constantSlope());
    IntStream.range(0, program.columns()).forEach(this::addColumn);
    base.integers().stream().forEach(scaled::integer);
    IntStream.range(0, program.rows()).forEach(this::addRow);
    program
        .at(interval.middle())
        .matrix()
        .forEach(
            (i, j, value) -> {
              for (int row : copies.get(i)) {
                if (base.isInteger(j)) {
                  addEntry(
                      row, j, base.matrix().get(i, j), program.delta().get(i, j), factors.ofRow(i));
                } else {
                  scaled.add(row, j, value);
                }
              }
            });
    for (Term term : program.terms()) {
      int j = term.column();
      String shape = term.shape().toString();
      if (term.row() == Term.OBJECTIVE) {
        addTerm(term.row(), j, term.weight(), shape, j == Term.ONE ? "" : factors.ofColumn(j, 1));
      } else if (j == Term.ONE || base.isInteger(j)) {
        copies
            .get(term.row())
            .forEach(row -> addTerm(row, j, term.weight(), shape, factors.ofRow(term.row())));
      }
    }
    return scaled.build();
  }

  /** A limit other than 0 moves once its column is scaled, and so becomes a row. */
  private void addColumn(int j) {
    double low = program.base().columns().low(j);
    double high = program.base().columns().high(j);
    double cost = program.base().cost().get(j);
    double slope = program.costSlope().get(j);
    String factor = factors.ofColumn(j, 1);
    if (factor.isEmpty()) {
      scaled.cost(scaled.column("", low, high), cost, slope);
      return;
    }
    scaled.column("", low >= 0 ? 0 : NEGATIVE_INFINITY, high <= 0 ? 0 : POSITIVE_INFINITY);
    addTerm(Term.OBJECTIVE, j, cost, "1", factor);
    addTerm(Term.OBJECTIVE, j, slope, "x", factor);
    for (Side side : Side.values()) {
      double limit = side == Side.LOWER ? low : high;
      if (limit != 0 && Double.isFinite(limit)) {
        scaled.add(limitRow(side, false, limit, 0, factors.ofColumn(j, -1)), j, 1);
      }
    }
  }

  private void addRow(int i) {
    double low = program.base().rows().low(i);
    double high = program.base().rows().high(i);
    double lowSlope = program.rowLowSlope().get(i);
    double highSlope = program.rowHighSlope().get(i);
    String factor = factors.ofRow(i);
    List<Integer> rows = new ArrayList<>();
    if (factor.isEmpty()) {
      rows.add(scaled.row("", low, high));
      scaled.rowSlopes(rows.get(0), lowSlope, highSlope);
    } else {
      if (Double.isFinite(low)) {
        rows.add(limitRow(Side.LOWER, program.isEquality(i), low, lowSlope, factor));
      }
      if (Double.isFinite(high) && !program.isEquality(i)) {
        rows.add(limitRow(Side.UPPER, false, high, highSlope, factor));
      }
    }
    copies.add(rows);
  }

  /** Adds a row whose limit on one side is a line times a factor. */
  private int limitRow(Side side, boolean isEquality, double limit, double slope, String factor) {
    int row =
        scaled.row(
            "",
            side == Side.LOWER ? 0 : NEGATIVE_INFINITY,
            side == Side.UPPER || isEquality ? 0 : POSITIVE_INFINITY);
    addTerm(row, Term.ONE, -limit, "1", factor);
    addTerm(row, Term.ONE, -slope, "x", factor);
    return row;
  }

  private void addEntry(int row, int j, double value, double slope, String factor) {
    if (factor.isEmpty()) {
      scaled.add(row, j, value, slope);
    } else {
      addTerm(row, j, value, "1", factor);
      addTerm(row, j, slope, "x", factor);
    }
  }

  private void addTerm(int row, int j, double weight, String shape, String factor) {
    if (weight != 0) {
      String text = factor.isEmpty() ? shape : "(" + shape + ")*" + factor;
      scaled.add(new Term(row, j, shapes.computeIfAbsent(text, Shape::parse), weight));
    }
  }
}
