package dev.corridor.formats.internal.model;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A model as read from a file, which does not move yet, and the way from its names to its numbers.
 *
 * @param file the file's name, for messages
 * @param program the program, in which the conditional rows still hold always
 * @param rows the number of each row, or {@link #OBJECTIVE} or {@link #IGNORED}, in file order
 * @param columns the number of each column, in file order
 * @param repeated the names that the file gave to more than one row
 * @param conditionals the rows that hold only for some values of binary columns
 */
public record Model(
    String file,
    ParametricProgram program,
    Map<String, Integer> rows,
    Map<String, Integer> columns,
    Set<String> repeated,
    List<Conditional> conditionals) {
  /** Stands for the objective among the rows. */
  static final int OBJECTIVE = -1;

  /** Stands for an N row that is not the objective. */
  static final int IGNORED = -2;

  /** The name that stands for the right-hand side among the columns. */
  static final String RHS = "RHS";

  /** The complaint when that name could mean two things. */
  static final String RHS_IS_AMBIGUOUS =
      "'RHS' means the right-hand side, but the model also has a column of that name; rename it, or give two exports";

  /** Returns the program as the file means it. */
  public ParametricProgram whole() {
    return whole(program);
  }

  /** The same for the program once λ has been put into it. */
  ParametricProgram whole(ParametricProgram moving) {
    return BigM.apply(moving, conditionals, file);
  }

  /** Reads an MPS or LP file, told apart by its first words. A sense overrides the file's. */
  public static Model read(Path path, @Nullable Sense sense, Consumer<String> messages) {
    return TextFile.parse(path, messages, file -> read(file, sense));
  }

  private static Model read(TextFile file, @Nullable Sense sense) {
    String line = file.next();
    while (line != null && line.isBlank()) {
      line = file.next();
    }
    if (line == null) {
      throw file.error(0, "the file is empty");
    }
    if (line.strip().startsWith("/*") || line.strip().startsWith("//")) {
      throw file.error(LpLexer.LP_SOLVE);
    }
    file.pushBack(line);
    return LpLexer.starts(line) ? new LpReader(file).read(sense) : new MpsReader(file).read(sense);
  }

  /** Returns this model with the numbers that a change to it has at one value. */
  public Model changed(Function<Model, ParametricProgram> change, double value) {
    LinearProgram data =
        change.apply(new Model(file, program, rows, columns, repeated, List.of())).at(value);
    ProgramBuilder builder =
        ParametricProgram.builder()
            .sense(data.sense())
            .objectiveName(program.objectiveName())
            .constant(data.constant(), 0);
    for (int i = 0; i < program.rows(); i++) {
      builder.row(program.rowName(i), data.rows().low(i), data.rows().high(i));
    }
    for (int j = 0; j < program.columns(); j++) {
      builder.column(program.columnName(j), data.columns().low(j), data.columns().high(j));
      builder.cost(j, data.cost().get(j));
    }
    data.integers().stream().forEach(builder::integer);
    data.matrix().forEach(builder::add);
    program.assumptions().forEach(builder::assume);
    return new Model(file, builder.build(), rows, columns, repeated, conditionals);
  }
}
