package dev.corridor.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the text of a {@link Shape} by recursive descent. A power binds tighter than a sign, and to
 * the right.
 */
final class ExpressionParser {
  private static final int LONGEST = 4000;

  /** Keeps the tree, which is walked by recursion, within any thread's stack. */
  private static final int MOST_OPERANDS = 400;

  private static final int SHOWN = 60;
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

  private final String text;
  private int position;
  private int operands;
  private int parameters;

  private ExpressionParser(String text) {
    this.text = text;
  }

  static Expression parse(String text) {
    ExpressionParser parser = new ExpressionParser(text);
    if (text.length() > LONGEST) {
      throw parser.error("it is longer than " + LONGEST + " characters");
    }
    Expression whole = parser.sum();
    if (!parser.isAtEnd()) {
      throw parser.unexpected("one of + - * / ^");
    }
    return whole;
  }

  /** Returns an expression in quotes, short and on one line. */
  static String quote(String text) {
    return "'"
        + (text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text)
            .replaceAll("\\p{Cc}", "?")
        + "'";
  }

  private Expression sum() {
    Expression sum = product();
    for (char operator = take("+-"); operator != 0; operator = take("+-")) {
      sum = new Expression.Operation(operator, sum, product());
    }
    return sum;
  }

  private Expression product() {
    Expression product = signed();
    for (char operator = take("*/"); operator != 0; operator = take("*/")) {
      product = new Expression.Operation(operator, product, signed());
    }
    return product;
  }

  private Expression signed() {
    if (++operands > MOST_OPERANDS) {
      throw error("it has more than " + MOST_OPERANDS + " parts");
    }
    char sign = take("+-");
    if (sign == 0) {
      return power();
    }
    Expression operand = signed();
    if (sign == '+') {
      return operand;
    }
    return operand instanceof Expression.Constant number
        ? new Expression.Constant(-number.value())
        : new Expression.Operation('-', new Expression.Constant(0), operand);
  }

  private Expression power() {
    Expression base = atom();
    if (!isAtEnd() && text.startsWith("**", position)) {
      position += 2;
    } else if (take("^") == 0) {
      return base;
    }
    int before = parameters;
    Expression exponent = signed();
    if (parameters > before) {
      return new Expression.Exponential(
          new Expression.Operation('*', exponent, new Expression.Logarithm(base)));
    }
    return new Expression.Power(base, finite(exponent.at(0)));
  }

  private Expression atom() {
    if (take("(") != 0) {
      return bracketed();
    }
    String number = take(NUMBER);
    if (!number.isEmpty()) {
      return new Expression.Constant(finite(Double.parseDouble(number)));
    }
    String word = take(WORD);
    switch (word.toLowerCase(Locale.ROOT)) {
      case "x", "λ" -> {
        parameters++;
        return new Expression.Parameter();
      }
      case "sqrt" -> {
        return new Expression.Power(argument(), 0.5);
      }
      case "exp" -> {
        return new Expression.Exponential(argument());
      }
      case "log", "ln" -> {
        return new Expression.Logarithm(argument());
      }
      case "" -> throw unexpected("a number, x, a function or a bracket");
      case "min", "max" -> {
        return arguments(word, 2, MOST_OPERANDS).stream()
            .reduce(
                (left, right) -> new Expression.Choice(word.equalsIgnoreCase("max"), left, right))
            .orElseThrow();
      }
      case "abs" -> {
        int before = operands;
        Expression inner = argument();
        // The argument is walked twice, and nesting doubles that.
        operands += operands - before;
        return new Expression.Choice(
            true, inner, new Expression.Operation('-', new Expression.Constant(0), inner));
      }
      case "step" -> {
        return step();
      }
      case "floor", "ceil", "round", "sign", "if" ->
          throw error(word + " has jumps; write each as a multiple of step(PLACE)");
      default ->
          throw error(
              "unknown name "
                  + quote(word)
                  + "; the parameter is x, and the functions are sqrt, exp, log, min, max, abs and step");
    }
  }

  private Expression argument() {
    if (take("(") == 0) {
      throw unexpected("an opening bracket");
    }
    return bracketed();
  }

  private List<Expression> arguments(String function, int fewest, int most) {
    if (take("(") == 0) {
      throw unexpected("an opening bracket");
    }
    List<Expression> arguments = new ArrayList<>(List.of(sum()));
    while (take(",") != 0) {
      arguments.add(sum());
    }
    if (take(")") == 0) {
      throw unexpected("a comma or a closing bracket");
    }
    if (arguments.size() < fewest || arguments.size() > most) {
      throw error(
          function + " takes " + (fewest == 1 ? "one or two numbers" : "two or more arguments"));
    }
    return arguments;
  }

  private Expression step() {
    int before = parameters;
    List<Expression> ends = arguments("step", 1, 2);
    double to = finite(ends.get(ends.size() - 1).at(0));
    double from = ends.size() == 1 ? Math.nextDown(to) : finite(ends.get(0).at(0));
    if (parameters > before || !(from < to)) {
      throw error(
          "step takes the value of x from which it is 1, or two rising values that it changes between");
    }
    parameters++;
    return new Expression.Step(new Interval(from, to));
  }

  private Expression bracketed() {
    Expression inner = sum();
    if (take(")") == 0) {
      throw unexpected("a closing bracket");
    }
    return inner;
  }

  private double finite(double value) {
    if (!Double.isFinite(value)) {
      throw error("a number in it is not finite");
    }
    return value;
  }

  /** Takes the next character if it is one of some, and otherwise returns 0. */
  private char take(String choices) {
    return !isAtEnd() && choices.indexOf(text.charAt(position)) >= 0 ? text.charAt(position++) : 0;
  }

  private String take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text);
    if (isAtEnd() || !matcher.region(position, text.length()).lookingAt()) {
      return "";
    }
    position = matcher.end();
    return matcher.group();
  }

  /** Moves past blanks. */
  private boolean isAtEnd() {
    while (text.startsWith(" ", position)) {
      position++;
    }
    return position == text.length();
  }

  private InputException unexpected(String expected) {
    return error(
        "expected "
            + expected
            + (isAtEnd() ? " at its end" : " at " + quote(text.substring(position))));
  }

  private InputException error(String cause) {
    return new InputException("cannot read the shape " + quote(text) + ": " + cause);
  }
}
