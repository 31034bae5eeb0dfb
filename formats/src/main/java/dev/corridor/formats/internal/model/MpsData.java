package dev.corridor.formats.internal.model;

import static java.lang.Double.NEGATIVE_INFINITY;

import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The lines of data in MPS, whatever their form. Each method either takes the whole line and
 * returns null, or changes nothing and returns its complaint, so that the other form can be tried.
 */
final class MpsData {
  private static final String BLANKS =
      " (a name may hold blanks only if the whole file is in fixed form)";

  private final TextFile file;
  private final Draft draft;
  private final MpsRows rows;
  final MpsDisjunctions disjunctions;
  private final Map<String, String> setNames = new HashMap<>();
  private final List<String> idle = new ArrayList<>();
  private final List<String> ignored = new ArrayList<>();
  private @Nullable String wantedObjective;
  private boolean hasObjective;
  private String firstIdle = "";
  private boolean inMarker;

  /** HiGHS and CPLEX number their markers, and CPLEX states its encoding in a comment. */
  private boolean hasNumberedMarkers;

  boolean isFromCplex;

  /** The columns that were integer already when they got an SC bound. */
  private final List<Draft.Column> markedSemis = new ArrayList<>();

  private Draft.@Nullable Column column;

  MpsData(TextFile file) {
    this.file = file;
    this.draft = new Draft(file);
    this.rows = new MpsRows(file, draft);
    disjunctions = new MpsDisjunctions(file, draft);
  }

  /** Chooses among the N rows. */
  void wantObjective(String name) {
    Integer row = draft.rows().get(name);
    if (hasObjective && (row == null || row != Model.OBJECTIVE)) {
      throw file.error("OBJNAME must come before ROWS");
    }
    wantedObjective = name;
  }

  @Nullable String row(List<String> fields) {
    String type = fields.get(0).toUpperCase(Locale.ROOT);
    if (type.equals("N") && fields.size() == 6 && Numbers.isNumber(fields.get(5))) {
      return "unsupported: several objectives with priorities (multi-objective)";
    }
    if (fields.size() < 2
        || fields.get(1).isEmpty()
        || (fields.size() > 2 && !fields.get(2).startsWith("$"))) {
      return "a line in ROWS needs a type and a name" + BLANKS;
    }
    String name = fields.get(1);
    if (type.length() != 1 || !"NLGE".contains(type)) {
      return "unknown row type " + Names.quote(fields.get(0)) + "; it must be N, L, G or E";
    }
    if (draft.rows().containsKey(name)) {
      return "there are two rows called " + Names.quote(name);
    }
    if (!type.equals("N")) {
      rows.add(type.charAt(0), name);
    } else if (!hasObjective && (wantedObjective == null || wantedObjective.equals(name))) {
      hasObjective = true;
      draft.objective(name);
    } else {
      ignored.add(name);
      draft.ignoredRow(name);
    }
    return null;
  }

  @Nullable String column(List<String> line) {
    if (line.size() >= 3
        && isMarker(line.get(line.size() - 2))
        && !Numbers.isNumber(line.get(line.size() - 1))) {
      return marker(
          line.get(0), line.get(line.size() - 1).replace("'", "").toUpperCase(Locale.ROOT));
    }
    List<String> fields = withoutComment(line);
    String complaint = checkPairs(fields, 1);
    if (complaint != null) {
      return complaint;
    }
    String name = fields.get(0);
    Draft.Column current = column;
    if (current == null || !(name.isEmpty() || name.equals(current.name))) {
      if (name.isEmpty()) {
        return "the first line in COLUMNS has no column name";
      }
      int known = draft.columns().size();
      current = draft.column(name);
      if (current.number == known) {
        current.integer = inMarker;
      }
      column = current;
    }
    disjunctions.column(current);
    if (current.integer != inMarker) {
      throw file.error(
          "the column "
              + Names.quote(current.name)
              + " is both inside and outside integer markers");
    }
    for (int k = 1; k < fields.size(); k += 2) {
      draft.add(rowNumber(fields.get(k)), current, Numbers.parse(fields.get(k + 1)), file.line());
    }
    return null;
  }

  private static boolean isMarker(String word) {
    return word.equalsIgnoreCase("'MARKER'") || word.equalsIgnoreCase("MARKER");
  }

