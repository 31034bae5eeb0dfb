package dev.corridor.formats;

import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.InputException;
import dev.corridor.core.Parameter;
import dev.corridor.core.ParameterSet;
import dev.corridor.core.ParametricProgram;
import dev.corridor.formats.internal.model.Fix;
import dev.corridor.formats.internal.model.FixedColumns;
import dev.corridor.formats.internal.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Columns to hold at given values, as {@code --fix} does: a technology that is not built, or a
 * design that has been chosen. It is immutable.
 *
 * <pre>{@code
 * ParametricProgram without = Fixing.of("size_store*", 0).applyTo(program);
 * }</pre>
 *
 * <p>A fixing only ever narrows a model. Every row still holds, and so does a column's bound that
 * moves with λ: the fixed model is infeasible where the value breaks one.
 */
public final class Fixing {
  private final List<Fix> fixes;
  private final Map<String, String> aliases;

  private Fixing(List<Fix> fixes, Map<String, String> aliases) {
    this.fixes = fixes;
    this.aliases = aliases;
  }

  /**
   * Returns the fixing of the columns that a pattern matches.
   *
   * @param columns a name, in which {@code *} is any text and {@code ?} any one character
   */
  public static Fixing of(String columns, double value) {
    return new Fixing(List.of(new Fix(columns, value)), Map.of());
  }

  /** Reads texts of the form {@code COLUMNS=VALUE}. With none, nothing is fixed. */
  public static Fixing parse(List<String> texts) {
    return new Fixing(texts.stream().map(Fix::parse).toList(), Map.of());
  }

  /** Returns this fixing with a further pattern. */
  public Fixing and(String columns, double value) {
    return new Fixing(
        Stream.concat(fixes.stream(), Stream.of(new Fix(columns, value))).toList(), aliases);
  }

  /**
   * Returns this fixing for a model whose file does not have the user's own names.
   *
   * @param byColumn the name that the patterns see in place of a column's, where it has another
   */
  public Fixing withAliases(Map<String, String> byColumn) {
    return new Fixing(fixes, Map.copyOf(byColumn));
  }

  /**
   * Returns the program with the columns fixed, and with an {@linkplain
   * ParametricProgram#assumptions assumption} that says so. If no integer column is left free, it
   * is a linear program.
   *
   * @throws InputException if a pattern matches nothing, a column cannot take its value, or two
   *     patterns give one column different values
   */
  public ParametricProgram applyTo(ParametricProgram program) {
    return fixes.isEmpty() ? program : FixedColumns.apply(program, fixes, aliases);
  }

  /** Returns a program of two parameters with the columns fixed. */
  public BiparametricProgram applyTo(BiparametricProgram program) {
    return program.changed(this::applyTo);
  }

  /** Returns parameters to rank, with the columns fixed in the model and for each parameter. */
  public ParameterSet applyTo(ParameterSet set) {
    ParametricProgram model = applyTo(set.model());
    List<Parameter> parameters = new ArrayList<>();
    for (Parameter each : set.parameters()) {
      try {
        parameters.add(new Parameter(each.name(), applyTo(each.program()), each.range()));
      } catch (InputException e) {
        throw new InputException(Names.printable(each.name()) + ": " + e.getMessage(), e);
      }
    }
    return new ParameterSet(model, parameters);
  }

  /** Returns each {@code COLUMNS=VALUE}, with blanks between them. */
  @Override
  public String toString() {
    return fixes.stream().map(Fix::toString).collect(Collectors.joining(" "));
  }
}
