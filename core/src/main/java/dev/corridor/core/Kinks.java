package dev.corridor.core;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Finds the places at which an {@link Expression} is not smooth. */
final class Kinks {
  /**
   * Two crossings within one of so many parts of the range are missed, which only costs tightness.
   */
  private static final int PARTS = 256;

  private Kinks() {}

  static Stream<Expression> parts(Expression whole) {
    return Stream.concat(Stream.of(whole), whole.operands().stream().flatMap(Kinks::parts));
  }

  /** Returns where the two sides of a choice cross. */
  static DoubleStream of(Expression.Choice choice, Interval range) {
    if (isClamped(choice.left()) && choice.right() instanceof Expression.Constant number) {
      return DoubleStream.of(number.value());
    }
    DoubleUnaryOperator excess = x -> choice.left().at(x) - choice.right().at(x);
    return range.split(PARTS).stream()
        .filter(part -> isAbove(excess, part.from()) != isAbove(excess, part.to()))
        .mapToDouble(part -> crossing(excess, part));
  }

  /** Whether this is x, perhaps held within some numbers. */
  private static boolean isClamped(Expression expression) {
    return expression instanceof Expression.Parameter
        || (expression instanceof Expression.Choice choice
            && choice.right() instanceof Expression.Constant
            && isClamped(choice.left()));
  }

  private static boolean isAbove(DoubleUnaryOperator excess, double x) {
    return excess.applyAsDouble(x) > 0;
  }

  private static double crossing(DoubleUnaryOperator excess, Interval part) {
    boolean startsAbove = isAbove(excess, part.from());
    double above = startsAbove ? part.from() : part.to();
    double other = startsAbove ? part.to() : part.from();
    for (double middle = above / 2 + other / 2;
        middle != above && middle != other;
        middle = above / 2 + other / 2) {
      if (isAbove(excess, middle)) {
        above = middle;
      } else {
        other = middle;
      }
    }
    return other + 0.0;
  }
}
