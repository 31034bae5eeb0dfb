package dev.corridor.formats.internal.exports;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.ParametricProgram;
import dev.corridor.formats.internal.model.Conditional;
import dev.corridor.formats.internal.model.Model;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One model as its tool wrote it at one value of the parameter.
 *
 * @param file the file's name, for messages
 * @param assumptions what was assumed in reading it
 * @param conditionals the rows that hold only for some values of binary columns
 */
public record Export(
    double value,
    String file,
    LinearProgram data,
    String objective,
    List<String> rows,
    List<String> columns,
    List<String> assumptions,
    List<Conditional> conditionals) {
  /**
   * Takes a model that was read. Its names are shared with an earlier export's where they are the
   * same.
   */
  public static Export of(double value, Model model, List<Export> earlier) {
    ParametricProgram program = model.program();
    List<String> rows = IntStream.range(0, program.rows()).mapToObj(program::rowName).toList();
    List<String> columns =
        IntStream.range(0, program.columns()).mapToObj(program::columnName).toList();
    return new Export(
        value + 0.0,
        model.file(),
        program.base(),
        program.objectiveName(),
        earlier.stream().map(Export::rows).filter(rows::equals).findFirst().orElse(rows),
        earlier.stream().map(Export::columns).filter(columns::equals).findFirst().orElse(columns),
        program.assumptions(),
        model.conditionals());
  }

  /**
   * Whether this is a value at which λ, 1 − λ or 1 + λ is 0, so that a tool may well leave numbers
   * out.
   */
  boolean isAtAZero() {
    return value == 0 || Math.abs(value) == 1;
  }

  /**
   * One row of a rearranged export: sign × one of this export's rows, or none, between two limits.
   */
  record Row(String name, int source, double sign, double low, double high) {
    static final int NONE = -1;

    Row flipped() {
      return new Row(name, source, -sign, 0 - high, 0 - low);
    }
  }

  Row row(String name, int source) {
    return source == Row.NONE
        ? new Row(name, source, 1, NEGATIVE_INFINITY, POSITIVE_INFINITY)
        : new Row(name, source, 1, data.rows().low(source), data.rows().high(source));
  }

  /** Returns all rows as they are, in a list that may be changed. */
  List<Row> allRows() {
    return IntStream.range(0, rows.size())
        .mapToObj(i -> row(rows.get(i), i))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  Export withRows(List<Row> chosen) {
    SparseMatrix byRow = data.matrix().transpose();
    SparseMatrix.Builder matrix = SparseMatrix.builder();
    for (int i = 0; i < chosen.size(); i++) {
      Row row = chosen.get(i);
      for (int k = row.source() < 0 ? 0 : byRow.start(row.source());
          row.source() >= 0 && k < byRow.start(row.source() + 1);
          k++) {
        matrix.add(i, byRow.row(k), row.sign() * byRow.value(k));
      }
    }
    Limits limits =
        new Limits(
            Vector.tabulate(chosen.size(), i -> chosen.get(i).low()),
            Vector.tabulate(chosen.size(), i -> chosen.get(i).high()));
    return with(
        LinearProgram.minimize(
            data.cost(), matrix.build(chosen.size(), columns.size()), limits, data.columns()),
        data.constant(),
        data.integers(),
        chosen.stream().map(Row::name).toList(),
        columns);
  }

  /**
   * Returns this with the named columns, in that order. One that it lacks is empty, and from 0 up.
   */
  Export withColumns(List<String> names, double constant) {
    int[] sources = positions(names, columns);
    SparseMatrix own = data.matrix();
    SparseMatrix.Builder matrix = SparseMatrix.builder();
    BitSet integers = new BitSet();
    for (int j = 0; j < sources.length; j++) {
      if (sources[j] >= 0) {
        integers.set(j, data.isInteger(sources[j]));
        for (int k = own.start(sources[j]); k < own.start(sources[j] + 1); k++) {
          matrix.add(own.row(k), j, own.value(k));
        }
      }
    }
    Limits limits =
        new Limits(
            pick(data.columns().low(), sources, 0),
            pick(data.columns().high(), sources, POSITIVE_INFINITY));
    return with(
        LinearProgram.minimize(
            pick(data.cost(), sources, 0),
            matrix.build(rows.size(), sources.length),
            data.rows(),
            limits),
        constant,
        integers,
        rows,
        names);
  }

  private Export with(
      LinearProgram bare,
      double constant,
      BitSet integers,
      List<String> newRows,
      List<String> newColumns) {
    return new Export(
        value,
        file,
        bare.withSense(data.sense()).withCost(bare.cost(), constant).withIntegers(integers),
        objective,
        newRows,
        newColumns,
        assumptions,
        conditionals);
  }

  private static Vector pick(Vector vector, int[] sources, double otherwise) {
    return Vector.tabulate(
        sources.length, k -> sources[k] < 0 ? otherwise : vector.get(sources[k]));
  }

  /** Returns where each wanted name stands among some names, or −1. */
  static int[] positions(List<String> wanted, List<String> among) {
    if (wanted.equals(among)) {
      return IntStream.range(0, wanted.size()).toArray();
    }
    Map<String, Integer> numbers = new HashMap<>();
    among.forEach(name -> numbers.put(name, numbers.size()));
    return wanted.stream().mapToInt(name -> numbers.getOrDefault(name, Row.NONE)).toArray();
  }
}
