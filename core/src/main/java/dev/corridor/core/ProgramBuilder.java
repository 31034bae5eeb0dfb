package dev.corridor.core;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Builds a {@link ParametricProgram}. Rows and columns go by the numbers that {@link #row} and
 * {@link #column} return. An absent limit is infinite, and each datum is value + λ × slope, plus
 * its {@linkplain Term terms}. Setting a cost, the constant or a row's slopes removes the terms
 * there.
 */
public final class ProgramBuilder {
  private Sense sense = Sense.MIN;
  private String objectiveName = "objective";
  private double constant;
  private double constantSlope;
  private final List<String> rowNames = new ArrayList<>();
  private final List<String> columnNames = new ArrayList<>();
  private final Values columnLow = new Values();
  private final Values columnHigh = new Values();
  private final Values cost = new Values();
  private final Values costSlope = new Values();
  private final Values rowLow = new Values();
  private final Values rowHigh = new Values();
  private final Values rowLowSlope = new Values();
  private final Values rowHighSlope = new Values();
  private final BitSet integers = new BitSet();
  private final SparseMatrix.Builder matrix = SparseMatrix.builder();
  private final SparseMatrix.Builder delta = SparseMatrix.builder();

  private final Map<Long, List<Term>> terms = new HashMap<>();
  private final Set<String> assumptions = new LinkedHashSet<>();
  private Optional<Interval> domain = Optional.empty();

  ProgramBuilder() {}

  ProgramBuilder(ParametricProgram program, ParametricProgram.Names names, Provenance provenance) {
    assumptions.addAll(provenance.assumptions());
    domain = provenance.domain();
    LinearProgram base = program.base();
    sense = base.sense();
    objectiveName = names.objective();
    constant = base.constant();
    constantSlope = program.constantSlope();
    for (int j = 0; j < program.columns(); j++) {
      column(names.columns().get(j), base.columns().low(j), base.columns().high(j));
      cost(j, base.cost().get(j), program.costSlope().get(j));
    }
    for (int i = 0; i < program.rows(); i++) {
      row(names.rows().get(i), base.rows().low(i), base.rows().high(i));
      rowSlopes(i, program.rowLowSlope().get(i), program.rowHighSlope().get(i));
    }
    integers.or(base.integers());
    base.matrix().forEach(matrix::add);
    program.delta().forEach(delta::add);
    for (Term term : program.terms()) {
      add(term);
    }
  }

  /** Sets the direction of optimisation. */
  public ProgramBuilder sense(Sense newSense) {
    sense = newSense;
    return this;
  }

  /** Names the objective. */
  public ProgramBuilder objectiveName(String name) {
    objectiveName = name;
    return this;
  }

  /** Sets the objective's constant. */
  public ProgramBuilder constant(double value, double slope) {
    constant = finite(value);
    constantSlope = finite(slope);
    removeTerms(Term.OBJECTIVE, Term.ONE);
    return this;
  }

  void addToConstant(double value) {
    constant += finite(value);
  }

  /** Adds a continuous column with no cost, and returns its number. The name may be empty. */
  public int column(String name, double low, double high) {
    columnNames.add(name);
    int column = columnNames.size() - 1;
    columnLimits(column, low, high);
    return column;
  }

  /** Sets a column's limits. */
  public ProgramBuilder columnLimits(int column, double low, double high) {
    requireLimits(columnNames.get(column), low, high);
    columnLow.set(column, low);
    columnHigh.set(column, high);
    return this;
  }

  /** Makes a column integer. */
  public ProgramBuilder integer(int column) {
    integers.set(Objects.checkIndex(column, columnNames.size()));
    return this;
  }

  /** Sets a cost that does not move. */
  public ProgramBuilder cost(int column, double value) {
    return cost(column, value, 0);
  }

  /** Sets a cost. */
  public ProgramBuilder cost(int column, double value, double slope) {
    cost.set(Objects.checkIndex(column, columnNames.size()), finite(value));
    costSlope.set(column, finite(slope));
    removeTerms(Term.OBJECTIVE, column);
    return this;
  }

  /** Adds an empty row, and returns its number. The name may be empty. */
  public int row(String name, double low, double high) {
    rowNames.add(name);
    int row = rowNames.size() - 1;
    rowLimits(row, low, high);
    return row;
  }

  /** Sets a row's limits at λ = 0. */
  public ProgramBuilder rowLimits(int row, double low, double high) {
    requireLimits(rowNames.get(row), low, high);
    rowLow.set(row, low);
    rowHigh.set(row, high);
    return this;
  }

  /** Sets how fast a row's limits move. The slope of an absent limit is ignored. */
  public ProgramBuilder rowSlopes(int row, double lowSlope, double highSlope) {
    rowLowSlope.set(Objects.checkIndex(row, rowNames.size()), finite(lowSlope));
    rowHighSlope.set(row, finite(highSlope));
    removeTerms(row, Term.ONE);
    return this;
  }

  /** Adds a value that does not move to a coefficient. */
  public ProgramBuilder add(int row, int column, double value) {
    return add(row, column, value, 0);
  }

  /** Adds value + λ × slope to a coefficient. */
  public ProgramBuilder add(int row, int column, double value, double slope) {
    Objects.checkIndex(row, rowNames.size());
    Objects.checkIndex(column, columnNames.size());
    if (finite(value) != 0) {
      matrix.add(row, column, value);
    }
    if (finite(slope) != 0) {
      delta.add(row, column, slope);
    }
    return this;
  }

  /** Adds weight × shape(λ) to a coefficient. */
  public ProgramBuilder add(int row, int column, Shape shape, double weight) {
    return add(
        new Term(
            Objects.checkIndex(row, rowNames.size()),
            Objects.checkIndex(column, columnNames.size()),
            shape,
            weight));
  }

  /**
   * Adds a term to a coefficient, a cost, the constant or a row's limits. The shape {@code x} adds
   * to the slope.
   */
  public ProgramBuilder add(Term term) {
    int row = Objects.checkIndex(term.row() + 1, rowNames.size() + 1) - 1;
    int column = Objects.checkIndex(term.column() + 1, columnNames.size() + 1) - 1;
    if (finite(term.weight()) == 0) {
      return this;
    }
    if (!term.shape().isParameter()) {
      terms.computeIfAbsent(place(row, column), unused -> new ArrayList<>(1)).add(term);
      if (row != Term.OBJECTIVE && column != Term.ONE) {
        delta.add(row, column, 0);
      }
    } else if (row == Term.OBJECTIVE && column == Term.ONE) {
      constantSlope += term.weight();
    } else if (row == Term.OBJECTIVE) {
      costSlope.set(column, costSlope.get(column) + term.weight());
    } else if (column == Term.ONE) {
      rowLowSlope.set(row, rowLowSlope.get(row) - term.weight());
      rowHighSlope.set(row, rowHighSlope.get(row) - term.weight());
    } else {
      delta.add(row, column, term.weight());
    }
    return this;
  }

  private void removeTerms(int row, int column) {
    if (!terms.isEmpty()) {
      terms.remove(place(row, column));
    }
  }

  /** An odd factor keeps the places of a band matrix from sharing a hash code. */
  private static long place(int row, int column) {
    return (row + 1L) * 0x9E3779B1L + column + 1;
  }

  /**
   * Records, in a sentence, something that was assumed of the user's model. Every result repeats
   * it.
   */
  public ProgramBuilder assume(String sentence) {
    assumptions.add(sentence);
    return this;
  }

  /** Says that the program stands for the user's model only within a range, as between exports. */
  public ProgramBuilder definedOn(Interval range) {
    domain = Optional.of(range);
    return this;
  }

  /** Returns the program as built so far. */
  public ParametricProgram build() {
    int rows = rowNames.size();
    int columns = columnNames.size();
    Limits rowLimits = new Limits(rowLow.first(rows), rowHigh.first(rows));
    Limits columnLimits = new Limits(columnLow.first(columns), columnHigh.first(columns));
    Vector costs = cost.first(columns);
    LinearProgram base =
        LinearProgram.minimize(costs, matrix.build(rows, columns), rowLimits, columnLimits)
            .withSense(sense)
            .withCost(costs, constant)
            .withIntegers(integers);
    List<Term> allTerms = new ArrayList<>();
    for (List<Term> here : terms.values()) {
      allTerms.addAll(here);
    }
    return new ParametricProgram(
        base,
        delta.build(rows, columns),
        costSlope.first(columns),
        constantSlope,
        slopes(rowLowSlope, rowLimits.low()),
        slopes(rowHighSlope, rowLimits.high()),
        new ParametricProgram.Names(objectiveName, List.copyOf(rowNames), List.copyOf(columnNames)),
        new CurvedData(allTerms),
        new Provenance(List.copyOf(assumptions), domain));
  }

  private static Vector slopes(Values slopes, Vector limits) {
    return Vector.tabulate(limits.size(), i -> Double.isFinite(limits.get(i)) ? slopes.get(i) : 0);
  }

  private static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new InputException("a coefficient must be a finite number, not " + value);
    }
    return value;
  }

  private static void requireLimits(String name, double low, double high) {
    if (!(low < POSITIVE_INFINITY && high > NEGATIVE_INFINITY)) {
      throw new InputException("'" + name + "' cannot have the limits " + low + " and " + high);
    }
  }

  /** An array that grows on demand and reads as 0 where nothing was set. */
  private static final class Values {
    private double[] values = new double[16];

    void set(int index, double value) {
      if (index >= values.length) {
        values = Arrays.copyOf(values, index + index / 2);
      }
      values[index] = value;
    }

    double get(int index) {
      return index < values.length ? values[index] : 0;
    }

    Vector first(int count) {
      return Vector.tabulate(count, this::get);
    }
  }
}