  private @Nullable String marker(String first, String kind) {
    if (kind.equals("SOSORG") || kind.equals("SOSEND")) {
      disjunctions.marker(first, kind.equals("SOSORG"));
      return null;
    }
    if (!kind.equals(inMarker ? "INTEND" : "INTORG")) {
      return "expected the marker "
          + (inMarker ? "INTEND" : "INTORG")
          + ", not "
          + Names.quote(kind);
    }
    inMarker = !inMarker;
    hasNumberedMarkers |= first.matches("MARK\\d{4,}");
    return null;
  }

  /** Takes a line of RHS or of RANGES, whose set name may be left out. */
  @Nullable String side(List<String> line, boolean range) {
    List<String> fields = withoutComment(line);
    int first = fields.size() % 2;
    String complaint = checkPairs(fields, first);
    if (complaint == null) {
      complaint = checkSet(range ? "RANGES" : "RHS", first == 0 ? "" : fields.get(0));
    }
    for (int k = first; complaint == null && k < fields.size(); k += 2) {
      String name = fields.get(k);
      if (range) {
        rows.range(rowNumber(name), name, fields.get(k + 1));
      } else {
        rows.side(rowNumber(name), name, fields.get(k + 1));
      }
    }
    return complaint;
  }

  @Nullable String bound(List<String> fields) {
    String word = fields.get(0);
    MpsBound type = MpsBound.of(word);
    if (type == null) {
      return "unknown bound type " + Names.quote(word);
    }
    int size = fields.size() > 4 && fields.get(4).startsWith("$") ? 4 : fields.size();
    if (size < (type.needsValue() ? 3 : 2) || size > 4) {
      return "a line in BOUNDS needs a type, a set name, a column and a value";
    }
    int at = size == 4 || (size == 3 && !type.needsValue() && !isColumnAndValue(fields)) ? 2 : 1;
    String name = fields.get(at);
    if (!draft.columnNames().contains(name)) {
      return at == 1 && draft.columnNames().contains(fields.get(size - 1))
          ? "the " + type + " bound has no value"
          : Names.unknown("column", name, draft.columnNames());
    }
    double value = at + 1 < size ? Numbers.parse(fields.get(at + 1)) : 0;
    String complaint =
        Double.isNaN(value)
            ? notANumber(fields.get(at + 1))
            : checkSet("BOUNDS", at == 2 ? fields.get(1) : "");
    if (complaint == null && type.makesSemi() && value == 0) {
      return "solvers differ on whether an "
          + type
          + " bound of 0 means 0 or no limit; write 1e30 for none";
    }
    if (complaint == null) {
      Draft.Column bounded = draft.column(name);
      draft.bound(bounded, type.low(value), type.high(value), file.line());
      if (type == MpsBound.SC && bounded.integer) {
        markedSemis.add(bounded);
      }
      bounded.integer |= type.makesInteger();
      bounded.semiLine = type.makesSemi() ? file.line() : bounded.semiLine;
    }
    return complaint;
  }

  /**
   * Takes a whole line of BOUNDS for a column that COLUMNS left out, as some writers do when it is
   * empty.
   */
  boolean boundOfNewColumn(List<String> fields) {
    MpsBound type = MpsBound.of(fields.get(0));
    boolean isWhole =
        type != null
            && (fields.size() == 4
                ? Numbers.isNumber(fields.get(3))
                : fields.size() == 3 && !type.needsValue() && !Numbers.isNumber(fields.get(2)));
    if (!isWhole
        || draft.columnNames().contains(fields.get(2))
        || draft.columnNames().contains(fields.get(1))) {
      return false;
    }
    if (idle.isEmpty()) {
      firstIdle = Names.unknown("column", fields.get(2), draft.columnNames());
    }
    idle.add(draft.column(fields.get(2)).name);
    return bound(fields) == null;
  }

  void assume(String sentence) {
    draft.assume(sentence);
  }

  /** Tells "BV x 1" from "BV set x", where a column too may be called 1. */
  private boolean isColumnAndValue(List<String> fields) {
    if (!draft.columnNames().contains(fields.get(1))
        || !Numbers.isNumber(fields.get(2))
        || fields.get(1).equals(setNames.get("BOUNDS"))) {
      return false;
    }
    if (draft.columnNames().contains(fields.get(2)) && !"".equals(setNames.get("BOUNDS"))) {
      throw file.error(
          "either "
              + Names.quote(fields.get(1))
              + " or "
              + Names.quote(fields.get(2))
              + " could be the column; give the bound a set name and a value");
    }
    return true;
  }

