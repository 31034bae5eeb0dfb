package dev.corridor.formats;

import dev.corridor.core.BoundedSurface;
import dev.corridor.core.Decision;
import dev.corridor.core.Decisions;
import dev.corridor.core.Effect;
import dev.corridor.core.Extreme;
import dev.corridor.core.InputException;
import dev.corridor.core.Ranking;
import dev.corridor.core.Result;
import dev.corridor.solver.Vector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;

/**
 * Tables for a spreadsheet or a script. Numbers read back exactly, and infinities are {@code inf}
 * and {@code -inf}. A failure of the output is thrown as an {@link UncheckedIOException}.
 */
public final class BandCsv {
  private static final int GRID_STEPS = 200;

  private BandCsv() {}

  /** Writes {@code lambda,lower,upper} on a grid of 201 points and at every breakpoint. */
  public static void write(Result result, Appendable out) {
    TreeSet<Double> lambdas = new TreeSet<>(result.breakpoints());
    result.range().split(GRID_STEPS).forEach(step -> lambdas.add(step.from()));
    write(result, List.copyOf(lambdas), out);
  }

  /**
   * Writes {@code lambda,lower,upper} at the given λ, in their order.
   *
   * @throws InputException before anything is written, if a λ is outside the range
   */
  public static void write(Result result, List<Double> lambdas, Appendable out) {
    StringBuilder table = new StringBuilder("lambda,lower,upper\n");
    for (double lambda : lambdas) {
      // Adding 0 turns −0, which sorts before 0, into 0.
      double at = lambda + 0.0;
      table
          .append(String.join(",", number(at), number(result.lower(at)), number(result.upper(at))))
          .append('\n');
    }
    append(out, table);
  }

  /**
   * Writes each quantity's enclosures at the given λ. The cell {@code plan} is empty where no plan
   * is known.
   *
   * @throws InputException before anything is written, if a λ is outside the range
   */
  public static void write(Decisions decisions, List<Double> lambdas, Appendable out) {
    StringBuilder table =
        new StringBuilder(
            "quantity,lambda,least_at_least,least_at_most,plan,most_at_least,most_at_most\n");
    for (Decision decision : decisions.decisions()) {
      for (double lambda : lambdas) {
        Decision.Values at = decision.at(lambda + 0.0);
        table.append(cell(decision.name()));
        for (double value :
            List.of(
                lambda,
                at.leastAtLeast(),
                at.leastAtMost(),
                at.plan(),
                at.mostAtLeast(),
                at.mostAtMost())) {
          table.append(',').append(Double.isNaN(value) ? "" : number(value));
        }
        table.append('\n');
      }
    }
    append(out, table);
  }

  /**
   * Writes {@code first,second,lower,upper} at some points, each a list of its two values.
   *
   * @throws InputException before anything is written, if a value is outside its range
   */
  public static void write(BoundedSurface map, List<List<Double>> points, Appendable out) {
    StringBuilder table = new StringBuilder("first,second,lower,upper\n");
    for (List<Double> point : points) {
      double first = point.get(0);
      double second = point.get(1);
      table
          .append(
              String.join(
                  ",",
                  number(first),
                  number(second),
                  number(map.lower(first, second)),
                  number(map.upper(first, second))))
          .append('\n');
    }
    append(out, table);
  }

  /**
   * Writes {@code column,value}. A name that a spreadsheet would take for a formula gets a leading
   * apostrophe.
   */
  public static void writeSolution(List<String> columnNames, Vector x, Appendable out) {
    if (columnNames.size() != x.size()) {
      throw new IllegalArgumentException(columnNames.size() + " names for " + x.size() + " values");
    }
    StringBuilder table = new StringBuilder("column,value\n");
    for (int j = 0; j < x.size(); j++) {
      table.append(cell(columnNames.get(j))).append(',').append(number(x.get(j))).append('\n');
    }
    append(out, table);
  }

  /**
   * Writes the enclosures of each parameter's smallest and largest f, the largest effect first. The
   * last column lists the slivers that are {@linkplain Effect#leftOut left out} of them, each as
   * {@code [FROM TO]}.
   */
  public static void write(Ranking ranking, Appendable out) {
    StringBuilder table =
        new StringBuilder(
            "name,smallest_at_least,smallest_at_most,largest_at_least,largest_at_most,left_out\n");
    for (Effect effect : ranking.effects()) {
      table.append(cell(effect.name()));
      for (Extreme extreme : List.of(effect.smallest(), effect.largest())) {
        table
            .append(',')
            .append(number(extreme.atLeast()))
            .append(',')
            .append(number(extreme.atMost()));
      }
      String slivers =
          effect.leftOut().stream()
              .map(sliver -> "[" + number(sliver.from()) + " " + number(sliver.to()) + "]")
              .collect(Collectors.joining(" "));
      table.append(',').append(slivers).append('\n');
    }
    append(out, table);
  }

  /**
   * Returns a number as these tables write it: digits that read back as this very number, or {@code
   * inf} or {@code -inf}, and never {@code -0.0}.
   */
  public static String number(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    return Double.toString(value + 0.0);
  }

  private static String cell(String name) {
    // Some spreadsheets also start a new cell at a semicolon or a tab.
    String inert = name.replaceAll("(^|[;\\t])(?=[\\s\"]*[-=+@])", "$1'");
    return CSVFormat.RFC4180.format(inert);
  }

  private static void append(Appendable out, CharSequence table) {
    try {
      out.append(table);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
