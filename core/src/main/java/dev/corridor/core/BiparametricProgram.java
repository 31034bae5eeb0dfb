package dev.corridor.core;

import dev.corridor.solver.Sense;
import dev.corridor.solver.Tolerances;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An immutable program whose data moves with two parameters. One of them may be anywhere, and the
 * other is only in the costs or only in the limits. So the program is a blend of two programs in
 * the first, those at the ends of the other's range.
 */
public final class BiparametricProgram {
  private final ParameterPair pair;
  private final ParametricProgram start;
  private final ParametricProgram end;
  private final List<Datum> moving;

  /** The model as a program in one of its two parameters, with the other held at a value. */
  @FunctionalInterface
  public interface Sections {
    /** Returns the program in which one parameter moves over its range. */
    ParametricProgram along(MapAxis moving, double other);

    /** Returns the value inside a range at which to confirm how the parameters combine. */
    default double probe(Interval range) {
      return range.at(0.382);
    }

    /** Returns the share of its size by which a number in the sections so far may be off. */
    default double precision() {
      return Tolerances.RELATIVE;
    }
  }

  /**
   * Takes two programs that differ only in some numbers.
   *
   * @param moving costs, the constant, or one limit of each row whose limits move together
   */
  BiparametricProgram(
      ParameterPair pair, ParametricProgram start, ParametricProgram end, List<Datum> moving) {
    this.pair = pair;
    this.start = start;
    this.end = end;
    this.moving = moving;
  }

  /**
   * Finds which of two parameters is only in the costs or only in the limits, and confirms how the
   * two combine.
   *
   * @throws InputException if neither is, with the numbers that stand in the way
   */
  public static BiparametricProgram of(MapAxis first, MapAxis second, Sections sections) {
    return new Roles(first, second, sections).find();
  }

  /** Returns the parameters and their roles. */
  public ParameterPair pair() {
    return pair;
  }

  /** Returns the direction of optimisation. */
  public Sense sense() {
    return start.sense();
  }

  /** Returns, in sentences, what was assumed in making this program from the user's model. */
  public List<String> assumptions() {
    return start.assumptions();
  }

  /** Returns this program after a change, such as fixing columns, that leaves its numbers alone. */
  public BiparametricProgram changed(UnaryOperator<ParametricProgram> change) {
    return new BiparametricProgram(pair, change.apply(start), change.apply(end), moving);
  }

  /** Returns why f need not be concave or convex across, if that is so. */
  public Optional<String> obstacle() {
    return pair.kind() == ParameterPair.Kind.LIMITS && start.hasIntegers()
        ? Optional.of(
            "%s is in the limits, and %s is an integer column, so the optimum may jump"
                .formatted(
                    pair.across().quoted(),
                    Datum.quote(start.columnName(start.base().integers().nextSetBit(0)))))
        : Optional.empty();
  }

  /**
   * Makes sure that a map of this program can be proved.
   *
   * @throws InputException if a parameter in the limits meets integer columns
   */
  public void requireMappable() {
    obstacle()
        .ifPresent(
            cause -> {
              throw new InputException(
                  cause + "; fix the integer columns, or bound a few of its values one by one");
            });
  }

  /** Returns the program along one parameter, at a value of the one across. */
  public ParametricProgram at(double across) {
    double share = pair.share(across);
    ProgramBuilder builder = start.toBuilder();
    for (Datum datum : moving) {
      DoubleBinaryOperator blend = (first, last) -> Datum.blend(first, last, share);
      ToDoubleFunction<Datum> value =
          one -> blend.applyAsDouble(one.in(start.base()), one.in(end.base()));
      ToDoubleFunction<Datum> slope = one -> blend.applyAsDouble(one.slope(start), one.slope(end));
      if (datum.isRowLimit()) {
        Datum low = new Datum(Datum.Kind.ROW_LOW, datum.row(), Term.ONE);
        Datum high = new Datum(Datum.Kind.ROW_HIGH, datum.row(), Term.ONE);
        builder.rowLimits(datum.row(), value.applyAsDouble(low), value.applyAsDouble(high));
        builder.rowSlopes(datum.row(), slope.applyAsDouble(low), slope.applyAsDouble(high));
      } else if (datum.kind() == Datum.Kind.COST) {
        builder.cost(datum.column(), value.applyAsDouble(datum), slope.applyAsDouble(datum));
      } else {
        builder.constant(value.applyAsDouble(datum), slope.applyAsDouble(datum));
      }
    }
    terms(1 - share, share).forEach(builder::add);
    return builder.build();
  }

  /**
   * Returns a program with no rows, whose costs are the change from one end to the other. It has a
   * column for each column if the costs move, and for each row if the limits do.
   */
  public ParametricProgram change() {
    ProgramBuilder builder = ParametricProgram.builder();
    boolean ofRows = pair.kind() == ParameterPair.Kind.LIMITS;
    IntStream.range(0, ofRows ? start.rows() : start.columns())
        .forEach(unused -> builder.column("", 0, 0));
    for (Datum datum : moving) {
      double value = datum.in(end.base()) - datum.in(start.base());
      double slope = datum.slope(end) - datum.slope(start);
      if (datum.kind() == Datum.Kind.CONSTANT) {
        builder.constant(value, slope);
      } else {
        builder.cost(ofRows ? datum.row() : datum.column(), value, slope);
      }
    }
    for (Term term : terms(-1, 1)) {
      builder.add(term.row() < 0 ? term : term.movedTo(Term.OBJECTIVE, term.row(), -1));
    }
    return builder.build();
  }

  /** Returns a weighted sum of the two ends' terms in the numbers that move. */
  private List<Term> terms(double ofStart, double ofEnd) {
    Set<List<Integer>> places =
        moving.stream().map(one -> List.of(one.row(), one.column())).collect(Collectors.toSet());
    Map<Term, Double> weights = new LinkedHashMap<>();
    BiConsumer<ParametricProgram, Double> add =
        (program, factor) ->
            program.terms().stream()
                .filter(term -> places.contains(List.of(term.row(), term.column())))
                .forEach(
                    term ->
                        weights.merge(
                            new Term(term.row(), term.column(), term.shape(), 1),
                            factor * term.weight(),
                            Double::sum));
    add.accept(start, ofStart);
    add.accept(end, ofEnd);
    return weights.entrySet().stream()
        .map(one -> one.getKey().movedTo(one.getKey().row(), one.getKey().column(), one.getValue()))
        .toList();
  }
}
