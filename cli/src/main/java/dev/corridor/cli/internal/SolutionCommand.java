package dev.corridor.cli.internal;

import dev.corridor.core.Result;
import dev.corridor.formats.BandCsv;
import dev.corridor.formats.Certificate;
import dev.corridor.solver.Vector;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "solution",
    description =
        "Print a feasible solution within the band's gap, with no new solve; given the model, check it too.")
final class SolutionCommand extends CertificateCommand {
  @Option(names = "--at", required = true, paramLabel = "λ", description = "A value in the range.")
  private double lambda;

  @Override
  public Integer call() {
    Certificate witnesses = certificate();
    Result result = result();
    Vector x =
        hasModel()
            ? witnesses.solutionAt(result, lambda, program(result))
            : witnesses.solutionAt(result, lambda, this::warn);
    BandCsv.writeSolution(witnesses.columnNames(), x, out());
    return 0;
  }
}
