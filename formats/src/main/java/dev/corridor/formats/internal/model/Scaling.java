package dev.corridor.formats.internal.model;

import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseMatrix;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Turns the coefficients that ROWS:COLUMNS patterns match from a into a·(1 + λ). */
public final class Scaling {
  private final Model model;
  private final LinearProgram base;

  /** The data that a pattern matches: positions in the matrix, costs, and right-hand sides. */
  private static final class Match {
    final BitSet entries = new BitSet();
    final BitSet costs = new BitSet();
    final BitSet sides = new BitSet();
    boolean constant;

    void add(Match other) {
      entries.or(other.entries);
      costs.or(other.costs);
      sides.or(other.sides);
      constant |= other.constant;
    }

    int size() {
      return entries.cardinality() + costs.cardinality() + sides.cardinality() + (constant ? 1 : 0);
    }
  }

  private Scaling(Model model) {
    this.model = model;
    this.base = model.program().base();
  }

  /**
   * Returns the model with every matched datum scaled once, and reports what each pattern matched.
   */
  public static ParametricProgram apply(
      Model model, List<String> patterns, Consumer<String> messages) {
    if (patterns.isEmpty()) {
      throw new InputException("scaling needs at least one ROWS:COLUMNS pattern");
    }
    Scaling scaling = new Scaling(model);
    Match all = new Match();
    for (String pattern : patterns) {
      Match match = scaling.match(Normalizer.normalize(pattern, Normalizer.Form.NFC));
      messages.accept(
          Names.quote(pattern)
              + " scales "
              + Names.count(match.size(), "coefficient")
              + " by 1 + lambda");
      all.add(match);
    }
    return model.whole(scaling.scaled(all));
  }

  /** Names may hold colons, so each colon is tried as the one between rows and columns. */
  private Match match(String pattern) {
    int colon = pattern.indexOf(':');
    if (colon < 0) {
      throw error(pattern, "it must have the form ROWS:COLUMNS");
    }
    Match found = null;
    int likeliest = colon;
    for (; colon >= 0; colon = pattern.indexOf(':', colon + 1)) {
      String rows = pattern.substring(0, colon);
      Match match = match(rows, pattern.substring(colon + 1));
      if (match.size() > 0 && found != null) {
        throw error(
            pattern,
            "more than one colon could divide rows from columns; write ? for a colon in a name");
      }
      found = match.size() > 0 ? match : found;
      likeliest = matchesRow(rows) ? colon : likeliest;
    }
    if (found == null) {
      throw error(
          pattern, whyNot(pattern.substring(0, likeliest), pattern.substring(likeliest + 1)));
    }
    return found;
  }

  private Match match(String rowPattern, String columnPattern) {
    boolean objective = rowPattern.equals(model.program().objectiveName());
    boolean side = columnPattern.equals(Model.RHS);
    if (side && model.columns().containsKey(Model.RHS)) {
      throw error(rowPattern + ":" + columnPattern, Model.RHS_IS_AMBIGUOUS);
    }
    if (model.repeated().contains(rowPattern)) {
      throw error(
          rowPattern + ":" + columnPattern,
          "several rows have that name; end it with * to match them all");
    }
    BitSet rows = matching(rowPattern, model.rows());
    BitSet columns = matching(columnPattern, model.columns());
    Match match = new Match();
    SparseMatrix matrix = base.matrix();
    for (int j = columns.nextSetBit(0); j >= 0; j = columns.nextSetBit(j + 1)) {
      match.costs.set(j, objective && base.cost().get(j) != 0);
      for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
        if (rows.get(matrix.row(k)) && matrix.value(k) != 0) {
          match.entries.set(k);
        }
      }
    }
    for (int i = rows.nextSetBit(0); side && i >= 0; i = rows.nextSetBit(i + 1)) {
      match.sides.set(i, finite(base.rows().low(i)) != 0 || finite(base.rows().high(i)) != 0);
    }
    match.constant = side && objective && base.constant() != 0;
    return match;
  }

  private static BitSet matching(String pattern, Map<String, Integer> numbers) {
    BitSet matching = new BitSet();
    numbers.forEach(
        (name, number) -> {
          if (number >= 0 && Glob.matches(pattern, name)) {
            matching.set(number);
          }
        });
    return matching;
  }

  private boolean matchesRow(String pattern) {
    return pattern.equals(model.program().objectiveName())
        || !matching(pattern, model.rows()).isEmpty();
  }

  private String whyNot(String rows, String columns) {
    if (!matchesRow(rows)) {
      return noName("row", rows, model.rows());
    }
    if (!columns.equals(Model.RHS) && matching(columns, model.columns()).isEmpty()) {
      return noName("column", columns, model.columns());
    }
    return "these rows have no nonzero coefficient in these columns";
  }

  private static String noName(String kind, String pattern, Map<String, Integer> numbers) {
    return Glob.isLiteral(pattern) && !numbers.containsKey(pattern)
        ? Names.unknown(kind, pattern, numbers.keySet())
        : "no " + kind + " matches " + Names.quote(pattern);
  }

  private ParametricProgram scaled(Match match) {
    ProgramBuilder builder = model.program().toBuilder();
    SparseMatrix matrix = base.matrix();
    for (int j = 0; j < matrix.columns(); j++) {
      if (match.costs.get(j)) {
        builder.cost(j, base.cost().get(j), base.cost().get(j));
      }
      for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
        if (match.entries.get(k)) {
          builder.add(matrix.row(k), j, 0, matrix.value(k));
        }
      }
    }
    match.sides.stream()
        .forEach(
            i -> builder.rowSlopes(i, finite(base.rows().low(i)), finite(base.rows().high(i))));
    return builder.constant(base.constant(), match.constant ? base.constant() : 0).build();
  }

  private static double finite(double limit) {
    return Double.isFinite(limit) ? limit : 0;
  }

  private InputException error(String pattern, String cause) {
    return new InputException(
        model.file() + ": cannot scale " + Names.quote(pattern) + ": " + cause);
  }
}
