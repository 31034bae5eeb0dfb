package dev.corridor.benchmark.internal;

import dev.corridor.report.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What one call has come to, counting the runs that it took over from earlier calls. Thread-safe.
 */
public final class Tally {
  private final OptionalDouble requiredClosed;
  private final List<String> problems = new ArrayList<>();
  private final Map<String, Integer> byStatus = new TreeMap<>();
  private int runs;
  private int resumed;
  private long contradictions;

  Tally(OptionalDouble requiredClosed) {
    this.requiredClosed = requiredClosed;
  }

  synchronized void add(Row row, boolean isResumed) {
    runs++;
    resumed += isResumed ? 1 : 0;
    contradictions += row.isContradicted() ? (long) row.number(Column.CONTRADICTIONS) : 0;
    byStatus.merge(row.text(Column.STATUS), 1, Integer::sum);
    row.problem()
        .or(() -> shortfall(row))
        .ifPresent(problem -> fail(row.id() + " " + row.title() + ": " + problem));
  }

  private Optional<String> shortfall(Row row) {
    if (requiredClosed.isEmpty()
        || !row.is(Experiment.BAND)
        || row.number(Column.CLOSED) >= requiredClosed.getAsDouble()) {
      return Optional.empty();
    }
    String closed = row.isMeasured() ? Figures.percent(row.number(Column.CLOSED)) : "nothing";
    return Optional.of(
        "closed "
            + closed
            + " where "
            + Figures.percent(requiredClosed.getAsDouble())
            + " is required");
  }

  synchronized void fail(String problem) {
    problems.add(problem);
  }

  synchronized boolean isEmpty() {
    return runs == 0;
  }

  /** Returns one line for each reason why the call did not pass. */
  public synchronized List<String> problems() {
    return List.copyOf(problems);
  }

  /** Returns the counts in one line. */
  public synchronized String summary() {
    return Figures.count(runs, "run", "runs")
        + " ("
        + resumed
        + " from earlier calls): "
        + byStatus.entrySet().stream()
            .map(status -> status.getValue() + " " + status.getKey() + ", ")
            .collect(Collectors.joining())
        + Figures.count(contradictions, "contradiction", "contradictions");
  }
}
