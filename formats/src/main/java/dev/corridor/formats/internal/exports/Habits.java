package dev.corridor.formats.internal.exports;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Undoes what modelling tools write at some values of a parameter and not at others. */
final class Habits {
  private Habits() {}

  static List<Export> undo(List<Export> exports) {
    // PuLP fills an empty row or objective with a column that is fixed at 0.
    List<Export> plain = withoutHelper(exports, "__dummy", "_dummy", 0);
    // Pyomo writes a constant, and an empty row, with a column that is fixed at 1.
    plain = withoutHelper(plain, "ONE_VAR_CONSTANT", "c_e_ONE_VAR_CONSTANT", 1);
    // PyPSA writes one with a column that is fixed at the constant, unless that is 0.
    plain = withoutConstantColumns(plain);
    Set<String> ranges =
        plain.stream()
            .flatMap(export -> export.rows().stream())
            .filter(name -> name.startsWith("r_l_"))
            .collect(Collectors.toSet());
    return ranges.isEmpty()
        ? plain
        : plain.stream().map(export -> withRangesOpen(export, ranges)).toList();
  }

  /**
   * Moves into the constant each column that some exports lack, and the rest fix and use in no row.
   */
  private static List<Export> withoutConstantColumns(List<Export> exports) {
    if (exports.stream().map(export -> export.columns().size()).distinct().count() == 1) {
      return exports;
    }
    Map<String, Integer> counts = new HashMap<>();
    Set<String> used = new HashSet<>();
    for (Export export : exports) {
      LinearProgram data = export.data();
      for (int j = 0; j < export.columns().size(); j++) {
        counts.merge(export.columns().get(j), 1, Integer::sum);
        if (data.matrix().start(j + 1) > data.matrix().start(j)
            || data.isInteger(j)
            || data.columns().low(j) != data.columns().high(j)) {
          used.add(export.columns().get(j));
        }
      }
    }
    Predicate<String> stays =
        name -> used.contains(name) || counts.getOrDefault(name, 0) == exports.size();
    return exports.stream().map(export -> withOnly(export, stays)).toList();
  }

  private static Export withOnly(Export export, Predicate<String> stays) {
    LinearProgram data = export.data();
    double constant =
        IntStream.range(0, export.columns().size())
            .filter(j -> !stays.test(export.columns().get(j)))
            .mapToDouble(j -> data.cost().get(j) * data.columns().low(j))
            .sum();
    return export.columns().stream().allMatch(stays)
        ? export
        : export.withColumns(
            export.columns().stream().filter(stays).toList(), data.constant() + constant);
  }

  private static List<Export> withoutHelper(
      List<Export> exports, String column, String row, double value) {
    if (exports.stream().allMatch(export -> export.columns().contains(column))) {
      return exports;
    }
    return exports.stream().map(export -> withoutHelper(export, column, row, value)).toList();
  }

  private static Export withoutHelper(Export export, String column, String row, double value) {
    int j = export.columns().indexOf(column);
    int i = export.rows().indexOf(row);
    LinearProgram data = export.data();
    if (j < 0
        || !(isFixed(data.columns(), j, value)
            || (i >= 0 && isFixed(data.rows(), i, value) && data.matrix().get(i, j) == 1))) {
      return export;
    }
    List<Export.Row> rows = export.allRows();
    rows.replaceAll(
        own -> {
          double used = value * data.matrix().get(own.source(), j);
          return new Export.Row(own.name(), own.source(), 1, own.low() - used, own.high() - used);
        });
    rows.removeIf(own -> own.source() == i);
    return export
        .withRows(rows)
        .withColumns(
            export.columns().stream().filter(name -> !name.equals(column)).toList(),
            data.constant() + value * data.cost().get(j));
  }

  private static boolean isFixed(Limits limits, int index, double value) {
    return limits.low(index) == value && limits.high(index) == value;
  }

  /**
   * Pyomo writes a range as the rows r_l_NAME_ and r_u_NAME_, and as c_e_NAME_ where its limits
   * meet.
   */
  private static Export withRangesOpen(Export export, Set<String> ranges) {
    List<Export.Row> rows = new ArrayList<>();
    for (Export.Row row : export.allRows()) {
      String name = row.name().startsWith("c_e_") ? row.name().substring("c_e_".length()) : "";
      if (!name.isEmpty()
          && ranges.contains("r_l_" + name)
          && !export.rows().contains("r_l_" + name)) {
        rows.add(new Export.Row("r_l_" + name, row.source(), 1, row.low(), POSITIVE_INFINITY));
        rows.add(new Export.Row("r_u_" + name, row.source(), 1, NEGATIVE_INFINITY, row.high()));
      } else {
        rows.add(row);
      }
    }
    return rows.size() == export.rows().size() ? export : export.withRows(rows);
  }
}
