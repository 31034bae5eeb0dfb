package dev.corridor.core;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable function of the parameter, by which data moves in a curved way. It is written as an
 * expression in {@code x}, such as {@code 1/x}, {@code sqrt(x)} or {@code x / (1 - (1+x)^-20)}.
 *
 * <p>An expression has numbers, {@code x}, brackets, {@code + - * /}, {@code ^} or {@code **}, and
 * the functions {@code sqrt}, {@code exp}, {@code log}, {@code min}, {@code max} and {@code abs}.
 * {@code step(c)} is 0 for x below c and 1 from there. {@code step(a, b)} is 0 up to a, 1 from b,
 * and not known between them. Each number stands for the double nearest to it.
 */
public final class Shape {
  /** How many pieces of a range are looked at before a shape is given up as too wild. */
  private static final int MOST_PIECES = 20_000;

  /**
   * A piece this narrow beside the range, or beside its own ends, is one value but for rounding.
   */
  private static final double NARROWEST = 1e-14;

  private final String text;
  private final Expression expression;

  private Shape(String text) {
    this.text = text;
    expression = ExpressionParser.parse(text);
  }

  /**
   * Reads an expression.
   *
   * @throws InputException if it is not one, with the cause
   */
  public static Shape parse(String expression) {
    return new Shape(expression.strip().replaceAll("\\s+", " "));
  }

  /** Returns the value at one λ, which is not finite where the shape has none. */
  public double at(double lambda) {
    return expression.at(lambda);
  }

  /** Returns whether this is {@code x} itself. */
  boolean isParameter() {
    return expression instanceof Expression.Parameter;
  }

  /** Returns the places, perhaps beyond a range too, at which this may have a kink. */
  DoubleStream kinks(Interval range) {
    return Kinks.parts(expression)
        .flatMapToDouble(
            part ->
                part instanceof Expression.Choice choice
                    ? Kinks.of(choice, range)
                    : DoubleStream.empty());
  }

  /** Returns the stretches across which this jumps. */
  Stream<Interval> steps() {
    return Kinks.parts(expression)
        .flatMap(
            part ->
                part instanceof Expression.Step step ? Stream.of(step.between()) : Stream.empty());
  }

  /** Returns a polynomial that follows this shape on an interval, and how closely. */
  Levels on(Interval interval) {
    double start = at(interval.from());
    double end = at(interval.to());
    try {
      return Levels.of(expression.on(Expansion.parameter(interval), false), start, end);
    } catch (Expansion.Undefined e) {
      return Levels.line(start, end, POSITIVE_INFINITY);
    }
  }

  /**
   * Makes sure that this shape has a finite value everywhere on a range.
   *
   * @throws InputException naming the shape, the cause and the place
   */
  public void requireDefinedOn(Interval range) {
    Deque<Interval> pieces = new ArrayDeque<>(List.of(range));
    for (int count = 0; !pieces.isEmpty(); count++) {
      Interval piece = pieces.pop();
      double size = Math.max(range.width(), Math.max(Math.abs(piece.from()), Math.abs(piece.to())));
      boolean hasEnds = Double.isFinite(at(piece.from())) && Double.isFinite(at(piece.to()));
      if (!hasEnds) {
        double place = Double.isFinite(at(piece.from())) ? piece.to() : piece.from();
        throw refusal(
            fault(new Interval(place, place), true).orElse(Expansion.TOO_LARGE), place, range);
      }
      boolean isLast = piece.width() <= NARROWEST * size;
      // At last, a root may touch 0: its argument has been seen to be no less at both ends.
      Optional<String> fault = fault(piece, !isLast);
      if (fault.isPresent() && (isLast || count > MOST_PIECES)) {
        throw refusal(fault.get(), piece.middle(), range);
      } else if (fault.isPresent()) {
        pieces.push(new Interval(piece.middle(), piece.to()));
        pieces.push(new Interval(piece.from(), piece.middle()));
      }
    }
  }

  private Optional<String> fault(Interval piece, boolean strict) {
    try {
      Expansion unused = expression.on(Expansion.parameter(piece), strict);
      return Optional.empty();
    } catch (Expansion.Undefined e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private InputException refusal(String cause, double place, Interval range) {
    BigDecimal near =
        Math.abs(place) < 100 * NARROWEST * range.width()
            ? BigDecimal.ZERO
            : BigDecimal.valueOf(place);
    return new InputException(
        "the shape "
            + ExpressionParser.quote(text)
            + " "
            + cause
            + " at x = "
            + near.round(new MathContext(9)).stripTrailingZeros().toPlainString()
            + ", which is in the range "
            + range);
  }

  /** Shapes are equal if they are written alike. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape shape && text.equals(shape.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns the expression, which {@link #parse} reads back. */
  @Override
  public String toString() {
    return text;
  }
}
