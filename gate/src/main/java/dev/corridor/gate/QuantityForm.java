package dev.corridor.gate;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Budget;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Quantity;
import dev.corridor.core.Shape;
import dev.corridor.core.Side;
import dev.corridor.core.Term;
import dev.corridor.core.method.Curve;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A quantity as a linear form g(λ)·x on the columns of one program. It makes the programs of the
 * quantity's edges, for a run and for the verifier alike; stored certificates depend on their exact
 * data.
 */
public final class QuantityForm {
  private final ParametricProgram model;
  private final ParametricProgram users;

  /** A program with no rows, whose objective is the quantity. */
  private final ParametricProgram form;

  private final int[] support;

  /**
   * Finds a quantity's columns and rows in a program.
   *
   * @throws InputException if a name is missing, or stands for two
   */
  public QuantityForm(ParametricProgram program, Quantity quantity) {
    model = program.minimizing();
    users = program;
    double[] costs =
        weights(quantity, quantity.columns(), "column", model.columns(), model::columnName);
    double[] ofRows = weights(quantity, quantity.rows(), "row", model.rows(), model::rowName);
    Vector fixed = model.base().matrix().transposeTimes(Vector.of(ofRows));
    Vector slopes = model.delta().transposeTimes(Vector.of(ofRows));
    ProgramBuilder builder = ParametricProgram.builder();
    for (int j = 0; j < costs.length; j++) {
      builder.cost(builder.column("", 0, 0), costs[j] + fixed.get(j), slopes.get(j));
    }
    for (Term term : model.terms()) {
      if (term.row() != Term.OBJECTIVE && term.column() != Term.ONE) {
        builder.add(term.movedTo(Term.OBJECTIVE, term.column(), ofRows[term.row()]));
      }
    }
    form = builder.build();
    support =
        IntStream.range(0, costs.length)
            .filter(j -> weight(j) != 0 || form.columnMoves(j))
            .toArray();
  }

  private static double[] weights(
      Quantity quantity,
      Map<String, Double> named,
      String kind,
      int count,
      IntFunction<String> names) {
    double[] weights = new double[count];
    Map<String, Integer> found = new HashMap<>();
    for (int k = 0; k < count && !named.isEmpty(); k++) {
      Double weight = named.get(names.apply(k));
      if (weight != null) {
        weights[k] = weight;
        found.merge(names.apply(k), 1, Integer::sum);
      }
    }
    for (String name : named.keySet()) {
      int times = found.getOrDefault(name, 0);
      if (times != 1) {
        throw new InputException(
            "the quantity '%s' needs the %s '%s', and the model has %s of that name"
                .formatted(quantity.name(), kind, name, times == 0 ? "none" : "several"));
      }
    }
    return weights;
  }

  private double weight(int column) {
    return form.base().cost().get(column);
  }

  /** Returns whether the quantity is a whole number in every solution. */
  public boolean isWhole() {
    return support.length > 0
        && !form.moves()
        && IntStream.of(support)
            .allMatch(j -> model.base().isInteger(j) && weight(j) == Math.rint(weight(j)));
  }

  /** Returns the least or the most that the columns' limits allow on a range, rounded outwards. */
  public double limit(Side side, Interval range) {
    double none = side == Side.LOWER ? NEGATIVE_INFINITY : POSITIVE_INFINITY;
    Limits limits = new BoundInference(model).limits(range);
    BigDecimal sum = BigDecimal.ZERO;
    for (int j : support) {
      double limit = side.outward() * weight(j) > 0 ? limits.high(j) : limits.low(j);
      if (form.columnMoves(j) || !Double.isFinite(limit)) {
        return none;
      }
      sum = sum.add(new BigDecimal(weight(j)).multiply(new BigDecimal(limit)));
    }
    double nearest = sum.doubleValue();
    if (!Double.isFinite(nearest)) {
      return none;
    }
    return side.outward() * sum.compareTo(new BigDecimal(nearest)) > 0
        ? Math.nextAfter(nearest, none)
        : nearest;
  }

  /** Returns whether a curve has an entry for each column. */
  boolean fits(Curve x) {
    return x.size() == form.columns();
  }

  /** Returns the quantity along a solution x(t), unless its curved data is too coarse there. */
  public Optional<Polynomial> along(Interval interval, Curve x) {
    LinearForm.Course course = new LinearForm(form).along(interval, x);
    return Optional.of(course.value())
        .filter(value -> course.error() <= Tolerances.RELATIVE * value.norm())
        .filter(value -> value.degree() <= Tolerances.MOST_DEGREE);
  }

  /**
   * Returns the program that minimises or maximises the quantity over the plans within a budget.
   * The budget is its last row, which has an upper limit.
   */
  public ParametricProgram edge(Sense direction, Budget budget) {
    ProgramBuilder builder = model.toBuilder().sense(direction).constant(0, 0);
    int row =
        builder.row(
            " budget",
            NEGATIVE_INFINITY,
            users.sense().sign() * budget.values().get(0) - model.base().constant());
    builder.rowSlopes(row, 0, -model.constantSlope());
    for (int j = 0; j < model.columns(); j++) {
      builder.add(row, j, model.base().cost().get(j), model.costSlope().get(j));
      builder.cost(j, weight(j), form.costSlope().get(j));
    }
    for (Term term : model.terms()) {
      if (term.row() == Term.OBJECTIVE) {
        builder.add(term.movedTo(row, term.column(), 1));
      }
    }
    form.terms().forEach(builder::add);
    List<Piece> lines = budget.interval().width() == 0 ? List.of() : budget.lines();
    for (Piece line : lines) {
      double from = line.interval().from();
      double to = line.interval().to();
      double slope = users.sense().sign() * (line.at(to) - line.at(from)) / (to - from);
      Shape rise =
          Shape.parse("min(max(x,%s),%s)-(%s)".formatted(text(from), text(to), text(from)));
      builder.add(new Term(row, Term.ONE, rise, -slope));
    }
    return builder.build();
  }

  /**
   * Returns the user's program with a last row that holds the quantity at or below a straight line,
   * for the least, or at or above it.
   */
  public ParametricProgram capped(Sense direction, Piece cap) {
    Interval interval = cap.interval();
    double start = cap.polynomial().at(0);
    double slope = interval.width() == 0 ? 0 : (cap.polynomial().at(1) - start) / interval.width();
    double limit = Math.fma(-slope, interval.from(), start);
    ProgramBuilder builder = users.toBuilder();
    int row =
        direction == Sense.MIN
            ? builder.row(" cap", NEGATIVE_INFINITY, limit)
            : builder.row(" cap", limit, POSITIVE_INFINITY);
    builder.rowSlopes(row, slope, slope);
    for (int j : support) {
      builder.add(row, j, weight(j), form.costSlope().get(j));
    }
    form.terms().forEach(term -> builder.add(term.movedTo(row, term.column(), 1)));
    return builder.build();
  }

  /** Returns the quantity's coefficients at one λ. */
  public Vector weightsAt(double lambda) {
    return form.costAt(lambda);
  }

  /** All digits, since Java's shortest form of a double differs between its versions. */
  private static String text(double value) {
    return new BigDecimal(value).toString();
  }
}
