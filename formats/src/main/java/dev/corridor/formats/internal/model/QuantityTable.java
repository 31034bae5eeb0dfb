package dev.corridor.formats.internal.model;

import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Quantity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the columns and rows that the patterns of quantities stand for. */
public final class QuantityTable {
  private static final String OF_ROWS = "row:";
  private static final CsvTable.Kind KIND =
      new CsvTable.Kind(
          "a file of quantities", List.of("quantity", "column", "weight"), List.of(), false);

  /** Each column's name in the file, by the name that patterns see. */
  private final Map<String, String> named = new LinkedHashMap<>();

  private final Set<String> columns = named.keySet();
  private final Set<String> rows;

  private record Weights(Map<String, Double> columns, Map<String, Double> rows) {
    Weights() {
      this(new LinkedHashMap<>(), new LinkedHashMap<>());
    }
  }

  private record Line(String quantity, String pattern, DecimalMark.Cell weight) {}

  public QuantityTable(ParametricProgram program, Map<String, String> aliases) {
    for (String column : usersOwn(program.columns(), program::columnName)) {
      if (named.put(aliases.getOrDefault(column, column), column) != null) {
        throw new InputException(
            "two columns go by the name " + Names.quote(aliases.getOrDefault(column, column)));
      }
    }
    rows = usersOwn(program.rows(), program::rowName);
  }

  private static Set<String> usersOwn(int count, IntFunction<String> names) {
    return IntStream.range(0, count)
        .mapToObj(names)
        .filter(name -> !ParametricProgram.isHelper(name))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  public Quantity sum(String name, String pattern) {
    Weights weights = new Weights();
    add(name, pattern, 1, weights);
    return new Quantity(name, weights.columns, weights.rows);
  }

  public List<Quantity> read(Path path, Consumer<String> messages) {
    return TextFile.parse(path, messages, this::read);
  }

  private List<Quantity> read(TextFile file) {
    CsvTable table = CsvTable.open(file, KIND);
    List<Line> lines = new ArrayList<>();
    for (List<String> cells = table.next(); cells != null; cells = table.next()) {
      lines.add(
          new Line(
              DeltaReader.unguarded(table.cell(cells, "quantity")),
              DeltaReader.unguarded(table.cell(cells, "column")),
              new DecimalMark.Cell(file.line(), "the weight", table.cell(cells, "weight"))));
    }
    if (lines.isEmpty()) {
      throw file.error(0, "there is no quantity below the header");
    }
    DecimalMark numbers =
        new DecimalMark(file, table.separator(), lines.stream().map(Line::weight).toList());
    Map<String, Weights> all = new LinkedHashMap<>();
    for (Line line : lines) {
      double weight = numbers.value(line.weight);
      try {
        add(
            line.quantity,
            line.pattern,
            weight,
            all.computeIfAbsent(line.quantity, unused -> new Weights()));
      } catch (InputException e) {
        throw file.error(line.weight.line(), String.valueOf(e.getMessage()));
      }
    }
    return all.entrySet().stream()
        .map(one -> new Quantity(one.getKey(), one.getValue().columns, one.getValue().rows))
        .toList();
  }

  private void add(String quantity, String pattern, double weight, Weights weights) {
    List<String> matched = matches(pattern, columns);
    boolean areRows = matched.isEmpty();
    Map<String, Double> target = areRows ? weights.rows : weights.columns;
    if (matched.isEmpty() && rows.contains(pattern)) {
      matched = List.of(pattern);
    } else if (matched.isEmpty() && pattern.startsWith(OF_ROWS)) {
      matched = matches(pattern.substring(OF_ROWS.length()), rows);
    }
    if (matched.isEmpty()) {
      throw new InputException("the quantity " + Names.quote(quantity) + ": " + unknown(pattern));
    }
    for (String name : matched) {
      if (target.put(areRows ? name : named.getOrDefault(name, name), weight) != null) {
        throw new InputException(
            "the quantity " + Names.quote(quantity) + " has " + Names.quote(name) + " twice");
      }
    }
  }

  /** A name that holds a wildcard stands for itself, as it does in a delta file. */
  private static List<String> matches(String pattern, Set<String> names) {
    if (names.contains(pattern)) {
      return List.of(pattern);
    }
    return Glob.isLiteral(pattern)
        ? List.of()
        : names.stream().filter(name -> Glob.matches(pattern, name)).toList();
  }

  private String unknown(String pattern) {
    if (pattern.startsWith(OF_ROWS)) {
      return "no row matches " + Names.quote(pattern.substring(OF_ROWS.length()));
    }
    if (Glob.isLiteral(pattern)) {
      return Names.unknown("column", pattern, columns);
    }
    return "no column matches "
        + Names.quote(pattern)
        + (matches(pattern, rows).isEmpty()
            ? ""
            : "; for the activity of rows, write " + Names.quote(OF_ROWS + pattern));
  }
}
