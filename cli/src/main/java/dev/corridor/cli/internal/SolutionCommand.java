package dev.corridor.cli.internal;

import dev.corridor.formats.BandCsv;
import dev.corridor.formats.Certificate;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "solution",
    description = "Print a feasible solution within the band's gap, with no new solve.")
final class SolutionCommand extends ResultCommand {
  @Option(
      names = "--certificate",
      required = true,
      paramLabel = "F",
      description = "The certificate written with the result.")
  private Path certificate;

  @Option(names = "--at", required = true, paramLabel = "λ", description = "A value in the range.")
  private double lambda;

  @Override
  public Integer call() {
    Certificate witnesses = Certificate.open(certificate);
    BandCsv.writeSolution(witnesses.columnNames(), witnesses.solutionAt(result(), lambda), out());
    return 0;
  }
}
