package dev.corridor.formats.internal.model;

import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Shape;
import dev.corridor.core.Term;
import dev.corridor.solver.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads a delta file, whose lines each add λ·delta, or shape(λ)·delta, to one datum of a model. */
public final class DeltaReader {
  private final Model model;
  private final TextFile file;
  private final Map<String, Shape> written = new HashMap<>();
  private final Map<String, Shape> shapes = new HashMap<>();

  private record Place(int row, int column, Shape shape) {}

  private DeltaReader(Model model, TextFile file) {
    this.model = model;
    this.file = file;
  }

  /** Returns the model with the file's slopes. */
  public static ParametricProgram read(Model model, Path path, Consumer<String> messages) {
    return TextFile.parse(path, messages, file -> new DeltaReader(model, file).read());
  }

  private ParametricProgram read() {
    DeltaTable table = new DeltaTable(file);
    List<DeltaTable.Entry> entries = new ArrayList<>();
    for (DeltaTable.Entry entry = table.next(); entry != null; entry = table.next()) {
      entries.add(entry);
      // Each line names another datum or shape, so more lines than this repeat one, which is
      // reported below.
      Shape unused = shape(entry);
      if (entries.size()
          > (model.rows().size() + 1.0) * (model.columns().size() + 1.0) * shapes.size()) {
        break;
      }
    }
    DecimalMark numbers =
        new DecimalMark(
            file, table.separator(), entries.stream().map(DeltaTable.Entry::number).toList());
    ProgramBuilder builder = model.program().toBuilder();
    Map<Place, Integer> lines = new HashMap<>();
    for (DeltaTable.Entry entry : entries) {
      int row = row(entry);
      int column = column(entry);
      Integer earlier = lines.put(new Place(row, column, shape(entry)), entry.line());
      if (earlier != null) {
        throw file.error(
            entry.line(),
            "row "
                + Names.quote(entry.row())
                + " and column "
                + Names.quote(entry.column())
                + " already have a delta in line "
                + earlier
                + "; keep one line, with their sum if both are meant");
      }
      if (column == Term.ONE && row >= 0 && isFree(row)) {
        throw file.error(
            entry.line(),
            "the row " + Names.quote(entry.row()) + " has no finite right-hand side to move");
      }
      // As in MPS, a right-hand side is taken from the row's terms, also in the objective.
      builder.add(
          new Term(
              row == Model.OBJECTIVE ? Term.OBJECTIVE : row,
              column,
              shape(entry),
              (column == Term.ONE ? -1 : 1) * numbers.value(entry.number())));
    }
    ParametricProgram program = builder.build();
    if (!program.moves()) {
      file.warn(0, "there is no nonzero delta, so nothing moves with lambda");
    }
    return model.whole(program);
  }

  /**
   * Blanks do not make another shape, and neither does the apostrophe that keeps a spreadsheet from
   * running it.
   */
  private Shape shape(DeltaTable.Entry entry) {
    String text =
        entry.shape().isEmpty()
            ? "x"
            : entry.shape().substring(entry.shape().startsWith("'") ? 1 : 0);
    try {
      return written.computeIfAbsent(
          text,
          first -> {
            Shape shape = Shape.parse(text);
            return shapes.computeIfAbsent(text.replace(" ", ""), unused -> shape);
          });
    } catch (InputException e) {
      throw file.error(entry.line(), String.valueOf(e.getMessage()));
    }
  }

  private boolean isFree(int row) {
    Limits limits = model.program().base().rows();
    return Double.isInfinite(limits.low(row)) && Double.isInfinite(limits.high(row));
  }

  private int row(DeltaTable.Entry entry) {
    String name = unguarded(entry.row(), model.rows());
    Integer row = model.rows().get(name);
    if (row == null) {
      throw file.error(entry.line(), Names.unknown("row", name, model.rows().keySet()));
    }
    if (row == Model.IGNORED) {
      throw file.error(
          entry.line(),
          Names.quote(name)
              + " is an N row that is ignored; the objective is "
              + Names.quote(model.program().objectiveName()));
    }
    if (model.repeated().contains(name)) {
      throw file.error(
          entry.line(),
          model.file()
              + " has several rows called "
              + Names.quote(name)
              + "; give them different names");
    }
    return row;
  }

  private int column(DeltaTable.Entry entry) {
    String name = unguarded(entry.column(), model.columns());
    Integer column = model.columns().get(name);
    if (column != null && name.equals(Model.RHS)) {
      throw file.error(entry.line(), Model.RHS_IS_AMBIGUOUS);
    }
    if (column == null && !name.equalsIgnoreCase(Model.RHS)) {
      throw file.error(entry.line(), Names.unknown("column", name, model.columns().keySet()));
    }
    return column == null ? Term.ONE : column;
  }

  /** Drops the apostrophe that keeps a spreadsheet from taking a name for a formula. */
  private static String unguarded(String cell, Map<String, Integer> known) {
    boolean guarded =
        cell.startsWith("'")
            && needsGuard(cell.substring(1))
            && known.containsKey(cell.substring(1));
    return guarded ? cell.substring(1) : cell;
  }

  /** Returns whether a name is written behind an apostrophe. */
  static boolean needsGuard(String name) {
    return !name.isEmpty() && "=+-@'".indexOf(name.charAt(0)) >= 0;
  }

  /** Returns a name without the apostrophe that kept a spreadsheet from running it. */
  static String unguarded(String cell) {
    return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
  }
}
