package dev.corridor.cli.internal;

import dev.corridor.core.Decisions;
import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.formats.BandCsv;
import dev.corridor.formats.Certificate;
import dev.corridor.formats.CertificateBundle;
import dev.corridor.solver.Vector;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
    Optional<Decisions> decisions = decisions();
    if (decisions.isEmpty()) {
      return print(certificate(), result());
    }
    try (CertificateBundle.Reader bundle = CertificateBundle.open(certificateFile())) {
      return bundle
          .withNext(first -> print(Certificate.open(first), decisions.get().optimum()))
          .orElseThrow(() -> new InputException(certificateFile() + ": the file is cut short"));
    }
  }

  private int print(Certificate witnesses, Result result) {
    Vector x =
        hasModel()
            ? witnesses.solutionAt(result, lambda, program(result))
            : witnesses.solutionAt(result, lambda, this::warn);
    print(witnesses.columnNames(), x, out());
    return 0;
  }

  /** Prints the user's own columns. */
  static void print(List<String> names, Vector x, Appendable out) {
    int[] own =
        IntStream.range(0, x.size())
            .filter(j -> !ParametricProgram.isHelper(names.get(j)))
            .toArray();
    BandCsv.writeSolution(
        IntStream.of(own).mapToObj(names::get).toList(),
        Vector.tabulate(own.length, k -> x.get(own[k])),
        out);
  }
}
