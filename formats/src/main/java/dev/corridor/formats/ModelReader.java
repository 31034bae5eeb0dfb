package dev.corridor.formats;

import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.formats.internal.Memory;
import dev.corridor.formats.internal.model.DeltaReader;
import dev.corridor.formats.internal.model.Exports;
import dev.corridor.formats.internal.model.Model;
import dev.corridor.formats.internal.model.Scaling;
import dev.corridor.solver.Sense;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads a parametric program from files. A model is in free or fixed MPS or in the CPLEX LP format,
 * plain or gzipped; its content tells which. Every method throws {@link InputException}, with one
 * line that names the file and the cause, rather than guess what a file means.
 *
 * <p>A reader is immutable, and may be shared if its consumer of messages may.
 */
public final class ModelReader {
  private final Consumer<String> messages;
  private final @Nullable Sense sense;

  /**
   * Creates a reader.
   *
   * @param messages gets findings and warnings, one line each; warnings start with "warning: "
   */
  public ModelReader(Consumer<String> messages) {
    this(messages, null);
  }

  private ModelReader(Consumer<String> messages, @Nullable Sense sense) {
    this.messages = Objects.requireNonNull(messages);
    this.sense = sense;
  }

  /** Returns a reader that optimises in this direction, whatever a file says. */
  public ModelReader withSense(Sense newSense) {
    return new ModelReader(messages, Objects.requireNonNull(newSense));
  }

  /** Reads a model in which nothing moves. */
  public ParametricProgram read(Path model) {
    return withinMemory(model, () -> load(model).program());
  }

  /**
   * Reads the model at λ = 0 and a CSV file with the header {@code row,column,delta}, whose lines
   * each add λ·delta to a coefficient. The objective's name addresses the costs. The column {@code
   * RHS} moves both limits of a row; for the objective it is minus the constant, as in MPS.
   */
  public ParametricProgram read(Path model, Path delta) {
    return withinMemory(model, () -> DeltaReader.read(load(model), delta, messages));
  }

  /**
   * Reads a model in which the coefficients that any pattern matches become a·(1 + λ).
   *
   * @param patterns each of the form {@code ROWS:COLUMNS}, where {@code *} is any text and {@code
   *     ?} any one character. Wildcards match neither the objective nor {@code RHS}; name those in
   *     full. A pattern that matches no nonzero is an error.
   */
  public ParametricProgram readScaled(Path model, List<String> patterns) {
    return withinMemory(model, () -> Scaling.apply(load(model), patterns, messages));
  }

  /**
   * Reads one model exported at both ends of a range, and joins each datum by a straight line. Rows
   * and columns are matched by name and keep the first file's order. A column bound that moves
   * becomes a further row. The program stands for the model inside the range only.
   */
  public ParametricProgram readExports(Path atFrom, Path atTo, Interval range) {
    return withinMemory(
        atFrom,
        () -> {
          Exports exports = new Exports(load(atFrom), load(atTo), range);
          return joined(
              exports,
              "the parameter is assumed to enter linearly; test that with a third export (--check FILE --check-at VALUE)");
        });
  }

  /**
   * Reads two exports as {@link #readExports(Path, Path, Interval)} does, and refuses them unless a
   * third one, made at {@code checkAt} strictly inside the range, lies on the same straight lines.
   */
  public ParametricProgram readExports(
      Path atFrom, Path atTo, Interval range, Path check, double checkAt) {
    return withinMemory(
        atFrom,
        () -> {
          Exports exports = new Exports(load(atFrom), load(atTo), range);
          exports.check(load(check), checkAt);
          return joined(
              exports, "the export at " + checkAt + " agrees that the parameter enters linearly");
        });
  }

  private ParametricProgram joined(Exports exports, String linearity) {
    ParametricProgram program = exports.program();
    exports.report(messages);
    messages.accept(linearity);
    return program;
  }

  private Model load(Path model) {
    return Model.read(model, sense, messages);
  }

  private static ParametricProgram withinMemory(Path model, Supplier<ParametricProgram> reading) {
    try {
      return reading.get();
    } catch (OutOfMemoryError e) {
      throw Memory.exhaustedBy(model.toString(), e);
    }
  }
}
