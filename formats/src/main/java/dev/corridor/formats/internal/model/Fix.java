package dev.corridor.formats.internal.model;

import dev.corridor.core.InputException;
import java.math.BigDecimal;
import java.text.Normalizer;

/** A pattern of columns, and the value at which they are to be held. */
public record Fix(String pattern, double value) {
  /** Refuses a value that a solver would take for infinite. */
  public Fix {
    if (!(Math.abs(value) < Numbers.INFINITE)) {
      throw refusal(pattern, "the value must be a finite number below 1e20 in size, not " + value);
    }
    pattern = Normalizer.normalize(pattern, Normalizer.Form.NFC);
    value += 0.0;
  }

  /** Reads COLUMNS=VALUE. A name may hold "=", and a number cannot. */
  public static Fix parse(String text) {
    int sign = text.lastIndexOf('=');
    if (sign < 1) {
      throw refusal(text, "it must have the form COLUMNS=VALUE");
    }
    String pattern = text.substring(0, sign);
    String number = text.substring(sign + 1);
    try {
      return new Fix(pattern, new BigDecimal(number.strip()).doubleValue());
    } catch (NumberFormatException e) {
      throw refusal(pattern, Names.quote(number) + " is not a finite number");
    }
  }

  static InputException refusal(String pattern, String cause) {
    return new InputException("cannot fix " + Names.quote(pattern) + ": " + cause);
  }

  /** Returns a number in digits that read back exactly. */
  static String text(double number) {
    if (Double.isInfinite(number)) {
      return number > 0 ? "inf" : "-inf";
    }
    BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
    return Math.abs(number) < 1 ? decimal.toString() : decimal.toPlainString();
  }

  @Override
  public String toString() {
    return pattern + "=" + text(value);
  }
}
