package dev.corridor.formats.internal.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Shape;
import dev.corridor.core.Term;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Propagation;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes {@link Conditional} rows linear. Where such a row need not hold, each of its limits is
 * moved out by the most that the row can break it.
 *
 * <p>That must be enough at every λ. So it rests on the columns' bounds and on what the rows that
 * do not move imply, and it moves with λ as the row's own numbers do.
 */
public final class BigM {
  private static final Shape CONSTANT = Shape.parse("1");
  private static final Shape PARAMETER = Shape.parse("x");

  private final ParametricProgram program;
  private final String file;
  private final Limits limits;
  private final SparseMatrix byRow;
  private final SparseMatrix slopesByRow;
  private final Map<Integer, List<Term>> terms;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Map<Integer, Double> shifts = new HashMap<>();
  private final ProgramBuilder builder;

  private BigM(ParametricProgram program, BitSet conditional, String file) {
    this.program = program;
    this.file = file;
    LinearProgram base = program.base();
    IntPredicate isFirm = i -> !conditional.get(i) && !program.rowMoves(i);
    Limits firm =
        new Limits(
            Vector.tabulate(
                program.rows(), i -> isFirm.test(i) ? base.rows().low(i) : NEGATIVE_INFINITY),
            Vector.tabulate(
                program.rows(), i -> isFirm.test(i) ? base.rows().high(i) : POSITIVE_INFINITY));
    limits = Propagation.limits(base.withRows(firm), base.matrix());
    byRow = base.matrix().transpose();
    slopesByRow = program.delta().transpose();
    terms = program.terms().stream().collect(Collectors.groupingBy(Term::row));
    IntStream.range(0, program.columns()).forEach(j -> columns.put(program.columnName(j), j));
    builder = program.toBuilder();
  }

  /** Returns the program in which those rows hold only when they should. */
  public static ParametricProgram apply(
      ParametricProgram program, List<Conditional> conditionals, String file) {
    if (conditionals.isEmpty()) {
      return program;
    }
    Map<String, Integer> rows = new HashMap<>();
    IntStream.range(0, program.rows()).forEach(i -> rows.put(program.rowName(i), i));
    BitSet marked = new BitSet();
    conditionals.forEach(each -> marked.set(Objects.requireNonNull(rows.get(each.row()))));
    BigM bigM = new BigM(program, marked, file);
    conditionals.stream()
        .sorted(Comparator.comparing(each -> rows.get(each.row())))
        .forEach(each -> bigM.relax(Objects.requireNonNull(rows.get(each.row())), each));
    return bigM.builder.build();
  }

  private String describe(Conditional conditional) {
    return file + ":" + conditional.line() + ": " + conditional.subject();
  }

  /** An equality keeps its upper limit, and a copy of it takes the lower one. */
  private void relax(int row, Conditional conditional) {
    double low = program.base().rows().low(row);
    double high = program.base().rows().high(row);
    if (Double.isFinite(low - high) && !program.isEquality(row)) {
      throw new InputException(describe(conditional) + " has a range; write it as two");
    }
    boolean isTwoSided = Double.isFinite(low - high);
    Map<Shape, Map<Integer, Double>> excess = excess(row, Double.isFinite(high));
    if (isTwoSided) {
      builder.rowLimits(row, NEGATIVE_INFINITY, high);
      Map<Shape, Map<Integer, Double>> shortfall = excess(row, false);
      if (shortfall.size() > 1
          || most(Objects.requireNonNull(shortfall.get(CONSTANT)), -1, conditional) > 0) {
        int copy =
            builder.row(" " + conditional.row().strip() + ", from below", 0, POSITIVE_INFINITY);
        shortfall.forEach(
            (shape, entries) -> entries.forEach((j, value) -> add(copy, j, shape, value)));
        widen(copy, shortfall, -1, conditional);
      }
    }
    if (Double.isFinite(high) || Double.isFinite(low)) {
      widen(row, excess, Double.isFinite(high) ? 1 : -1, conditional);
    }
  }

