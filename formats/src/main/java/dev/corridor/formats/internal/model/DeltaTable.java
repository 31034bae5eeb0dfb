package dev.corridor.formats.internal.model;

import dev.corridor.core.InputException;
import dev.corridor.core.Shape;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The lines of a delta file. */
final class DeltaTable {
  private static final List<String> HEADER = List.of("row", "column", "delta");
  private static final String SHAPE = "shape";

  private static final String FOR_SHAPES = "shapes|functions?|formulas?|curves?|expressions?|laws?";
  private static final String FOR_REMARKS = "units?|notes?|comments?|remarks?|sources?";

  /** A word that is neither a function nor the exponent of a number. */
  private static final Pattern VARIABLE =
      Pattern.compile("(?<![\\p{L}\\d_.])\\p{L}[\\p{L}\\d_]*+(?! *\\()");

  private final TextFile file;
  private final CsvTable table;
  private final List<String> header;

  /** One line below the header. */
  record Entry(int line, String row, String column, String delta, String shape) {
    DecimalMark.Cell number() {
      return new DecimalMark.Cell(line, "the delta", delta);
    }
  }

  /** Reads up to and with the header. */
  DeltaTable(TextFile file) {
    this.file = file;
    table = CsvTable.open(file, new CsvTable.Kind("a delta file", HEADER, List.of(SHAPE), false));
    header = table.header();
  }

  char separator() {
    return table.separator();
  }

  /** Returns the next line that is not blank, or null after the last. */
  @Nullable Entry next() {
    List<String> cells = table.next();
    if (cells == null) {
      return null;
    }
    requireNoStrayShape(cells);
    return new Entry(
        file.line(),
        table.cell(cells, "row"),
        table.cell(cells, "column"),
        table.cell(cells, "delta"),
        table.cell(cells, SHAPE));
  }

  /**
   * Other columns are skipped, but a shape under a misspelt heading would leave its line linear.
   */
  private void requireNoStrayShape(List<String> cells) {
    for (int k = 0; !header.contains(SHAPE) && k < Math.min(cells.size(), header.size()); k++) {
      if (!HEADER.contains(header.get(k)) && isCurve(cells.get(k), header.get(k))) {
        throw file.error(
            Names.quote(cells.get(k))
                + " looks like a shape, but stands under "
                + Names.quote(header.get(k))
                + "; call that column shape, or remove it");
      }
    }
  }

  /** The parameter may go by any one name, but a unit such as EUR/MWh has two. */
  private static boolean isCurve(String text, String heading) {
    if (heading.matches(FOR_SHAPES)) {
      return !text.isEmpty() && !text.matches("(?i)x|λ|lambda|linear");
    }
    Set<String> names =
        VARIABLE.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    if (names.size() != 1
        || names.contains(text)
        || (heading.matches(FOR_REMARKS) && Collections.disjoint(names, Set.of("x", "λ")))
        || (!text.matches(".*[/*^(].*") && Collections.disjoint(names, Set.of("x", "λ")))) {
      return false;
    }
    try {
      Shape unused = Shape.parse(VARIABLE.matcher(text).replaceAll("x"));
      return true;
    } catch (InputException noShape) {
      return false;
    }
  }
}
