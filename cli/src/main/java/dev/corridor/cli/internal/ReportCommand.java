package dev.corridor.cli.internal;

import dev.corridor.core.Decisions;
import dev.corridor.core.InputException;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.Ranking;
import dev.corridor.core.Result;
import dev.corridor.formats.RankingJson;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "report",
    description = "Summarise what --out has stored, and write it as a page, figure or table.")
final class ReportCommand extends ResultCommand {
  @Mixin private OutputOptions outputs = new OutputOptions();
  @Mixin private GridOption grid = new GridOption();
  @Mixin private NameOption label = new NameOption();
  @Mixin private ThresholdOption threshold = new ThresholdOption();

  @Override
  public Integer call() {
    grid.requireValid();
    outputs.requireUsable(List.of(), List.of(file()), Optional.empty());
    if (threshold.isGiven()) {
      return report(
          map()
              .orElseThrow(
                  () -> new InputException("--threshold is for a map; for a band, use 'query'")));
    }
    Result result;
    try {
      result = label.named(result());
    } catch (InputException e) {
      return RankingJson.isOne(file())
          ? reportRanking()
          : map().map(this::report).orElseGet(() -> report(decisions().orElseThrow(() -> e)));
    }
    outputs.write(result);
    outputs.summarise(result, new Advice(Optional.empty(), Optional.of(file())), out());
    return 0;
  }

  private int report(Decisions stored) {
    Decisions decisions = stored.withOptimum(label.named(stored.optimum()));
    outputs.write(decisions, grid);
    outputs.summarise(decisions, new Advice(Optional.empty(), Optional.of(file())), out());
    return 0;
  }

  private int report(ParameterMap stored) {
    requireNoName("map");
    grid.requireValidForMap();
    ParameterMap map = stored;
    for (Map.Entry<String, String> option : threshold.labels().entrySet()) {
      map = map.withOption(option.getKey(), option.getValue());
    }
    outputs.write(map, grid);
    outputs.summarise(map, new Advice(Optional.empty(), Optional.of(file())), out());
    return 0;
  }

  private void requireNoName(String kind) {
    if (label.name().isPresent()) {
      throw new InputException(
          file() + " is a " + kind + ", whose parameters have their names; leave --name out");
    }
  }

  private int reportRanking() {
    requireNoName("ranking");
    Ranking ranking = RankingJson.read(file());
    outputs.write(ranking);
    outputs.summarise(ranking, new Advice(Optional.empty(), Optional.of(file())), out());
    return 0;
  }
}
