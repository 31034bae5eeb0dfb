package dev.corridor.formats.internal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lines of MPS that hold special ordered sets and indicators. */
final class MpsDisjunctions {
  private final TextFile file;
  private final Draft draft;
  private List<String> setNames = List.of();

  /** The columns of the set whose markers are open in COLUMNS. */
  private @Nullable Set<Draft.Column> marked;

  MpsDisjunctions(TextFile file, Draft draft) {
    this.file = file;
    this.draft = draft;
  }

  /**
   * Takes the head of a set, such as "S2 SOS name 1", or a member: a column and its weight, perhaps
   * after the set's name or joined by a colon.
   */
  void setLine(List<String> line) {
    List<String> words = new ArrayList<>(line);
    String last = words.get(words.size() - 1);
    int colon = last.lastIndexOf(':');
    if (colon > 0 && !isColumn(last) && Numbers.isNumber(last.substring(colon + 1))) {
      words.set(words.size() - 1, last.substring(0, colon));
      words.add(last.substring(colon + 1));
    }
    int at = words.size() == 3 && setNames.contains(words.get(0)) ? 1 : 0;
    if (draft.disjunctions.hasSet() && words.size() == at + 2 && isColumn(words.get(at))) {
      double weight = Numbers.parse(words.get(at + 1));
      if (Double.isFinite(weight)) {
        draft.disjunctions.member(draft.column(words.get(at)), weight);
        return;
      }
    }
    if (!words.get(0).matches("[sS][12]") || words.size() > 4) {
      throw file.error(
          draft.disjunctions.hasSet() && !isColumn(words.get(at))
              ? Names.unknown("column", words.get(at), draft.columnNames())
              : "a line in SOS needs the type S1 or S2, or else a column and its weight");
    }
    draft.disjunctions.startSet(words.get(0).endsWith("1") ? 1 : 2);
    setNames = List.copyOf(words.subList(1, words.size()));
  }

  /** Takes a marker in COLUMNS, with the first word of its line. */
  void marker(String type, boolean opens) {
    if (opens == (marked != null)) {
      throw file.error("expected the marker " + (opens ? "SOSEND" : "SOSORG"));
    }
    if (opens && !type.matches("[sS][12]")) {
      throw file.error("a line with the marker SOSORG must start with the type S1 or S2");
    }
    if (opens) {
      draft.disjunctions.startSet(type.endsWith("1") ? 1 : 2);
    }
    marked = opens ? new HashSet<>() : null;
  }

  /** Takes note of the column of a line in COLUMNS. */
  void column(Draft.Column column) {
    if (marked != null && marked.add(column)) {
      draft.disjunctions.member(column, Double.NaN);
    }
  }

  void indicatorLine(List<String> words) {
    double value = words.size() == 4 ? Numbers.parse(words.get(3)) : Double.NaN;
    if (!words.get(0).equalsIgnoreCase("IF") || !(value == 0 || value == 1)) {
      throw file.error("a line in INDICATORS needs IF, a row, a column, and 0 or 1");
    }
    if (draft.rows().getOrDefault(words.get(1), -1) < 0) {
      throw file.error(Names.unknown("row", words.get(1), draft.rows().keySet()));
    }
    if (!isColumn(words.get(2))) {
      throw file.error(Names.unknown("column", words.get(2), draft.columnNames()));
    }
    draft.disjunctions.indicator(words.get(1), draft.column(words.get(2)), value == 1);
  }

  private boolean isColumn(String name) {
    return draft.columnNames().contains(name);
  }
}