  /** Solvers differ on a second set: some skip it and some merge it. */
  private @Nullable String checkSet(String section, String name) {
    String first = setNames.get(section);
    if (first == null || first.isEmpty()) {
      setNames.put(section, name);
    } else if (!name.isEmpty() && !name.equals(first)) {
      return section
          + " has two sets, "
          + Names.quote(first)
          + " and "
          + Names.quote(name)
          + "; keep one";
    }
    return null;
  }

  private List<String> withoutComment(List<String> fields) {
    for (int k = 2; k < fields.size(); k++) {
      if (fields.get(k).startsWith("$")
          && Numbers.isNumber(fields.get(k - 1))
          && !draft.rows().containsKey(fields.get(k))
          && !(k + 2 == fields.size() && Numbers.isNumber(fields.get(k + 1)))) {
        return fields.subList(0, k);
      }
    }
    return fields;
  }

  private @Nullable String checkPairs(List<String> fields, int first) {
    int size = fields.size() - first;
    if (size != 2 && size != 4) {
      return "expected a name and then one or two pairs of a row and a number" + BLANKS;
    }
    for (int k = first; k < fields.size(); k += 2) {
      if (!draft.rows().containsKey(fields.get(k))) {
        return Names.unknown("row", fields.get(k), draft.rows().keySet());
      }
      if (!Numbers.isNumber(fields.get(k + 1))) {
        return notANumber(fields.get(k + 1));
      }
    }
    return null;
  }

  private int rowNumber(String name) {
    return Objects.requireNonNull(draft.rows().get(name));
  }

  private static String notANumber(String text) {
    return Names.quote(text) + " is not a number";
  }

  /** Applies the defaults of MPS, says where solvers differ on them, and returns the model. */
  Model finish(Sense sense, boolean fromGlpk) {
    if (!hasObjective) {
      if (wantedObjective != null) {
        throw file.error(
            0, "OBJNAME names " + Names.quote(wantedObjective) + ", which is no N row");
      }
      draft.unnamedObjective();
      file.warn(0, "there is no N row, so the objective is 0");
    }
    rows.finish(fromGlpk);
    settleMarkedSemis();
    if (!idle.isEmpty()) {
      file.warn(
          0,
          "a column has a bound but is in no row and has no cost: "
              + Names.some(idle)
              + " ("
              + firstIdle
              + ")");
    }
    List<String> binary = new ArrayList<>();
    List<String> negative = new ArrayList<>();
    for (Draft.Column each : draft.columns()) {
      if (Double.isNaN(each.low) && each.high < 0) {
        each.low = NEGATIVE_INFINITY;
        negative.add(each.name);
      } else if (each.integer && Double.isNaN(each.low) && Double.isNaN(each.high)) {
        each.high = 1;
        binary.add(each.name);
      }
    }
    Model model = draft.finish(sense);
    warn(
        ignored,
        "the objective is "
            + Names.quote(model.program().objectiveName())
            + "; other N rows are ignored: ");
    warn(
        negative,
        "a negative upper bound with no lower bound makes the lower bound -infinity, not 0: ");
    warn(binary, "an integer column with no bounds is taken to be binary: ");
    int repeats = draft.entries() - model.program().base().matrix().entries();
    if (repeats > 0) {
      file.warn(
          0,
          "COLUMNS has " + Names.count(repeats, "repeated coefficient") + "; repeats are summed");
    }
    return model;
  }

  private void settleMarkedSemis() {
    if (markedSemis.isEmpty()) {
      return;
    }
    boolean isFromHighs = hasNumberedMarkers && !isFromCplex;
    markedSemis.forEach(semi -> semi.integer = !isFromHighs);
    assume(
        "An integer column with an SC bound is assumed to be "
            + (isFromHighs
                ? "continuous, as HiGHS means it; give it an SI bound if it is integer: "
                : "integer, as Gurobi and CPLEX mean it; take it out of the markers if it is not: ")
            + Names.some(markedSemis.stream().map(semi -> semi.name).toList())
            + ".");
  }

  private void warn(List<String> names, String text) {
    if (!names.isEmpty()) {
      file.warn(0, text + Names.some(names));
    }
  }
}
