package dev.corridor.formats;

import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Quantity;
import dev.corridor.formats.internal.model.QuantityTable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Makes quantities from patterns on a program's names, in which {@code *} is any text and {@code ?}
 * any one character. A pattern stands for the columns that it matches. If there is none, a row's
 * whole name stands for that row's activity, and {@code row:PATTERN} for those of all matching
 * rows.
 */
public final class QuantityReader {
  private QuantityReader() {}

  /**
   * Returns the sum of what a pattern matches.
   *
   * @throws InputException if it matches nothing
   */
  public static Quantity matching(ParametricProgram program, String name, String pattern) {
    return new QuantityTable(program).sum(name, pattern);
  }

  /**
   * Reads weighted sums from a CSV file with the header {@code quantity,column,weight}.
   *
   * @param messages takes warnings
   * @throws InputException naming the file, the line and the fault
   */
  public static List<Quantity> read(
      ParametricProgram program, Path file, Consumer<String> messages) {
    return new QuantityTable(program).read(file, messages);
  }
}
