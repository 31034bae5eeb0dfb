package dev.corridor.cli.internal;

import dev.corridor.core.Decisions;
import dev.corridor.core.Result;
import dev.corridor.core.Verification;
import dev.corridor.formats.Certificate;
import dev.corridor.formats.CertificateBundle;
import picocli.CommandLine.Command;

@Command(
    name = "verify",
    description = "Re-check a result against the model in exact arithmetic, with no solver.")
final class VerifyCommand extends CertificateCommand {
  @Override
  public Integer call() {
    Verification verification = decisions().map(this::verify).orElseGet(() -> verify(result()));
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
}
