package dev.corridor.cli.internal;

import dev.corridor.core.Decisions;
import dev.corridor.core.InputException;
import dev.corridor.core.Ranking;
import dev.corridor.core.Result;
import dev.corridor.formats.RankingJson;
import java.util.List;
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

  @Override
  public Integer call() {
    grid.requireValid();
    outputs.requireUsable(List.of(), List.of(file()), Optional.empty());
    Result result;
    try {
      result = label.named(result());
    } catch (InputException e) {
      return RankingJson.isOne(file()) ? reportRanking() : report(decisions().orElseThrow(() -> e));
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

  private int reportRanking() {
    if (label.name().isPresent()) {
      throw new InputException(
          file() + " is a ranking, whose parameters have their names; leave --name out");
    }
    Ranking ranking = RankingJson.read(file());
    outputs.write(ranking);
    outputs.summarise(ranking, new Advice(Optional.empty(), Optional.of(file())), out());
    return 0;
  }
}
