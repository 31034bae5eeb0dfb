package dev.corridor.cli.internal;

import dev.corridor.formats.BandCsv;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "eval", description = "Print a result's bounds at given values, as CSV.")
final class EvalCommand extends ResultCommand {
  @Option(
      names = "--at",
      required = true,
      split = ",",
      paramLabel = "λ",
      description = "Values in the range, with commas.")
  private List<Double> lambdas = new ArrayList<>();

  @Override
  public Integer call() {
    // Nothing is printed unless every value is in the range.
    StringBuilder table = new StringBuilder();
    BandCsv.write(result(), lambdas, table);
    out().print(table);
    return 0;
  }
}
