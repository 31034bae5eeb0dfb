package dev.corridor.bounds.integer;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.Term;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.toolkit.Extremes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Factors for the rows and the continuous columns that make every coefficient of a continuous
 * column constant. They exist where λ is a yield, a loss or a share, and not where flow can go
 * round a loop.
 *
 * <p>Each moving coefficient is a constant times one <i>shape</i>, and each factor is a product of
 * powers of shapes. The powers are potentials on the graph of rows and continuous columns, which
 * one traversal finds or refutes.
 */
final class Potentials {
  /** Coefficients move alike if their numbers are in proportion to so many digits. */
  private static final MathContext DIGITS = new MathContext(14);

  /** The most shapes in one factor. */
  private static final int MOST_SHAPES = 3;

  /** A coefficient may change by this factor at most, or the scaled program loses its units. */
  private static final double MOST_CHANGE = 16;

  private final ParametricProgram program;
  private final SparseMatrix byColumn;
  private final SparseMatrix byRow;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> shapes = new ArrayList<>();

  /** The shape of each moving coefficient of a continuous column, by row and column. */
  private final Map<List<Integer>, Integer> shapeAt = new HashMap<>();

  /** The powers of each shape, for the rows and then the columns. */
  private final Map<Integer, Map<Integer, Integer>> powers = new HashMap<>();

  private Potentials(ParametricProgram program, LinearProgram middle) {
    this.program = program;
    byColumn = middle.matrix();
    byRow = byColumn.transpose();
  }

  /**
   * Returns the factors, which are 1 at the interval's middle, if some are needed and they exist.
   */
  static Optional<Potentials> of(ParametricProgram program, Interval interval) {
    Potentials potentials = new Potentials(program, program.at(interval.middle()));
    return potentials.findShapes(interval) && potentials.traverse()
        ? Optional.of(potentials)
        : Optional.empty();
  }

  private boolean findShapes(Interval interval) {
    SparseMatrix least = Extremes.coefficients(program, interval, Side.LOWER);
    SparseMatrix most = Extremes.coefficients(program, interval, Side.UPPER);
    Map<List<Integer>, List<Term>> terms =
        program.terms().stream()
            .collect(Collectors.groupingBy(term -> List.of(term.row(), term.column())));
    SparseMatrix delta = program.delta();
    for (int j = 0; j < program.columns(); j++) {
      for (int k = delta.start(j); !program.base().isInteger(j) && k < delta.start(j + 1); k++) {
        int i = delta.row(k);
        double ratio = least.get(i, j) / most.get(i, j);
        if (!(ratio >= 1 / MOST_CHANGE && ratio <= MOST_CHANGE)) {
          return false;
        }
        List<Integer> place = List.of(i, j);
        shapeAt.put(place, number(i, j, terms.getOrDefault(place, List.of())));
      }
    }
    return !shapeAt.isEmpty();
  }

  /** Returns the number of the shape that a coefficient has, as a multiple of its middle value. */
  private int number(int i, int j, List<Term> terms) {
    Map<String, Double> parts = new TreeMap<>();
    parts.put("1", program.base().matrix().get(i, j));
    parts.put("x", program.delta().get(i, j));
    terms.forEach(term -> parts.merge(term.shape().toString(), term.weight(), Double::sum));
    parts.values().removeIf(weight -> weight == 0);
    double middle = byColumn.get(i, j);
    Function<DoubleFunction<String>, String> text =
        digits ->
            parts.entrySet().stream()
                .map(
                    part ->
                        "(" + digits.apply(part.getValue() / middle) + ")*(" + part.getKey() + ")")
                .collect(Collectors.joining("+"));
    return numbers.computeIfAbsent(
        text.apply(weight -> new BigDecimal(weight, DIGITS).stripTrailingZeros().toString()),
        key -> {
          shapes.add(text.apply(Double::toString));
          return shapes.size() - 1;
        });
  }

  private boolean traverse() {
    for (int i : shapeAt.keySet().stream().map(place -> place.get(0)).sorted().toList()) {
      if (!powers.containsKey(i) && !traverse(i)) {
        return false;
      }
    }
    return powers.values().stream().allMatch(own -> own.size() <= MOST_SHAPES);
  }

  /** Gives a row's component its powers, so that the most rows in it stay as they are. */
  private boolean traverse(int first) {
    int rows = program.rows();
    List<Integer> reached = new ArrayList<>(List.of(first));
    powers.put(first, Map.of());
    for (int next = 0; next < reached.size(); next++) {
      int node = reached.get(next);
      SparseMatrix matrix = node < rows ? byRow : byColumn;
      int line = node < rows ? node : node - rows;
      for (int k = matrix.start(line); k < matrix.start(line + 1); k++) {
        int i = node < rows ? line : matrix.row(k);
        int j = node < rows ? matrix.row(k) : line;
        if (!program.base().isInteger(j) && matrix.value(k) != 0) {
          Integer shape = shapeAt.get(List.of(i, j));
          Map<Integer, Integer> wanted =
              sum(-1, powersOf(node), -1, shape == null ? Map.of() : Map.of(shape, 1));
          int other = node < rows ? rows + j : i;
          Map<Integer, Integer> earlier = powers.putIfAbsent(other, wanted);
          if (earlier == null) {
            reached.add(other);
          } else if (!earlier.equals(wanted)) {
            return false;
          }
        }
      }
    }
    Map<Map<Integer, Integer>, Integer> counts = new LinkedHashMap<>();
    reached.stream()
        .filter(node -> node < rows)
        .forEach(i -> counts.merge(powersOf(i), 1, Integer::sum));
    Map<Integer, Integer> usual =
        Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    reached.forEach(node -> powers.put(node, sum(1, powersOf(node), node < rows ? -1 : 1, usual)));
    return true;
  }

  private Map<Integer, Integer> powersOf(int node) {
    return powers.getOrDefault(node, Map.of());
  }

  private static Map<Integer, Integer> sum(
      int firstSign, Map<Integer, Integer> first, int lastSign, Map<Integer, Integer> last) {
    Map<Integer, Integer> sum = new TreeMap<>();
    first.forEach((shape, power) -> sum.put(shape, firstSign * power));
    last.forEach((shape, power) -> sum.merge(shape, lastSign * power, Integer::sum));
    sum.values().removeIf(power -> power == 0);
    return sum;
  }

  /** Returns a row's factor as an expression, which is empty for 1. */
  String ofRow(int i) {
    return text(powersOf(i), 1);
  }

  /** Returns a power of the factor s in x = s·x′, likewise. */
  String ofColumn(int j, int power) {
    return text(powersOf(program.rows() + j), power);
  }

  private String text(Map<Integer, Integer> own, int sign) {
    return own.entrySet().stream()
        .map(factor -> "(" + shapes.get(factor.getKey()) + ")^" + sign * factor.getValue())
        .collect(Collectors.joining("*"));
  }
}
