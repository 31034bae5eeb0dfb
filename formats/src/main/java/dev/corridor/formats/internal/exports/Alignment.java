package dev.corridor.formats.internal.exports;

import dev.corridor.core.InputException;
import dev.corridor.formats.internal.model.Conditional;
import dev.corridor.formats.internal.model.Datum;
import dev.corridor.formats.internal.model.Names;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Exports in the order of their values, all with the same rows and columns in the same order.
 *
 * @param reference the export that gives that order: the first that lacks nothing
 * @param lostRows the rows that each export left out, which are empty here and whose limits are
 *     unknown
 * @param lostColumns the same for the columns
 * @param assumptions what matching them took for granted
 */
record Alignment(
    List<Export> exports,
    int reference,
    List<BitSet> lostRows,
    List<BitSet> lostColumns,
    List<String> assumptions) {

  /** Matches rows and columns by name, and refuses exports that are not of one model. */
  static Alignment byName(List<Export> given) {
    List<Export> plain = Habits.undo(given);
    Export fullest =
        Collections.max(
            plain,
            Comparator.comparingInt(export -> export.rows().size() + export.columns().size()));
    List<Export> exports = new ArrayList<>();
    List<BitSet> lostRows = new ArrayList<>();
    List<BitSet> lostColumns = new ArrayList<>();
    for (Export export : plain) {
      if (export.data().sense() != fullest.data().sense()) {
        throw new InputException(
            fullest.file()
                + " and "
                + export.file()
                + " differ in sense: one minimises and the other maximises");
      }
      if (!meanings(export).equals(meanings(fullest))) {
        throw new InputException(
            fullest.file()
                + " and "
                + export.file()
                + " differ in their special ordered sets, semi-continuous columns or indicator constraints");
      }
      int[] rows = positions("row", fullest, export, Export::rows);
      lostRows.add(lost(rows));
      BitSet columns = lost(positions("column", fullest, export, Export::columns));
      lostColumns.add(columns);
      Export aligned =
          export.rows().equals(fullest.rows())
              ? export
              : export.withRows(
                  IntStream.range(0, rows.length)
                      .mapToObj(i -> export.row(fullest.rows().get(i), rows[i]))
                      .toList());
      aligned =
          export.columns().equals(fullest.columns())
              ? aligned
              : aligned.withColumns(fullest.columns(), export.data().constant());
      requireSameIntegers(fullest, aligned, columns);
      exports.add(aligned);
    }
    return new Alignment(exports, plain.indexOf(fullest), lostRows, lostColumns, List.of());
  }

  private static Set<List<Object>> meanings(Export export) {
    return export.conditionals().stream().map(Conditional::meaning).collect(Collectors.toSet());
  }

  private static int[] positions(
      String kind, Export fullest, Export other, Function<Export, List<String>> names) {
    List<String> extra = missing(names.apply(other), names.apply(fullest));
    if (!extra.isEmpty()) {
      List<String> lost = missing(names.apply(fullest), names.apply(other));
      throw new InputException(
          "the exports must have the same "
              + kind
              + "s, but "
              + (lost.isEmpty()
                  ? ""
                  : "only " + fullest.file() + " has " + Names.some(lost) + ", and ")
              + "only "
              + other.file()
              + " has "
              + Names.some(extra)
              + "; export with stable names, and at least once at a value where nothing drops out");
    }
    return Export.positions(names.apply(fullest), names.apply(other));
  }

  private static List<String> missing(List<String> wanted, List<String> among) {
    return lost(Export.positions(wanted, among)).stream().mapToObj(wanted::get).toList();
  }

  private static BitSet lost(int[] positions) {
    BitSet lost = new BitSet();
    IntStream.range(0, positions.length).filter(k -> positions[k] < 0).forEach(lost::set);
    return lost;
  }

  private static void requireSameIntegers(Export fullest, Export other, BitSet lost) {
    BitSet differing = fullest.data().integers();
    differing.xor(other.data().integers());
    differing.andNot(lost);
    if (!differing.isEmpty()) {
      int j = differing.nextSetBit(0);
      boolean integer = fullest.data().isInteger(j);
      throw new InputException(
          "the column "
              + Names.quote(fullest.columns().get(j))
              + " is integer in "
              + (integer ? fullest : other).file()
              + " but continuous in "
              + (integer ? other : fullest).file());
    }
  }

  Export names() {
    return exports.get(reference);
  }

  int size() {
    return exports.size();
  }

  /** Returns this with other exports, and with one more assumption if there is one. */
  Alignment with(List<Export> changed, Optional<String> assumption) {
    return new Alignment(
        changed,
        reference,
        lostRows,
        lostColumns,
        Stream.concat(assumptions.stream(), assumption.stream()).toList());
  }

  /** Returns a datum in each export, with NaN for a limit of a row or column that was left out. */
  double[] samples(Datum datum, int row, int column) {
    double[] samples = new double[size()];
    for (int e = 0; e < samples.length; e++) {
      boolean isLost =
          switch (datum) {
            case ROW_LOW, ROW_HIGH -> lostRows.get(e).get(row);
            case COLUMN_LOW, COLUMN_HIGH -> lostColumns.get(e).get(column);
            default -> false;
          };
      samples[e] = isLost ? Double.NaN : datum.in(exports.get(e).data(), row, column) + 0.0;
    }
    return samples;
  }

  String describe(Datum datum, int row, int column) {
    return datum.describe(names().rows()::get, names().columns()::get, row, column);
  }
}
