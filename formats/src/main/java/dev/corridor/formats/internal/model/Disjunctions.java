package dev.corridor.formats.internal.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.ProgramBuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Collects what a file says beyond rows, bounds and integers, and states it as {@link
 * Conditional}s.
 */
final class Disjunctions {
  /** Starts the name of the row that keeps a semi-continuous column away from 0 when it is on. */
  static final String LEAST_SIZE = "least size of ";

  private final TextFile file;
  private final List<OrderedSet> sets = new ArrayList<>();
  private final List<Indicator> indicators = new ArrayList<>();
  private final Set<String> helpers = new HashSet<>();
  private final List<Conditional> conditionals = new ArrayList<>();

  /** A set of which at most so many neighbours, by weight, are not 0. */
  private record OrderedSet(
      int type, int line, NavigableMap<Double, Draft.Column> members, Set<Draft.Column> all) {}

  private record Indicator(String row, Draft.Column column, boolean value, int line) {}

  Disjunctions(TextFile file) {
    this.file = file;
  }

  boolean hasSet() {
    return !sets.isEmpty();
  }

  void startSet(int type) {
    sets.add(new OrderedSet(type, file.line(), new TreeMap<>(), new LinkedHashSet<>()));
  }

  /** Adds a column to the latest set. With a weight of NaN it comes after all before it. */
  void member(Draft.Column column, double weight) {
    OrderedSet set = sets.get(sets.size() - 1);
    if (!set.all.add(column)) {
      throw file.error(Names.quote(column.name) + " stands twice in one special ordered set");
    }
    double last = set.members.isEmpty() ? 0 : set.members.lastKey();
    if (set.members.put(Double.isNaN(weight) ? last + 1 : weight + 0.0, column) != null
        && set.type == 2) {
      throw file.error(
          Names.quote(column.name)
              + " has the weight of another column in its SOS2 set, so they have no order");
    }
  }

  void indicator(String row, Draft.Column column, boolean value) {
    if (!helpers.add(row)) {
      throw file.error("the row " + Names.quote(row) + " has two indicators");
    }
    indicators.add(new Indicator(row, column, value, file.line()));
  }

  /** Adds the helper rows and columns to a builder that has all else. */
  List<Conditional> finish(ProgramBuilder builder, List<Draft.Column> columns) {
    for (Indicator indicator : indicators) {
      Draft.Column column = indicator.column;
      if (!column.integer || column.low < 0 || !(column.high <= 1)) {
        throw file.error(
            indicator.line,
            "the indicator " + Names.quote(column.name) + " must be a binary column");
      }
      conditionals.add(
          new Conditional(
              indicator.row,
              List.of(column.name),
              indicator.value,
              "the indicator constraint " + Names.quote(indicator.row),
              indicator.line));
    }
    columns.stream()
        .filter(column -> column.semiLine > 0)
        .forEach(column -> addSemi(builder, column));
    for (OrderedSet set : sets) {
      List<Draft.Column> members =
          set.type == 1
              ? set.all.stream().sorted(Comparator.comparing(column -> column.name)).toList()
              : List.copyOf(set.members.values());
      if (members.size() > set.type) {
        addSet(builder, set.type, members, set.line);
      }
    }
    return List.copyOf(conditionals);
  }

  /** Such a column is 0, or else within its bounds. */
  private void addSemi(ProgramBuilder builder, Draft.Column column) {
    double low = Double.isNaN(column.low) ? 0 : column.low;
    double high = Double.isNaN(column.high) ? POSITIVE_INFINITY : column.high;
    if (low < 0 && high >= 0) {
      return;
    }
    String on = helper(column.name + " is on");
    int binary = builder.column(on, 0, 1);
    builder.integer(binary).columnLimits(column.number, Math.min(0, low), Math.max(0, high));
    int row =
        builder.row(
            helper(LEAST_SIZE + column.name),
            low >= 0 ? 0 : NEGATIVE_INFINITY,
            low >= 0 ? POSITIVE_INFINITY : 0);
    builder.add(row, column.number, 1).add(row, binary, low >= 0 ? -low : -high);
    addZeroUnless(
        builder,
        column,
        List.of(on),
        "the semi-continuous column " + Names.quote(column.name),
        column.semiLine);
  }

  /** One binary stands for each run of neighbours that may be other than 0. */
  private void addSet(ProgramBuilder builder, int type, List<Draft.Column> members, int line) {
    String subject = "the SOS" + type + " set of " + Names.quote(members.get(0).name);
    int choice =
        builder.row(
            helper("one choice in the set of " + members.get(0).name), NEGATIVE_INFINITY, 1);
    List<String> runs = new ArrayList<>();
    for (Draft.Column first : members.subList(0, members.size() - type + 1)) {
      runs.add(helper(first.name + " is chosen"));
      int binary = builder.column(runs.get(runs.size() - 1), 0, 1);
      builder.integer(binary).add(choice, binary, 1);
    }
    for (int k = 0; k < members.size(); k++) {
      addZeroUnless(
          builder,
          members.get(k),
          runs.subList(Math.max(0, k - type + 1), Math.min(runs.size(), k + 1)),
          subject,
          line);
    }
  }

  private void addZeroUnless(
      ProgramBuilder builder,
      Draft.Column column,
      List<String> switches,
      String subject,
      int line) {
    String name = helper(column.name + " is 0");
    builder.add(builder.row(name, 0, 0), column.number, 1);
    conditionals.add(new Conditional(name, List.copyOf(switches), false, subject, line));
  }

  private String helper(String words) {
    String name = " " + words;
    for (int k = 2; !helpers.add(name); k++) {
      name = " " + words + " #" + k;
    }
    return name;
  }
}