  /** Returns a row less one of its limits, by the shape that each part moves with and by column. */
  private Map<Shape, Map<Integer, Double>> excess(int row, boolean overHigh) {
    Map<Shape, Map<Integer, Double>> parts = new LinkedHashMap<>();
    Limits rows = program.base().rows();
    parts.put(
        CONSTANT, new TreeMap<>(Map.of(Term.ONE, -(overHigh ? rows.high(row) : rows.low(row)))));
    for (int k = byRow.start(row); k < byRow.start(row + 1); k++) {
      put(parts, CONSTANT, byRow.row(k), byRow.value(k));
    }
    put(
        parts,
        PARAMETER,
        Term.ONE,
        -(overHigh ? program.rowHighSlope() : program.rowLowSlope()).get(row));
    for (int k = slopesByRow.start(row); k < slopesByRow.start(row + 1); k++) {
      put(parts, PARAMETER, slopesByRow.row(k), slopesByRow.value(k));
    }
    terms
        .getOrDefault(row, List.of())
        .forEach(term -> put(parts, term.shape(), term.column(), term.weight()));
    return parts;
  }

  private static void put(
      Map<Shape, Map<Integer, Double>> parts, Shape shape, int column, double value) {
    if (value != 0) {
      parts.computeIfAbsent(shape, unused -> new TreeMap<>()).merge(column, value, Double::sum);
    }
  }

  /** Lets sign × the row exceed its limit by as much as it can, where the row need not hold. */
  private void widen(
      int row, Map<Shape, Map<Integer, Double>> parts, int sign, Conditional conditional) {
    parts.forEach(
        (shape, entries) -> {
          double most = most(entries, sign, conditional);
          double least = shape.equals(CONSTANT) ? most : -most(entries, -sign, conditional);
          if (least == most) {
            addSwitched(row, shape, -sign * most, conditional);
          } else {
            addSwitched(row, Shape.parse("max(" + shape + ", 0)"), -sign * most, conditional);
            addSwitched(row, Shape.parse("min(" + shape + ", 0)"), -sign * least, conditional);
          }
        });
  }

  private void addSwitched(int row, Shape shape, double weight, Conditional conditional) {
    for (String name : conditional.switches()) {
      add(
          row,
          Objects.requireNonNull(columns.get(name)),
          shape,
          conditional.holdsWhenOn() ? -weight : weight);
    }
    if (conditional.holdsWhenOn()) {
      add(row, Term.ONE, shape, weight);
    }
  }

  private void add(int row, int column, Shape shape, double weight) {
    if (!shape.equals(CONSTANT)) {
      builder.add(new Term(row, column, shape, weight));
    } else if (column != Term.ONE) {
      builder.add(row, column, weight);
    } else {
      shift(row, weight);
    }
  }

  /** A constant among a row's terms lowers its limit. */
  private void shift(int row, double constant) {
    double shift = shifts.merge(row, constant, Double::sum);
    Limits rows = program.base().rows();
    if (row >= program.rows()) {
      builder.rowLimits(row, 0 - shift, POSITIVE_INFINITY);
    } else if (Double.isFinite(rows.high(row))) {
      builder.rowLimits(row, NEGATIVE_INFINITY, rows.high(row) - shift);
    } else {
      builder.rowLimits(row, rows.low(row) - shift, POSITIVE_INFINITY);
    }
  }

  /** Returns the most that sign × a sum of columns can be. */
  private double most(Map<Integer, Double> entries, int sign, Conditional conditional) {
    double most = 0;
    for (Map.Entry<Integer, Double> entry : entries.entrySet()) {
      int j = entry.getKey();
      double weight = sign * entry.getValue();
      double value = j == Term.ONE ? 1 : weight > 0 ? limits.high(j) : limits.low(j);
      if (Double.isInfinite(value)) {
        throw new InputException(
            describe(conditional)
                + " needs "
                + (weight > 0 ? "an upper" : "a lower")
                + " limit on the column "
                + Names.quote(program.columnName(j))
                + ", which has none that holds at every value; give it a bound");
      }
      most += weight * value;
    }
    return most;
  }
}
