package dev.corridor.cli.internal;

import dev.corridor.core.Decisions;
import dev.corridor.core.InputException;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.Result;
import dev.corridor.core.Verification;
import dev.corridor.formats.Certificate;
import dev.corridor.formats.CertificateBundle;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "verify",
    description = "Re-check a result against the model in exact arithmetic, with no solver.")
final class VerifyCommand extends CertificateCommand {
  @Option(
      names = "--parameters",
      paramLabel = "P.csv",
      description = "For a map, the file of its two parameters.")
  private @Nullable Path parameters;

  @Override
  public Integer call() {
    Optional<ParameterMap> map = map();
    if (parameters != null && map.isEmpty()) {
      throw new InputException(file() + " is no map, so leave --parameters out");
    }
    Verification verification =
        map.map(this::verify)
            .or(() -> decisions().map(this::verify))
            .orElseGet(() -> verify(result()));
    verification.describe().forEach(out()::println);
    return verification.accepted() ? 0 : Main.FAILED;
  }

  private Verification verify(Result result) {
    Certificate witnesses = certificate();
    return witnesses.verify(result, program(result));
  }

  private Verification verify(Decisions decisions) {
    // A wrong file is refused before the model, whose exports can take minutes.
    CertificateBundle.open(certificateFile()).close();
    return CertificateBundle.verify(certificateFile(), decisions, program(decisions.optimum()));
  }

  private Verification verify(ParameterMap map) {
    CertificateBundle.open(certificateFile()).close();
    return CertificateBundle.verify(
        certificateFile(), map, program(map, Optional.ofNullable(parameters)));
  }
}
