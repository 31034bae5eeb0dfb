package dev.corridor.formats;

import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Quantity;
import dev.corridor.formats.internal.model.QuantityTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Makes quantities from patterns on a program's names, in which {@code *} is any text and {@code ?}
 * any one character. A pattern stands for the columns that it matches. If there is none, a row's
 * whole name stands for that row's activity, and {@code row:PATTERN} for those of all matching
 * rows.
 */
public final class QuantityReader {
  private final QuantityTable table;

  /** Creates a reader for the quantities of one program. */
  public QuantityReader(ParametricProgram program) {
    this(program, Map.of());
  }

  /**
   * Creates a reader for a model whose file does not have the user's own names.
   *
   * @param aliases the name that the patterns see in place of a column's, where it has another
   */
  public QuantityReader(ParametricProgram program, Map<String, String> aliases) {
    table = new QuantityTable(program, aliases);
  }

  /**
   * Returns the sum of what a pattern matches.
   *
   * @throws InputException if it matches nothing
   */
  public Quantity matching(String name, String pattern) {
    return table.sum(name, pattern);
  }

  /**
   * Reads weighted sums from a CSV file with the header {@code quantity,column,weight}.
   *
   * @param messages takes warnings
   * @throws InputException naming the file, the line and the fault
   */
  public List<Quantity> read(Path file, Consumer<String> messages) {
    return table.read(file, messages);
  }
}
