package dev.corridor.cli.internal;

import dev.corridor.core.Decisions;
import dev.corridor.core.InputException;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.Result;
import dev.corridor.formats.BandCsv;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "eval", description = "Print a result's bounds at given values, as CSV.")
final class EvalCommand extends ResultCommand {
  @Option(
      names = "--at",
      split = ",",
      paramLabel = "λ",
      description = "Values in the range, with commas. On a map, two for each point.")
  private List<Double> lambdas = new ArrayList<>();

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "So many evenly spaced values, up to 1,000,000. On a map, so many a side.")
  private @Nullable Integer points;

  @Override
  public Integer call() {
    if ((points == null) == lambdas.isEmpty()) {
      throw new InputException("give either --at with values, or --points N");
    }
    Optional<ParameterMap> map = map();
    if (map.isPresent()) {
      out().print(MapSummary.table(map.get(), lambdas, points == null ? 1 : points));
      return 0;
    }
    Optional<Decisions> decisions = decisions();
    Result result = decisions.map(Decisions::optimum).orElseGet(this::result);
    List<Double> places = points == null ? lambdas : Points.across(result.range(), points);
    // Nothing is printed unless every value is in the range.
    decisions.ifPresentOrElse(
        all -> BandCsv.write(all, places, out()), () -> BandCsv.write(result, places, out()));
    return 0;
  }
}
