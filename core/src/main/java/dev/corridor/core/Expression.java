package dev.corridor.core;

import java.util.List;

/**
 * The tree of a {@link Shape}. Its functions are those of {@link StrictMath}, so all machines agree
 * on them.
 */
sealed interface Expression {
  double at(double x);

  /**
   * Returns an enclosure of this on an interval, from that of the parameter.
   *
   * @param strict whether a root's argument must be seen not to be negative; otherwise that is
   *     known
   */
  Expansion on(Expansion x, boolean strict) throws Expansion.Undefined;

  /** Returns the expressions that this is made of. */
  default List<Expression> operands() {
    return List.of();
  }

  /** The parameter x. */
  record Parameter() implements Expression {
    @Override
    public double at(double x) {
      return x;
    }

    @Override
    public Expansion on(Expansion x, boolean strict) {
      return x;
    }
  }

  /** A number. */
  record Constant(double value) implements Expression {
    @Override
    public double at(double x) {
      return value;
    }

    @Override
    public Expansion on(Expansion x, boolean strict) {
      return Expansion.constant(value, 0);
    }
  }

  /** One of + − * and /. */
  record Operation(char operator, Expression left, Expression right) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(left, right);
    }

    @Override
    public double at(double x) {
      double first = left.at(x);
      double second = right.at(x);
      return switch (operator) {
        case '+' -> first + second;
        case '-' -> first - second;
        case '*' -> first * second;
        default -> first / second;
      };
    }

    @Override
    public Expansion on(Expansion x, boolean strict) throws Expansion.Undefined {
      Expansion first = left.on(x, strict);
      Expansion second = right.on(x, strict);
      return (switch (operator) {
            case '+' -> first.plus(1, second);
            case '-' -> first.plus(-1, second);
            case '*' -> first.times(second);
            default -> first.times(second.power(-1, strict));
          })
          .finite();
    }
  }

  /** A power with a fixed exponent. */
  record Power(Expression base, double exponent) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(base);
    }

    @Override
    public double at(double x) {
      return StrictMath.pow(base.at(x), exponent);
    }

    @Override
    public Expansion on(Expansion x, boolean strict) throws Expansion.Undefined {
      return base.on(x, strict).power(exponent, strict).finite();
    }
  }

  /** The exponential function. */
  record Exponential(Expression argument) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(argument);
    }

    @Override
    public double at(double x) {
      return StrictMath.exp(argument.at(x));
    }

    @Override
    public Expansion on(Expansion x, boolean strict) throws Expansion.Undefined {
      return argument.on(x, strict).exp().finite();
    }
  }

  /** The larger or the smaller of two. */
  record Choice(boolean isMax, Expression left, Expression right) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(left, right);
    }

    @Override
    public double at(double x) {
      return isMax ? Math.max(left.at(x), right.at(x)) : Math.min(left.at(x), right.at(x));
    }

    @Override
    public Expansion on(Expansion x, boolean strict) throws Expansion.Undefined {
      Expansion first = left.on(x, strict);
      Expansion second = right.on(x, strict);
      return (isMax ? first.max(second) : first.min(second)).finite();
    }
  }

  /** 0 up to an interval of x and 1 from its end. It is not known where inside it that changes. */
  record Step(Interval between) implements Expression {
    @Override
    public double at(double x) {
      return x < between.to() ? 0 : 1;
    }

    @Override
    public Expansion on(Expansion x, boolean strict) {
      return x.step(between);
    }
  }

  /** The natural logarithm. */
  record Logarithm(Expression argument) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(argument);
    }

    @Override
    public double at(double x) {
      return StrictMath.log(argument.at(x));
    }

    @Override
    public Expansion on(Expansion x, boolean strict) throws Expansion.Undefined {
      return argument.on(x, strict).log().finite();
    }
  }
}
