package dev.corridor.cli.internal;

import dev.corridor.core.Result;
import dev.corridor.core.Verification;
import dev.corridor.formats.Certificate;
import picocli.CommandLine.Command;

@Command(
    name = "verify",
    description = "Re-check a result against the model in exact arithmetic, with no solver.")
final class VerifyCommand extends CertificateCommand {
  @Override
  public Integer call() {
    Result result = result();

    Certificate witnesses = certificate();
    Verification verification = witnesses.verify(result, program(result));
    verification.describe().forEach(out()::println);
    return verification.accepted() ? 0 : Main.FAILED;
  }
}
